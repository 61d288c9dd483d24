//! What every kind of source is asked, and what it answers.

use crate::error::Result;
use crate::font::cell::{Margins, Metrics};
use crate::order::ByteOrder;
use crate::raster::Raster;

pub(crate) trait Source {
    fn metrics(&self) -> Metrics;

    fn has(&self, c: char) -> bool;

    /// The characters that a font of the whole source has.
    fn chars(&self) -> Vec<char> {
        let printable = (' '..=char::MAX).filter(|c| !c.is_control());
        printable.filter(|&c| self.has(c)).collect()
    }

    /// The glyph's whole cell, with more rows above and below it.
    fn glyph(&self, c: char, margins: Margins) -> Result<Option<Raster>>;

    /// The margins that the glyph needs to be drawn as its source has it.
    fn overhang(&self, _c: char) -> Margins {
        Margins::default()
    }

    /// Asks for letters to stand on this row. Only an outline font can do so.
    fn prefer_baseline(&mut self, _row: usize) {}
}

/// A cell with blank margins.
pub(super) fn padded(cell: &Raster, margins: Margins) -> Raster {
    let height = cell.height + margins.rows();
    cell.framed(cell.width, height, 0, margins.above as isize)
}

#[derive(Clone, Debug, Default)]
#[cfg_attr(not(feature = "outline"), expect(dead_code))]
pub(crate) struct Options {
    pub(crate) size: Option<usize>,
    pub(crate) face: Option<String>,
    pub(crate) weight: Option<u32>,
    /// The weight of a variable font, where any other font will do as it is.
    pub(crate) preferred_weight: Option<u32>,
    /// What the codes of a BDF or PCF font mean.
    pub(crate) charset: Option<String>,
    /// How the bytes of a raw font run.
    pub(crate) order: Option<ByteOrder>,
    pub(crate) ignores_bitmaps: bool,
    pub(crate) is_gray: bool,
}
