//! Four columns at a time: each byte of a word is a lane, the leftmost column lowest.

use crate::{Depth, Shade, bounds::Bounds};

/// `byte` in all four lanes.
#[inline(always)]
pub(super) const fn splat(byte: u8) -> u32 {
    byte as u32 * 0x0101_0101
}

/// Four columns of `shade`, from `column` on. Dot patterns are fixed to the screen, so that
/// neighbouring areas join up.
#[inline]
pub(super) fn pattern(shade: Shade, depth: Depth, column: i32) -> u32 {
    let from_even_column: u32 = match (depth, shade) {
        (Depth::Mono, Shade::Light) => 0x4411_4411,
        (Depth::Mono, Shade::Dark) => 0xaa55_aa55,
        _ => return splat(shade.level() * 0x55),
    };
    from_even_column.rotate_right((column as u32 & 1) * 8)
}

/// The pages that an area touches: each one's first bit, and a mask of the area's rows in it.
pub(super) struct Pages {
    bit: i32,
    end: i32,
}

impl Pages {
    #[inline]
    pub(super) fn of(area: &Bounds, depth: Depth) -> Self {
        Self {
            bit: depth.bit_of(area.top),
            end: depth.bit_of(area.bottom),
        }
    }
}

impl Iterator for Pages {
    type Item = (i32, u32);

    #[inline(always)]
    fn next(&mut self) -> Option<(i32, u32)> {
        if self.bit >= self.end {
            return None;
        }
        let page_bit = self.bit & !7;
        let mask = (1u32 << (self.end - page_bit).min(8)) - (1 << (self.bit & 7));
        self.bit = page_bit + 8;
        Some((page_bit, splat(mask as u8)))
    }
}

/// Sets the dots that `select` picks from two source rows to those of `pattern`.
#[inline(always)]
pub(super) fn stamp(
    target: &mut [u8],
    sources: [&[u8]; 2],
    mut pattern: u32,
    select: impl Fn(u32, u32) -> u32,
) {
    let (words, tail) = target.as_chunks_mut::<4>();
    let (first, first_tail) = sources[0].as_chunks::<4>();
    let (second, second_tail) = sources[1].as_chunks::<4>();
    for ((word, first), second) in words.iter_mut().zip(first).zip(second) {
        let dots = select(u32::from_le_bytes(*first), u32::from_le_bytes(*second));
        *word = (u32::from_le_bytes(*word) & !dots | pattern & dots).to_le_bytes();
    }
    for ((byte, first), second) in tail.iter_mut().zip(first_tail).zip(second_tail) {
        let dots = select((*first).into(), (*second).into()) as u8;
        *byte = *byte & !dots | pattern as u8 & dots;
        pattern >>= 8;
    }
}
