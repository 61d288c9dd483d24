//! TTF, OTF and TTC fonts, hinted and fitted into cells.
//!
//! Hanzi fill the cell's height with their em square. Letters stand on a baseline that leaves room
//! for their descenders, and are scaled down a little where the font needs that. Nothing is cut.

mod faces;
mod legibility;
mod rasterize;

use std::{cell::RefCell, collections::HashMap, collections::hash_map::Entry};

use skrifa::instance::{LocationRef, Size};
use skrifa::outline::{
    DrawSettings, Engine, GlyphStyles, HintingInstance, HintingOptions, SmoothMode, Target,
};
use skrifa::outline::{OutlineGlyphCollection, OutlineGlyphFormat};
use skrifa::{FontRef, GlyphId, MetadataProvider};

use self::legibility::{Strokes, Weight};
use self::rasterize::{Path, Rule};
use super::{Options, Source, bitmap::Ink};
use crate::error::{Error, Result, bail};
use crate::font::{MAX_SIDE, Metrics, describe};
use crate::raster::Raster;

/// The letters whose ascenders and descenders decide the baseline.
const TALL_AND_DEEP: &str = "HQbdfhklgjpqy08";

/// Hanzi that reach the top and the bottom of their square.
const DENSE_HANZI: &str = "国中永鼎酬";
/// Sizes are counted in this many steps to a dot.
const STEPS: usize = 8;
/// Up to this height, a hanzi has barely a dot for each stroke and each gap.
const SMALL: usize = 20;
/// The height at which all strokes of a hanzi stand apart.
const LARGE: usize = 48;

pub(super) struct OutlineFont {
    file: Vec<u8>,
    face: u32,
    height: usize,
    is_gray: bool,
    is_made_of_dots: bool,
    styles: GlyphStyles,
    /// By the size of the em, in steps.
    hinters: RefCell<HashMap<usize, HintingInstance>>,
    weight: Weight,
    letters: Setting,
    /// For full-width glyphs, if the font has hanzi.
    hanzi: Option<Setting>,
}

/// How a kind of glyph is set in the cell.
#[derive(Clone, Copy)]
struct Setting {
    em: usize,
    /// The rows above the baseline.
    ascent: isize,
}

fn damaged(cause: impl std::fmt::Display) -> Error {
    Error::new(format_args!("the font is truncated or damaged ({cause})"))
}

impl OutlineFont {
    pub(super) fn new(file: Vec<u8>, options: &Options) -> Result<Self> {
        let face = faces::choose(&file, options.face.as_deref())?;
        let Some(height) = options.size else {
            bail!("an outline font needs a size in dots, such as --size 16");
        };
        let styles = GlyphStyles::new(
            &FontRef::from_index(&file, face)
                .map_err(damaged)?
                .outline_glyphs(),
        );
        let ascent = (height - height / 8) as isize;
        let mut font = Self {
            file,
            face,
            height,
            is_gray: options.is_gray,
            is_made_of_dots: false,
            styles,
            hinters: RefCell::default(),
            letters: Setting { em: height, ascent },
            hanzi: None,
            weight: Weight::default(),
        };
        font.is_made_of_dots = font.detect_dots()?;
        let samples = font.samples(DENSE_HANZI, height)?;
        font.weight = Weight::of(&Vec::from_iter(samples.into_iter().map(|ink| ink.dots)));
        font.hanzi = font
            .centre(DENSE_HANZI, height)?
            .map(|(setting, _)| setting);
        for em in (height.div_ceil(2)..=height).rev() {
            let Some((setting, rows)) = font.centre(TALL_AND_DEEP, em)? else {
                break;
            };
            font.letters = setting;
            if rows <= height || font.is_made_of_dots {
                break;
            }
        }
        if font.is_made_of_dots && font.hanzi.is_some() {
            let both = font.centre(&[DENSE_HANZI, TALL_AND_DEEP].concat(), height)?;
            font.hanzi = both.map(|(setting, _)| setting);
            font.letters = font.hanzi.unwrap_or(font.letters);
        }
        Ok(font)
    }

    fn font(&self) -> Result<FontRef<'_>> {
        FontRef::from_index(&self.file, self.face).map_err(damaged)
    }

    /// The ink of those of the characters that the font has.
    fn samples(&self, chars: &str, em: usize) -> Result<Vec<Ink>> {
        let charmap = self.font()?.charmap();
        let ids = chars.chars().filter_map(|c| charmap.map(c));
        ids.map(|id| Ok(self.render(id, em * STEPS)?.0)).collect()
    }

    /// The setting that centres the ink of `sample` in the cell, and the rows that the ink takes.
    fn centre(&self, sample: &str, em: usize) -> Result<Option<(Setting, usize)>> {
        let (mut top, mut bottom) = (isize::MAX, isize::MIN);
        for ink in self
            .samples(sample, em)?
            .iter()
            .filter(|ink| ink.dots.height > 0)
        {
            (top, bottom) = (
                top.min(ink.top),
                bottom.max(ink.top + ink.dots.height as isize),
            );
        }
        Ok((top < bottom).then(|| {
            let ascent = (self.height as isize - (bottom - top)) / 2 - top;
            (Setting { em, ascent }, (bottom - top) as usize)
        }))
    }

    /// The ink, placed from the glyph's origin, and the advance.
    fn render(&self, id: GlyphId, steps: usize) -> Result<(Ink, f32)> {
        let (path, advance) = self.trace(id, steps, !self.is_made_of_dots)?;
        let rule = match self.height {
            _ if self.is_gray => Rule::Cover,
            ..=SMALL => Rule::KeepTips,
            _ => Rule::TrimTips,
        };
        Ok((path.ink(rule)?, advance))
    }

    fn trace(&self, id: GlyphId, steps: usize, is_hinted: bool) -> Result<(Path, f32)> {
        let (font, size) = (self.font()?, Size::new(steps as f32 / STEPS as f32));
        let outlines = font.outline_glyphs();
        let mut hinters = self.hinters.borrow_mut();
        let settings = match hinters.entry(steps) {
            _ if !is_hinted => DrawSettings::unhinted(size, LocationRef::default()),
            Entry::Occupied(known) => DrawSettings::hinted(known.into_mut(), false),
            Entry::Vacant(new) => {
                DrawSettings::hinted(new.insert(self.hinter(&outlines, size)?), false)
            }
        };
        let outline = outlines
            .get(id)
            .ok_or_else(|| damaged("a glyph has no outline"))?;
        let mut path = Path::default();
        let adjusted = outline.draw(settings, &mut path).map_err(damaged)?;
        let advance = || {
            font.glyph_metrics(size, LocationRef::default())
                .advance_width(id)
        };
        Ok((path, adjusted.advance_width.or_else(advance).unwrap_or(0.0)))
    }

    fn hinter(&self, outlines: &OutlineGlyphCollection<'_>, size: Size) -> Result<HintingInstance> {
        // A CFF font's own hints leave upright stems between the dots.
        let engine = match outlines.format() {
            Some(OutlineGlyphFormat::Glyf) if outlines.prefer_interpreter() => Engine::Interpreter,
            _ => Engine::Auto(Some(self.styles.clone())),
        };
        let target = if self.is_gray {
            SmoothMode::Normal.into()
        } else {
            Target::Mono
        };
        HintingInstance::new(
            outlines,
            size,
            LocationRef::default(),
            HintingOptions { engine, target },
        )
        .map_err(damaged)
    }

    /// Whether the outlines are squares on the grid of this size, which any hinting would spoil.
    fn detect_dots(&self) -> Result<bool> {
        let charmap = self.font()?.charmap();
        let ids = "永S8".chars().filter_map(|c| charmap.map(c));
        let paths: Vec<_> = ids
            .map(|id| self.trace(id, self.height * STEPS, false))
            .collect::<Result<_>>()?;
        Ok(!paths.is_empty() && paths.iter().all(|(path, _)| path.is_on_grid()))
    }

    /// Which strokes of a hanzi merge or thicken is a matter of rounding. This tries sizes near the
    /// cell's, and takes the clearest that leaves a blank column and row to its neighbours.
    fn clearest_hanzi(&self, c: char, id: GlyphId) -> Result<Option<Ink>> {
        if self.is_gray
            || self.is_made_of_dots
            || !(8..LARGE).contains(&self.height)
            || !matches!(c, '\u{3400}'..='\u{9fff}')
        {
            return Ok(None);
        }
        let strokes = match self.height {
            ..=SMALL => Some(Strokes::of(&self.render(id, LARGE * STEPS)?.0.dots)),
            _ => None,
        };
        let mut candidates = Vec::new();
        for shrink in 0..=3 * STEPS / 2 {
            let (ink, _) = self.render(id, self.height * STEPS + 2 - shrink)?;
            if ink.dots.width.max(ink.dots.height) < self.height {
                let unused = 2 * (self.height - 1) - ink.dots.width - ink.dots.height;
                let loss = match &strokes {
                    Some(strokes) => strokes.loss(&ink.dots) + 20 * unused as i32,
                    None => self.weight.loss(&ink.dots) + 2 * unused as i32,
                };
                candidates.push((loss + shrink as i32, ink));
            }
        }
        Ok(candidates
            .into_iter()
            .min_by_key(|(loss, _)| *loss)
            .map(|(_, ink)| ink))
    }

    /// A box-drawing character, whose lines run along the cell's middle row and column of dots
    /// and on to its edges, so that neighbours join. Hinting would move each on its own.
    fn ruled_cell(&self, c: char, id: GlyphId) -> Result<Option<Raster>> {
        let is_ruled = matches!(c, '─'..='╿') && !self.is_made_of_dots;
        let Some(cross) = self.font()?.charmap().map('┼').filter(|_| is_ruled) else {
            return Ok(None);
        };
        let unhinted = |id| {
            self.trace(id, (self.height + 2) * STEPS, false)
                .map(|(path, _)| path)
        };
        let middle = ((self.height - 1) / 2) as f32 + 0.5;
        let [x, y] = unhinted(cross)?.centre();
        let ink = unhinted(id)?
            .moved(middle - x, middle - y)
            .ink(Rule::Cover)?;
        Ok(Some(ink.dots.framed(
            self.height,
            self.height,
            ink.left,
            ink.top,
        )))
    }

    fn cell(&self, c: char, id: GlyphId) -> Result<Raster> {
        let ems = self
            .font()?
            .glyph_metrics(Size::new(1.0), LocationRef::default())
            .advance_width(id);
        let full_width = self
            .hanzi
            .filter(|_| !c.is_ascii() && ems.is_some_and(|ems| ems > 0.95));
        let Setting { mut em, ascent } = full_width.unwrap_or(self.letters);
        if full_width.is_some()
            && let Some(mut ink) = self.clearest_hanzi(c, id)?
        {
            ink.top += ascent;
            let tight = self.height - 1;
            return Ok(ink
                .in_cell(tight, tight)
                .framed(self.height, self.height, 0, 0));
        }
        if full_width.is_some()
            && let Some(cell) = self.ruled_cell(c, id)?
        {
            return Ok(cell);
        }
        let widest = if full_width.is_some() {
            self.height
        } else {
            MAX_SIDE
        };
        let (mut ink, mut advance) = self.render(id, em * STEPS)?;
        while em > 1 && (ink.dots.width > widest || ink.dots.height > self.height) {
            em = (em * widest / ink.dots.width)
                .min(em * self.height / ink.dots.height)
                .clamp(1, em - 1);
            (ink, advance) = self.render(id, em * STEPS)?;
        }
        ink.top += ascent;
        let width = match full_width {
            Some(_) => {
                ink.left += (self.height - em) as isize / 2;
                self.height
            }
            None => (advance.round() as usize)
                .max(ink.dots.width)
                .clamp(1, MAX_SIDE),
        };
        Ok(ink.in_cell(width, self.height))
    }
}

impl Source for OutlineFont {
    fn metrics(&self) -> Metrics {
        Metrics {
            height: self.height,
            baseline: (self.letters.ascent - 1).clamp(0, self.height as isize - 1) as usize,
        }
    }

    fn chars(&self) -> Vec<char> {
        let Ok(charmap) = self.font().map(|font| font.charmap()) else {
            return Vec::new();
        };
        ('\0'..=char::MAX)
            .filter(|&c| charmap.map(c).is_some())
            .collect()
    }

    fn glyph(&self, c: char) -> Result<Option<Raster>> {
        let id = self
            .font()?
            .charmap()
            .map(c)
            .filter(|&id| id != GlyphId::NOTDEF);
        let cell = id.map(|id| self.cell(c, id)).transpose();
        cell.map_err(|cause| Error::new(format_args!("{}: {cause}", describe(c))))
    }

    fn prefer_baseline(&mut self, row: usize) {
        self.letters.ascent = row as isize + 1;
    }
}
