use super::Changes;
use crate::{Format, Strip};

/// A CRC-32 for each 32 columns of each page, in place of a [`Frame`](super::Frame).
///
/// This is a view of memory that a driver owns. Memory full of zeros stands for a blank picture.
/// A segment that changes within four neighbouring columns is always noticed; any other change
/// is missed once in 2³² times.
///
/// ```
/// use dianzhen_core::{Checksums, Depth, Format, Run};
/// use embedded_graphics::geometry::Size;
///
/// const FORMAT: Format = Format::new(Size::new(128, 64), Depth::Mono);
/// let mut memory = [0; Checksums::memory_len(FORMAT)];
/// let mut page = [0; 128];
/// page[40] = 0x10;
///
/// let mut damage = [0; 32];
/// let changes = Checksums::new(&mut memory, FORMAT).update(2, 0, &page, &mut damage);
/// assert_eq!(changes.next_run(&mut 0, 3), Some(Run { page: 2, column: 32, len: 32 }));
/// ```
#[derive(Debug)]
pub struct Checksums<'a> {
    sums: &'a mut [[u8; 4]],
    per_page: usize,
}

/// Stands for a segment whose content is not known. It matches nothing, not even itself.
const UNKNOWN: [u8; 4] = [u8::MAX; 4];

impl<'a> Checksums<'a> {
    /// The bytes of memory that the checksums of this format take.
    #[inline]
    pub const fn memory_len(format: Format) -> usize {
        (format.width as usize).div_ceil(Strip::ALIGN) * format.pages() * 4
    }

    /// A view of `memory`. A segment that it has no room for always counts as changed.
    #[inline]
    pub fn new(memory: &'a mut [u8], format: Format) -> Self {
        Self {
            sums: memory.as_chunks_mut().0,
            per_page: usize::from(format.width).div_ceil(Strip::ALIGN),
        }
    }

    /// Makes every segment count as changed the next time it is seen.
    #[inline]
    pub fn damage_all(&mut self) {
        self.sums.fill(UNKNOWN);
    }

    /// Notes the new `bytes` of a page, from column `left` on, and says which segments changed.
    ///
    /// `left` is a multiple of [`Strip::ALIGN`]. `damage` is room for the answer, and limits
    /// `bytes` to 256 columns. If the changes then fail to reach the glass, call
    /// [`damage_all`](Self::damage_all).
    pub fn update<'b>(
        &mut self,
        page: usize,
        left: usize,
        bytes: &'b [u8],
        damage: &'b mut [u8; 32],
    ) -> Changes<'b> {
        let bytes = bytes.get(..damage.len() * 8).unwrap_or(bytes);
        let first = (page.saturating_mul(self.per_page)).saturating_add(left / Strip::ALIGN);
        let mut sums = self.sums.get_mut(first..).unwrap_or_default().iter_mut();
        let mut rest = bytes;
        for word in damage.as_chunks_mut::<4>().0 {
            *word = [0; 4];
            if rest.is_empty() {
                continue;
            }
            let segment;
            (segment, rest) = rest.split_at_checked(Strip::ALIGN).unwrap_or((rest, &[]));
            let new = crc32(segment).to_le_bytes();
            let old = sums.next().map(|sum| core::mem::replace(sum, new));
            if old != Some(new) || new == UNKNOWN {
                *word = [u8::MAX; 4];
            }
        }
        Changes {
            width: bytes.len(),
            bytes,
            damage,
            left,
            first_page: page,
        }
    }
}

/// The CRC of Ethernet's polynomial, starting from zero so that a blank segment sums to zero.
/// It goes by nibbles, since parts that cannot afford a frame cannot afford a 1 KB table either.
pub(crate) fn crc32(bytes: &[u8]) -> u32 {
    static TABLE: [u32; 16] = {
        let mut table = [0; 16];
        let (mut rest, mut nibble): (&mut [u32], u32) = (&mut table, 0);
        while let [entry, later @ ..] = rest {
            *entry = shift(shift(shift(shift(nibble))));
            (rest, nibble) = (later, nibble + 1);
        }
        table
    };
    const fn shift(crc: u32) -> u32 {
        (crc >> 1) ^ ((crc & 1) * 0xedb8_8320)
    }
    let step = |crc: u32| crc >> 4 ^ TABLE.get(crc as usize & 15).copied().unwrap_or(0);
    let mut crc = 0;
    let (words, tail) = bytes.as_chunks();
    for word in words {
        crc ^= u32::from_le_bytes(*word);
        // Blank columns at the start leave it zero.
        if crc != 0 {
            crc = step(step(step(step(step(step(step(step(crc))))))));
        }
    }
    for &byte in tail {
        crc = step(step(crc ^ u32::from(byte)));
    }
    crc
}
