//! One face of a font file.

use skrifa::instance::Location;
use skrifa::raw::TableProvider;
use skrifa::{FontRef, GlyphId, MetadataProvider, Tag, charmap::MappingIndex};

use super::faces::{self, damaged};
use crate::error::{Result, bail};
use crate::font::event::{Event, Listener};
use crate::font::source::interface::Options;

const WEIGHT: Tag = Tag::new(b"wght");
const REGULAR: f32 = 400.0;

pub(super) struct Face {
    file: Vec<u8>,
    number: u32,
    mapping: MappingIndex,
}

impl Face {
    pub(super) fn new(file: Vec<u8>, options: &Options) -> Result<Self> {
        let number = faces::choose(&file, options.face.as_deref())?;
        let mapping = MappingIndex::new(&FontRef::from_index(&file, number).map_err(damaged)?);
        Ok(Self {
            file,
            number,
            mapping,
        })
    }

    pub(super) fn font(&self) -> Result<FontRef<'_>> {
        FontRef::from_index(&self.file, self.number).map_err(damaged)
    }

    pub(super) fn id(&self, c: char) -> Option<GlyphId> {
        let id = self.mapping.charmap(&self.font().ok()?).map(c)?;
        (id != GlyphId::NOTDEF).then_some(id)
    }

    /// Where a variable font has this weight, or else the regular one. Its own default is often
    /// the thinnest.
    pub(super) fn location(&self, options: &Options, listener: Listener<'_>) -> Result<Location> {
        let font = self.font()?;
        let Some(axis) = font.axes().get_by_tag(WEIGHT) else {
            let own = font
                .os2()
                .map_or(REGULAR as u32, |table| table.us_weight_class().into());
            if let Some(wanted) = options.weight.filter(|&wanted| wanted != own) {
                bail!("it is not a variable font: its weight is {own}, and cannot be {wanted}");
            }
            return Ok(Location::default());
        };
        let (least, most) = (axis.min_value(), axis.max_value());
        let weight = match options
            .weight
            .or(options.preferred_weight)
            .map(|wanted| wanted as f32)
        {
            Some(weight) if (least..=most).contains(&weight) => weight,
            Some(weight) => bail!("its weights run from {least} to {most}, and cannot be {weight}"),
            None => {
                // An old font may count its weights on another scale.
                let weight = if (least..=most).contains(&REGULAR) {
                    REGULAR
                } else {
                    axis.default_value()
                };
                listener(Event::Note(&format!(
                    "its weight is set to {weight}; --weight or `weight` takes {least} to {most}"
                )));
                weight
            }
        };
        Ok(font.axes().location([(WEIGHT, weight)]))
    }
}
