//! The colours. Heat runs from blue to orange and counts from dark to light, which colour-blind
//! readers can tell apart too.

use ratatui::style::Color::{
    self, Black, Blue, Cyan, DarkGray, Gray, Green, LightCyan, LightGreen, LightMagenta, LightRed,
    LightYellow, Magenta, Red, Reset, White, Yellow,
};

use super::Depth;

/// A colour as `0xRRGGBB`, and its stand-in on a terminal with 16 colours.
#[derive(Clone, Copy, PartialEq)]
pub struct Ink(u32, Color);

/// Text and the colour behind it.
#[derive(Clone, Copy)]
pub struct Fill(pub Ink, pub Ink);

impl Ink {
    pub fn at(self, depth: Depth) -> Color {
        let [_, red, green, blue] = self.0.to_be_bytes();
        match depth {
            Depth::NoColor => Reset,
            _ if self == TERMINALS_OWN => Reset,
            Depth::Ansi16 => self.1,
            Depth::Ansi256 => {
                Color::Indexed(anstyle_lossy::rgb_to_xterm((red, green, blue).into()).0)
            }
            Depth::TrueColor => Color::Rgb(red, green, blue),
        }
    }
}

pub struct Palette {
    pub muted: Ink,
    pub rule: Ink,
    pub accent: Ink,
    pub jump: Ink,
    pub wrong: Ink,
    pub leap: Ink,
    pub rim: Ink,
    pub hand: Ink,
    pub arc: Ink,
    pub heat: [Fill; 5],
    pub count_text: [Ink; 4],
    pub count_fill: [Fill; 4],
}

/// The terminal's own colour for text.
const TERMINALS_OWN: Ink = Ink(u32::MAX, Reset);
const BLACK: Ink = Ink(0x10_1010, Black);
const WHITE: Ink = Ink(0xff_ffff, White);
/// Dark text that turns white over the dark blue of 16 colours.
const ON_BLUE: Ink = Ink(0x10_1010, White);

pub const ACCENT_FILL: Fill = Fill(BLACK, Ink(0x7c_c4ff, Cyan));
pub const JUMP_FILL: Fill = Fill(BLACK, Ink(0xff_87d7, LightMagenta));
pub const LEAP_FILL: Fill = Fill(BLACK, Ink(0xb0_9cff, Green));
pub const WRONG_FILL: Fill = Fill(WHITE, Ink(0xc4_2020, Red));

pub const DARK: Palette = Palette {
    muted: Ink(0x9a_a3ad, Reset),
    rule: Ink(0x55_5b63, DarkGray),
    accent: Ink(0x7c_c4ff, LightCyan),
    jump: Ink(0xff_87d7, LightMagenta),
    wrong: Ink(0xff_8a70, LightRed),
    leap: Ink(0xb0_9cff, LightGreen),
    rim: Ink(0x9a_a3ad, DarkGray),
    hand: Ink(0x7c_c4ff, LightCyan),
    arc: Ink(0xff_87d7, LightMagenta),
    heat: [
        Fill(WHITE, Ink(0x1f_6ad0, Blue)),
        Fill(Ink(0xff_ffff, Black), Ink(0x1e_4678, Cyan)),
        Fill(Ink(0xff_ffff, Reset), Ink(0x30_3030, Reset)),
        Fill(Ink(0xff_ffff, Black), Ink(0x87_5a24, Yellow)),
        Fill(BLACK, Ink(0xeb_9234, LightRed)),
    ],
    count_text: [
        Ink(0x9a_a3ad, Reset),
        Ink(0x6f_a6f0, Reset),
        Ink(0x5f_d0b0, Cyan),
        Ink(0xff_d25f, LightYellow),
    ],
    count_fill: [
        Fill(Ink(0xff_ffff, Reset), Ink(0x44_4444, Reset)),
        Fill(ON_BLUE, Ink(0x5b_8fdb, Blue)),
        Fill(BLACK, Ink(0x5f_d0b0, Cyan)),
        Fill(BLACK, Ink(0xff_d25f, LightYellow)),
    ],
};

pub const LIGHT: Palette = Palette {
    muted: Ink(0x5a_6068, Reset),
    rule: Ink(0xb4_b8be, Gray),
    accent: Ink(0x00_5faf, Blue),
    jump: Ink(0xaf_0087, Magenta),
    wrong: Ink(0xb8_1c10, Red),
    leap: Ink(0x5f_2fd0, Green),
    rim: Ink(0x4a_5058, DarkGray),
    hand: Ink(0x00_4fb8, Blue),
    arc: Ink(0xc4_0090, Magenta),
    heat: [
        Fill(ON_BLUE, Ink(0x62_a4ec, Blue)),
        Fill(BLACK, Ink(0xb4_d5fa, Cyan)),
        Fill(Ink(0x10_1010, Reset), Ink(0xec_ecec, Reset)),
        Fill(BLACK, Ink(0xfc_d2a0, Yellow)),
        Fill(BLACK, Ink(0xf2_9a3c, LightRed)),
    ],
    count_text: [
        Ink(0x5a_6068, Reset),
        Ink(0x1c_5cb8, Blue),
        Ink(0x00_6b58, Reset),
        Ink(0x8a_5a00, Reset),
    ],
    count_fill: [
        Fill(Ink(0x10_1010, Reset), Ink(0xe8_e8e8, Reset)),
        Fill(ON_BLUE, Ink(0x62_96e2, Blue)),
        Fill(BLACK, Ink(0x55_c6a6, Cyan)),
        Fill(BLACK, Ink(0xfa_c43c, Yellow)),
    ],
};

/// No colour of text can be read on both dark and light, so all colour is in the fills and
/// strokes. The strokes, and the counts' fills that also draw bars, are of middling lightness.
pub const EITHER: Palette = Palette {
    muted: TERMINALS_OWN,
    rule: Ink(0x80_8080, Reset),
    accent: TERMINALS_OWN,
    jump: TERMINALS_OWN,
    wrong: TERMINALS_OWN,
    leap: TERMINALS_OWN,
    rim: Ink(0x80_8080, Reset),
    hand: Ink(0x2f_87e0, Cyan),
    arc: Ink(0xdc_48b0, Magenta),
    heat: DARK.heat,
    count_text: [TERMINALS_OWN; 4],
    count_fill: [
        Fill(Ink(0xff_ffff, Reset), Ink(0x62_6262, Reset)),
        Fill(ON_BLUE, Ink(0x5f_87ff, Blue)),
        Fill(BLACK, Ink(0x3c_c0a0, Cyan)),
        Fill(BLACK, Ink(0xd7_8700, Yellow)),
    ],
};
