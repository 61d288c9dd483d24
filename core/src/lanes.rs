//! Four columns at a time: each byte of a word is a lane, the leftmost column lowest.

use core::{iter::zip, ops::Range};

use crate::{Depth, Shade};

/// Fewer columns than this are done sooner as they lie than by looking for aligned words.
const WORTH_ALIGNING: usize = 32;

/// `byte` in all four lanes.
#[inline]
pub(crate) const fn splat(byte: u8) -> u32 {
    byte as u32 * 0x0101_0101
}

/// Four columns of `shade`, from `column` on. Dot patterns are fixed to the screen, so that
/// neighbouring areas join up.
#[inline]
pub(crate) fn pattern(shade: Shade, depth: Depth, column: i32) -> u32 {
    static FROM_EVEN_COLUMN: [[u32; 4]; 2] = [
        [0, 0x4411_4411, 0xaa55_aa55, u32::MAX],
        [0, 0x5555_5555, 0xaaaa_aaaa, u32::MAX],
    ];
    let of_depth = FROM_EVEN_COLUMN.get(depth as usize);
    let pattern = of_depth.and_then(|patterns| patterns.get(shade as usize));
    skip(pattern.copied().unwrap_or(0), column as usize)
}

/// A pattern as it is some columns further right.
#[inline]
pub(crate) fn skip(pattern: u32, columns: usize) -> u32 {
    pattern.rotate_right((columns as u32).wrapping_mul(8))
}

/// For each page that some bits of a column reach, those that lie in it.
#[inline]
pub(crate) fn rows_by_page(bits: Range<i32>) -> impl Iterator<Item = u8> {
    let (mut rows, mut left) = (u8::MAX << (bits.start & 7), bits.end - (bits.start & !7));
    core::iter::from_fn(move || {
        let in_page = match left {
            ..=0 => return None,
            1..8 => rows & !(u8::MAX << left),
            _ => rows,
        };
        (rows, left) = (u8::MAX, left - 8);
        Some(in_page)
    })
}

/// Clears the bits of `columns` that are not in `keep`, and then flips those in `flip`.
#[inline]
pub(crate) fn rewrite(columns: &mut [u8], keep: u32, flip: u32) {
    if columns.len() >= WORTH_ALIGNING {
        return rewrite_words(columns, keep, flip);
    }
    let (words, tail) = columns.as_chunks_mut();
    for word in words {
        *word = (load(word) & keep ^ flip).to_le_bytes();
    }
    rewrite_bytes(tail, keep, flip);
}

#[inline]
fn rewrite_bytes(columns: &mut [u8], keep: u32, mut flip: u32) {
    for column in columns {
        *column = *column & keep as u8 ^ flip as u8;
        flip = skip(flip, 1);
    }
}

/// By aligned words, which are the only ones that a Cortex-M0 can load.
pub(crate) fn rewrite_words(columns: &mut [u8], keep: u32, flip: u32) {
    let (head, mut words, tail) = bytemuck::pod_align_to_mut::<u8, u32>(columns);
    rewrite_bytes(head, keep, flip);
    let flip = skip(flip, head.len());
    rewrite_bytes(tail, keep, flip);
    let flip = flip.to_le();
    if keep == 0 {
        let blocks;
        (blocks, words) = words.as_chunks_mut();
        for [a, b, c, d, e, f, g, h] in blocks {
            (*a, *b, *c, *d, *e, *f, *g, *h) = (flip, flip, flip, flip, flip, flip, flip, flip);
        }
    }
    for word in words {
        *word = *word & keep ^ flip;
    }
}

/// Replaces the target's columns with what `merge` makes of them, the source's and the pattern's.
#[inline]
pub(crate) fn combine(
    target: &mut [u8],
    source: &[u8],
    mut pattern: u32,
    merge: impl Fn(u32, u32, u32) -> u32,
) {
    let ((words, tail), (source_words, source_tail)) = (target.as_chunks_mut(), source.as_chunks());
    for (word, source) in zip(words, source_words) {
        *word = merge(load(word), load(source), pattern).to_le_bytes();
    }
    for (byte, &source) in zip(tail, source_tail) {
        *byte = merge((*byte).into(), source.into(), pattern) as u8;
        pattern >>= 8;
    }
}

/// Sets the dots that `select` picks from the source's columns to those of `pattern`.
#[inline]
pub(crate) fn stamp(target: &mut [u8], source: &[u8], pattern: u32, select: impl Fn(u32) -> u32) {
    combine(target, source, pattern, |old, source, pattern| {
        old ^ (old ^ pattern) & select(source)
    });
}

#[inline]
pub(crate) fn load(columns: &[u8; 4]) -> u32 {
    u32::from_le_bytes(*columns)
}

/// Widens the four low bits of each lane to two bits each. The four high bits are zero.
#[inline]
pub(crate) fn double_bits(dots: u32) -> u32 {
    let dots = (dots | dots << 2) & splat(0x33);
    ((dots | dots << 1) & splat(0x55)) * 3
}
