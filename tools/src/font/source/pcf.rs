//! The Portable Compiled Format of X11: a list of tables, each with its own byte order.

use super::bitmap::{self, BitmapFont, Bounds, Glyphs};
use super::charset::Charset;
use super::interface::Options;
use crate::error::{Error, Result};
use crate::font::event::Listener;
use crate::raster::{INK, Raster};

const PROPERTIES: u32 = 1 << 0;
const ACCELERATORS: u32 = 1 << 1;
const METRICS: u32 = 1 << 2;
const BITMAPS: u32 = 1 << 3;
const ENCODINGS: u32 = 1 << 5;
const BDF_ACCELERATORS: u32 = 1 << 8;

/// Flags in a table's format word.
const BIG_ENDIAN: u32 = 1 << 2;
const HIGH_BIT_FIRST: u32 = 1 << 3;
const SMALL_METRICS: u32 = 1 << 8;

const NO_GLYPH: usize = 0xffff;

fn damaged() -> Error {
    Error::new("the PCF file is truncated or damaged")
}

#[derive(Clone, Copy)]
struct Reader<'a> {
    rest: &'a [u8],
    format: u32,
}

impl<'a> Reader<'a> {
    fn take(&mut self, len: usize) -> Result<&'a [u8]> {
        self.rest.split_off(..len).ok_or_else(damaged)
    }

    /// An unsigned number of one, two or four bytes.
    fn unsigned(&mut self, len: usize) -> Result<usize> {
        let join = |number, &byte| number << 8 | usize::from(byte);
        let bytes = self.take(len)?.iter();
        Ok(match self.format & BIG_ENDIAN {
            0 => bytes.rfold(0, join),
            _ => bytes.fold(0, join),
        })
    }

    fn at(mut self, offset: usize) -> Result<Self> {
        self.take(offset)?;
        Ok(self)
    }
}

fn table(file: &[u8], kind: u32) -> Result<Reader<'_>> {
    let file = Reader {
        rest: file,
        format: 0,
    };
    let mut contents = file.at(4)?;
    for _ in 0..contents.unsigned(4)? {
        let [listed, _format, _len, offset] = [(); 4].map(|()| contents.unsigned(4));
        if listed? == kind as usize {
            let mut table = file.at(offset?)?;
            table.format = table.unsigned(4)? as u32;
            return Ok(table);
        }
    }
    Err(damaged())
}

pub(super) fn parse(file: &[u8], options: &Options, listener: Listener<'_>) -> Result<BitmapFont> {
    let property = |name| property(table(file, PROPERTIES)?, name);
    let charset = Charset::new(
        options.charset.as_deref(),
        &property("CHARSET_REGISTRY")?,
        &property("CHARSET_ENCODING")?,
        &property("FONT")?,
    )?;
    let mut extents = match table(file, BDF_ACCELERATORS) {
        Ok(table) => table.at(8)?,
        Err(_) => table(file, ACCELERATORS)?.at(8)?,
    };
    let cell = match (extents.unsigned(4)? as i32, extents.unsigned(4)? as i32) {
        (0, 0) => None,
        (ascent, descent) => Some(bitmap::cell(ascent, descent)?),
    };
    let mut glyphs = Glyphs::default();
    let (all_metrics, bitmaps) = (table(file, METRICS)?, table(file, BITMAPS)?);
    let mut encodings = table(file, ENCODINGS)?;
    let cells = encodings.unsigned(2)?..=encodings.unsigned(2)?;
    let rows = encodings.unsigned(2)?..=encodings.unsigned(2)?;
    if *cells.end() > 0xff || *rows.end() > 0xff {
        return Err(damaged());
    }
    let _default_char = encodings.unsigned(2)?;
    for code in rows.flat_map(|row| cells.clone().map(move |cell| row << 8 | cell)) {
        let number = encodings.unsigned(2)?;
        if number != NO_GLYPH {
            let (advance, bounds) = metrics(all_metrics, number)?;
            glyphs.insert(
                code as u32,
                advance,
                bounds,
                &dots(bitmaps, number, bounds)?,
            )?;
        }
    }
    glyphs.into_font(cell, charset, listener)
}

/// The text of a property; empty if the font does not have it.
fn property(mut table: Reader<'_>, wanted: &str) -> Result<String> {
    const LONGEST: usize = 256;
    let count = table.unsigned(4)?;
    let strings = table
        .at(count.saturating_mul(9))?
        .at(count.wrapping_neg() % 4 + 4)?;
    let string = |offset| -> Result<Vec<u8>> {
        let bytes = strings.at(offset)?.rest.iter().take(LONGEST);
        Ok(bytes.copied().take_while(|&byte| byte != 0).collect())
    };
    for _ in 0..count {
        let (name, is_text, value) = (
            table.unsigned(4)?,
            table.unsigned(1)? != 0,
            table.unsigned(4)?,
        );
        if string(name)? == wanted.as_bytes() {
            return Ok(if is_text {
                String::from_utf8_lossy(&string(value)?).into()
            } else {
                value.to_string()
            });
        }
    }
    Ok(String::new())
}

/// A glyph's advance and box.
fn metrics(mut table: Reader<'_>, number: usize) -> Result<(i32, Bounds)> {
    let is_small = table.format & SMALL_METRICS != 0;
    if number >= table.unsigned(if is_small { 2 } else { 4 })? {
        return Err(damaged());
    }
    let mut entry = table.at(number * if is_small { 5 } else { 12 })?;
    let mut field = || match is_small {
        true => entry.unsigned(1).map(|biased| biased as i32 - 0x80),
        false => entry.unsigned(2).map(|signed| i32::from(signed as i16)),
    };
    let (left, right, advance, ascent, descent) =
        (field()?, field()?, field()?, field()?, field()?);
    Ok((
        advance,
        Bounds::new(right - left, ascent + descent, left, descent)?,
    ))
}

fn dots(
    mut table: Reader<'_>,
    number: usize,
    Bounds { width, height, .. }: Bounds,
) -> Result<Raster> {
    let (format, count) = (table.format, table.unsigned(4)?);
    if number >= count {
        return Err(damaged());
    }
    let offset = table.at(4 * number)?.unsigned(4)?;
    let data = table.at(count.saturating_mul(4))?.at(16)?;
    let stride = width.div_ceil(8).next_multiple_of(1 << (format & 3));
    data.at(offset)?.take(stride * height)?;
    // Where the two orders differ, the bytes are reversed within each scan unit.
    let (is_big, is_high_first) = (format & BIG_ENDIAN != 0, format & HIGH_BIT_FIRST != 0);
    let swap = if is_big == is_high_first {
        0
    } else {
        (1 << (format >> 4 & 3)) - 1
    };
    Ok(Raster::from_fn(width, height, |x, y| {
        let byte = data
            .rest
            .get((offset + y * stride + x / 8) ^ swap)
            .unwrap_or(&0);
        INK * (byte >> if is_high_first { 7 - x % 8 } else { x % 8 } & 1)
    }))
}
