//! Choosing between a font's outlines and its embedded bitmaps.

use std::rc::Rc;

use skrifa::MetadataProvider;

use super::face::Face;
use super::font::OutlineFont;
use super::scaler::Scaler;
use super::strike::{self, Strike};
use super::web;
use crate::error::{Result, bail};
use crate::font::event::{Event, Listener};
use crate::font::source::interface::{Options, Source};

pub(crate) fn open(
    file: Vec<u8>,
    options: &Options,
    listener: Listener<'_>,
) -> Result<Box<dyn Source>> {
    let face = Rc::new(Face::new(web::unpack(file)?, options)?);
    let location = face.location(options, listener)?;
    let font = face.font()?;
    let sizes = strike::sizes(&font);
    // A font of bitmaps alone may have a table of outlines that is empty.
    let has_outlines = font.outline_glyphs().format().is_some()
        && (sizes.is_empty() || strike::has_outlines(&font));
    if !has_outlines {
        return bitmaps_alone(&face, &sizes, options);
    }
    let Some(height) = options.size else {
        bail!("an outline font needs a size in dots, such as --size 16");
    };
    // Embedded bitmaps have no gray, and only the font's default weight.
    let is_varied = location.coords().iter().any(|coord| coord.to_f32() != 0.0);
    let takes_bitmaps = !(options.ignores_bitmaps || options.is_gray || is_varied);
    let scaler = Scaler::new(face.clone(), location, options.is_gray)?;
    let outlines = OutlineFont::new(scaler, height, options.is_gray)?;
    match sizes.iter().find(|size| size.em == height && takes_bitmaps) {
        Some(size) => {
            listener(Event::Note(&format!(
                "its embedded bitmaps of {height} dots are used; --outlines or `outlines` draws from its outlines"
            )));
            Ok(Box::new(Strike::new(
                face.clone(),
                size,
                height,
                Some(outlines),
            )))
        }
        None => Ok(Box::new(outlines)),
    }
}

fn bitmaps_alone(
    face: &Rc<Face>,
    sizes: &[strike::Size],
    options: &Options,
) -> Result<Box<dyn Source>> {
    if sizes.is_empty() || options.ignores_bitmaps {
        bail!("the font has no outlines: it is truncated or damaged, or holds only pictures");
    }
    let size = match (options.size, sizes) {
        (None, [only]) => Some(only),
        (wanted, _) => {
            let as_high = sizes.iter().find(|size| Some(size.height) == wanted);
            as_high.or(sizes.iter().find(|size| Some(size.em) == wanted))
        }
    };
    let Some(size) = size else {
        let heights: Vec<_> = sizes.iter().map(|size| size.height.to_string()).collect();
        bail!(
            "it has bitmaps alone, {} dots high: name one of these as the size",
            heights.join(", ")
        );
    };
    let height = options.size.unwrap_or(size.height);
    Ok(Box::new(Strike::new(face.clone(), size, height, None)))
}
