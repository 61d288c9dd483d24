use embedded_graphics::{prelude::*, primitives::Rectangle};

use super::lanes::splat;
use crate::{Bitmap, Canvas, Depth, Shade};

/// Prints mono glyphs side by side, and works out once what they have in common.
///
/// A *place* is a number of columns from the left end of the line.
#[derive(Debug)]
pub struct Pen<'c, 'a> {
    /// What is printed on.
    pub canvas: &'c mut Canvas<'a>,
    /// Where the next glyph goes.
    pub place: u32,
    /// The places that are visible; none, if no row of the line is.
    first: u32,
    end: u32,
    /// How many pages of a glyph are visible, if they can be added to the canvas's as they are.
    whole_pages: usize,
    pages_above: usize,
    /// The index that place 0 would have in the first visible page.
    origin: usize,
    top_left: Point,
    height: u8,
    shade: Shade,
}

impl<'c, 'a> Pen<'c, 'a> {
    /// A pen at the left end of a line of this height.
    #[inline(always)]
    pub fn new(canvas: &'c mut Canvas<'a>, top_left: Point, height: u8, shade: Shade) -> Self {
        let line = Rectangle::new(top_left, Size::new(u32::MAX, height.into()));
        let shown = canvas.clip.cut(&line);
        let is_direct = (top_left.y | shown.top | shown.bottom) & 7 == 0 && is_plain(canvas, shade);
        Self {
            place: 0,
            first: shown.left.wrapping_sub(top_left.x) as u32,
            end: match shown.is_empty() {
                true => 0,
                false => shown.right.wrapping_sub(top_left.x) as u32,
            },
            whole_pages: match is_direct {
                true => shown.bottom.wrapping_sub(shown.top) as usize / 8,
                false => 0,
            },
            pages_above: shown.top.wrapping_sub(top_left.y) as usize / 8,
            origin: canvas.index(shown.top, top_left.x),
            canvas,
            top_left,
            height,
            shade,
        }
    }

    /// Whether any of the next `width` columns is visible.
    #[inline(always)]
    pub fn reaches(&self, width: u8) -> bool {
        self.place < self.end && self.place.saturating_add(width.into()) > self.first
    }

    /// Where on the screen the next glyph is, if the pen [reaches](Self::reaches) it.
    #[inline(always)]
    pub fn cell(&self, width: u8) -> Rectangle {
        let Point { x, y } = self.top_left;
        let corner = Point::new(x.wrapping_add_unsigned(self.place), y);
        Rectangle::new(corner, Size::new(width.into(), self.height.into()))
    }

    /// As [`Canvas::blit`], for the next glyph. It does not move the pen.
    #[inline(never)]
    pub fn print(&mut self, glyph: &[u8], width: u8) {
        match self.is_inside(width) && self.whole_pages > 0 {
            true => _ = self.add_pages(glyph, width.into()),
            false => self.blit(glyph, width),
        }
    }

    /// The same, for glyphs whose height is no multiple of eight: it is quick at any row.
    #[inline(never)]
    pub fn print_anywhere(&mut self, glyph: &[u8], width: u8) {
        match self.is_inside(width) && is_plain(self.canvas, self.shade) {
            true => _ = self.add_bands(glyph, width.into()),
            false => self.blit(glyph, width),
        }
    }

    /// Whether the next glyph is a word wide or more, and none of its columns is clipped.
    #[inline(always)]
    fn is_inside(&self, width: u8) -> bool {
        self.place >= self.first
            && self.end.saturating_sub(self.place) >= width.into()
            && width >= 4
    }

    fn blit(&mut self, glyph: &[u8], width: u8) {
        let Rectangle { top_left, size } = self.cell(width);
        let glyph = Bitmap::new(glyph, size, Depth::Mono);
        self.canvas.blit_mono(&glyph, top_left, self.shade);
    }

    #[inline(always)]
    fn add_pages(&mut self, glyph: &[u8], width: usize) -> Option<()> {
        let mut glyph = glyph.get(self.pages_above * width..)?;
        let start = self.origin.wrapping_add(self.place as usize);
        let (mut pages, mut left) = (self.canvas.bytes.get_mut(start..)?, self.whole_pages);
        loop {
            let source;
            (source, glyph) = glyph.split_at_checked(width)?;
            add_ink(pages.get_mut(..width)?, source, |ink| ink)?;
            left -= 1;
            if left == 0 {
                return Some(());
            }
            pages = pages.get_mut(self.canvas.width..)?;
        }
    }

    /// A band is the rows that lie within one page of the glyph and one of the canvas.
    #[inline(always)]
    fn add_bands(&mut self, glyph: &[u8], width: usize) -> Option<()> {
        let (top, clip) = (self.top_left.y, self.canvas.clip);
        let (mut y, bottom) = (
            clip.top.max(top),
            clip.bottom.min(top + i32::from(self.height)),
        );
        let mut start = self.origin.wrapping_add(self.place as usize);
        while y < bottom {
            let (up, down) = ((y - top) & 7, y & 7);
            let count = (8 - up.max(down)).min(bottom - y);
            let rows = splat((((1 << count) - 1) << down) as u8);
            let source = glyph.get((y - top) as usize / 8 * width..)?.get(..width)?;
            let target = self.canvas.bytes.get_mut(start..)?.get_mut(..width)?;
            add_ink(target, source, |ink| {
                ink.rotate_right((up - down) as u32) & rows
            })?;
            y += count;
            if y & 7 == 0 {
                start += self.canvas.width;
            }
        }
        Some(())
    }
}

/// Whether printing is nothing more than setting bits.
#[inline(always)]
fn is_plain(canvas: &Canvas<'_>, shade: Shade) -> bool {
    shade == Shade::Ink && canvas.format.depth == Depth::Mono
}

/// Four columns at a time. The last four may overlap those before, which does no harm.
#[inline(always)]
fn add_ink(target: &mut [u8], source: &[u8], moved: impl Fn(u32) -> u32) -> Option<()> {
    let add = |old: &mut [u8; 4], ink: &[u8; 4]| {
        *old = (u32::from_le_bytes(*old) | moved(u32::from_le_bytes(*ink))).to_le_bytes();
    };
    let last = source.len().checked_sub(4)?;
    add(
        target.get_mut(last..)?.first_chunk_mut()?,
        source.get(last..)?.first_chunk()?,
    );
    let (target, source) = (target.split_last_mut()?.1, source.split_last()?.1);
    for (old, ink) in target
        .as_chunks_mut()
        .0
        .iter_mut()
        .zip(source.as_chunks().0)
    {
        add(old, ink);
    }
    Some(())
}
