use embedded_graphics::{prelude::*, primitives::Rectangle};

use super::lanes::{pattern, splat, stamp};
use crate::{Bitmap, Canvas, Depth, Shade};

impl Canvas<'_> {
    /// Prints the inked dots of `bitmap` in `shade`, and leaves the others as they are.
    ///
    /// The levels of a gray bitmap say how far a dot moves towards `shade`: in ink on paper they
    /// come out as stored. A mono canvas prints the two darker levels.
    #[inline(always)]
    pub fn blit(&mut self, bitmap: &Bitmap<'_>, top_left: Point, shade: Shade) {
        match bitmap.format.depth {
            Depth::Mono => self.blit_mono(bitmap, top_left, shade),
            Depth::Gray => self.blit_gray(bitmap, top_left, shade),
        };
    }

    #[inline(never)]
    pub(super) fn blit_mono(
        &mut self,
        bitmap: &Bitmap<'_>,
        top_left: Point,
        shade: Shade,
    ) -> Option<()> {
        let area = &mut self.clip.cut(&Rectangle::new(top_left, bitmap.size()));
        let depth = self.format.depth;
        let pattern = pattern(shade, depth, area.left);
        let column = area.left.wrapping_sub(top_left.x) as usize;
        let bottom = area.bottom;
        // Band by band, each within one page of the bitmap and one of the canvas.
        loop {
            let row = area.top.wrapping_sub(top_left.y);
            let (up, down) = (row & 7, depth.bit_of(area.top) & 7);
            area.bottom = bottom.min(area.top.wrapping_add(8 - up));
            let (target, rows) = self.take_page(area)?;
            area.top = area.top.min(area.bottom);
            let source = bitmap.columns(row as usize / 8, column, target.len())?;
            // What the shifts move into a neighbouring lane is outside `rows`.
            stamp(target, source, pattern, |dots| {
                let dots = match depth {
                    Depth::Mono => dots >> up,
                    Depth::Gray => double_low_bits(dots >> up),
                };
                dots << down & rows
            });
        }
    }

    #[inline(never)]
    fn blit_gray(&mut self, bitmap: &Bitmap<'_>, top_left: Point, shade: Shade) -> Option<()> {
        let area = &self.shown(&Rectangle::new(top_left, bitmap.size()))?;
        let depth = self.format.depth;
        let column = (area.left - top_left.x) as usize;
        for y in area.top..area.bottom {
            let (bit, source_bit) = (depth.bit_of(y), Depth::Gray.bit_of(y - top_left.y));
            let target = self.columns(bit, area)?;
            let source = bitmap.columns((source_bit >> 3) as usize, column, target.len())?;
            let mut pattern = pattern(shade, depth, area.left);
            for (byte, source) in target.iter_mut().zip(source) {
                let cover = source >> (source_bit & 7) & 3;
                let [old, full] = [*byte, pattern as u8].map(|b| b >> (bit & 7) & depth.dot_mask());
                let new = (old * (3 - cover) + full * cover + 1) / 3;
                *byte ^= (old ^ new) << (bit & 7);
                pattern = pattern.rotate_right(8);
            }
        }
        Some(())
    }
}

/// Widens the four low bits of each lane to two bits each.
#[inline(always)]
fn double_low_bits(dots: u32) -> u32 {
    let dots = dots & splat(0x0f);
    let dots = (dots | dots << 2) & splat(0x33);
    ((dots | dots << 1) & splat(0x55)) * 3
}
