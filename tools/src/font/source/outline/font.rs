//! Outlines, hinted and fitted into cells.
//!
//! Hanzi fill the cell's height with their em square. Letters stand on a baseline that leaves room
//! for their descenders, and are scaled down a little where the font needs that. Nothing is cut.

use skrifa::GlyphId;

use super::legibility::{Strokes, Weight};
use super::rasterize::Rule;
use super::scaler::{STEPS, Scaler};
use crate::error::{Error, Result};
use crate::font::cell::{MAX_SIDE, Margins, Metrics};
use crate::font::event::describe;
use crate::font::source::ink::Ink;
use crate::font::source::interface::{Source, padded};
use crate::raster::Raster;

/// The letters whose ascenders and descenders decide the baseline.
pub(super) const TALL_AND_DEEP: &str = "HQbdfhklgjpqy08";

/// Hanzi that reach the top and the bottom of their square.
pub(super) const DENSE_HANZI: &str = "国中永鼎酬";
/// Up to this height, a hanzi has barely a dot for each stroke and each gap.
const SMALL: usize = 20;
/// The height at which all strokes of a hanzi stand apart.
const LARGE: usize = 48;

pub(super) struct OutlineFont {
    scaler: Scaler,
    height: usize,
    is_gray: bool,
    is_made_of_dots: bool,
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

impl OutlineFont {
    pub(super) fn new(scaler: Scaler, height: usize, is_gray: bool) -> Result<Self> {
        let ascent = (height - height / 8) as isize;
        let mut font = Self {
            height,
            is_gray,
            is_made_of_dots: scaler.is_made_of_dots(height)?,
            scaler,
            letters: Setting { em: height, ascent },
            hanzi: None,
            weight: Weight::default(),
        };
        let hanzi = font.sample_hanzi();
        let samples = font.samples(&hanzi, height)?;
        font.weight = Weight::of(&Vec::from_iter(samples.into_iter().map(|ink| ink.dots)));
        font.hanzi = font.centre(&hanzi, height)?.map(|(setting, _)| setting);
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
            let both = font.centre(&[&hanzi, TALL_AND_DEEP].concat(), height)?;
            font.hanzi = both.map(|(setting, _)| setting);
            font.letters = font.hanzi.unwrap_or(font.letters);
        }
        Ok(font)
    }

    /// The hanzi to measure. A subset, such as a slice of a web font, may lack the usual ones.
    fn sample_hanzi(&self) -> String {
        let has = |&c: &char| self.scaler.id(c).is_some();
        match DENSE_HANZI.chars().filter(has).count() {
            0 => ('\u{3400}'..='\u{9fff}')
                .rev()
                .filter(has)
                .take(16)
                .collect(),
            _ => DENSE_HANZI.into(),
        }
    }

    /// The ink of those of the characters that the font has.
    fn samples(&self, chars: &str, em: usize) -> Result<Vec<Ink>> {
        let ids = chars.chars().filter_map(|c| self.scaler.id(c));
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
        let (path, advance) = self.scaler.trace(id, steps, !self.is_made_of_dots)?;
        let rule = match self.height {
            _ if self.is_gray => Rule::Cover,
            ..=SMALL => Rule::KeepTips,
            _ => Rule::TrimTips,
        };
        Ok((path.ink(rule)?, advance))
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
        let Some(cross) = self.scaler.id('┼').filter(|_| matches!(c, '─'..='╿')) else {
            return Ok(None);
        };
        if self.is_made_of_dots {
            let [cross, ink] = [cross, id].map(|id| self.render(id, self.height * STEPS));
            let (cross, ink) = (cross?.0, ink?.0);
            let overhang = (cross.dots.height as isize - self.height as isize) / 2;
            let (side, top) = (self.height, ink.top - cross.top - overhang);
            return Ok(Some(ink.dots.framed(side, side, ink.left, top)));
        }
        let unhinted = |id| {
            self.scaler
                .trace(id, (self.height + 2) * STEPS, false)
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

    fn full_width_cell(&self, c: char, id: GlyphId, setting: Setting) -> Result<Raster> {
        let side = self.height;
        if let Some(mut ink) = self.clearest_hanzi(c, id)? {
            ink.top += setting.ascent;
            return Ok(ink.in_cell(side - 1, side - 1).framed(side, side, 0, 0));
        }
        if let Some(cell) = self.ruled_cell(c, id)? {
            return Ok(cell);
        }
        let (mut ink, _, em) = self.fitted(id, setting, |ink| ink.dots.width <= side)?;
        ink.left += (side - em) as isize / 2;
        Ok(ink.in_cell(side, side))
    }

    fn proportional_cell(&self, c: char, id: GlyphId) -> Result<Raster> {
        // A letter with a high accent looks better smaller than sunk below the baseline.
        let fits = |ink: &Ink| {
            let may_sink = c.is_ascii() || !c.is_alphabetic() || self.is_made_of_dots;
            ink.dots.width <= MAX_SIDE && (ink.top >= 0 || may_sink)
        };
        let (ink, advance, _) = self.fitted(id, self.letters, fits)?;
        let width = (advance.round() as usize).max(ink.dots.width);
        Ok(ink.in_cell(width.clamp(1, MAX_SIDE), self.height))
    }

    /// The ink, advance and em of the largest size that is no higher than the cell, and `fits`.
    fn fitted(
        &self,
        id: GlyphId,
        setting: Setting,
        fits: impl Fn(&Ink) -> bool,
    ) -> Result<(Ink, f32, usize)> {
        let mut em = setting.em;
        loop {
            let (mut ink, advance) = self.render(id, em * STEPS)?;
            ink.top += setting.ascent;
            if em == 1 || ink.dots.height == 0 || (ink.dots.height <= self.height && fits(&ink)) {
                return Ok((ink, advance, em));
            }
            em -= 1;
        }
    }

    fn cell(&self, c: char, id: GlyphId) -> Result<Raster> {
        match self.hanzi {
            Some(setting) if !c.is_ascii() && self.scaler.advance(id, 1.0)? > 0.95 => {
                self.full_width_cell(c, id, setting)
            }
            _ => self.proportional_cell(c, id),
        }
    }
}

impl Source for OutlineFont {
    fn metrics(&self) -> Metrics {
        Metrics::new(self.height, self.letters.ascent)
    }

    fn has(&self, c: char) -> bool {
        self.scaler.id(c).is_some()
    }

    fn glyph(&self, c: char, margins: Margins) -> Result<Option<Raster>> {
        let cell = self
            .scaler
            .id(c)
            .map(|id| Ok(padded(&self.cell(c, id)?, margins)))
            .transpose();
        cell.map_err(|cause: Error| Error::new(format_args!("{}: {cause}", describe(c))))
    }

    fn prefer_baseline(&mut self, row: usize) {
        self.letters.ascent = row as isize + 1;
    }
}
