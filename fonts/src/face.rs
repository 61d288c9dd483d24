use core::fmt;

use dianzhen_core::{Canvas, Depth, Shade};
use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::pitches::Pitches;

/// Something that draws characters on one line.
///
/// There is no kerning: a text is as wide as the sum of its characters, which layout relies on.
/// A character that the face lacks is drawn as a box.
///
/// In this crate's faces a byte-order mark, a soft hyphen, a zero-width space and their like have
/// no width and no ink, and a no-break space is a space, whatever glyphs the font has for them.
///
/// ```
/// use dianzhen_core::{Canvas, Depth, Format, Shade};
/// use dianzhen_fonts::{CJK16, Face};
/// use embedded_graphics::prelude::*;
///
/// let mut bytes = [0; 256];
/// let mut canvas = Canvas::new(&mut bytes, Format::new(Size::new(128, 16), Depth::Mono));
/// assert_eq!(CJK16.draw("点阵 LCD", &mut canvas, Point::zero(), Shade::Ink), 64);
/// ```
pub trait Face {
    /// The height of a line.
    fn height(&self) -> u32;

    /// The row, from the top, of the lowest dots of the capital letters, as in a `MonoFont`.
    fn baseline(&self) -> u32;

    /// Whether the face has a glyph for `c`.
    fn contains(&self, c: char) -> bool;

    /// How far [`draw`](Self::draw) advances over `text`.
    fn width(&self, text: &str) -> u32;

    /// Prints the inked dots of `text` in `shade`, and returns its width.
    fn draw(&self, text: &str, canvas: &mut Canvas<'_>, top_left: Point, shade: Shade) -> u32;

    /// The widths that are known without a look at the glyphs. Not part of the API.
    #[doc(hidden)]
    fn pitches(&self) -> Pitches {
        Pitches::UNKNOWN
    }

    /// What it takes to keep the dots of a glyph. Not part of the API.
    #[doc(hidden)]
    fn glyph_form(&self, _: char) -> Form {
        Form::within_cell(Depth::Gray)
    }

    /// A count that changes whenever an answer or a glyph was wrong. Not part of the API.
    #[doc(hidden)]
    fn failed_reads(&self) -> u32 {
        0
    }

    /// Tells a cache which picture the drawing that follows is for. Not part of the API.
    #[doc(hidden)]
    fn enter_picture(&self, _number: u8) {}
}

/// The depth of a glyph, and the columns that its ink may take on either side of its cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Form {
    pub(crate) depth: Depth,
    pub(crate) left: u8,
    pub(crate) right: u8,
}

impl Form {
    pub(crate) const MONO: Self = Self::within_cell(Depth::Mono);

    pub(crate) const fn within_cell(depth: Depth) -> Self {
        Self {
            depth,
            left: 0,
            right: 0,
        }
    }
}

macro_rules! debug_for {
    ($($face:ty),*) => {$(
        impl fmt::Debug for $face {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct("Face").field("height", &self.height()).finish_non_exhaustive()
            }
        }
    )*};
}
debug_for!(dyn Face + '_, dyn Face + Sync + '_);

/// Draws the box that stands for a missing glyph, a dot inside its cell.
pub(crate) fn draw_missing(canvas: &mut Canvas<'_>, cell: &Rectangle, shade: Shade) {
    let Size { width, height } = cell.size;
    let margin = u32::from(width.min(height) > 4);
    let (width, height) = (width - 2 * margin, height - 2 * margin);
    let Point { x, y } = cell.top_left;
    let corner = Point::new(
        x.wrapping_add_unsigned(margin),
        y.wrapping_add_unsigned(margin),
    );
    // The top, the left, the bottom and the right.
    for edge in 0..4 {
        let mut line = Rectangle::new(corner, Size::new(width, height));
        let (start, len) = match edge % 2 {
            0 => (&mut line.top_left.y, &mut line.size.height),
            _ => (&mut line.top_left.x, &mut line.size.width),
        };
        if *len > 0 {
            *start = start.wrapping_add_unsigned(edge / 2 * (*len - 1));
            *len = 1;
            canvas.fill(&line, shade);
        }
    }
}
