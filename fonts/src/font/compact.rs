//! The decoder of compact glyphs: a range coder that predicts each dot from ten neighbours.

use core::cell::Cell;

use dianzhen_core::{Canvas, Pen, Shade};
use embedded_graphics::{prelude::*, primitives::Rectangle};

use super::header::{MAX_SIDE, MODEL_LEN};
use crate::span::Span;

/// The last eight rows of each column, the newest in the top bit: after eight rows, a page.
/// The decoder looks three columns past the right edge, which stay blank.
type Columns = [u8; MAX_SIDE + 4];

struct Decoder<I> {
    input: I,
    range: u32,
    code: u32,
}

/// Decodes a glyph down to its last visible row, and prints it page by page.
pub(super) fn paint(
    model: &[u8; MODEL_LEN],
    input: impl Iterator<Item = u8>,
    cell: &Rectangle,
    canvas: &mut Canvas<'_>,
    shade: Shade,
) {
    let Rectangle { top_left, size } = *cell;
    let width = (size.width as usize).min(MAX_SIDE);
    let visible = Span::rows(&canvas.visible());
    let rows = visible
        .end
        .saturating_sub(top_left.y)
        .min(size.height as i32);
    let mut decoder = Decoder {
        input,
        range: u32::MAX,
        code: 0,
    };
    for _ in 0..4 {
        decoder.code = decoder.shifted(decoder.code);
    }
    let (mut columns, mut done) = ([0; MAX_SIDE + 4], 0);
    while done < rows {
        let count = (rows - done).min(8);
        decoder.decode_rows(model, &mut columns, width, count);
        done += count;
        // A short last page overlaps the one before, and prints the same dots again.
        let top = top_left.y.saturating_add(done - 8);
        if top.saturating_add(8) > visible.start {
            Pen::new(canvas, Point::new(top_left.x, top), 8, shade).print(&columns, width as u8);
        }
    }
}

impl<I: Iterator<Item = u8>> Decoder<I> {
    /// `code`, with the next byte of the input shifted in.
    #[inline]
    fn shifted(&mut self, code: u32) -> u32 {
        code << 8 | u32::from(self.input.next().unwrap_or(0))
    }

    /// The order of the steps in the inner loop is worth a tenth of the time on a Cortex-M3.
    fn decode_rows(
        &mut self,
        model: &[u8; MODEL_LEN],
        columns: &mut Columns,
        width: usize,
        rows: i32,
    ) {
        let (mut range, mut code) = (self.range, self.code);
        let Some(columns) = columns.get_mut(..width + 3) else {
            return;
        };
        for _ in 0..rows {
            // Makes room for a blank row, four columns at a time.
            for word in columns.as_chunks_mut().0 {
                *word = (u32::from_le_bytes(*word) >> 1 & 0x7f7f_7f7f).to_le_bytes();
            }
            let cells = Cell::from_mut(&mut *columns).as_slice_of_cells();
            let [first, second, third, aheads @ ..] = cells else {
                return;
            };
            let above = |column: &Cell<u8>| usize::from(column.get() >> 5);
            // Two rows of the four columns above, and then the two dots to the left.
            let mut context = (above(first) << 4 | above(second) << 2 | above(third)) % 256 * 4;
            for (column, ahead) in cells.iter().zip(aheads) {
                let odds = model.get(context).map_or(0, |&odds| u32::from(odds));
                context = ((context & !3 | above(ahead)) % 256 * 4) | (context << 1 & 2);
                if range < 1 << 24 {
                    (code, range) = (self.shifted(code), range << 8);
                }
                let whole = range;
                range = (range >> 8) * odds;
                if code >= range {
                    (code, range, context) = (code - range, whole - range, context | 1);
                    column.set(column.get() | 0x80);
                }
            }
        }
        (self.range, self.code) = (range, code);
    }
}
