//! What the bitmap formats share: ink placed from a baseline, by codes in some character set.

use std::collections::BTreeMap;

use super::charset::Charset;
use super::fit::{Extent, Glyph};
use super::interface::Source;
use crate::error::{Result, bail};
use crate::font::cell::{MAX_SIDE, Margins, Metrics};
use crate::font::event::{Event, Listener, warning};
use crate::raster::Raster;

/// The most dots in all glyphs of a source together.
const MAX_DOTS: usize = 256 << 20;
/// How far from the baseline anything may lie.
const REACH: u32 = 0x7fff;

/// A glyph's box, as BDF and PCF give it.
#[derive(Clone, Copy)]
pub(super) struct Bounds {
    pub(super) width: usize,
    pub(super) height: usize,
    left: isize,
    /// The rows above the baseline.
    ascent: isize,
}

impl Bounds {
    pub(super) fn new(width: i32, height: i32, left: i32, descent: i32) -> Result<Self> {
        let is_side = |dots| (0..=MAX_SIDE as i32).contains(&dots);
        if !is_side(width)
            || !is_side(height)
            || left.unsigned_abs().max(descent.unsigned_abs()) > REACH
        {
            bail!(
                "a glyph of {width}x{height} dots at ({left}, {descent}) is past the limit of {MAX_SIDE}x{MAX_SIDE}"
            );
        }
        Ok(Self {
            width: width as usize,
            height: height as usize,
            left: left as isize,
            ascent: (height - descent) as isize,
        })
    }
}

/// A font's cell, with this many rows above its baseline and below it.
pub(super) fn cell(ascent: i32, descent: i32) -> Result<Extent> {
    let height = i64::from(ascent) + i64::from(descent);
    if !(1..=MAX_SIDE as i64).contains(&height) || ascent.unsigned_abs() > REACH {
        bail!("the font is {height} dots high, and must be from 1 to {MAX_SIDE}");
    }
    Ok(Extent {
        ascent: ascent as isize,
        descent: descent as isize,
    })
}

/// The glyphs of a font that is being read, by their codes.
#[derive(Default)]
pub(super) struct Glyphs {
    glyphs: BTreeMap<u32, Glyph>,
    /// What holds their boxes.
    boxes: Option<Extent>,
    dots: usize,
    /// The first code that came twice.
    repeated: Option<u32>,
}

impl Glyphs {
    pub(super) fn insert(
        &mut self,
        code: u32,
        advance: i32,
        bounds: Bounds,
        dots: &Raster,
    ) -> Result<()> {
        self.dots += dots.width * dots.height;
        if self.dots > MAX_DOTS {
            let limit = MAX_DOTS / 1_000_000;
            bail!("its glyphs have more than the limit of {limit} million dots in all");
        }
        let glyph = Glyph::new(dots, bounds.left, bounds.ascent, advance);
        if glyph.extent().is_some() {
            let own = Extent {
                ascent: bounds.ascent,
                descent: bounds.height as isize - bounds.ascent,
            };
            self.boxes = Some(own.union(self.boxes.unwrap_or(own)));
        }
        if self.glyphs.insert(code, glyph).is_some() {
            self.repeated.get_or_insert(code);
        }
        Ok(())
    }

    /// Adds a glyph that is its whole cell.
    pub(super) fn insert_cell(&mut self, c: char, cell: Extent, dots: &Raster) -> Result<()> {
        let bounds = Bounds::new(
            dots.width as i32,
            dots.height as i32,
            0,
            cell.descent as i32,
        )?;
        self.insert(c.into(), dots.width as i32, bounds, dots)
    }

    /// The height of the highest glyph's ink.
    pub(super) fn highest(&self) -> usize {
        let heights = self.glyphs.values().map(|glyph| glyph.ink.dots.height);
        heights.max().unwrap_or(0)
    }

    /// With no `stated` cell, the font gets the one that holds its glyphs' boxes.
    pub(super) fn into_font(
        self,
        stated: Option<Extent>,
        charset: Charset,
        listener: Listener<'_>,
    ) -> Result<BitmapFont> {
        let inked = || {
            self.glyphs
                .iter()
                .filter_map(|(&code, glyph)| Some((code, glyph.extent()?)))
        };
        let ink = inked().map(|(_, extent)| extent).reduce(Extent::union);
        let codes: Vec<_> = inked().map(|(code, _)| code).collect();
        let charset = charset.settle(&codes, listener);
        let cell = match (stated, self.boxes) {
            (Some(stated), _) => stated.around(ink.unwrap_or(stated)),
            (None, Some(boxes)) => cell(boxes.ascent as i32, boxes.descent as i32)?,
            (None, None) => bail!("the font has no glyphs with both a code and ink"),
        };
        if let Some(code) = self.repeated {
            listener(Event::Note(&format!(
                "where it has two glyphs for one code, such as {code}, the later is used"
            )));
        }
        let has_own_order = charset == Charset::Own;
        if has_own_order && codes.iter().any(|code| matches!(code, 0x85 | 0xa0 | 0xad)) {
            warning!(
                listener,
                "its glyphs 133, 160 and 173 are never drawn: those codes are a line end, a no-break space and a soft hyphen"
            );
        }
        let glyphs = self.glyphs.into_iter();
        let glyphs: BTreeMap<_, _> = glyphs
            .filter_map(|(code, glyph)| Some((charset.char(code)?, glyph)))
            .collect();
        if glyphs.is_empty() {
            bail!("the font has no glyphs with a code of its character set");
        }
        Ok(BitmapFont {
            cell,
            glyphs,
            has_own_order,
        })
    }
}

pub(super) struct BitmapFont {
    cell: Extent,
    glyphs: BTreeMap<char, Glyph>,
    /// Whether the codes are mere numbers, so that those of control characters hold icons too.
    has_own_order: bool,
}

impl Source for BitmapFont {
    fn metrics(&self) -> Metrics {
        self.cell.metrics()
    }

    fn has(&self, c: char) -> bool {
        self.glyphs.contains_key(&c)
    }

    fn chars(&self) -> Vec<char> {
        let is_icon = |glyph: &Glyph| self.has_own_order && glyph.extent().is_some();
        let glyphs = self.glyphs.iter();
        glyphs
            .filter(|(c, glyph)| !c.is_control() || is_icon(glyph))
            .map(|(&c, _)| c)
            .collect()
    }

    fn glyph(&self, c: char, margins: Margins) -> Result<Option<Raster>> {
        let glyph = self.glyphs.get(&c);
        glyph
            .map(|glyph| self.cell.cell(c, glyph, margins))
            .transpose()
    }

    fn overhang(&self, c: char) -> Margins {
        let glyph = self.glyphs.get(&c);
        glyph
            .map(|glyph| self.cell.overhang(glyph))
            .unwrap_or_default()
    }
}
