use dianzhen_core::{Canvas, Shade};
use embedded_graphics::prelude::*;

use crate::face::Face;
use crate::span::moved;
use crate::text::{Text, glyphs};

/// The width of `text` on one line.
pub fn width(face: &dyn Face, text: &dyn Text) -> u32 {
    let mut width = 0u32;
    text.for_each_chunk(&mut |chunk| width = width.saturating_add(face.width(chunk)));
    width
}

/// A line that is being drawn. Its methods stay out of line, since a `dyn FnMut` puts two copies of
/// its body in flash.
struct Typist<'a, 'b> {
    face: &'a dyn Face,
    canvas: &'a mut Canvas<'b>,
    top_left: Point,
    shade: Shade,
    advance: u32,
}

impl<'a, 'b> Typist<'a, 'b> {
    fn new(face: &'a dyn Face, canvas: &'a mut Canvas<'b>, top_left: Point, shade: Shade) -> Self {
        Self {
            face,
            canvas,
            top_left,
            shade,
            advance: 0,
        }
    }

    #[inline(never)]
    fn add(&mut self, text: &str) {
        let at = moved(self.top_left, self.advance, 0);
        let width = self.face.draw(text, self.canvas, at, self.shade);
        self.advance = self.advance.saturating_add(width);
    }

    /// Adds characters while they fit in the `room` that is left, which is `None` from then on.
    #[inline(never)]
    fn add_within(&mut self, text: &str, room: &mut Option<u32>) {
        let mut len = 0;
        for glyph in glyphs(text) {
            *room = room.and_then(|room| room.checked_sub(self.face.width(glyph)));
            if room.is_none() {
                break;
            }
            len += glyph.len();
        }
        if len > 0 {
            self.add(text.get(..len).unwrap_or_default());
        }
    }
}

/// Draws `text` on one line, and returns its width.
pub fn draw(
    face: &dyn Face,
    text: &dyn Text,
    canvas: &mut Canvas<'_>,
    top_left: Point,
    shade: Shade,
) -> u32 {
    let mut typist = Typist::new(face, canvas, top_left, shade);
    text.for_each_chunk(&mut |chunk| typist.add(chunk));
    typist.advance
}

/// Draws as much of `text` as fits in `max_width`, and returns the width drawn.
///
/// Text that is cut ends in `…`, or in `...` if the face lacks that, provided that there is room
/// for the mark.
pub fn draw_ellipsized(
    face: &dyn Face,
    text: &dyn Text,
    canvas: &mut Canvas<'_>,
    top_left: Point,
    max_width: u32,
    shade: Shade,
) -> u32 {
    match width(face, text) > max_width {
        true => draw_cut(face, text, canvas, top_left, max_width, shade),
        false => draw(face, text, canvas, top_left, shade),
    }
}

/// [`draw_ellipsized`] for a text that is known not to fit. For dianzhen-widgets; not part of the API.
#[doc(hidden)]
pub fn draw_cut(
    face: &dyn Face,
    text: &dyn Text,
    canvas: &mut Canvas<'_>,
    top_left: Point,
    max_width: u32,
    shade: Shade,
) -> u32 {
    let ellipsis = if face.contains('…') { "…" } else { "..." };
    let (mark, mut room) = match max_width.checked_sub(face.width(ellipsis)) {
        Some(less) => (ellipsis, Some(less)),
        None => ("", Some(max_width)),
    };
    let mut typist = Typist::new(face, canvas, top_left, shade);
    text.for_each_chunk(&mut |chunk| typist.add_within(chunk, &mut room));
    typist.add(mark);
    typist.advance
}
