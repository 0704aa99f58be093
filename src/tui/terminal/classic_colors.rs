//! The 16 named colours in their classic codes, 30 to 37 and 90 to 97.
//!
//! Crossterm writes even those as `38;5;n`, which a 16-colour terminal may not know.

pub fn rewrite(frame: &str) -> String {
    let classic = |sequence: &str| {
        let end = sequence.find(|c: char| c.is_ascii_alphabetic()).unwrap_or(0);
        let (parameters, rest) = sequence.split_at(end);
        let mut numbers: Vec<u8> =
            parameters.split(';').map(str::parse).collect::<Result<_, _>>().ok()?;
        while let Some(at) = numbers.windows(3).position(|n| matches!(n, [38 | 48, 5, 0..16])) {
            let (plane, color) = (numbers[at] - 8, numbers[at + 2]);
            numbers.splice(at..at + 3, [plane + color % 8 + color / 8 * 60]);
        }
        Some(numbers.iter().map(u8::to_string).collect::<Vec<_>>().join(";") + rest)
    };
    let sequences = frame
        .split("\x1b[")
        .map(|sequence| classic(sequence).unwrap_or_else(|| sequence.to_owned()));
    sequences.collect::<Vec<_>>().join("\x1b[")
}
