use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::lanes::{combine, double_bits, pattern, splat, stamp};
use crate::{Bitmap, Canvas, Depth, Shade};

impl Canvas<'_> {
    /// Prints the inked dots of `bitmap` in `shade`, and leaves the others as they are.
    ///
    /// The levels of a gray bitmap say how far a dot moves towards `shade`: in ink on paper they
    /// come out as stored. A mono canvas prints the two darker levels.
    #[inline]
    pub fn blit(&mut self, bitmap: &Bitmap<'_>, top_left: Point, shade: Shade) {
        match bitmap.format.depth {
            Depth::Mono => (self.press.blit)(self, bitmap, top_left, shade),
            Depth::Gray => self.blit_gray(bitmap, top_left, shade),
        };
    }

    /// For a canvas with this many rows in a page.
    pub(super) fn blit_mono<const ROWS: i32>(
        &mut self,
        bitmap: &Bitmap<'_>,
        top_left: Point,
        shade: Shade,
    ) -> Option<()> {
        let area = self.shown(&Rectangle::new(top_left, bitmap.size()))?;
        let depth = if ROWS == 8 { Depth::Mono } else { Depth::Gray };
        let (column, pattern) = (
            (area.left - top_left.x) as usize,
            pattern(shade, depth, area.left),
        );
        let mut y = area.top;
        // Band by band, each within one page of the bitmap and one of the canvas.
        while y < area.bottom {
            let row = y - top_left.y;
            let (up, down) = (row & 7, y & (ROWS - 1));
            let count = (8 - up).min(ROWS - down).min(area.bottom - y);
            let rows = splat((((1 << count) - 1) << down) as u8);
            let start = self.index(depth.bit_of(y), area.left);
            let target = self.bytes.get_mut(start..)?.get_mut(..area.width())?;
            let source = bitmap.columns(row as usize / 8, column, target.len())?;
            // What the rotation moves into a neighbouring lane is outside `rows`.
            stamp(target, source, pattern, |dots| {
                let dots = dots.rotate_right((up - down) as u32) & rows;
                if ROWS == 8 { dots } else { double_bits(dots) }
            });
            y += count;
        }
        Some(())
    }

    fn blit_gray(&mut self, bitmap: &Bitmap<'_>, top_left: Point, shade: Shade) -> Option<()> {
        let area = self.shown(&Rectangle::new(top_left, bitmap.size()))?;
        let depth = self.layout.depth;
        let (column, pattern) = (
            (area.left - top_left.x) as usize,
            pattern(shade, depth, area.left),
        );
        let mut y = area.top;
        // Band by band, each within one page of the bitmap and one of the canvas.
        while y < area.bottom {
            let (bit, source_bit) = (depth.bit_of(y), Depth::Gray.bit_of(y - top_left.y));
            let (up, down) = (source_bit & 7, bit & 7);
            let count = ((8 - up) / 2)
                .min((8 - down) >> depth as u32)
                .min(area.bottom - y);
            let rows = splat((((1 << depth.bit_of(count)) - 1) << down) as u8);
            let start = self.index(bit, area.left);
            let target = self.bytes.get_mut(start..)?.get_mut(..area.width())?;
            let source = bitmap.columns((source_bit >> 3) as usize, column, target.len())?;
            match depth {
                Depth::Mono => stamp(target, source, pattern, |levels| {
                    darker_levels(levels >> up) << down & rows
                }),
                Depth::Gray => combine(target, source, pattern, |old, levels, pattern| {
                    blend(old, pattern, levels >> up << down & rows)
                }),
            }
            y += count;
        }
        Some(())
    }
}

/// The high bits of each lane's four levels, packed into its low half.
#[inline]
fn darker_levels(levels: u32) -> u32 {
    let dots = levels >> 1 & splat(0x55);
    let dots = (dots | dots >> 1) & splat(0x33);
    (dots | dots >> 2) & splat(0x0f)
}

/// Moves each of sixteen levels from `old` towards `new` by `cover` thirds, to the nearest level.
#[inline]
fn blend(old: u32, new: u32, cover: u32) -> u32 {
    const LOW: u32 = splat(0x55);
    // The result lies near one end: near `new` if the cover is two thirds or more.
    let swap = (old ^ new) & ((cover >> 1 & LOW) * 3);
    let (near, far) = (old ^ swap, new ^ swap);
    // It is one level off that end if the cover is partial and the ends are two or three apart:
    // their high bits differ, and they are not 1 and 2.
    let is_middle = |levels: u32| levels ^ levels >> 1;
    let is_off = is_middle(cover) & (near ^ far) >> 1 & !(is_middle(near) & is_middle(far)) & LOW;
    near + (is_off & far >> 1) - (is_off & near >> 1)
}
