use dianzhen_core::{Canvas, Shade};
use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::face::{Face, draw_missing};
use crate::{invisible::drawn_chars, span::moved};

/// Calls `paint` with the cell of each visible character. Where it fails, draws the box.
pub(super) fn draw_cells(
    face: &dyn Face,
    text: &str,
    canvas: &mut Canvas<'_>,
    top_left: Point,
    shade: Shade,
    paint: impl Fn(char, &mut Canvas<'_>, &Rectangle) -> Option<()>,
) -> u32 {
    let mut advance = 0u32;
    for c in drawn_chars(text) {
        let size = Size::new(face.width(c.encode_utf8(&mut [0; 4])), face.height());
        let cell = Rectangle::new(moved(top_left, advance, 0), size);
        if canvas.is_visible(&cell) && paint(c, canvas, &cell).is_none() {
            draw_missing(canvas, &cell, shade);
        }
        advance = advance.saturating_add(size.width);
    }
    advance
}
