//! What the bitmap formats share: ink placed from a baseline, and codes in some character set.

use std::collections::BTreeMap;

use encoding_rs::{EUC_KR, Encoding};

use super::Source;
use crate::error::{Result, bail};
use crate::font::{Event, Listener, MAX_SIDE, Metrics, describe, selection::from_gb2312};
use crate::raster::Raster;

/// The most dots in all glyphs of a source together.
const MAX_DOTS: usize = 256 << 20;

/// A glyph's dots, and where they lie in its cell.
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

/// A glyph's box, as BDF and PCF give it.
#[derive(Clone, Copy)]
pub(super) struct Bounds {
    pub(super) width: usize,
    pub(super) height: usize,
    pub(super) left: isize,
    /// The rows above the baseline.
    pub(super) ascent: isize,
}

impl Bounds {
    pub(super) fn new(width: i32, height: i32, left: i32, descent: i32) -> Result<Self> {
        let is_side = |dots| (0..=MAX_SIDE as i32).contains(&dots);
        if !is_side(width)
            || !is_side(height)
            || left.unsigned_abs().max(descent.unsigned_abs()) > 0x7fff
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

pub(super) struct BitmapFont {
    ascent: isize,
    height: usize,
    /// Each glyph's advance and ink.
    glyphs: BTreeMap<char, (usize, Ink)>,
    dots: usize,
}

impl BitmapFont {
    /// A font with this many rows above its baseline, and below it.
    pub(super) fn new(ascent: i32, descent: i32) -> Result<Self> {
        let height = i64::from(ascent) + i64::from(descent);
        if !(1..=MAX_SIDE as i64).contains(&height) || ascent.unsigned_abs() > 0x7fff {
            bail!("the font is {height} dots high, and must be from 1 to {MAX_SIDE}");
        }
        Ok(Self {
            ascent: ascent as isize,
            height: height as usize,
            glyphs: BTreeMap::new(),
            dots: 0,
        })
    }

    /// Adds a glyph whose box is at `bounds`.
    pub(super) fn insert(
        &mut self,
        c: char,
        advance: i32,
        bounds: Bounds,
        raster: &Raster,
    ) -> Result<()> {
        self.dots += raster.width * raster.height;
        if self.dots > MAX_DOTS {
            bail!(
                "its glyphs have more than the limit of {} million dots in all",
                MAX_DOTS / 1_000_000
            );
        }
        let ink = Ink::new(raster, bounds.left, self.ascent - bounds.ascent);
        let advance = (advance.max(1) as usize).max(ink.dots.width);
        self.glyphs.insert(c, (advance, ink));
        Ok(())
    }

    /// Adds a glyph that is its whole cell.
    pub(super) fn insert_cell(&mut self, c: char, cell: &Raster) -> Result<()> {
        let descent = self.height as i32 - self.ascent as i32;
        let bounds = Bounds::new(cell.width as i32, cell.height as i32, 0, descent)?;
        self.insert(c, cell.width as i32, bounds, cell)
    }

    /// Fails if there are no glyphs, and warns if some cannot be kept whole.
    pub(super) fn checked(self, listener: Listener<'_>) -> Result<Self> {
        if self.glyphs.is_empty() {
            bail!("the font has no glyphs");
        }
        let mut cut = self
            .glyphs
            .iter()
            .filter(|(_, (_, ink))| ink.dots.height > self.height);
        if let Some((&first, _)) = cut.next() {
            let (count, first) = (cut.count() + 1, describe(first));
            listener(Event::Warning(&format!(
                "{count} glyphs, such as {first}, are higher than the font and are cut"
            )));
        }
        Ok(self)
    }
}

impl Source for BitmapFont {
    fn metrics(&self) -> Metrics {
        Metrics {
            height: self.height,
            baseline: (self.ascent - 1).clamp(0, self.height as isize - 1) as usize,
        }
    }

    fn has(&self, c: char) -> bool {
        self.glyphs.contains_key(&c)
    }

    fn chars(&self) -> Vec<char> {
        self.glyphs.keys().copied().collect()
    }

    fn glyph(&self, c: char) -> Result<Option<Raster>> {
        let Some((advance, ink)) = self.glyphs.get(&c) else {
            return Ok(None);
        };
        if *advance > MAX_SIDE {
            bail!(
                "{} is {advance} dots wide, and the limit is {MAX_SIDE}",
                describe(c)
            );
        }
        Ok(Some(ink.in_cell(*advance, self.height)))
    }
}

/// What the codes of a BDF or PCF font mean.
#[derive(Clone, Copy)]
pub(super) enum Charset {
    Unicode,
    Gb2312,
    Other(&'static Encoding),
}

impl Charset {
    /// From the properties `CHARSET_REGISTRY` and `CHARSET_ENCODING`.
    pub(super) fn new(registry: &str, encoding: &str) -> Result<Self> {
        let registry = registry.to_ascii_lowercase();
        let family = registry.split(['.', '-']).next().unwrap_or_default();
        let labelled = |label: &str| Encoding::for_label_no_replacement(label.as_bytes());
        Ok(match family {
            "" | "iso10646" | "unicode" | "iso646" | "fontspecific" | "misc" => Self::Unicode,
            "iso8859" if encoding == "1" => Self::Unicode,
            "gb2312" => Self::Gb2312,
            _ => match labelled(family)
                .or(labelled(&format!("{family}-{encoding}")))
                .or(labelled(encoding))
            {
                Some(encoding) => Self::Other(encoding),
                None => bail!(
                    "its character set {registry}-{encoding} is not supported: use a Unicode or GB2312 font"
                ),
            },
        })
    }

    pub(super) fn char(self, code: u32) -> Option<char> {
        match (self, code.to_be_bytes()) {
            (Self::Unicode, _) | (_, [0, 0, 0, ..0x80]) => char::from_u32(code),
            // Fonts for X11 leave the top bits of both bytes off, and others leave them on.
            (Self::Gb2312, [0, 0, row, cell]) => from_gb2312(row | 0x80, cell | 0x80),
            (Self::Gb2312, _) => None,
            (Self::Other(encoding), bytes) => {
                // Korean fonts for X11 leave the top bits off as well.
                let bytes = if encoding == EUC_KR {
                    (code | 0x8080).to_be_bytes()
                } else {
                    bytes
                };
                let bytes = &bytes[code.leading_zeros() as usize / 8..];
                encoding
                    .decode_without_bom_handling_and_without_replacement(bytes)?
                    .parse()
                    .ok()
            }
        }
    }
}
