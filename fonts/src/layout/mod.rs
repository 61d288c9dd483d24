//! Measuring, drawing, shortening and wrapping any [`Text`] in any [`Face`].
//!
//! Only a [`Paragraph`] has lines. Elsewhere a line feed is a character like any other.

mod breaker;
mod class;
mod line;
mod paragraph;
mod rules;
mod single_line;

pub use crate::text::glyphs;
pub use line::Line;
pub use paragraph::Paragraph;
pub use single_line::{draw, draw_cut, draw_ellipsized, width};

use crate::{face::Face, invisible::drawn_chars, text::Text};
use class::Class;

/// Calls `f` with each character of `text` that `face` lacks, apart from line ends, tabs and the
/// characters that need no glyph.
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
        let is_missing =
            |&c: &char| c != '\t' && Class::of(c.into()) != Class::LineEnd && !face.contains(c);
        drawn_chars(chunk).filter(is_missing).for_each(&mut f);
    });
}
