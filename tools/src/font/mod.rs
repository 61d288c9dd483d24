//! The font compiler: sources give glyphs, a selection picks some, and `encode` writes the file.

mod builder;
mod encode;
mod literals;
pub(crate) mod selection;
pub(crate) mod source;
mod stack;
mod text_file;

use std::{collections::BTreeMap, path::Path};

pub use builder::FontBuilder;

use crate::raster::Raster;

/// The longest side of a glyph that the format allows.
const MAX_SIDE: usize = 128;

/// What all glyphs of a font share.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Metrics {
    height: usize,
    /// The row of the capital letters' lowest dots.
    baseline: usize,
}

/// Each glyph is its whole cell: as wide as its advance, and as high as the font.
type Glyphs = BTreeMap<char, Raster>;

/// What the compiler says while it works.
pub(crate) enum Event<'a> {
    /// The result depends on this file or folder.
    Reading(&'a Path),
    /// Something that the user may not expect, but that does not stop the work.
    Warning(&'a str),
    /// This many glyphs of so many are done.
    #[cfg_attr(not(feature = "cli"), expect(dead_code))]
    Progress(usize, usize),
}

type Listener<'a> = &'a mut dyn FnMut(Event<'_>);

/// A character for a message: `'中' (U+4E2D)`.
pub(crate) fn describe(c: char) -> String {
    format!("{c:?} (U+{:04X})", u32::from(c))
}
