//! The bitmaps of one size that a font embeds. Its outlines, if it has any, fill their gaps.

use std::rc::Rc;

use skrifa::FontRef;
use skrifa::bitmap::{BitmapData, BitmapFormat, BitmapStrikes};
use skrifa::raw::{TableProvider, tables::loca::Loca};

use super::face::Face;
use super::font::{DENSE_HANZI, OutlineFont, TALL_AND_DEEP};
use crate::error::Result;
use crate::font::cell::{MAX_SIDE, Margins, Metrics};
use crate::font::source::fit::{Extent, Glyph};
use crate::font::source::interface::Source;
use crate::raster::{INK, Raster};

/// A size that a font has bitmaps of one bit a dot for.
pub(super) struct Size {
    number: usize,
    pub(super) em: usize,
    /// That of its lines, which is mostly the em.
    pub(super) height: usize,
    ascent: isize,
}

pub(super) fn sizes(font: &FontRef<'_>) -> Vec<Size> {
    let Ok(table) = font.eblc() else {
        return Vec::new();
    };
    let mut sizes = Vec::new();
    for (number, size) in table.bitmap_sizes().iter().enumerate() {
        let (em, ascent) = (
            usize::from(size.ppem_y()),
            isize::from(size.hori.ascender()),
        );
        // Fonts differ in the sign that they give the descender.
        let height = match ascent.unsigned_abs() + usize::from(size.hori.descender().unsigned_abs())
        {
            0 => em,
            height => height,
        };
        if size.bit_depth() == 1 && (1..=MAX_SIDE).contains(&height) {
            sizes.push(Size {
                number,
                em,
                height,
                ascent,
            });
        }
    }
    sizes
}

/// Whether the outlines are more than a box for missing characters.
pub(super) fn has_outlines(font: &FontRef<'_>) -> bool {
    let has_glyphs =
        |places: Loca<'_>| places.len() > 1 && places.get_raw(1) < places.get_raw(places.len());
    font.cff().is_ok() || font.cff2().is_ok() || font.loca(None).is_ok_and(has_glyphs)
}

pub(super) struct Strike {
    face: Rc<Face>,
    number: usize,
    cell: Extent,
    outlines: Option<OutlineFont>,
}

impl Strike {
    pub(super) fn new(
        face: Rc<Face>,
        size: &Size,
        height: usize,
        outlines: Option<OutlineFont>,
    ) -> Self {
        let cell = Extent {
            ascent: size.ascent,
            descent: height as isize - size.ascent,
        };
        let mut strike = Self {
            face,
            number: size.number,
            cell,
            outlines,
        };
        // The stated ascent is that of a line with leading. Where the hanzi and the letters do
        // not fit the cell together, the hanzi decide.
        for sample in [
            TALL_AND_DEEP,
            DENSE_HANZI,
            &[TALL_AND_DEEP, DENSE_HANZI].concat(),
        ] {
            let inks = sample.chars().filter_map(|c| strike.bitmap(c)?.extent());
            if let Some(ink) = inks.reduce(Extent::union) {
                strike.cell = strike.cell.around(ink);
            }
        }
        if let Some(outlines) = &mut strike.outlines {
            outlines.prefer_baseline(strike.cell.metrics().baseline);
        }
        strike
    }

    fn bitmap(&self, c: char) -> Option<Glyph> {
        let strikes = BitmapStrikes::with_format(&self.face.font().ok()?, BitmapFormat::Ebdt)?;
        let glyph = strikes.get(self.number)?.get(self.face.id(c)?)?;
        let BitmapData::Mask(mask) = &glyph.data else {
            return None;
        };
        let (width, height) = (glyph.width as usize, glyph.height as usize);
        let stride = if mask.is_packed {
            width
        } else {
            width.next_multiple_of(8)
        };
        let bytes = mask.data.get(..(stride * height).div_ceil(8))?;
        let dots = Raster::from_fn(width, height, |x, y| {
            let bit = y * stride + x;
            INK * (bytes[bit / 8] >> (7 - bit % 8) & 1)
        });
        let (left, ascent) = (
            glyph.inner_bearing_x as isize,
            glyph.inner_bearing_y as isize,
        );
        Some(Glyph::new(&dots, left, ascent, glyph.advance? as i32))
    }
}

impl Source for Strike {
    fn metrics(&self) -> Metrics {
        self.cell.metrics()
    }

    fn has(&self, c: char) -> bool {
        self.face.id(c).is_some() && (self.outlines.is_some() || self.bitmap(c).is_some())
    }

    fn glyph(&self, c: char, margins: Margins) -> Result<Option<Raster>> {
        match (self.bitmap(c), &self.outlines) {
            (Some(glyph), _) => self.cell.cell(c, &glyph, margins).map(Some),
            (None, Some(outlines)) => outlines.glyph(c, margins),
            (None, None) => Ok(None),
        }
    }

    fn overhang(&self, c: char) -> Margins {
        self.bitmap(c)
            .map(|glyph| self.cell.overhang(&glyph))
            .unwrap_or_default()
    }
}
