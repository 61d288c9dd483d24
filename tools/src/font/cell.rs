//! The cell that each glyph of a font fills.

/// The longest side of a glyph that the format allows.
pub(super) const MAX_SIDE: usize = 128;

/// What all glyphs of a font share.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Metrics {
    pub(super) height: usize,
    /// The row of the capital letters' lowest dots.
    pub(super) baseline: usize,
}

impl Metrics {
    /// For a cell with this many rows above its baseline.
    pub(super) fn new(height: usize, ascent: isize) -> Self {
        let baseline = (ascent - 1).clamp(0, height as isize - 1) as usize;
        Self { height, baseline }
    }
}

/// Rows beyond a cell.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Margins {
    pub(super) above: usize,
    pub(super) below: usize,
}

impl Margins {
    pub(super) fn rows(self) -> usize {
        self.above + self.below
    }

    /// What holds both.
    pub(super) fn union(self, other: Self) -> Self {
        Self {
            above: self.above.max(other.above),
            below: self.below.max(other.below),
        }
    }
}
