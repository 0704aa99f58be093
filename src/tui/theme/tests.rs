//! The colours, against WCAG 2's contrast and a simulation of colour blindness.

use anstyle_lossy::{palette::VGA, xterm_to_rgb};
use ratatui::style::{Color, Style};

use super::{Background, Depth, Theme};

/// Linear red, green and blue.
type Light = [f64; 3];

/// Common terminal backgrounds, from the purest to the greyest, with their text.
const TERMINALS: [(Background, u32, u32); 5] = [
    (Background::Dark, 0x00_0000, 0xd0_d0d0),
    (Background::Dark, 0x28_2c34, 0xd0_d0d0),
    (Background::Dark, 0x00_2b36, 0xd0_d0d0),
    (Background::Light, 0xff_ffff, 0x20_2020),
    (Background::Light, 0xfd_f6e3, 0x20_2020),
];

/// Normal sight, then protanopia, deuteranopia and tritanopia after Machado, Oliveira and
/// Fernandes, "A Physiologically-based Model for Simulation of Color Vision Deficiency" (2009).
const SIGHTS: [[Light; 3]; 4] = [
    [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]],
    [[0.152, 1.053, -0.205], [0.115, 0.786, 0.099], [-0.004, -0.048, 1.052]],
    [[0.367, 0.861, -0.228], [0.280, 0.673, 0.047], [-0.012, 0.043, 0.969]],
    [[1.256, -0.077, -0.179], [-0.078, 0.931, 0.148], [0.005, 0.691, 0.304]],
];

/// The themes that can be measured. With 16 colours the terminal chooses what they look like.
fn themes(background: Background) -> [Theme; 2] {
    [Depth::TrueColor, Depth::Ansi256].map(|depth| Theme::new(background, depth, false))
}

fn light(color: Option<Color>, default: u32) -> Light {
    let rgb = match color {
        Some(Color::Rgb(red, green, blue)) => [red, green, blue],
        Some(Color::Indexed(index)) => {
            let rgb = xterm_to_rgb(index.into(), VGA);
            [rgb.0, rgb.1, rgb.2]
        }
        _ => [16, 8, 0].map(|shift| (default >> shift).to_le_bytes()[0]),
    };
    rgb.map(|channel| match f64::from(channel) / 255.0 {
        value @ ..0.04045 => value / 12.92,
        value => ((value + 0.055) / 1.055).powf(2.4),
    })
}

fn dot(weights: Light, light: Light) -> f64 {
    weights.iter().zip(light).map(|(weight, channel)| weight * channel).sum()
}

/// CIELAB, in which a distance of about 2 is just noticeable.
fn lab(light: Light) -> [f64; 3] {
    let to_xyz = [[0.4339, 0.3762, 0.1899], [0.2126, 0.7152, 0.0722], [0.0177, 0.1095, 0.8728]];
    let [x, y, z] = to_xyz.map(|row| dot(row, light).max(0.009).cbrt());
    [116.0 * y - 16.0, 500.0 * (x - y), 200.0 * (y - z)]
}

fn contrast(style: Style, ink: u32, paper: u32) -> f64 {
    let [text, behind] = [light(style.fg, ink), light(style.bg, paper)]
        .map(|light| dot([0.2126, 0.7152, 0.0722], light) + 0.05);
    text.max(behind) / text.min(behind)
}

#[test]
fn on_an_unknown_background_bars_stand_out_from_dark_and_light() {
    for (theme, (_, paper, ink)) in
        themes(Background::Unknown).iter().flat_map(|it| TERMINALS.map(|terminal| (it, terminal)))
    {
        for bar in [1, 2, 3].map(|count| theme.count_bar(count)) {
            assert!(contrast(bar, ink, paper) >= 2.0, "{bar:?} on {paper:06x}");
        }
    }
}

#[test]
fn a_dials_strokes_have_a_contrast_of_three() {
    for (background, paper, ink) in TERMINALS {
        for theme in [background, Background::Unknown].into_iter().flat_map(themes) {
            for stroke in [theme.rim, theme.hand, theme.arc] {
                assert!(contrast(stroke.into(), ink, paper) >= 3.0, "{stroke:?} on {paper:06x}");
            }
        }
    }
}

#[test]
fn all_text_has_a_contrast_of_four_and_a_half() {
    for (background, paper, ink) in TERMINALS {
        for theme in [background, Background::Unknown].into_iter().flat_map(themes) {
            // Naming every field makes a new style fail to compile until it is listed here.
            let Theme {
                depth,
                ascii: _,
                has_console_font: _,
                is_plain_text: _,
                rule: _,
                rim: _,
                hand: _,
                arc: _,
                strong,
                muted,
                accent,
                accent_fill,
                cursor,
                jump,
                jump_fill,
                wrong,
                wrong_fill,
                leap,
                lit_fill,
                plain_fill,
                leap_fill,
                heat,
                count_text,
                count_fill,
            } = theme;
            let named =
                [strong, muted, accent, accent_fill, cursor, jump, jump_fill, wrong, wrong_fill];
            for style in named
                .into_iter()
                .chain([leap, leap_fill, plain_fill, lit_fill])
                .chain(heat)
                .chain(count_text)
                .chain(count_fill)
            {
                let contrast = contrast(style, ink, paper);
                assert!(contrast >= 4.5, "{contrast:.2} for {style:?} at {depth:?} on {paper:06x}");
            }
        }
    }
}

#[test]
fn the_steps_of_each_scale_stay_apart_for_colour_blind_readers() {
    let themes =
        [Background::Dark, Background::Light, Background::Unknown].into_iter().flat_map(themes);
    for (theme, sight) in themes.flat_map(|theme| SIGHTS.map(|sight| (theme.clone(), sight))) {
        let seen =
            |style: &Style| lab(sight.map(|row| dot(row, light(style.bg, 0)).clamp(0.0, 1.0)));
        for scale in [&theme.heat[..], &theme.count_fill[..]] {
            for (index, one) in scale.iter().enumerate() {
                for other in &scale[..index] {
                    let squares =
                        seen(one).into_iter().zip(seen(other)).map(|(a, b)| (a - b).powi(2));
                    let distance = squares.sum::<f64>().sqrt();
                    assert!(
                        distance >= 12.0,
                        "{distance:.1} from {one:?} to {other:?} in {sight:?}"
                    );
                }
            }
        }
    }
}
