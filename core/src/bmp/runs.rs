//! Run-length encoded pixels, RLE4 and RLE8.

use core::iter;

/// Palette indices of 4 or 8 bits, row after row.
#[derive(Clone, Copy, Debug)]
pub(super) struct Runs<'a> {
    pub(super) data: &'a [u8],
    pub(super) bits: u32,
    pub(super) width: u32,
    pub(super) height: u32,
}

enum Code<'a> {
    /// So many pixels from these bytes, which start over when they run out.
    Pixels(u32, &'a [u8]),
    EndOfRow,
    Skip {
        right: u32,
        rows: u32,
    },
    End,
}

impl<'a> Runs<'a> {
    fn codes(self) -> impl Iterator<Item = Code<'a>> {
        let mut data = self.data;
        iter::from_fn(move || {
            let (code, rest) = match data {
                [0, 0, rest @ ..] => (Code::EndOfRow, rest),
                [0, 1, ..] => (Code::End, &[][..]),
                [0, 2, rest @ ..] => {
                    let (distances, rest) = rest.split_first_chunk()?;
                    let [right, rows] = distances.map(u32::from);
                    (Code::Skip { right, rows }, rest)
                }
                [0, count, rest @ ..] => {
                    let len = (u32::from(*count) * self.bits).div_ceil(8) as usize;
                    let code = Code::Pixels((*count).into(), rest.get(..len)?);
                    (code, rest.get(len.next_multiple_of(2)..).unwrap_or(&[]))
                }
                [count, rest @ ..] => {
                    let (byte, rest) = rest.split_at_checked(1)?;
                    (Code::Pixels((*count).into(), byte), rest)
                }
                [] => return None,
            };
            data = rest;
            Some(code)
        })
    }

    /// Calls `each` with the column, the row as stored and the index of every pixel that a run
    /// sets. Returns whether the data reach the end of the picture.
    pub(super) fn decode(self, each: &mut dyn FnMut(u32, u32, u8)) -> bool {
        // What passes the end of a row is padding, unless the writer marks no ends at all.
        let wraps = (self.codes()).all(|code| matches!(code, Code::Pixels(..) | Code::End));
        let (mut x, mut y) = (0_u32, 0_u32);
        for code in self.codes() {
            match code {
                Code::Pixels(count, bytes) => {
                    for index in self.indices(bytes).take(count as usize) {
                        if x < self.width && y < self.height {
                            each(x, y, index);
                        }
                        x = x.saturating_add(1);
                        if wraps && x == self.width {
                            (x, y) = (0, y + 1);
                        }
                    }
                }
                Code::EndOfRow => (x, y) = (0, y + 1),
                Code::Skip { right, rows } => (x, y) = (x.saturating_add(right), y + rows),
                Code::End => return true,
            }
            if y >= self.height {
                return true;
            }
        }
        y + 1 == self.height && x >= self.width
    }

    fn indices(self, bytes: &[u8]) -> impl Iterator<Item = u8> {
        bytes.iter().cycle().flat_map(move |&byte| match self.bits {
            4 => [byte >> 4, byte & 15].into_iter().take(2),
            _ => [byte, 0].into_iter().take(1),
        })
    }
}
