//! Raw Chinese fonts: square glyphs in the order of the chart of GB2312 (`HZK16`) or of GBK
//! (`GBK16.FON`).
//!
//! The layout is found by trying each, until 一 is a level stroke and 丨 an upright one.

use std::path::Path;

use encoding_rs::GBK;

use super::bitmap::{self, BitmapFont, Glyphs};
use super::charset::Charset;
use super::interface::Options;
use super::raw;
use crate::error::{Result, bail};
use crate::font::chart::from_gb2312;
use crate::font::event::Listener;
use crate::order::ByteOrder;
use crate::raster::Raster;

const SIDES: [usize; 7] = [12, 14, 16, 24, 32, 40, 48];
/// The cells in a row of GB2312, and the rows of a file that is padded past the last hanzi.
const CELLS: usize = 94;
/// The codes of 一, 丨 and 中.
const LEVEL_STROKE: [u8; 2] = [0xd2, 0xbb];
const UPRIGHT_STROKE: [u8; 2] = [0xd8, 0xad];
const MIDDLE: [u8; 2] = [0xd6, 0xd0];

#[derive(Clone, Copy, PartialEq)]
enum Chart {
    Gb2312,
    /// GB2312 without its rows of symbols.
    Hanzi,
    Gbk,
}

impl Chart {
    /// The codes, in the order of the file.
    fn codes(self) -> impl Iterator<Item = [u8; 2]> {
        let (rows, first_cell) = match self {
            Self::Gb2312 => (0xa1..=0xf7, 0xa1),
            Self::Hanzi => (0xb0..=0xf7, 0xa1),
            Self::Gbk => (0x81..=0xfe, 0x40),
        };
        let cells = (first_cell..=0xfe).filter(|&cell| cell != 0x7f);
        rows.flat_map(move |row| cells.clone().map(move |cell| [row, cell]))
    }

    fn char(self, code: [u8; 2]) -> Option<char> {
        if self != Self::Gbk {
            return from_gb2312(code[0], code[1]);
        }
        let text = GBK.decode_without_bom_handling_and_without_replacement(&code)?;
        // A3A0 is empty in GBK, though the web's table makes it a second ideographic space.
        let is_assigned = |c: &char| !matches!(c, '\u{e000}'..='\u{f8ff}') && code != [0xa3, 0xa0];
        text.parse().ok().filter(is_assigned)
    }

    fn family(self) -> &'static str {
        if self == Self::Gbk { "GBK" } else { "HZK" }
    }
}

#[derive(Clone, Copy)]
struct Layout {
    chart: Chart,
    side: usize,
    order: ByteOrder,
}

impl Layout {
    fn glyph_len(self) -> usize {
        self.side * self.side.div_ceil(8)
    }

    fn file_len(self) -> usize {
        self.chart.codes().count() * self.glyph_len()
    }

    fn glyph(self, file: &[u8], number: usize) -> Option<Raster> {
        raw::glyph(file, raw::layout(self.side, self.side, self.order), number)
    }

    fn ink(self, file: &[u8], code: [u8; 2]) -> Option<Raster> {
        let number = self.chart.codes().position(|listed| listed == code)?;
        Some(self.glyph(file, number)?.trimmed().0)
    }

    fn shows_strokes(self, file: &[u8]) -> bool {
        let is_stroke =
            |long: usize, short: usize| 3 * long >= 2 * self.side && 3 * short <= self.side;
        // Some files hold only the common hanzi, and are blank from there on.
        self.ink(file, LEVEL_STROKE)
            .is_some_and(|ink| is_stroke(ink.width, ink.height))
            && self
                .ink(file, UPRIGHT_STROKE)
                .is_none_or(|ink| ink.width == 0 || is_stroke(ink.height, ink.width))
    }

    fn is_unbroken(self, file: &[u8]) -> bool {
        let inks = [LEVEL_STROKE, UPRIGHT_STROKE, MIDDLE].map(|code| self.ink(file, code));
        inks.iter().flatten().all(raw::is_unbroken)
    }

    /// The pairs of inked dots that touch, in a sample of the hanzi.
    fn joins(self, file: &[u8]) -> usize {
        let is_sample = |code: [u8; 2]| code == MIDDLE || (0xb0..=0xb4).contains(&code[0]);
        let numbers = self
            .chart
            .codes()
            .enumerate()
            .filter(|&(_, code)| is_sample(code));
        let glyphs = numbers.filter_map(|(number, _)| self.glyph(file, number));
        glyphs.map(|glyph| raw::joins(&glyph)).sum()
    }

    /// Whether a file of this length may be padded, but is neither cut nor of another layout.
    fn suits(self, len: usize) -> bool {
        let longest = match self.chart {
            Chart::Gb2312 => CELLS * CELLS * self.glyph_len(),
            Chart::Hanzi | Chart::Gbk => self.file_len(),
        };
        len.is_multiple_of(self.glyph_len()) && (self.file_len()..=longest).contains(&len)
    }
}

/// The font, if the file is one.
pub(super) fn parse(
    file: &[u8],
    path: &Path,
    options: &Options,
    listener: Listener<'_>,
) -> Result<Option<BitmapFont>> {
    let (layout, is_plain) = match found_layout(file, options) {
        Some(layout) => (layout, layout.is_unbroken(file)),
        None => match customary_layout(file.len(), path, options)? {
            Some(layout) => (layout, false),
            None => return Ok(None),
        },
    };
    if !is_plain && options.order.is_none() {
        raw::warn_of_guess("一", layout.order, listener);
    }
    let (side, needed) = (layout.side, layout.file_len());
    if file.len() < needed {
        let (family, len) = (layout.chart.family(), file.len());
        bail!("the {family}{side} file is truncated: it has {len} bytes of {needed}");
    }
    let descent = (side as i32 + 4) / 8;
    let (cell, mut glyphs) = (
        bitmap::cell(side as i32 - descent, descent)?,
        Glyphs::default(),
    );
    for (number, code) in layout.chart.codes().enumerate() {
        if let (Some(c), Some(glyph)) = (layout.chart.char(code), layout.glyph(file, number))
            && (c.is_whitespace() || glyph.trimmed().0.width > 0)
        {
            glyphs.insert_cell(c, cell, &glyph)?;
        }
    }
    glyphs
        .into_font(Some(cell), Charset::Unicode, listener)
        .map(Some)
}

/// Of the layouts that show the strokes, one that suits the length and keeps the most dots together.
fn found_layout(file: &[u8], options: &Options) -> Option<Layout> {
    let named_side = options.size.filter(|&size| size >= SIDES[0]);
    let mut layouts = Vec::new();
    for side in named_side.into_iter().chain(SIDES) {
        for chart in [Chart::Gb2312, Chart::Hanzi, Chart::Gbk] {
            layouts.extend(raw::orders(options).map(|order| Layout { chart, side, order }));
        }
    }
    let mut legible: Vec<_> = layouts
        .into_iter()
        .filter(|layout| layout.shows_strokes(file))
        .collect();
    let faults = |layout: &Layout| (!layout.suits(file.len()), !layout.is_unbroken(file));
    let fewest = legible.iter().map(faults).min()?;
    legible.retain(|layout| faults(layout) == fewest);
    // A less usual layout must be better by more than chance.
    let scored = legible
        .into_iter()
        .map(|layout| (layout, layout.joins(file)));
    let best = scored.reduce(|best, next| {
        if next.1 > best.1 + best.1 / 100 {
            next
        } else {
            best
        }
    });
    best.map(|(layout, _)| layout)
}

/// For a file that lacks the strokes: the layout that files of its name and length have.
fn customary_layout(len: usize, path: &Path, options: &Options) -> Result<Option<Layout>> {
    let in_name = ["hzk", "gbk"]
        .into_iter()
        .find_map(|family| raw::height_in_name(path, family));
    let in_name = in_name.filter(|side| SIDES.contains(side));
    let Some(side) = in_name.or(options.order.and(options.size)) else {
        return Ok(None);
    };
    let layouts = [Chart::Gb2312, Chart::Hanzi, Chart::Gbk].map(|chart| {
        let order = options.order.unwrap_or(match (chart, side) {
            (Chart::Gbk, _) | (Chart::Hanzi, 24) => ByteOrder::ColumnsMsb,
            _ => ByteOrder::RowsMsb,
        });
        Layout { chart, side, order }
    });
    let layout = layouts.into_iter().find(|layout| layout.suits(len));
    if layout.is_none() && in_name.is_some() {
        let [whole, hanzi, gbk] = layouts.map(Layout::file_len);
        bail!(
            "it is truncated, or no HZK{side} or GBK{side} file: it has {len} bytes, not {hanzi}, {whole} or {gbk}"
        );
    }
    Ok(layout)
}
