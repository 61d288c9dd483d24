//! What a display remembers of its picture, so that it can send only what changed.

mod changes;
mod checksums;
mod draw_target;

pub use changes::{Changes, Run};
pub use checksums::Checksums;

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
    bytes: &'a mut [u8],
    /// Bit `i % 8` of byte `i / 8` stands for `bytes[i]`. A whole number of words.
    damage: &'a mut [u8],
    format: Format,
}

impl<'a> Frame<'a> {
    /// The bytes of memory that a frame of this format takes.
    #[inline]
    pub const fn memory_len(format: Format) -> usize {
        format
            .bytes()
            .saturating_add(format.bytes().div_ceil(32) * 4)
    }

    /// A view of `memory`. If that is shorter than [`memory_len`](Self::memory_len), the frame
    /// holds nothing and ignores all drawing.
    #[inline(always)]
    pub fn new(memory: &'a mut [u8], format: Format) -> Self {
        let (bytes, damage) = memory
            .get_mut(..Self::memory_len(format))
            .and_then(|memory| memory.split_at_mut_checked(format.bytes()))
            .unwrap_or_default();
        Self {
            bytes,
            damage,
            format,
        }
    }

    /// Copies a painted strip in. One that was not cut for this format is ignored.
    #[inline]
    pub fn merge(&mut self, strip: &Strip<'_>) {
        let width = usize::from(self.format.width);
        let is_one_piece = strip.width == width || strip.bytes.len() + strip.left <= width;
        if is_one_piece {
            self.copy(strip.first_page * width + strip.left, strip.bytes);
        }
    }

    /// Whether the picture has no ink at all.
    pub fn is_blank(&self) -> bool {
        self.bytes.iter().all(|&byte| byte == 0)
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
            bytes: self.bytes,
            damage: self.damage,
            width: self.format.width.into(),
            left: 0,
            first_page: 0,
        }
    }

    #[inline(always)]
    fn copy(&mut self, mut start: usize, mut source: &[u8]) {
        // Only glass whose width is no multiple of eight leaves any bytes outside the groups.
        while let Some((&byte, rest)) = source.split_first() {
            let (groups, tail) = source.as_chunks();
            if start.is_multiple_of(8) && !groups.is_empty() {
                let (target, damage) = self.groups_from(start);
                copy_groups(target, damage, groups);
                (start, source) = (start + groups.len() * 8, tail);
            } else {
                self.write(start, u8::MAX, byte);
                (start, source) = (start + 1, rest);
            }
        }
    }

    /// The groups of eight bytes from `start` on, a multiple of eight, and their damage.
    #[inline(always)]
    fn groups_from(&mut self, start: usize) -> (&mut [Group], &mut [u8]) {
        let bytes = self.bytes.get_mut(start..).unwrap_or_default();
        let damage = self.damage.get_mut(start / 8..).unwrap_or_default();
        (bytes.as_chunks_mut().0, damage)
    }

    /// Sets the bits of one byte that `mask` selects to those of `value`.
    #[inline(always)]
    fn write(&mut self, index: usize, mask: u8, value: u8) -> Option<()> {
        let byte = self.bytes.get_mut(index)?;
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

#[inline(never)]
fn copy_groups(target: &mut [Group], damage: &mut [u8], source: &[Group]) {
    for ((old, damage), new) in target.iter_mut().zip(damage).zip(source) {
        let new = u64::from_le_bytes(*new);
        let flips = u64::from_le_bytes(*old) ^ new;
        if flips != 0 {
            *old = new.to_le_bytes();
            *damage |= nonzero_bytes(flips);
        }
    }
}

/// A bit for each byte that is not zero, the lowest byte in the lowest bit.
#[inline(always)]
fn nonzero_bytes(group: u64) -> u8 {
    const LOW_BITS: u32 = 0x7f7f_7f7f;
    let flags = |word: u32| (((word & LOW_BITS) + LOW_BITS) | word) & !LOW_BITS;
    // The factor moves the eight flags to the top byte, and no two of its products overlap.
    let spread = flags(group as u32) >> 4 | flags((group >> 32) as u32);
    (spread.wrapping_mul(0x0020_4081) >> 24) as u8
}
