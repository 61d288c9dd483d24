//! Faces made of other faces, and of other crates' fonts.

mod cache;
mod fallback;
mod mono;
#[cfg(feature = "u8g2-fonts")]
mod u8g2;

pub use cache::GlyphCache;
pub use fallback::Fallback;

use dianzhen_core::{Canvas, Shade};
use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::face::{Face, draw_missing};
use crate::{span::moved, text::for_each_char};

/// Calls `paint` with the cell of each visible character. Where it fails, draws the box.
fn draw_cells(
    face: &dyn Face,
    text: &str,
    canvas: &mut Canvas<'_>,
    top_left: Point,
    shade: Shade,
    paint: impl Fn(char, &mut Canvas<'_>, &Rectangle) -> Option<()>,
) -> u32 {
    let mut advance = 0u32;
    for_each_char(text, |c, text| {
        let size = Size::new(face.width(text), face.height());
        let cell = Rectangle::new(moved(top_left, advance, 0), size);
        if canvas.is_visible(&cell) && paint(c, canvas, &cell).is_none() {
            draw_missing(canvas, &cell, shade);
        }
        advance = advance.saturating_add(size.width);
    });
    advance
}
