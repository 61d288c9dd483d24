//! For shapes that dianzhen-widgets works out a column at a time, where a
//! [`fill`](Canvas::fill) for each would take longer to start than to finish. Not part of the API.

use core::{iter::zip, ops::Range};

use embedded_graphics::primitives::Rectangle;

use crate::lanes::{self, load, splat};
use crate::{Canvas, Depth};

impl Canvas<'_> {
    /// Cuts the visible part of `area` into bands, and calls `each` with them from the top.
    #[doc(hidden)]
    #[inline]
    pub fn for_each_band(&mut self, area: &Rectangle, mut each: impl FnMut(&mut Band<'_>)) {
        let Some(shown) = self.shown(area) else {
            return;
        };
        let (depth, mut top) = (self.layout.depth, shown.top);
        while top < shown.bottom {
            let first_bit = depth.bit_of(top) & !7;
            let bottom = ((first_bit + 32) >> depth as u32).min(shown.bottom);
            let start = self.index(first_bit, shown.left);
            each(&mut Band {
                bytes: self.bytes.get_mut(start..).unwrap_or_default(),
                stride: self.layout.width.into(),
                left: shown.left,
                width: shown.width(),
                top,
                bottom,
                row_above: (first_bit >> depth as u32) - 1,
                from_row: match depth {
                    Depth::Mono => const { &from_row(Depth::Mono) },
                    Depth::Gray => const { &from_row(Depth::Gray) },
                },
                visible: u32::MAX << (depth.bit_of(top) - first_bit)
                    & u32::MAX >> (first_bit + 32 - depth.bit_of(bottom)),
            });
            top = bottom;
        }
    }
}

const TABLED_ROWS: usize = 64;

/// For each row from that above a band on, the bits of a column from there down. A table takes care of
/// the rows above and below a band sooner than comparisons do.
const fn from_row(depth: Depth) -> [u32; TABLED_ROWS + 1] {
    let mut table = [0; TABLED_ROWS + 1];
    let (mut rest, mut row): (&mut [u32], u32) = (&mut table, 0);
    while let [entry, later @ ..] = rest {
        *entry = u32::MAX.unbounded_shl(row.saturating_sub(1) * depth.bits());
        (rest, row) = (later, row + 1);
    }
    table
}

/// Up to four pages of a canvas, so that a column of them is a word: the top row is in its lowest
/// bits. A *mask* is such a word, with all the bits of some visible rows set.
#[derive(Debug)]
pub struct Band<'a> {
    /// From the first visible column of the first page on.
    bytes: &'a mut [u8],
    stride: usize,
    left: i32,
    width: usize,
    top: i32,
    bottom: i32,
    row_above: i32,
    from_row: &'static [u32; TABLED_ROWS + 1],
    visible: u32,
}

impl Band<'_> {
    /// The bits of a gray column that make it light.
    pub const LIGHT: u32 = splat(0x55);

    /// The rows that are visible.
    #[inline]
    pub fn rows(&self) -> Range<i32> {
        self.top..self.bottom
    }

    /// The mask of row `y` and of all below it.
    #[inline]
    pub fn below(&self, y: i32) -> u32 {
        let [from, _] = self.edge(y - self.row_above);
        from & self.visible
    }

    /// The row above the band's first page.
    #[inline]
    pub fn row_above(&self) -> i32 {
        self.row_above
    }

    /// The bits of a column, visible or not, from a row down and from the next row down. The row
    /// counts from [`row_above`](Self::row_above).
    #[inline]
    pub fn edge(&self, row: i32) -> [u32; 2] {
        let entries = self
            .from_row
            .get(row.clamp(0, TABLED_ROWS as i32 - 1) as usize..);
        entries
            .and_then(<[u32]>::first_chunk)
            .copied()
            .unwrap_or_default()
    }

    /// The mask of some rows.
    #[inline]
    pub fn mask(&self, rows: Range<i32>) -> u32 {
        self.below(rows.start) & !self.below(rows.end)
    }

    /// Adds some bits to each column from `left` on: a word's bytes, the lowest first.
    #[inline(never)]
    pub fn add(&mut self, left: i32, columns: &[[u8; 4]]) -> Option<()> {
        let columns = columns.get((self.left - left).max(0) as usize..)?;
        let mut start = (left - self.left).max(0) as usize;
        let columns = columns
            .get(..self.width.checked_sub(start)?)
            .unwrap_or(columns);
        let (fours, rest) = columns.as_chunks::<4>();
        let mut visible = self.visible;
        for page in 0..4 {
            let (words, tail) = self
                .bytes
                .get_mut(start..start + columns.len())?
                .as_chunks_mut();
            let rows = splat(visible as u8);
            for (word, [a, b, c, d]) in zip(words, fours) {
                let dots = load(&[*a.get(page)?, *b.get(page)?, *c.get(page)?, *d.get(page)?]);
                *word = (load(word) | dots & rows).to_le_bytes();
            }
            for (byte, column) in zip(tail, rest) {
                *byte |= column.get(page)? & rows as u8;
            }
            (start, visible) = (start + self.stride, visible >> 8);
            if visible == 0 {
                break;
            }
        }
        Some(())
    }

    /// Adds the bits of `mask`, or some of them, to column `x`. Both bits of a gray row make ink.
    #[inline]
    pub fn add_to(&mut self, x: i32, mut mask: u32) {
        let mut index = (x - self.left) as usize;
        if index >= self.width {
            return;
        }
        while mask != 0
            && let Some(byte) = self.bytes.get_mut(index)
        {
            *byte |= mask as u8;
            (index, mask) = (index + self.stride, mask >> 8);
        }
    }

    /// Adds the same bits to each of some columns.
    pub fn add_to_each(&mut self, columns: Range<i32>, bits: u32) {
        let mut bits = bits & self.visible;
        if bits == 0 {
            return;
        }
        let mut start = (columns.start - self.left).max(0) as usize;
        let end = ((columns.end - self.left).max(0) as usize).min(self.width);
        let len = end.saturating_sub(start);
        while bits != 0
            && let Some(columns) = self.bytes.get_mut(start..start + len)
        {
            let rows = splat(bits as u8);
            if rows != 0 {
                lanes::rewrite(columns, !rows, rows);
            }
            (start, bits) = (start + self.stride, bits >> 8);
        }
    }
}
