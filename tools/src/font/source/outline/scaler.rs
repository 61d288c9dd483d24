//! One face's outlines at any size, hinted or not.

use std::{cell::RefCell, collections::HashMap, collections::hash_map::Entry};

use skrifa::instance::{LocationRef, Size};
use skrifa::outline::{DrawSettings, Engine, GlyphStyles, HintingInstance, HintingOptions};
use skrifa::outline::{OutlineGlyphCollection, OutlineGlyphFormat, SmoothMode, Target};
use skrifa::{FontRef, GlyphId, MetadataProvider, charmap::MappingIndex};

use super::{damaged, faces, rasterize::Path};
use crate::error::Result;
use crate::font::source::Options;

/// Sizes are counted in this many steps to a dot.
pub(super) const STEPS: usize = 8;

pub(super) struct Scaler {
    file: Vec<u8>,
    face: u32,
    mapping: MappingIndex,
    styles: GlyphStyles,
    target: Target,
    /// By the size of the em, in steps.
    hinters: RefCell<HashMap<usize, HintingInstance>>,
}

impl Scaler {
    pub(super) fn new(file: Vec<u8>, options: &Options) -> Result<Self> {
        let face = faces::choose(&file, options.face.as_deref())?;
        let font = FontRef::from_index(&file, face).map_err(damaged)?;
        Ok(Self {
            face,
            mapping: MappingIndex::new(&font),
            styles: GlyphStyles::new(&font.outline_glyphs()),
            target: match options.is_gray {
                true => SmoothMode::Normal.into(),
                false => Target::Mono,
            },
            hinters: RefCell::default(),
            file,
        })
    }

    fn font(&self) -> Result<FontRef<'_>> {
        FontRef::from_index(&self.file, self.face).map_err(damaged)
    }

    pub(super) fn id(&self, c: char) -> Option<GlyphId> {
        let id = self.mapping.charmap(&self.font().ok()?).map(c)?;
        (id != GlyphId::NOTDEF).then_some(id)
    }

    /// The unhinted advance, at an em of this many dots.
    pub(super) fn advance(&self, id: GlyphId, em: f32) -> Result<f32> {
        let metrics = self
            .font()?
            .glyph_metrics(Size::new(em), LocationRef::default());
        Ok(metrics.advance_width(id).unwrap_or(0.0))
    }

    /// The outline and the advance, at an em of this many steps.
    pub(super) fn trace(&self, id: GlyphId, steps: usize, is_hinted: bool) -> Result<(Path, f32)> {
        let em = steps as f32 / STEPS as f32;
        let (outlines, size) = (self.font()?.outline_glyphs(), Size::new(em));
        let mut hinters = self.hinters.borrow_mut();
        let settings = match hinters.entry(steps) {
            _ if !is_hinted => DrawSettings::unhinted(size, LocationRef::default()),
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
        HintingInstance::new(outlines, size, LocationRef::default(), options).map_err(damaged)
    }

    /// Whether the outlines are squares on the grid of this size, which any hinting would spoil.
    pub(super) fn is_made_of_dots(&self, em: usize) -> Result<bool> {
        let ids = "永S8".chars().filter_map(|c| self.id(c));
        let paths = ids.map(|id| self.trace(id, em * STEPS, false));
        let paths: Vec<_> = paths.collect::<Result<_>>()?;
        Ok(!paths.is_empty() && paths.iter().all(|(path, _)| path.is_on_grid()))
    }
}
