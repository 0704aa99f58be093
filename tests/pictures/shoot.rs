//! Runs the explorer on a pseudo-terminal, and saves what it shows.

#[expect(dead_code, reason = "the tests use the rest")]
#[path = "../support/pty.rs"]
mod pty;
#[path = "raster.rs"]
mod raster;

use std::{
    fs::File,
    process::Command,
    time::{Duration, Instant},
};

use color_eyre::{Result, eyre::ensure};

use pty::Terminal;
use raster::{Camera, HEIGHT, SIZE, WIDTH};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
/// How long the GIF holds its first and last frame, so that they can be read.
const HOLD: Duration = Duration::from_secs(2);

/// A name, the arguments, keys to press, and text that shows the picture is ready.
const STILLS: [(&str, &str, &str, &str); 9] = [
    ("heatmap", "friday 13", "", "New here"),
    ("strip", "friday 13 2105 --view strip", "", "jump 17"),
    ("clock", "friday 13 --view clock", "", "Press n"),
    ("fold", "friday 13 --view fold", "", "jump 17"),
    ("codes", "friday 13 --view codes", "", "Table 3"),
    ("years", "friday 13 --view years", "", "Same calendar"),
    ("any-jump", "friday 1", "e5", "Why 7?"),
    ("tour", "--tour", "llllllllllllllllllll", "only one such"),
    ("birthday", "14 july on a saturday", "", "The next is"),
];

pub fn main() -> Result<()> {
    ensure!(cargo("build").status()?.success(), "cal28 does not build");
    let camera = Camera::new()?;
    for (name, arguments, keys, ready) in STILLS {
        let pixels = camera.shoot(explore(arguments).send(keys).shows(ready).screen());
        let file = File::create(format!("{ROOT}/assets/{name}.png"))?;
        let mut encoder = png::Encoder::new(file, WIDTH.into(), HEIGHT.into());
        encoder.set_color(png::ColorType::Rgb);
        encoder.set_compression(png::Compression::High);
        encoder.write_header()?.write_image_data(pixels.as_flattened())?;
    }
    draw_the_figure()?;
    film_a_jump(&camera)
}

fn draw_the_figure() -> Result<()> {
    let file = File::create(format!("{ROOT}/assets/figure.svg"))?;
    let status = cargo("run").args(["--", "figure", "friday 13 2101"]).stdout(file).status()?;
    ensure!(status.success(), "cal28 draws no figure");
    Ok(())
}

fn cargo(verb: &str) -> Command {
    let mut command = Command::new(env!("CARGO"));
    command.args([verb, "--quiet", "--bin", "cal28"]).current_dir(ROOT);
    command
}

fn explore(arguments: &str) -> Terminal {
    let mut command = cargo("run");
    command.args(["--", "--today", "2026-12-21", "--color", "always"]).args(arguments.split(' '));
    command.envs([("TERM", "xterm-256color"), ("COLORTERM", "truecolor"), ("LC_ALL", "C.UTF-8")]);
    let mut terminal = Terminal::start(command, SIZE);
    terminal.frame();
    terminal
}

/// Records `assets/jump.gif`: the clock from 2094 to 2106, with each frame timed as it was shown.
fn film_a_jump(camera: &Camera) -> Result<()> {
    let mut terminal = explore("friday 13 2094 --view clock");
    let mut shots = vec![(terminal.screen().clone(), HOLD)];
    terminal.send("- ").shows("Playing");
    while !terminal.text().contains("· 2106") {
        let (screen, shown) = (terminal.screen().clone(), Instant::now());
        terminal.frame();
        shots.push((screen, shown.elapsed()));
    }
    terminal.send(" ").shows("Press n");
    shots.push((terminal.screen().clone(), HOLD));

    let mut film =
        gif::Encoder::new(File::create(format!("{ROOT}/assets/jump.gif"))?, WIDTH, HEIGHT, &[])?;
    film.set_repeat(gif::Repeat::Infinite)?;
    let mut before = Vec::new();
    for (screen, lasted) in shots {
        let pixels = camera.shoot(&screen);
        // What has not changed is left transparent, which keeps the file small.
        let changes = pixels.iter().enumerate().flat_map(|(index, pixel @ &[red, green, blue])| {
            if before.get(index) == Some(pixel) { [0; 4] } else { [red, green, blue, u8::MAX] }
        });
        let mut frame =
            gif::Frame::from_rgba_speed(WIDTH, HEIGHT, &mut changes.collect::<Vec<_>>(), 10);
        frame.delay = ((lasted.as_millis() + 5) / 10).try_into()?;
        frame.dispose = gif::DisposalMethod::Keep;
        film.write_frame(&frame)?;
        before = pixels;
    }
    Ok(())
}
