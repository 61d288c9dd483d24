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
    #[inline(always)]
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
    #[inline(always)]
    pub fn merge(&mut self, strip: &Strip<'_>) {
        let width = usize::from(self.format.width);
        if strip.width != width && strip.left + strip.bytes.len() > width {
            return;
        }
        let start = strip.first_page * width + strip.left;
        match strip.bytes.as_chunks() {
            (source, []) if start.is_multiple_of(8) => _ = self.copy_groups(start / 8, source),
            // By value, so that the usual case can keep the frame in registers.
            _ => Frame {
                groups: self.groups,
                damage: self.damage,
                ..*self
            }
            .copy_ragged(start, strip.bytes),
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

    /// For glass whose width is no multiple of eight.
    #[cold]
    fn copy_ragged(mut self, mut start: usize, mut source: &[u8]) {
        while let Some((&byte, rest)) = source.split_first() {
            let (groups, tail) = source.as_chunks();
            if start.is_multiple_of(8) && !groups.is_empty() {
                self.copy_groups(start / 8, groups);
                (start, source) = (start + groups.len() * 8, tail);
            } else {
                self.write(start, u8::MAX, byte);
                (start, source) = (start + 1, rest);
            }
        }
    }

    #[inline(always)]
    fn copy_groups(&mut self, first: usize, source: &[Group]) -> Option<()> {
        copy_changed(
            self.groups.get_mut(first..)?,
            self.damage.get_mut(first..)?,
            source,
        );
        Some(())
    }

    /// Sets the bits of one byte that `mask` selects to those of `value`.
    #[inline(always)]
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

#[inline(never)]
fn copy_changed(target: &mut [Group], damage: &mut [u8], source: &[Group]) {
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
