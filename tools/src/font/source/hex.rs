//! Unifont's hex format: `CODE:ROWS` on each line, for glyphs 16 dots high.

use super::bitmap::{BitmapFont, Glyphs};
use super::charset::Charset;
use super::fit::Extent;
use crate::error::{Result, bail};
use crate::font::event::Listener;
use crate::font::text::lines::numbered_lines;
use crate::raster::Raster;

const CELL: Extent = Extent {
    ascent: 14,
    descent: 2,
};
const HEIGHT: usize = 16;

fn records(text: &str) -> impl Iterator<Item = (&str, usize)> {
    let lines = numbered_lines(text).map(|(line, number)| (line.trim(), number));
    lines.filter(|(line, _)| !line.is_empty() && !line.starts_with('#'))
}

pub(super) fn recognises(start: &str) -> bool {
    let first = records(start)
        .next()
        .and_then(|(line, _)| line.split_once(':'));
    first.is_some_and(|(code, _)| {
        (4..=8).contains(&code.len()) && u32::from_str_radix(code, 16).is_ok()
    })
}

pub(super) fn parse(text: &str, listener: Listener<'_>) -> Result<BitmapFont> {
    let mut glyphs = Glyphs::default();
    for (line, number) in records(text) {
        add_glyph(&mut glyphs, line).map_err(|error| error.at_line(number))?;
    }
    glyphs.into_font(Some(CELL), Charset::Unicode, listener)
}

fn add_glyph(glyphs: &mut Glyphs, line: &str) -> Result<()> {
    let (code, digits) = line.split_once(':').unwrap_or((line, ""));
    let Ok(code) = u32::from_str_radix(code, 16) else {
        bail!("expected a code in hex, a colon and a glyph");
    };
    let rows = match bytes(digits) {
        Some(rows) if matches!(rows.len(), 16 | 32 | 48 | 64) => rows,
        _ => bail!("the glyph is truncated or damaged: it must be 32, 64, 96 or 128 hex digits"),
    };
    let stride = rows.len() / HEIGHT;
    match char::from_u32(code) {
        Some(c) => glyphs.insert_cell(
            c,
            CELL,
            &Raster::from_rows(8 * stride, HEIGHT, stride, &rows),
        ),
        None => Ok(()),
    }
}

/// The bytes of pairs of hex digits.
pub(super) fn bytes(digits: &str) -> Option<Vec<u8>> {
    let digit = |byte: u8| char::from(byte).to_digit(16);
    let byte = |pair: &[u8]| Some((digit(pair[0])? << 4 | digit(*pair.get(1)?)?) as u8);
    digits.as_bytes().chunks(2).map(byte).collect()
}
