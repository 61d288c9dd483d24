//! Raw HZK files: square glyphs in the order of the GB2312 chart, with no header.
//!
//! The layout is found by trying each, until 一 is a level stroke and 丨 an upright one.

use std::path::Path;

use super::bitmap::BitmapFont;
use crate::error::{Result, bail};
use crate::font::{Event, Listener, selection::from_gb2312};
use crate::raster::Raster;

const SIDES: [usize; 7] = [12, 14, 16, 24, 32, 40, 48];
const CELLS: usize = 94;
const FIRST_SYMBOL_ROW: u8 = 0xa1;
const FIRST_HANZI_ROW: u8 = 0xb0;
const LAST_ROW: u8 = 0xf7;
/// The codes of 一 and 丨.
const LEVEL_STROKE: (u8, u8) = (0xd2, 0xbb);
const UPRIGHT_STROKE: (u8, u8) = (0xd8, 0xad);

#[derive(Clone, Copy)]
struct Layout {
    side: usize,
    first_row: u8,
    is_by_column: bool,
}

impl Layout {
    fn glyph_len(self) -> usize {
        self.side * self.side.div_ceil(8)
    }

    fn file_len(self) -> usize {
        usize::from(LAST_ROW - self.first_row + 1) * CELLS * self.glyph_len()
    }

    fn glyph(self, file: &[u8], (row, cell): (u8, u8)) -> Option<Raster> {
        let number = usize::from(row - self.first_row) * CELLS + usize::from(cell - 0xa1);
        let bytes = file.chunks_exact(self.glyph_len()).nth(number)?;
        let stored = Raster::from_rows(self.side, self.side, self.side.div_ceil(8), bytes);
        Some(match self.is_by_column {
            true => Raster::from_fn(self.side, self.side, |x, y| {
                stored.level(y as isize, x as isize)
            }),
            false => stored,
        })
    }

    fn shows_strokes(self, file: &[u8]) -> bool {
        let ink = |code| self.glyph(file, code).map(|glyph| glyph.trimmed().0);
        let is_stroke =
            |long: usize, short: usize| 3 * long >= 2 * self.side && 3 * short <= self.side;
        // Some files hold only the common hanzi, and are blank from there on.
        ink(LEVEL_STROKE).is_some_and(|ink| is_stroke(ink.width, ink.height))
            && ink(UPRIGHT_STROKE)
                .is_none_or(|ink| ink.width == 0 || is_stroke(ink.height, ink.width))
    }
}

/// The font, if the file is one.
pub(super) fn parse(
    file: &[u8],
    path: &Path,
    size: Option<usize>,
    listener: Listener<'_>,
) -> Result<Option<BitmapFont>> {
    let layouts = |side| {
        let orders = move |first_row| {
            [false, true].map(|is_by_column| Layout {
                side,
                first_row,
                is_by_column,
            })
        };
        [FIRST_SYMBOL_ROW, FIRST_HANZI_ROW]
            .into_iter()
            .flat_map(orders)
    };
    let sides = size
        .filter(|&size| size >= SIDES[0])
        .into_iter()
        .chain(SIDES);
    let layout = match (
        sides
            .flat_map(layouts)
            .find(|layout| layout.shows_strokes(file)),
        side_in_name(path),
    ) {
        (Some(layout), _) => layout,
        (None, Some(side)) => customary_layout(file.len(), side, listener)?,
        (None, None) => return Ok(None),
    };
    let (side, needed) = (layout.side, layout.file_len());
    if file.len() < needed {
        bail!(
            "the HZK{side} file is truncated: it has {} bytes of {needed}",
            file.len()
        );
    }
    let descent = (side as i32 + 4) / 8;
    let mut font = BitmapFont::new(side as i32 - descent, descent)?;
    for code in
        (layout.first_row..=LAST_ROW).flat_map(|row| (0xa1..=0xfe).map(move |cell| (row, cell)))
    {
        if let (Some(c), Some(glyph)) = (from_gb2312(code.0, code.1), layout.glyph(file, code))
            && (c.is_whitespace() || glyph.trimmed().0.width > 0)
        {
            font.insert_cell(c, &glyph)?;
        }
    }
    Ok(Some(font))
}

/// 24 for a file named `HZK24S`.
fn side_in_name(path: &Path) -> Option<usize> {
    let name = path.file_name()?.to_str()?.to_ascii_lowercase();
    let side = name.split_once("hzk")?.1.get(..2)?.parse().ok()?;
    SIDES.contains(&side).then_some(side)
}

/// For a file that lacks the two strokes: the layout that files of its name and length have.
fn customary_layout(len: usize, side: usize, listener: Listener<'_>) -> Result<Layout> {
    let whole = Layout {
        side,
        first_row: FIRST_SYMBOL_ROW,
        is_by_column: false,
    };
    let hanzi = Layout {
        first_row: FIRST_HANZI_ROW,
        is_by_column: side == 24,
        ..whole
    };
    let is_whole = len.is_multiple_of(whole.glyph_len())
        && (whole.file_len()..=CELLS * CELLS * whole.glyph_len()).contains(&len);
    if !is_whole && len != hanzi.file_len() {
        bail!(
            "it is truncated, or no HZK{side} file: it has {len} bytes, not {} or {}",
            hanzi.file_len(),
            whole.file_len()
        );
    }
    let layout = if is_whole { whole } else { hanzi };
    let order = if layout.is_by_column { "column" } else { "row" };
    listener(Event::Warning(&format!(
        "the HZK file has no plain 一 to tell its layout by, so it is read by {order}: look at a preview"
    )));
    Ok(layout)
}
