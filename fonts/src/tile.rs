//! Turns the columns that a face draws into the rows that a `DrawTarget` takes best.

use dianzhen_core::{Canvas, Depth, Format, Shade};
use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::face::Face;

/// A part of a glyph, on the stack.
pub(crate) struct Tile {
    /// Pages of whole words.
    pages: Pages,
    area: Rectangle,
    depth: Depth,
}

#[repr(align(4))]
struct Pages([u8; Format::new(Tile::SIZE, Depth::Gray).bytes()]);

impl Tile {
    /// The most that a tile covers: a row is the bits of a word.
    pub(crate) const SIZE: Size = Size::new(32, 16);

    /// A blank tile for this area of the screen.
    pub(crate) fn new(area: Rectangle, depth: Depth) -> Self {
        Self {
            pages: Pages([0; Format::new(Tile::SIZE, Depth::Gray).bytes()]),
            area,
            depth,
        }
    }

    /// Draws `text`, whose corner lies at `top_left` on the screen.
    pub(crate) fn print(&mut self, face: &dyn Face, text: &str, top_left: Point) {
        let Point { x, y } = self.area.top_left;
        let at = Point::new(top_left.x.wrapping_sub(x), top_left.y.wrapping_sub(y));
        let size = Size::new(4 * self.words_per_page() as u32, Self::SIZE.height);
        let mut canvas = Canvas::new(&mut self.pages.0, Format::new(size, self.depth));
        face.draw(text, &mut canvas, at, Shade::Ink);
    }

    /// The dots of a mono tile that have ink, row by row.
    pub(crate) fn inked(&self) -> impl Iterator<Item = Point> {
        let Rectangle { top_left, size } = self.area;
        let (mut next_row, mut dots, mut dot) = (0, 0u32, top_left);
        core::iter::from_fn(move || {
            while dots == 0 {
                if next_row == size.height {
                    return None;
                }
                dots = self.bits(next_row);
                dot = Point::new(top_left.x, top_left.y + next_row as i32);
                next_row += 1;
            }
            while dots & 1 == 0 {
                (dots, dot.x) = (dots >> 1, dot.x + 1);
            }
            let inked = dot;
            (dots, dot.x) = (dots >> 1, dot.x + 1);
            Some(inked)
        })
    }

    /// The shade of each dot, row by row.
    pub(crate) fn shades(&self) -> impl Iterator<Item = Shade> {
        let Size { width, height } = self.area.size;
        let (mut next_row, mut left, mut low, mut high) = (0, 0, 0, 0);
        core::iter::from_fn(move || {
            if left == 0 {
                if next_row == height {
                    return None;
                }
                (low, high) = match self.depth {
                    Depth::Mono => [self.bits(next_row); 2].into(),
                    Depth::Gray => (self.bits(2 * next_row), self.bits(2 * next_row + 1)),
                };
                (next_row, left) = (next_row + 1, width);
            }
            let level = (high & 1) << 1 | low & 1;
            (low, high, left) = (low >> 1, high >> 1, left - 1);
            Some(Shade::from_level(level as u8))
        })
    }

    fn words_per_page(&self) -> usize {
        self.area.size.width.div_ceil(4) as usize
    }

    /// One bit of each column, the leftmost lowest.
    fn bits(&self, bit: u32) -> u32 {
        let (words, count) = (self.pages.0.as_chunks().0, self.words_per_page());
        let start = bit as usize / 8 * count;
        let page = words.get(start..start + count).unwrap_or_default();
        let bits = page.iter().rfold(0, |right, word| {
            // The product has the lowest bit of each of the four bytes in its top four bits.
            let dots = u32::from_le_bytes(*word) >> (bit % 8) & 0x0101_0101;
            right << 4 | dots.wrapping_mul(0x1020_4080) >> 28
        });
        bits & u32::MAX >> (32 - self.area.size.width)
    }
}
