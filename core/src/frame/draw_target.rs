use core::convert::Infallible;

use embedded_graphics::{prelude::*, primitives::Rectangle};

use super::{Frame, Group, nonzero_bytes};
use crate::{Depth, Shade, bounds::Bounds};

impl Frame<'_> {
    /// `fill_contiguous` for any colour that converts to a shade. Mapping the iterator instead
    /// would hide its quick `nth`, with which the colours that fall off the screen are skipped.
    #[inline]
    pub fn fill_with(&mut self, area: &Rectangle, mut colors: impl Iterator<Item: Into<Shade>>) {
        let shown = self.bounds().cut(area);
        if shown.is_empty() {
            return;
        }
        let (columns, stride) = (shown.left as usize..shown.right as usize, area.size.width);
        let rows_above = shown.top.abs_diff(area.top_left.y) as usize;
        let mut hidden = (rows_above.saturating_mul(stride as usize))
            .saturating_add(shown.left.abs_diff(area.top_left.x) as usize);
        for y in shown.top..shown.bottom {
            if hidden > 0 && colors.nth(hidden - 1).is_none() {
                break;
            }
            let (start, mask) = self.row(y);
            for x in columns.clone() {
                let Some(color) = colors.next() else {
                    return;
                };
                self.write(start + x, mask, self.solid(color.into()));
            }
            hidden = stride as usize - columns.len();
        }
    }

    #[inline]
    fn bounds(&self) -> Bounds {
        Bounds {
            left: 0,
            top: 0,
            right: self.format.width.into(),
            bottom: self.format.height.into(),
        }
    }

    /// A byte whose every dot has this shade.
    #[inline]
    fn solid(&self, shade: Shade) -> u8 {
        match self.format.depth {
            Depth::Mono => (shade.level() >> 1) * 0xff,
            Depth::Gray => shade.level() * 0x55,
        }
    }

    /// Where the page that holds `bit` of a column starts.
    #[inline]
    fn page_start(&self, bit: i32) -> usize {
        (bit >> 3) as usize * usize::from(self.format.width)
    }

    /// Where a row of the screen starts, and its bits in each byte.
    #[inline]
    fn row(&self, y: i32) -> (usize, u8) {
        let bit = self.format.depth.bit_of(y);
        let mask = self.format.depth.dot_mask() << (bit & 7);
        (self.page_start(bit), mask)
    }

    fn fill(&mut self, area: &Rectangle, shade: Shade) {
        let area = self.bounds().cut(area);
        if area.is_empty() {
            return;
        }
        let (depth, value) = (self.format.depth, self.solid(shade));
        let (mut bit, end_bit) = (depth.bit_of(area.top), depth.bit_of(area.bottom));
        while bit < end_bit {
            let rows = ((1 << (end_bit - (bit & !7)).min(8)) - (1 << (bit & 7))) as u8;
            let start = self.page_start(bit) + area.left as usize;
            self.fill_bytes(
                start,
                start + (area.right - area.left) as usize,
                rows,
                value,
            );
            bit = (bit | 7) + 1;
        }
    }

    #[inline(always)]
    fn fill_bytes(&mut self, mut index: usize, end: usize, rows: u8, value: u8) {
        while index < end {
            let count = (end - index) / 8;
            if index.is_multiple_of(8) && count > 0 {
                let (groups, damage) = self.groups_from(index);
                fill_groups(
                    groups,
                    damage.get_mut(..count).unwrap_or_default(),
                    rows,
                    value,
                );
                index += count * 8;
            } else {
                self.write(index, rows, value);
                index += 1;
            }
        }
    }
}

#[inline(never)]
fn fill_groups(groups: &mut [Group], damage: &mut [u8], rows: u8, value: u8) {
    let [rows, value] = [rows, value].map(|byte| {
        let word = u64::from(u32::from(byte) * 0x0101_0101);
        word << 32 | word
    });
    for (group, damage) in groups.iter_mut().zip(damage) {
        let old = u64::from_le_bytes(*group);
        let flips = (old ^ value) & rows;
        *group = (old ^ flips).to_le_bytes();
        *damage |= nonzero_bytes(flips);
    }
}

impl OriginDimensions for Frame<'_> {
    #[inline]
    fn size(&self) -> Size {
        self.format.size()
    }
}

/// A mono frame takes the two darker shades for ink.
impl DrawTarget for Frame<'_> {
    type Color = Shade;
    type Error = Infallible;

    #[inline]
    fn draw_iter<I: IntoIterator<Item = Pixel<Shade>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, shade) in pixels {
            if self.bounds().contains(point) {
                let (start, mask) = self.row(point.y);
                self.write(start + point.x as usize, mask, self.solid(shade));
            }
        }
        Ok(())
    }

    #[inline]
    fn fill_contiguous<I: IntoIterator<Item = Shade>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        self.fill_with(area, colors.into_iter());
        Ok(())
    }

    #[inline]
    fn fill_solid(&mut self, area: &Rectangle, shade: Shade) -> Result<(), Infallible> {
        self.fill(area, shade);
        Ok(())
    }
}
