use core::ops::Range;

use embedded_graphics::primitives::Rectangle;

use crate::lanes::{self, pattern, splat};
use crate::{Canvas, Shade};

impl Canvas<'_> {
    /// Covers `area` with one shade.
    #[inline]
    pub fn fill(&mut self, area: &Rectangle, shade: Shade) {
        self.rewrite(area, Some(shade));
    }

    /// Turns `area` into its negative.
    #[inline]
    pub fn invert(&mut self, area: &Rectangle) {
        self.rewrite(area, None);
    }

    /// A quicker [`fill`](Self::fill) for one column, for dianzhen-widgets. Not part of the API.
    #[doc(hidden)]
    pub fn fill_column(&mut self, x: i32, rows: Range<i32>, shade: Shade) {
        let (clip, depth) = (self.clip.bounds(), self.depth);
        let (top, bottom) = (rows.start.max(clip.top), rows.end.min(clip.bottom));
        if top >= bottom || x < clip.left || x >= clip.right {
            return;
        }
        let (dots, bit) = (pattern(shade, depth, x) as u8, depth.bit_of(top));
        let mut index = self.index(bit, x);
        for rows in lanes::rows_by_page(bit..depth.bit_of(bottom)) {
            if let Some(byte) = self.bytes.get_mut(index) {
                *byte ^= (*byte ^ dots) & rows;
            }
            index += usize::from(self.width);
        }
    }

    /// A quicker [`fill`](Self::fill) for one row, for dianzhen-widgets. Not part of the API.
    #[doc(hidden)]
    pub fn fill_row(&mut self, columns: Range<i32>, y: i32, shade: Shade) {
        let (clip, depth) = (self.clip.bounds(), self.depth);
        let (left, right) = (columns.start.max(clip.left), columns.end.min(clip.right));
        if y < clip.top || y >= clip.bottom || left >= right {
            return;
        }
        let bit = depth.bit_of(y);
        let (start, row) = (self.index(bit, left), splat(depth.dot_mask() << (bit & 7)));
        if let Some(columns) = self.bytes.get_mut(start..start + (right - left) as usize) {
            lanes::rewrite(columns, !row, pattern(shade, depth, left) & row);
        }
    }

    /// Filling and inverting are both "clear some bits, then flip some", and so share their code.
    fn rewrite(&mut self, area: &Rectangle, shade: Option<Shade>) {
        let Some(area) = self.shown(area) else {
            return;
        };
        let depth = self.depth;
        let (clear, flip) = match shade {
            Some(shade) => (u32::MAX, pattern(shade, depth, area.left)),
            None => (0, u32::MAX),
        };
        let bit = depth.bit_of(area.top);
        let (mut start, len) = (self.index(bit, area.left), area.width());
        for rows in lanes::rows_by_page(bit..depth.bit_of(area.bottom)) {
            let Some(columns) = self.bytes.get_mut(start..start + len) else {
                return;
            };
            lanes::rewrite(columns, !(clear & splat(rows)), flip & splat(rows));
            start += usize::from(self.width);
        }
    }
}
