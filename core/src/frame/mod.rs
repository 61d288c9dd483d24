//! What a display remembers of its picture, so that it can send only what changed.

mod changes;
mod checksums;
mod draw_target;

pub use changes::{Changes, Run};
pub use checksums::Checksums;
pub(crate) use checksums::crc32;

use crate::{Format, Strip};

/// A copy of the picture, with a damage bit for each byte that the glass has yet to get.
///
/// This is a view of memory that a driver owns. Memory full of zeros is a blank picture with no
/// damage. A byte is damaged only by a write that changes it.
///
/// ```
/// use dianzhen_core::{Depth, Format, Frame, Run, Shade};
/// use embedded_graphics::prelude::*;
///
/// const FORMAT: Format = Format::new(Size::new(128, 64), Depth::Mono);
/// let mut memory = [0; Frame::memory_len(FORMAT)];
/// let mut frame = Frame::new(&mut memory, FORMAT);
/// Pixel(Point::new(5, 9), Shade::Ink).draw(&mut frame)?;
///
/// let run = frame.into_changes().next_run(&mut 0, 3);
/// assert_eq!(run, Some(Run { page: 1, column: 5, len: 1 }));
/// # Ok::<(), core::convert::Infallible>(())
/// ```
#[derive(Debug)]
pub struct Frame<'a> {
    /// Page after page, padded to a multiple of 32 bytes.
    groups: &'a mut [Group],
    /// A byte for each group, and in it a bit for each byte.
    damage: &'a mut [u8],
    format: Format,
}

impl<'a> Frame<'a> {
    /// The bytes of memory that a frame of this format takes.
    #[inline]
    pub const fn memory_len(format: Format) -> usize {
        format.bytes().div_ceil(32).saturating_mul(32 + 4)
    }

    /// A view of `memory`. If that is shorter than [`memory_len`](Self::memory_len), the frame
    /// holds nothing and ignores all drawing.
    #[inline]
    pub fn new(memory: &'a mut [u8], format: Format) -> Self {
        let (bytes, damage) = memory
            .get_mut(..Self::memory_len(format))
            .and_then(|memory| memory.split_at_mut_checked(format.bytes().div_ceil(32) * 32))
            .unwrap_or_default();
        Self {
            groups: bytes.as_chunks_mut().0,
            damage,
            format,
        }
    }

    /// Copies a painted strip in. One that was not cut for this format is ignored.
    pub fn merge(&mut self, strip: &Strip<'_>) {
        let width = usize::from(self.format.width);
        if strip.width != width && strip.left + strip.bytes.len() > width {
            return;
        }
        let (mut index, mut rest) = (strip.first_page * width + strip.left, strip.bytes);
        while let Some(&byte) = rest.first() {
            // Byte by byte only at the ends, and for memory that is not aligned.
            let len = self.merge_pairs(index, rest).unwrap_or_else(|| {
                self.write(index, u8::MAX, byte);
                1
            });
            (index, rest) = (index + len, rest.get(len..).unwrap_or_default());
        }
    }

    /// Whether the picture has no ink at all.
    pub fn is_blank(&self) -> bool {
        self.groups
            .iter()
            .all(|group| u64::from_le_bytes(*group) == 0)
    }

    /// Whether any byte is unsent.
    pub fn is_damaged(&self) -> bool {
        self.damage.iter().any(|&byte| byte != 0)
    }

    /// Marks every byte as unsent.
    #[inline]
    pub fn damage_all(&mut self) {
        self.damage.fill(u8::MAX);
    }

    /// The picture and its damage, ready to be sent.
    #[inline]
    pub fn into_changes(self) -> Changes<'a> {
        Changes {
            bytes: self
                .groups
                .as_flattened()
                .get(..self.format.bytes())
                .unwrap_or_default(),
            damage: self.damage,
            width: self.format.width.into(),
            left: 0,
            first_page: 0,
        }
    }

    /// Copies whole pairs of groups from the start of `source` in at `index`, and returns their
    /// length in bytes, if there are any and `index` is the start of a pair.
    fn merge_pairs(&mut self, index: usize, source: &[u8]) -> Option<usize> {
        let pairs: &[[Group; 2]] = source.as_chunks().0.as_chunks().0;
        let first = pairs.first().filter(|_| index.is_multiple_of(PAIR))?;
        let old = self.groups.as_chunks_mut::<2>().0.get_mut(index / PAIR..)?;
        let damage = self.damage.as_chunks_mut().0.get_mut(index / PAIR..)?;
        let aligned = [[bytemuck::cast(first[0]), bytemuck::cast(first[1])]];
        let new = bytemuck::try_cast_slice(pairs).unwrap_or(&aligned);
        copy_changed(bytemuck::try_cast_slice_mut(old).ok()?, damage, new);
        Some(new.len() * PAIR)
    }

    /// Sets the bits of one byte that `mask` selects to those of `value`.
    #[inline]
    fn write(&mut self, index: usize, mask: u8, value: u8) -> Option<()> {
        let byte = self.groups.as_flattened_mut().get_mut(index)?;
        let flips = (*byte ^ value) & mask;
        if flips != 0 {
            *byte ^= flips;
            *self.damage.get_mut(index / 8)? |= 1 << (index % 8);
        }
        Some(())
    }
}

/// Eight bytes of the picture: two words, and one byte of damage.
type Group = [u8; 8];

/// A group as aligned words, which are the only ones that a Cortex-M0 can load.
type Words = [u32; 2];

/// The bytes of two groups.
const PAIR: usize = 16;

/// Most groups are the same. On its own, this loop has all the registers that it needs.
#[inline(never)]
fn copy_changed(target: &mut [[Words; 2]], damage: &mut [[u8; 2]], source: &[[Words; 2]]) {
    for ((old, damage), new) in target.iter_mut().zip(damage).zip(source) {
        copy_group(&mut old[0], &mut damage[0], new[0]);
        copy_group(&mut old[1], &mut damage[1], new[1]);
    }
}

#[inline]
fn copy_group(old: &mut Words, damage: &mut u8, [c, d]: Words) {
    let [a, b] = *old;
    if a != c || b != d {
        *old = [c, d];
        *damage |= nonzero_bytes(u32::from_le(a ^ c), u32::from_le(b ^ d));
    }
}

/// A bit for each byte of a group that is not zero, the lowest byte in the lowest bit.
#[inline]
fn nonzero_bytes(low: u32, high: u32) -> u8 {
    const LOW_BITS: u32 = 0x7f7f_7f7f;
    let flags = |word: u32| (((word & LOW_BITS) + LOW_BITS) | word) & !LOW_BITS;
    // The factor moves the eight flags to the top byte, and no two of its products overlap.
    ((flags(low) >> 4 | flags(high)).wrapping_mul(0x0020_4081) >> 24) as u8
}
