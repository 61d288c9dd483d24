use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::{Bitmap, Canvas, Depth, Shade};

/// Prints mono glyphs side by side, and works out once what they have in common.
///
/// A *place* is a number of columns from the left end of the line.
#[derive(Debug)]
pub struct Pen<'c, 'a> {
    /// The places that are visible; none, if no row of the line is.
    first: u32,
    end: u32,
    /// `end` if the glyphs' pages can be added to the canvas's as they are, and otherwise 0.
    direct_end: u32,
    /// The index that place 0 would have in the first visible page.
    origin: usize,
    /// How many of a glyph's pages are above the visible ones, and how many are visible.
    hidden_pages: usize,
    pages: usize,
    /// What is printed on.
    pub canvas: &'c mut Canvas<'a>,
    top_left: Point,
    height: u32,
    /// What is printed in.
    pub shade: Shade,
}

impl<'c, 'a> Pen<'c, 'a> {
    /// A pen for a line of this height.
    #[inline(always)]
    pub fn new(canvas: &'c mut Canvas<'a>, top_left: Point, height: u32, shade: Shade) -> Self {
        let line = Rectangle::new(top_left, Size::new(u32::MAX, height));
        let shown = canvas.clip.cut(&line);
        let first = shown.left.wrapping_sub(top_left.x) as u32;
        let end = match shown.is_empty() {
            true => 0,
            false => shown.right.wrapping_sub(top_left.x) as u32,
        };
        let is_direct = (top_left.y | shown.top | shown.bottom) & 7 == 0
            && shade == Shade::Ink
            && canvas.format.depth == Depth::Mono;
        Self {
            first,
            end,
            direct_end: if is_direct { end } else { 0 },
            origin: canvas.index(shown.top, top_left.x),
            hidden_pages: shown.top.wrapping_sub(top_left.y) as usize / 8,
            pages: shown.bottom.wrapping_sub(shown.top) as usize / 8,
            canvas,
            top_left,
            height,
            shade,
        }
    }

    /// Whether anything from `start` up to `end` is visible.
    #[inline(always)]
    pub fn reaches(&self, start: u32, end: u32) -> bool {
        start < self.end && end > self.first
    }

    /// Where on the screen a glyph is that the pen [reaches](Self::reaches).
    #[inline(always)]
    pub fn cell(&self, place: u32, width: u32) -> Rectangle {
        let Point { x, y } = self.top_left;
        let corner = Point::new(x.wrapping_add_unsigned(place), y);
        Rectangle::new(corner, Size::new(width, self.height))
    }

    /// As [`Canvas::blit`], for a glyph that the pen [reaches](Self::reaches).
    #[inline(always)]
    pub fn print(&mut self, place: u32, width: u8, glyph: &[u8]) {
        let width = u32::from(width);
        if place >= self.first && width <= self.direct_end.saturating_sub(place) {
            self.add_pages(place as usize, width as usize, glyph);
        } else {
            let Rectangle { top_left, size } = self.cell(place, width);
            let glyph = Bitmap::new(glyph, size, Depth::Mono);
            self.canvas.blit_mono(&glyph, top_left, self.shade);
        }
    }

    #[inline(always)]
    fn add_pages(&mut self, place: usize, width: usize, glyph: &[u8]) -> Option<()> {
        let (mut to, mut from) = (self.origin.wrapping_add(place), self.hidden_pages * width);
        for _ in 0..self.pages {
            let target = self.canvas.bytes.get_mut(to..)?.get_mut(..width)?;
            add_ink(target, glyph.get(from..)?.get(..width)?);
            (to, from) = (to + self.canvas.width, from + width);
        }
        Some(())
    }
}

#[inline(always)]
fn add_ink(mut target: &mut [u8], source: &[u8]) {
    let (groups, tail) = source.as_chunks::<8>();
    for group in groups {
        let Some((old, rest)) = target.split_first_chunk_mut::<8>() else {
            return;
        };
        *old = (u64::from_le_bytes(*old) | u64::from_le_bytes(*group)).to_le_bytes();
        target = rest;
    }
    for (old, byte) in target.iter_mut().zip(tail) {
        *old |= byte;
    }
}
