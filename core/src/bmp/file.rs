//! The headers, and the colour of a pixel.

use core::ops::Range;

use embedded_graphics::geometry::Size;

use super::{error::BmpError, runs::Runs};

const GREATEST_SIDE: u32 = 4096;
/// Writers miscount the colours, but a count past this is not a count.
const GREATEST_PALETTE: u32 = 1 << 16;
const FILE_HEADER: usize = 14;
/// The header of OS/2 and Windows 2, with short sides and three bytes a colour.
const CORE_HEADER: usize = 12;
/// The masks follow a header of this length, and lie at the same place inside a longer one.
const INFO_HEADER: usize = 40;

const PLAIN: u32 = 0;
const RLE8: u32 = 1;
const RLE4: u32 = 2;
const MASKS: u32 = 3;
const ALPHA_MASKS: u32 = 6;

/// A BMP file whose header has been checked.
#[derive(Clone, Copy, Debug)]
pub struct Bmp<'a> {
    width: u32,
    height: u32,
    is_top_down: bool,
    bits: u32,
    has_runs: bool,
    palette: &'a [u8],
    bytes_a_color: usize,
    /// Red, green, blue and alpha, for more than 8 bits a pixel.
    masks: [u32; 4],
    guesses_alpha: bool,
    data: &'a [u8],
}

impl<'a> Bmp<'a> {
    /// Checks the header, and that the pixels are all there.
    pub fn new(file: &'a [u8]) -> Result<Self, BmpError> {
        if !b"BM".starts_with(file.get(..2).unwrap_or(file)) {
            return Err(BmpError::NotABmp);
        }
        let header_len = number(file, FILE_HEADER, 4) as usize;
        let after_file_header = file.get(FILE_HEADER..).ok_or(BmpError::Truncated)?;
        let header = (after_file_header.get(..header_len.max(4))).ok_or(BmpError::Truncated)?;
        let field = |at| number(header, at, 4);
        let (width, height, bits, bytes_a_color) = match header_len {
            CORE_HEADER => (field(4) & 0xffff, field(4) >> 16, field(8) >> 16, 3),
            16.. => (field(4), field(8), field(12) >> 16, 4),
            _ => return Err(BmpError::Unsupported),
        };
        let (width, height) = (width.cast_signed(), height.cast_signed());
        let (compression, data_len, colors) = (field(16), field(20), field(32));
        if width.unsigned_abs().max(height.unsigned_abs()) > GREATEST_SIDE {
            return Err(BmpError::TooLarge);
        }
        if width <= 0 || height == 0 || colors > GREATEST_PALETTE {
            return Err(BmpError::Unsupported);
        }

        let masks_end = match compression {
            MASKS => header_len.max(INFO_HEADER + 12),
            ALPHA_MASKS => header_len.max(INFO_HEADER + 16),
            _ => header_len,
        };
        let (headers, rest) =
            (after_file_header.split_at_checked(masks_end)).ok_or(BmpError::Truncated)?;
        let masks = match (compression, bits) {
            (PLAIN, 1 | 2 | 4 | 8) | (RLE4, 4) | (RLE8, 8) => [0; 4],
            (PLAIN, 16) => [0x7c00, 0x03e0, 0x001f, 0],
            (PLAIN, 24 | 32) => [0xff_0000, 0xff00, 0xff, 0],
            (MASKS | ALPHA_MASKS, 16 | 32) => {
                [0, 4, 8, 12].map(|at| number(headers, INFO_HEADER + at, 4))
            }
            _ => return Err(BmpError::Unsupported),
        };
        if bits > 8 && (masks == [0; 4] || !masks.into_iter().all(is_contiguous)) {
            return Err(BmpError::Unsupported);
        }

        let colors = match colors {
            _ if bits > 8 => 0,
            0 => 1 << bits,
            _ => colors.min(1 << bits),
        };
        let palette_len = colors as usize * bytes_a_color;
        // Some writers leave the palette out of the pixels' offset, or the offset out altogether.
        let gap = match (number(file, 10, 4) as usize).saturating_sub(FILE_HEADER + masks_end) {
            0 => palette_len,
            gap => gap,
        };
        let (palette, data) = rest.split_at_checked(gap).ok_or(BmpError::Truncated)?;
        let mut bmp = Self {
            width: width.unsigned_abs(),
            height: height.unsigned_abs(),
            is_top_down: height < 0,
            bits,
            has_runs: matches!(compression, RLE4 | RLE8),
            palette: palette.get(..palette_len).unwrap_or(palette),
            bytes_a_color,
            masks,
            guesses_alpha: false,
            data,
        };
        if !bmp.is_whole(data_len as usize) {
            return Err(BmpError::Truncated);
        }
        if (compression, bits) == (PLAIN, 32) && bmp.has_alpha_in_spare_bytes() {
            bmp.masks[3] = 0xff00_0000;
            bmp.guesses_alpha = true;
        }
        Ok(bmp)
    }

    /// Pixels across and down.
    pub const fn size(&self) -> Size {
        Size::new(self.width, self.height)
    }

    /// Whether bytes that the header calls unused are taken for transparency.
    pub const fn guesses_alpha(&self) -> bool {
        self.guesses_alpha
    }

    /// Calls `each` with the column, the row from the top, and the red, green, blue and alpha of
    /// every pixel in this part. A pixel may come twice, and the later call holds.
    pub fn read(
        &self,
        columns: Range<u32>,
        rows: Range<u32>,
        each: &mut dyn FnMut(u32, u32, [u8; 4]),
    ) {
        for y in rows.start..rows.end.min(self.height) {
            for x in columns.start..columns.end.min(self.width) {
                // What the runs pass over has the first colour.
                let value = if self.has_runs { 0 } else { self.value(x, y) };
                each(x, y, self.color(value));
            }
        }
        if self.has_runs {
            self.runs().decode(&mut |x, stored_row, index| {
                let y = self.flip(stored_row);
                if columns.contains(&x) && rows.contains(&y) {
                    each(x, y, self.color(index.into()));
                }
            });
        }
    }

    fn is_whole(&self, stated_len: usize) -> bool {
        match self.has_runs {
            true => {
                (1..=self.data.len()).contains(&stated_len) || self.runs().decode(&mut |_, _, _| {})
            }
            false => self.data.len() >= self.stride() * self.height as usize,
        }
    }

    /// Pillow and Photoshop keep alpha there, and say nothing of it in the header. Others write
    /// zeros, full bytes, or white as four full bytes.
    fn has_alpha_in_spare_bytes(&self) -> bool {
        let count = (self.width * self.height) as usize;
        let mut pixels = self.data.as_chunks::<4>().0.iter().take(count);
        pixels.clone().any(|pixel| pixel[3] != 255)
            && pixels.any(|pixel| pixel[3] != 0 && *pixel != [255; 4])
    }

    fn runs(&self) -> Runs<'a> {
        Runs {
            data: self.data,
            bits: self.bits,
            width: self.width,
            height: self.height,
        }
    }

    fn stride(&self) -> usize {
        (self.width * self.bits).div_ceil(32) as usize * 4
    }

    /// Between a row from the top and a row as stored, either way.
    fn flip(&self, row: u32) -> u32 {
        match self.is_top_down {
            true => row,
            false => self.height - 1 - row,
        }
    }

    fn value(&self, x: u32, y: u32) -> u32 {
        let bit = x * self.bits;
        let at = self.flip(y) as usize * self.stride() + bit as usize / 8;
        let value = number(self.data, at, self.bits.div_ceil(8) as usize);
        match self.bits {
            ..8 => value >> (8 - self.bits - bit % 8) & ((1 << self.bits) - 1),
            _ => value,
        }
    }

    fn color(&self, value: u32) -> [u8; 4] {
        if self.bits <= 8 {
            let entry = number(self.palette, value as usize * self.bytes_a_color, 3);
            let [blue, green, red, _] = entry.to_le_bytes();
            return [red, green, blue, 255];
        }
        let [red, green, blue, alpha] = self.masks.map(|mask| channel(value, mask));
        let [red, green, blue] = [red, green, blue].map(|level| level.unwrap_or(0));
        [red, green, blue, alpha.unwrap_or(255)]
    }
}

/// The little-endian number in `len` bytes; 0 if they are not there.
fn number(bytes: &[u8], at: usize, len: usize) -> u32 {
    let bytes = bytes.get(at..at + len).unwrap_or_default();
    (bytes.iter().rev()).fold(0, |number, &byte| number << 8 | u32::from(byte))
}

fn is_contiguous(mask: u32) -> bool {
    mask.leading_zeros() + mask.count_ones() + mask.trailing_zeros() >= 32
}

/// The bits of `value` under `mask`, stretched or cut to 8.
fn channel(value: u32, mask: u32) -> Option<u8> {
    let shift = mask.trailing_zeros();
    let (level, full) = ((value & mask).checked_shr(shift)?, mask >> shift);
    Some(match full {
        255.. => level >> (full.ilog2() - 7),
        _ => (level * 255 + full / 2).checked_div(full)?,
    } as u8)
}
