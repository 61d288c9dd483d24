//! A glyph's dots, without the blank around them.

use crate::raster::Raster;

/// A glyph's dots, and where they lie in its cell.
#[derive(Clone)]
pub(super) struct Ink {
    pub(super) dots: Raster,
    pub(super) left: isize,
    pub(super) top: isize,
}

impl Ink {
    /// `raster` without its blank margins, given where its own corner lies.
    pub(super) fn new(raster: &Raster, left: isize, top: isize) -> Self {
        let (dots, right, down) = raster.trimmed();
        Self {
            dots,
            left: left + right,
            top: top + down,
        }
    }

    /// The cell, with ink that sticks out moved in as far as there is room.
    pub(super) fn in_cell(&self, width: usize, height: usize) -> Raster {
        let inside = |start: isize, len: usize, side: usize| {
            let room = side as isize - len as isize;
            start.clamp(room.min(0), room.max(0))
        };
        let left = inside(self.left, self.dots.width, width);
        self.dots.framed(
            width,
            height,
            left,
            inside(self.top, self.dots.height, height),
        )
    }
}
