//! One face's outlines at any size, hinted or not.

use std::collections::{HashMap, hash_map::Entry};
use std::{cell::RefCell, rc::Rc};

use skrifa::instance::{Location, Size};
use skrifa::outline::{DrawSettings, Engine, GlyphStyles, HintingInstance, HintingOptions};
use skrifa::outline::{OutlineGlyphCollection, OutlineGlyphFormat, SmoothMode, Target};
use skrifa::{GlyphId, MetadataProvider};

use super::{face::Face, faces::damaged, rasterize::Path};
use crate::error::Result;

/// Sizes are counted in this many steps to a dot.
pub(super) const STEPS: usize = 8;

pub(super) struct Scaler {
    face: Rc<Face>,
    location: Location,
    styles: GlyphStyles,
    target: Target,
    /// By the size of the em, in steps.
    hinters: RefCell<HashMap<usize, HintingInstance>>,
}

impl Scaler {
    pub(super) fn new(face: Rc<Face>, location: Location, is_gray: bool) -> Result<Self> {
        let styles = GlyphStyles::new(&face.font()?.outline_glyphs());
        Ok(Self {
            face,
            location,
            styles,
            target: match is_gray {
                true => SmoothMode::Normal.into(),
                false => Target::Mono,
            },
            hinters: RefCell::default(),
        })
    }

    pub(super) fn id(&self, c: char) -> Option<GlyphId> {
        self.face.id(c)
    }

    /// The unhinted advance, at an em of this many dots.
    pub(super) fn advance(&self, id: GlyphId, em: f32) -> Result<f32> {
        let metrics = self
            .face
            .font()?
            .glyph_metrics(Size::new(em), &self.location);
        Ok(metrics.advance_width(id).unwrap_or(0.0))
    }

    /// The outline and the advance, at an em of this many steps.
    pub(super) fn trace(&self, id: GlyphId, steps: usize, is_hinted: bool) -> Result<(Path, f32)> {
        let em = steps as f32 / STEPS as f32;
        let (outlines, size) = (self.face.font()?.outline_glyphs(), Size::new(em));
        let mut hinters = self.hinters.borrow_mut();
        let settings = match hinters.entry(steps) {
            _ if !is_hinted => DrawSettings::unhinted(size, &self.location),
            Entry::Occupied(known) => DrawSettings::hinted(known.into_mut(), false),
            Entry::Vacant(new) => {
                DrawSettings::hinted(new.insert(self.hinter(&outlines, size)?), false)
            }
        };
        let outline = outlines.get(id).ok_or_else(|| damaged("no outline"))?;
        let mut path = Path::default();
        let adjusted = outline.draw(settings, &mut path).map_err(damaged)?;
        let advance = adjusted.advance_width.unwrap_or(self.advance(id, em)?);
        Ok((path, advance))
    }

    fn hinter(&self, outlines: &OutlineGlyphCollection<'_>, size: Size) -> Result<HintingInstance> {
        // A CFF font's own hints leave upright stems between the dots.
        let engine = match outlines.format() {
            Some(OutlineGlyphFormat::Glyf) if outlines.prefer_interpreter() => Engine::Interpreter,
            _ => Engine::Auto(Some(self.styles.clone())),
        };
        let target = self.target;
        let options = HintingOptions { engine, target };
        HintingInstance::new(outlines, size, &self.location, options).map_err(damaged)
    }

    /// Whether the outlines are squares on the grid of this size, which any hinting would spoil.
    pub(super) fn is_made_of_dots(&self, em: usize) -> Result<bool> {
        let ids = "永S8".chars().filter_map(|c| self.id(c));
        let paths = ids.map(|id| self.trace(id, em * STEPS, false));
        let paths: Vec<_> = paths.collect::<Result<_>>()?;
        Ok(!paths.is_empty() && paths.iter().all(|(path, _)| path.is_on_grid()))
    }
}
