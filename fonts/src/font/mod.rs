//! Compiled fonts. `docs/formats.md` specifies the file.

mod compact;
mod flash;
mod header;
mod lines;
mod tables;

use core::fmt;

use dianzhen_core::{Bitmap, Canvas, Depth, Shade};
use embedded_graphics::prelude::*;

pub use flash::{FlashError, FlashFont};
pub use header::{Encoding, FontError};
use header::{Header, Sections};
use tables::{Glyph, Tables};

use crate::face::{Face, Form};
use crate::pitches::Pitches;

/// A compiled font in memory.
///
/// The crate bundles some, and [`include_font!`](crate::include_font) takes in your own.
///
/// ```
/// use dianzhen_fonts::{CJK24, Face, Font};
///
/// let font = Font::from_file(CJK24.as_bytes())?;
/// assert_eq!((font.width("点阵"), font.height()), (48, 24));
/// # Ok::<(), dianzhen_fonts::FontError>(())
/// ```
#[derive(Clone, Copy)]
pub struct Font<'a> {
    tables: Tables<&'a [u8]>,
    file: &'a [u8],
    /// Chosen when the font is opened, so that a program links only the decoders of its fonts.
    draw: fn(&Font<'_>, &str, &mut Canvas<'_>, Point, Shade) -> u32,
}

impl<'a> Font<'a> {
    /// Opens a font that `dianzhen font build` compiled. Bytes past its end are ignored.
    ///
    /// Only the header and the length are checked. Damage elsewhere draws wrong glyphs or boxes.
    pub const fn from_file(file: &'a [u8]) -> Result<Self, FontError> {
        let (header, extents) = match Header::parse(file) {
            Ok(parsed) => parsed,
            Err(error) => return Err(error),
        };
        let Some((file, _)) = file.split_at_checked(extents.glyphs.end() as usize) else {
            return Err(FontError::Truncated);
        };
        let sections = Sections {
            directory: extents.directory.of(file),
            entries: extents.entries.of(file),
            widths: extents.widths.of(file),
            model: extents.model.of(file),
            bases: extents.bases.of(file),
            offsets: extents.offsets.of(file),
            glyphs: extents.glyphs.of(file),
        };
        Ok(Self {
            tables: Tables::new(header, sections),
            file,
            draw: match header.encoding {
                Encoding::Fast => draw_fast,
                Encoding::Gray => draw_gray,
                Encoding::Compact => draw_compact,
            },
        })
    }

    /// How the glyphs are stored.
    pub const fn encoding(&self) -> Encoding {
        self.tables.header.encoding
    }

    /// The font's file.
    pub const fn as_bytes(&self) -> &'a [u8] {
        self.file
    }

    /// The bytes from the start of an uncompressed glyph on.
    #[inline]
    fn pages_of(&self, glyph: Glyph, depth: Depth) -> Option<&'a [u8]> {
        let start = self.tables.slot(glyph.number, depth);
        self.tables.sections.glyphs.get(start as usize..)
    }
}

fn draw_fast(font: &Font<'_>, text: &str, canvas: &mut Canvas<'_>, at: Point, shade: Shade) -> u32 {
    font.tables.draw(text, canvas, at, shade, |glyph, pen| {
        pen.print(font.pages_of(glyph, Depth::Mono)?, glyph.width);
        Some(())
    })
}

fn draw_gray(font: &Font<'_>, text: &str, canvas: &mut Canvas<'_>, at: Point, shade: Shade) -> u32 {
    font.tables.draw(text, canvas, at, shade, |glyph, pen| {
        let cell = pen.cell(glyph.width);
        let bitmap = Bitmap::new(font.pages_of(glyph, Depth::Gray)?, cell.size, Depth::Gray);
        pen.canvas.blit(&bitmap, cell.top_left, shade);
        Some(())
    })
}

fn draw_compact(
    font: &Font<'_>,
    text: &str,
    canvas: &mut Canvas<'_>,
    at: Point,
    shade: Shade,
) -> u32 {
    let tables = &font.tables;
    tables.draw(text, canvas, at, shade, |glyph, pen| {
        let code = tables.code(glyph.number)?;
        let input = tables
            .sections
            .glyphs
            .get(code.start as usize..code.end as usize)?;
        let model = tables.sections.model.first_chunk()?;
        let cell = pen.cell(glyph.width);
        compact::paint(model, input.iter().copied(), &cell, pen.canvas, shade);
        Some(())
    })
}

impl Face for Font<'_> {
    #[inline]
    fn height(&self) -> u32 {
        self.tables.header.height.into()
    }

    #[inline]
    fn baseline(&self) -> u32 {
        self.tables.header.baseline.into()
    }

    fn contains(&self, c: char) -> bool {
        self.tables.find(c.into()).is_some()
    }

    fn width(&self, text: &str) -> u32 {
        self.tables.width(text)
    }

    #[inline]
    fn draw(&self, text: &str, canvas: &mut Canvas<'_>, top_left: Point, shade: Shade) -> u32 {
        (self.draw)(self, text, canvas, top_left, shade)
    }

    fn pitches(&self) -> Pitches {
        self.tables.header.pitches
    }

    fn glyph_form(&self, _: char) -> Form {
        Form::within_cell(self.tables.header.depth())
    }
}

impl fmt::Debug for Font<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Font")
            .field("height", &self.height())
            .field("encoding", &self.encoding())
            .finish_non_exhaustive()
    }
}

/// A compiled [`Font`], checked while the program is built.
///
/// `include_font!("ui")` is the font that `build.rs` wrote with `FontBuilder::embed("ui")`.
/// `include_font!(path = "ui.dzf")` is a file, found as `include_bytes!` finds it.
///
/// ```
/// use dianzhen_fonts::{Face, Font, include_font};
///
/// static SMALL: Font = include_font!(path = concat!(env!("CARGO_MANIFEST_DIR"), "/data/ascii8.dzf"));
/// assert_eq!(SMALL.height(), 8);
/// ```
///
/// A file that is not a whole font fails the build:
///
/// ```compile_fail,E0080
/// use dianzhen_fonts::{Font, include_font};
///
/// static WRONG: Font = include_font!(path = concat!(env!("CARGO_MANIFEST_DIR"), "/Cargo.toml"));
/// ```
#[macro_export]
macro_rules! include_font {
    (path = $path:expr) => {
        const {
            match $crate::Font::from_file(::core::include_bytes!($path)) {
                ::core::result::Result::Ok(font) => font,
                ::core::result::Result::Err(error) => ::core::panic!("{}", error.message()),
            }
        }
    };
    ($name:literal) => {
        $crate::include_font!(
            path = ::core::concat!(
                ::core::env!(
                    "OUT_DIR",
                    "include_font! needs a build.rs that embeds the font"
                ),
                "/",
                $name,
                ".dzf"
            )
        )
    };
}
