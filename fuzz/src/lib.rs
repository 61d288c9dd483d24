//! What the fuzz targets share.

use std::io::Write;

use dianzhen_core::{Canvas, Depth, Format};
use dianzhen_fonts::Font;
use dianzhen_tools::FontBuilder;
use embedded_graphics::prelude::*;
use tempfile::NamedTempFile;

/// A temporary file that holds `bytes`.
pub fn file(bytes: &[u8]) -> NamedTempFile {
    let mut file = NamedTempFile::new().unwrap();
    file.write_all(bytes).unwrap();
    file
}

/// Whatever the compiler accepts, the device must be able to open.
pub fn build(builder: FontBuilder) {
    if let Ok(file) = builder.build_with_warnings(|_| {}) {
        assert_eq!(Font::from_file(&file).unwrap().as_bytes(), file);
    }
}

/// Calls `paint` on both depths, on, across and far off the canvas.
pub fn paint_everywhere(paint: impl Fn(&mut Canvas<'_>, Point)) {
    for depth in [Depth::Mono, Depth::Gray] {
        let mut bytes = [0; 64 * 6];
        let mut canvas = Canvas::new(&mut bytes, Format::new(Size::new(64, 24), depth));
        for (x, y) in [(0, 0), (-5, -3), (i32::MIN, 3), (i32::MAX, i32::MIN)] {
            paint(&mut canvas, Point::new(x, y));
        }
    }
}
