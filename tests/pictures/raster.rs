//! An emulator's screen as pixels.

use ab_glyph::{Font, FontRef, InvalidFont, point};
use vt100::{Color, Screen};

pub const SIZE: (u16, u16) = (80, 24);
const CELL: (u16, u16) = (10, 20);
const MARGIN: u16 = 10;
pub const WIDTH: u16 = SIZE.0 * CELL.0 + 2 * MARGIN;
pub const HEIGHT: u16 = SIZE.1 * CELL.1 + 2 * MARGIN;
/// At this scale a glyph fills its cell, so that lines join up.
const SCALE: f32 = 19.4;
const BASELINE: f32 = 16.0;
/// The highest level of ink in a pixel, kept low so that all blends fit a GIF's 256 colours.
const SHADES: u8 = 7;

/// The column and the row of the dot for each bit of a Braille character.
const BRAILLE: [(usize, usize); 8] =
    [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)];

type Pixel = [u8; 3];
const FOREGROUND: Pixel = [0xd8; 3];
const BACKGROUND: Pixel = [0x14; 3];

pub struct Camera {
    /// Regular and bold.
    fonts: [FontRef<'static>; 2],
}

impl Camera {
    pub fn new() -> Result<Self, InvalidFont> {
        let faces = [dejavu::sans_mono::regular(), dejavu::sans_mono::bold()];
        let [regular, bold] = faces.map(FontRef::try_from_slice);
        Ok(Self { fonts: [regular?, bold?] })
    }

    pub fn shoot(&self, screen: &Screen) -> Vec<Pixel> {
        let mut pixels = vec![BACKGROUND; usize::from(WIDTH) * usize::from(HEIGHT)];
        for (row, column) in
            (0..SIZE.1).flat_map(|row| (0..SIZE.0).map(move |column| (row, column)))
        {
            let Some(cell) = screen.cell(row, column) else { continue };
            let (ink, paper) = (rgb(cell.fgcolor(), FOREGROUND), rgb(cell.bgcolor(), BACKGROUND));
            let (ink, paper) = if cell.inverse() { (paper, ink) } else { (ink, paper) };
            for (y, shades) in (0..).zip(self.shades(cell)) {
                for (x, shade) in (0..).zip(shades) {
                    let (x, y) = (MARGIN + column * CELL.0 + x, MARGIN + row * CELL.1 + y);
                    pixels[usize::from(y) * usize::from(WIDTH) + usize::from(x)] =
                        blend(ink, paper, shade);
                }
            }
        }
        pixels
    }

    /// How much ink each pixel of the cell has, from 0 to `SHADES`.
    #[expect(
        clippy::cast_possible_truncation,
        clippy::cast_sign_loss,
        reason = "small positive numbers"
    )]
    fn shades(&self, cell: &vt100::Cell) -> [[u8; CELL.0 as usize]; CELL.1 as usize] {
        let mut shades = [[0; _]; _];
        let symbol = cell.contents().chars().next().unwrap_or(' ');
        let font = &self.fonts[usize::from(cell.bold())];
        let glyph = font.glyph_id(symbol).with_scale_and_position(SCALE, point(0.0, BASELINE));
        // Draw block characters by hand, as terminals do: the font's glyphs would leave seams.
        if let Some(index) = ('▁'..='█').position(|block| block == symbol) {
            let rows = shades.len();
            shades[rows - rows * (index + 1) / 8..].fill([SHADES; _]);
        } else if symbol == '▀' {
            let rows = shades.len();
            shades[..rows / 2].fill([SHADES; _]);
        } else if let Some(bits) = ('\u{2800}'..='\u{28ff}').position(|it| it == symbol) {
            // The font has no Braille.
            for (_, (x, y)) in
                BRAILLE.into_iter().enumerate().filter(|(bit, _)| bits >> bit & 1 == 1)
            {
                shades[5 * y + 1..][..3]
                    .iter_mut()
                    .for_each(|row| row[5 * x + 1..][..3].fill(SHADES));
            }
        } else if let Some(outline) = font.outline_glyph(glyph) {
            let corner = outline.px_bounds().min;
            outline.draw(|x, y, coverage| {
                let [x, y] = [(x, corner.x), (y, corner.y)]
                    .map(|(n, from)| n.wrapping_add_signed(from as i32) as usize);
                if let Some(shade) = shades.get_mut(y).and_then(|row| row.get_mut(x)) {
                    *shade = (coverage.min(1.0) * f32::from(SHADES)).round() as u8;
                }
            });
        }
        if cell.underline() {
            shades[shades.len() - 2] = [SHADES; _];
        }
        shades
    }
}

fn rgb(color: Color, default: Pixel) -> Pixel {
    if let Color::Rgb(red, green, blue) = color { [red, green, blue] } else { default }
}

fn blend(ink: Pixel, paper: Pixel, shade: u8) -> Pixel {
    let part = |channel: u8, shade: u8| u16::from(channel) * u16::from(shade);
    [0, 1, 2].map(|n| {
        ((part(ink[n], shade) + part(paper[n], SHADES - shade)) / u16::from(SHADES)).to_le_bytes()
            [0]
    })
}
