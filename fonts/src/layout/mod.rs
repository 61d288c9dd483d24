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

use crate::{Face, Text, span::moved, text::for_each_char};

/// The width of `text` on one line.
pub fn width(face: &dyn Face, text: &dyn Text) -> u32 {
    let mut width = 0u32;
    text.for_each_chunk(&mut |chunk| width = width.saturating_add(face.width(chunk)));
    width
}

/// Draws `text` on one line, and returns its width.
pub fn draw(
    face: &dyn Face,
    text: &dyn Text,
    canvas: &mut Canvas<'_>,
    top_left: Point,
    shade: Shade,
) -> u32 {
    let mut advance = 0u32;
    text.for_each_chunk(&mut |chunk| {
        advance =
            advance.saturating_add(face.draw(chunk, canvas, moved(top_left, advance, 0), shade));
    });
    advance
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
    if width(face, text) <= max_width {
        return draw(face, text, canvas, top_left, shade);
    }
    let mark = if face.contains('…') { "…" } else { "..." };
    let (mark, room) = match max_width.checked_sub(face.width(mark)) {
        Some(room) => (mark, room),
        None => ("", max_width),
    };
    let (mut advance, mut is_full) = (0u32, false);
    text.for_each_chunk(&mut |chunk| {
        for_each_char(chunk, |_, glyph| {
            is_full = is_full || advance.saturating_add(face.width(glyph)) > room;
            if !is_full {
                advance = advance.saturating_add(face.draw(
                    glyph,
                    canvas,
                    moved(top_left, advance, 0),
                    shade,
                ));
            }
        });
    });
    advance.saturating_add(face.draw(mark, canvas, moved(top_left, advance, 0), shade))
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
