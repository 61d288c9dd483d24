use dianzhen_core::{Canvas, Depth, Format, Shade};
use dianzhen_fonts::{Face, Gb2312};
use embedded_graphics::prelude::*;

/// What `paint` draws, as rows of `.`, `-`, `+` and `#`.
pub(crate) fn art(size: Size, depth: Depth, paint: impl FnOnce(&mut Canvas<'_>)) -> Vec<String> {
    let format = Format::new(size, depth);
    let mut bytes = vec![0; format.bytes()];
    let mut canvas = Canvas::new(&mut bytes, format);
    paint(&mut canvas);
    let dot = |x, y| ['.', '-', '+', '#'][canvas.pixel(Point::new(x, y)).unwrap() as usize];
    let row = |y| (0..size.width as i32).map(|x| dot(x, y)).collect();
    (0..size.height as i32).map(row).collect()
}

/// One line of text, with no margin.
pub(crate) fn text_art(face: &dyn Face, text: &str) -> Vec<String> {
    let size = Size::new(face.width(text), face.height());
    art(size, Depth::Gray, |canvas| {
        assert_eq!(
            face.draw(text, canvas, Point::zero(), Shade::Ink),
            size.width
        );
    })
}

/// Each character of GB2312 and its code.
pub(crate) fn gb2312() -> impl Iterator<Item = (char, [u8; 2])> {
    let codes = (0xa1..=0xfe).flat_map(|row| (0xa1..=0xfe).map(move |cell| [row, cell]));
    let decoded = codes.map(|code| (Gb2312::new(&code).chars().next().unwrap(), code));
    decoded.filter(|&(c, _)| c != char::REPLACEMENT_CHARACTER)
}

/// A mix of hanzi, words, numbers, punctuation, spaces and characters that no font has.
pub(crate) fn random_text(rng: &mut fastrand::Rng, pieces: usize) -> String {
    const PIECES: &[&str] = &[
        "温",
        "度",
        "压力",
        "，",
        "。",
        "！",
        "（",
        "）",
        "《",
        "》",
        "…",
        " ",
        "  ",
        "\n",
        "\r\n",
        "\t",
        "OK",
        "menu",
        "23.5",
        "°",
        "℃",
        "·",
        "體",
        "😀",
        "\0",
        "\u{200b}",
        "\u{feff}",
        "\u{ad}",
        "\u{a0}",
        "\u{301}",
        "-",
        "\"",
        "\u{10ffff}",
    ];
    (0..pieces)
        .map(|_| PIECES[rng.usize(..PIECES.len())])
        .collect()
}

/// Mostly near the origin, and sometimes at the ends of the range.
pub(crate) fn random_point(rng: &mut fastrand::Rng) -> Point {
    let mut coordinate = || match rng.u8(..10) {
        0 => i32::MIN + rng.i32(0..40),
        1 => i32::MAX - rng.i32(0..40),
        _ => rng.i32(-40..60),
    };
    Point::new(coordinate(), coordinate())
}
