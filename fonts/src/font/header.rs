//! The start of a font file, which says where everything else is.

use core::fmt;

use dianzhen_core::Depth;

use crate::pitches::Pitches;

const VERSION: u8 = 1;
pub(super) const HEADER_LEN: usize = 32;
/// The longest side of a glyph.
pub(super) const MAX_SIDE: usize = 128;
/// One probability for each context of ten dots.
pub(super) const MODEL_LEN: usize = 1 << 10;
/// The longest listed index, which bounds the search in a damaged one.
const MOST_LISTED: u32 = 2048;
/// Compact glyphs share a 32-bit base offset in groups of this many.
pub(super) const GROUP: u32 = 16;

/// How a font stores its glyphs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Encoding {
    /// One bit a dot, in the displays' own layout.
    #[default]
    Fast,
    /// One bit a dot, compressed: less flash, and far more time to draw.
    Compact,
    /// Two bits a dot, for anti-aliased text on a gray panel.
    Gray,
}

/// How a character outside the ASCII run leads to its glyph.
#[derive(Clone, Copy, Debug)]
pub(super) enum Index {
    /// Sorted codes, with a directory of where to start: for few glyphs.
    Listed { base: u16, shift: u8 },
    /// A bit for each code: for many glyphs.
    Ranked,
}

/// The header's fields, apart from the lengths of the sections.
#[derive(Clone, Copy, Debug)]
pub(super) struct Header {
    pub(super) encoding: Encoding,
    pub(super) height: u8,
    pub(super) baseline: u8,
    /// Consecutive ASCII characters, which are the first glyphs and need no index.
    pub(super) run_first: u8,
    pub(super) run_len: u8,
    pub(super) run_width: u8,
    pub(super) cell_width: u8,
    pub(super) index: Index,
    /// The glyph whose width is the first in the width table.
    pub(super) first_measured: u16,
    /// From this code on, every glyph is `cell_width` wide.
    pub(super) uniform_from: u32,
    /// What the fields above say of ASCII and of the wide characters.
    pub(super) pitches: Pitches,
}

/// The sections that follow the header, in the order of the file.
#[derive(Clone, Copy, Debug)]
pub(super) struct Sections<T> {
    pub(super) directory: T,
    pub(super) entries: T,
    pub(super) widths: T,
    pub(super) model: T,
    pub(super) bases: T,
    pub(super) offsets: T,
    pub(super) glyphs: T,
}

/// Where a section lies in the file.
#[derive(Clone, Copy, Debug)]
pub(super) struct Extent {
    pub(super) start: u32,
    pub(super) len: u32,
}

impl Extent {
    const fn then(self, len: u32) -> Self {
        Self {
            start: self.end(),
            len,
        }
    }

    pub(super) const fn end(self) -> u32 {
        self.start.saturating_add(self.len)
    }

    /// The section's bytes; none, if the file is too short.
    pub(super) const fn of(self, file: &[u8]) -> &[u8] {
        match file.split_at_checked(self.start as usize) {
            Some((_, rest)) => match rest.split_at_checked(self.len as usize) {
                Some((section, _)) => section,
                None => &[],
            },
            None => &[],
        }
    }
}

impl Header {
    pub(super) const fn parse(file: &[u8]) -> Result<(Self, Sections<Extent>), FontError> {
        let [b'D', b'Z', b'F', b'T', version, ..] = *file else {
            return Err(FontError::NotAFont);
        };
        if version != VERSION {
            return Err(FontError::UnknownVersion(version));
        }
        let Some(h) = file.first_chunk::<HEADER_LEN>() else {
            return Err(FontError::Truncated);
        };
        let mut header = Self {
            encoding: match h[5] {
                0 => Encoding::Fast,
                1 => Encoding::Compact,
                2 => Encoding::Gray,
                _ => return Err(FontError::BadHeader),
            },
            height: h[6],
            baseline: h[7],
            run_first: h[8],
            run_len: h[9],
            run_width: h[10],
            cell_width: h[11],
            index: match (h[12], h[13]) {
                (0, shift @ 0..=16) if word(h[20], h[21]) <= MOST_LISTED => Index::Listed {
                    base: u16::from_le_bytes([h[14], h[15]]),
                    shift,
                },
                (1, 0) => Index::Ranked,
                _ => return Err(FontError::BadHeader),
            },
            first_measured: u16::from_le_bytes([h[22], h[23]]),
            uniform_from: word(h[26], h[27]) << 8,
            pitches: Pitches::UNKNOWN,
        };
        const fn is_side(dots: u8) -> bool {
            dots > 0 && dots as usize <= MAX_SIDE
        }
        if !(is_side(header.height) && is_side(header.run_width) && is_side(header.cell_width))
            || header.baseline >= header.height
            || header.run_first as u32 + header.run_len as u32 > 0x80
            || header.uniform_from == 0
        {
            return Err(FontError::BadHeader);
        }
        if header.run_first <= b' '
            && header.run_first + header.run_len > b'~'
            && header.first_measured >= header.run_len as u16
        {
            header.pitches.ascii = header.run_width;
        }
        if header.uniform_from <= Pitches::FIRST_WIDE {
            header.pitches.wide = header.cell_width;
        }
        Ok((header, header.sections(h)))
    }

    const fn sections(&self, h: &[u8; HEADER_LEN]) -> Sections<Extent> {
        let directory = Extent {
            start: HEADER_LEN as u32,
            len: 2 * word(h[18], h[19]),
        };
        let entry_len = match self.index {
            Index::Listed { .. } => 2,
            Index::Ranked => 64,
        };
        let entries = directory.then(entry_len * word(h[20], h[21]));
        let widths = entries.then(word(h[24], h[25]));
        let (model_len, starts) = match self.encoding {
            Encoding::Compact => (MODEL_LEN as u32, word(h[16], h[17]) + 1),
            Encoding::Fast | Encoding::Gray => (0, 0),
        };
        let model = widths.then(model_len);
        let bases = model.then(4 * starts.div_ceil(GROUP));
        let offsets = bases.then(2 * starts);
        let glyphs = offsets.then(u32::from_le_bytes([h[28], h[29], h[30], h[31]]));
        Sections {
            directory,
            entries,
            widths,
            model,
            bases,
            offsets,
            glyphs,
        }
    }

    #[inline]
    pub(super) const fn depth(&self) -> Depth {
        match self.encoding {
            Encoding::Gray => Depth::Gray,
            Encoding::Fast | Encoding::Compact => Depth::Mono,
        }
    }
}

const fn word(low: u8, high: u8) -> u32 {
    u16::from_le_bytes([low, high]) as u32
}

/// Why bytes are not a compiled font.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum FontError {
    /// The file does not start with `DZFT`.
    NotAFont,
    /// The file has a format version that this release does not know.
    UnknownVersion(u8),
    /// A field of the header is out of range.
    BadHeader,
    /// The file is shorter than its header says.
    Truncated,
}

impl FontError {
    /// The cause, for `include_font!` to fail the build with.
    #[doc(hidden)]
    pub const fn message(self) -> &'static str {
        match self {
            Self::NotAFont => "not a compiled font: it does not start with DZFT",
            Self::UnknownVersion(_) => {
                "the font has a format version that this release cannot read"
            }
            Self::BadHeader => "the font's header is damaged",
            Self::Truncated => "the font is truncated: it is shorter than its header says",
        }
    }
}

impl fmt::Display for FontError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message())?;
        match self {
            Self::UnknownVersion(version) => write!(f, " ({version}, not {VERSION})"),
            _ => Ok(()),
        }
    }
}

impl core::error::Error for FontError {}
