//! Four columns at a time: each byte of a word is a lane, the leftmost column lowest.

use crate::{Depth, Shade};

/// `byte` in all four lanes.
#[inline(always)]
pub(super) const fn splat(byte: u8) -> u32 {
    byte as u32 * 0x0101_0101
}

/// Four columns of `shade`, from `column` on. Dot patterns are fixed to the screen, so that
/// neighbouring areas join up.
#[inline]
pub(super) fn pattern(shade: Shade, depth: Depth, column: i32) -> u32 {
    static TWO_COLUMNS: [[u16; 4]; 2] = [[0, 0x4411, 0xaa55, 0xffff], [0, 0x5555, 0xaaaa, 0xffff]];
    let of_depth = TWO_COLUMNS.get(depth as usize);
    let pair = of_depth.and_then(|pairs| pairs.get(shade as usize));
    let from_even_column = pair.map_or(0, |&pair| u32::from(pair) * 0x0001_0001);
    from_even_column.rotate_right((column as u32).wrapping_mul(8))
}

/// Sets the dots that `select` picks from the source's columns to those of `pattern`.
#[inline(always)]
pub(super) fn stamp(
    target: &mut [u8],
    source: &[u8],
    mut pattern: u32,
    select: impl Fn(u32) -> u32,
) {
    let (words, tail) = target.as_chunks_mut::<4>();
    let (source_words, source_tail) = source.as_chunks::<4>();
    for (word, source) in words.iter_mut().zip(source_words) {
        let dots = select(u32::from_le_bytes(*source));
        *word = (u32::from_le_bytes(*word) & !dots | pattern & dots).to_le_bytes();
    }
    for (byte, source) in tail.iter_mut().zip(source_tail) {
        let dots = select((*source).into()) as u8;
        *byte = *byte & !dots | pattern as u8 & dots;
        pattern >>= 8;
    }
}
