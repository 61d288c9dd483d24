use std::{fs, path::PathBuf};

use dianzhen_core::{Canvas, Depth, Format, Shade};
use dianzhen_fonts::{Face, Font};
use dianzhen_tools::FontBuilder;
use embedded_graphics::prelude::*;

/// A folder that is deleted after the test.
pub(crate) struct Folder(tempfile::TempDir);

impl Folder {
    pub(crate) fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn file(&self, name: &str, bytes: impl AsRef<[u8]>) -> PathBuf {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(&path, bytes).unwrap();
        path
    }
}

/// What `paint` draws, as rows of `.`, `-`, `+` and `#`.
pub(crate) fn art(size: Size, paint: impl FnOnce(&mut Canvas<'_>)) -> Vec<String> {
    let format = Format::new(size, Depth::Gray);
    let mut bytes = vec![0; format.bytes()];
    let mut canvas = Canvas::new(&mut bytes, format);
    paint(&mut canvas);
    let symbol = |dot| char::from(b".-+#"[canvas.pixel(dot).unwrap() as usize]);
    let columns = 0..size.width as i32;
    (0..size.height as i32)
        .map(|y| columns.clone().map(|x| symbol(Point::new(x, y))).collect())
        .collect()
}

/// A line of text in a compiled font.
pub(crate) fn text_art(file: &[u8], text: &str) -> Vec<String> {
    let font = Font::from_file(file).unwrap();
    art(Size::new(font.width(text), font.height()), |canvas| {
        font.draw(text, canvas, Point::zero(), Shade::Ink);
    })
}

/// The characters of a compiled font, in order.
pub(crate) fn chars(file: &[u8]) -> String {
    let font = Font::from_file(file).unwrap();
    ('\0'..'\u{21000}').filter(|&c| font.contains(c)).collect()
}

/// The font, and the warnings, one to a line.
#[track_caller]
pub(crate) fn built(builder: &FontBuilder) -> (Vec<u8>, String) {
    let mut warnings = Vec::new();
    let file = builder.build_with_warnings(|warning| warnings.push(warning.to_owned()));
    (file.unwrap(), warnings.join("\n"))
}

#[track_caller]
pub(crate) fn assert_fails(builder: FontBuilder, cause: &str) {
    let message = builder
        .build()
        .map(|file| file.len())
        .unwrap_err()
        .to_string();
    assert!(message.contains(cause), "{message}");
}

/// Dots as bytes, the first in the top bit.
pub(crate) fn pack(dots: &str) -> Vec<u8> {
    let byte = |dots: &[u8]| {
        (0..8).fold(0, |byte, x| {
            byte << 1 | u8::from(dots.get(x) == Some(&b'#'))
        })
    };
    dots.as_bytes().chunks(8).map(byte).collect()
}
