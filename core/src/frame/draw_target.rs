use core::convert::Infallible;

use embedded_graphics::{prelude::*, primitives::Rectangle};

use super::{Frame, Group, nonzero_bytes};
use crate::{Depth, Shade, bounds::Bounds, lanes};

/// Fewer columns than this are filled sooner one by one than by groups.
const WORTH_GROUPS: usize = 8;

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
        let Some(area) = self.bounds().overlap(area) else {
            return;
        };
        let (depth, value, len) = (self.format.depth, self.solid(shade), area.width());
        let bit = depth.bit_of(area.top);
        let mut start = self.page_start(bit) + area.left as usize;
        for rows in lanes::rows_by_page(bit..depth.bit_of(area.bottom)) {
            if len < WORTH_GROUPS {
                (start..start + len).for_each(|index| _ = self.write(index, rows, value));
            } else {
                self.fill_bytes(start, start + len - 1, rows, value);
            }
            start += usize::from(self.format.width);
        }
    }

    /// Sets the bits that `rows` selects, in the bytes from `first` to `last`, to those of `value`.
    fn fill_bytes(&mut self, first: usize, last: usize, rows: u8, value: u8) -> Option<()> {
        let (rows, value) = (in_each_byte(rows), in_each_byte(value));
        let range = first / 8..last / 8 + 1;
        let (last_group, groups) = self.groups.get_mut(range.clone())?.split_last_mut()?;
        let (last_damage, damage) = self.damage.get_mut(range)?.split_last_mut()?;
        let mut mask = rows << (first % 8 * 8);
        if let ([group, groups @ ..], [flags, damage @ ..]) = (groups, damage) {
            fill_group(group, flags, mask, value);
            mask = rows;
            for (group, flags) in groups.iter_mut().zip(damage) {
                fill_group(group, flags, rows, value);
            }
        }
        fill_group(
            last_group,
            last_damage,
            mask & rows >> (56 - last % 8 * 8),
            value,
        );
        Some(())
    }
}

#[inline]
fn in_each_byte(byte: u8) -> u64 {
    let word = u64::from(u32::from(byte) * 0x0101_0101);
    word << 32 | word
}

#[inline]
fn fill_group(group: &mut Group, damage: &mut u8, mask: u64, value: u64) {
    let old = u64::from_le_bytes(*group);
    let flips = (old ^ value) & mask;
    *group = (old ^ flips).to_le_bytes();
    *damage |= nonzero_bytes(flips as u32, (flips >> 32) as u32);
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
