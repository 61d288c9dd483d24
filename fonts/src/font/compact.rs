//! The decoder of compact glyphs: a range coder that predicts each dot from ten neighbours.

use dianzhen_core::{Bitmap, Canvas, Depth, Shade};
use embedded_graphics::prelude::*;

use super::header::{MAX_SIDE, MODEL_LEN};
use crate::span::Span;

/// The last eight rows of each column, the newest in the top bit: after eight rows, a page.
/// The context looks two columns past the right edge.
type Columns = [u8; MAX_SIDE + 2];

struct Decoder<I> {
    input: I,
    range: u32,
    code: u32,
}

/// Decodes a glyph down to its last visible row, and prints it page by page.
pub(super) fn paint(
    model: &[u8; MODEL_LEN],
    input: impl Iterator<Item = u8>,
    size: Size,
    canvas: &mut Canvas<'_>,
    top_left: Point,
    shade: Shade,
) {
    let width = (size.width as usize).min(MAX_SIDE);
    let bottom = Span::rows(&canvas.visible()).end;
    let rows = bottom.saturating_sub(top_left.y).min(size.height as i32);
    let mut decoder = Decoder {
        input,
        range: u32::MAX,
        code: 0,
    };
    for _ in 0..4 {
        decoder.code = decoder.code << 8 | u32::from(decoder.input.next().unwrap_or(0));
    }
    let mut columns = [0; MAX_SIDE + 2];
    for row in 0..rows {
        decoder.decode_row(model, &mut columns, width);
        if row & 7 == 7 || row + 1 == rows {
            // A short last page overlaps the one before, and prints the same dots again.
            let page = Bitmap::new(&columns, Size::new(width as u32, 8), Depth::Mono);
            let top = top_left.y.saturating_add(row - 7);
            canvas.blit(&page, Point::new(top_left.x, top), shade);
        }
    }
}

impl<I: Iterator<Item = u8>> Decoder<I> {
    #[inline(never)]
    fn decode_row(&mut self, model: &[u8; MODEL_LEN], columns: &mut Columns, width: usize) {
        let (mut range, mut code) = (self.range, self.code);
        // Two rows of the four columns above, and the dots to the left.
        let mut above = u32::from(columns[0] >> 6 << 2 | columns[1] >> 6);
        let mut left = 0;
        let mut rest = columns.get_mut(..width + 2).unwrap_or_default();
        while let [column, after @ ..] = rest {
            let [_, ahead, ..] = after else { break };
            above = above << 2 | u32::from(*ahead >> 6);
            let context = (above << 2 | left & 3) as usize % MODEL_LEN;
            let blank = (range >> 8) * model.get(context).map_or(0, |&odds| u32::from(odds));
            (left, *column) = (left << 1, *column >> 1);
            if code < blank {
                range = blank;
            } else {
                (code, range) = (code - blank, range - blank);
                (left, *column) = (left | 1, *column | 0x80);
            }
            if range < 1 << 24 {
                range <<= 8;
                code = code << 8 | u32::from(self.input.next().unwrap_or(0));
            }
            rest = after;
        }
        (self.range, self.code) = (range, code);
    }
}
