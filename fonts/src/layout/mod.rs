//! Measuring, drawing, shortening and wrapping any [`Text`] in any [`Face`].
//!
//! Only a [`Paragraph`] has lines. Elsewhere a line feed is a character like any other.

mod breaker;
mod line;
mod paragraph;
mod rules;

use dianzhen_core::{Canvas, Shade};
use embedded_graphics::prelude::*;

pub use line::Line;
pub use paragraph::Paragraph;

use crate::{Face, Text, span::moved, text::for_each_glyph};

/// The width of `text` on one line.
#[inline(never)]
pub fn width(face: &dyn Face, text: &dyn Text) -> u32 {
    let mut width = 0u32;
    text.for_each_chunk(&mut |chunk| width = width.saturating_add(face.width(chunk)));
    width
}

/// A line that is being drawn. A closure that holds only this is small, which counts twice: a
/// `dyn FnMut` has two copies of its body.
struct Typist<'a, 'b> {
    face: &'a dyn Face,
    canvas: &'a mut Canvas<'b>,
    top_left: Point,
    shade: Shade,
    advance: u32,
}

impl<'a, 'b> Typist<'a, 'b> {
    #[inline(always)]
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

    /// Adds characters while they end within `room`, which is `None` from then on.
    #[inline(never)]
    fn add_within(&mut self, text: &str, room: &mut Option<u32>) {
        for_each_glyph(text, |glyph| {
            room.take_if(|room| self.advance.saturating_add(self.face.width(glyph)) > *room);
            if room.is_some() {
                self.add(glyph);
            }
        });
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
    let (mut mark, mut room) = ("", Some(max_width));
    if width(face, text) > max_width {
        let ellipsis = if face.contains('…') { "…" } else { "..." };
        if let Some(less) = max_width.checked_sub(face.width(ellipsis)) {
            (mark, room) = (ellipsis, Some(less));
        }
    }
    let mut typist = Typist::new(face, canvas, top_left, shade);
    text.for_each_chunk(&mut |chunk| typist.add_within(chunk, &mut room));
    typist.add(mark);
    typist.advance
}

/// Calls `f` with each character of `text` that `face` lacks, apart from line ends and tabs.
///
/// ```
/// use dianzhen_fonts::{CJK16, layout};
///
/// let mut lacking = String::new();
/// layout::missing(&CJK16, &"简体與繁體", |c| lacking.push(c));
/// assert_eq!(lacking, "與體");
/// ```
pub fn missing(face: &dyn Face, text: &dyn Text, mut f: impl FnMut(char)) {
    text.for_each_chunk(&mut |chunk| {
        let is_missing = |c: &char| !matches!(c, '\n' | '\r' | '\t') && !face.contains(*c);
        chunk.chars().filter(is_missing).for_each(&mut f);
    });
}
