use core::iter::zip;

use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::lanes::{double_bits, load, splat};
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
    top_left: Point,
    /// The index that place 0 would have at the first step.
    origin: usize,
    /// The row of a glyph at the top of the first step. It may be above the glyph.
    top_row: i16,
    height: u8,
    shade: Shade,
    /// For each step of eight rows down the screen, those that are printed. There are none if the
    /// line is left to the blitter.
    steps: u32,
    /// Whether each step lies in one page of a glyph.
    is_aligned: bool,
}

impl<'c, 'a> Pen<'c, 'a> {
    /// A pen at the left end of a line of this height.
    #[inline]
    pub fn new(canvas: &'c mut Canvas<'a>, top_left: Point, height: u8, shade: Shade) -> Self {
        let line = Rectangle::new(top_left, Size::new(u32::MAX, height.into()));
        let shown = canvas.clip.bounds().cut(&line);
        let top = shown.top & !7;
        let rows = shown.bottom.wrapping_sub(top) as u32;
        Self {
            place: 0,
            first: shown.left.wrapping_sub(top_left.x) as u32,
            end: match shown.is_empty() {
                true => 0,
                false => shown.right.wrapping_sub(top_left.x) as u32,
            },
            top_left,
            origin: canvas.index(canvas.layout.depth.bit_of(top), top_left.x),
            top_row: top.wrapping_sub(top_left.y) as i16,
            height,
            shade,
            steps: match (shade, rows) {
                (Shade::Ink, 1..=32) => u32::MAX >> (32 - rows) & u32::MAX << (shown.top & 7),
                _ => 0,
            },
            is_aligned: top_left.y & 7 == 0,
            canvas,
        }
    }

    /// Whether any of the next `width` columns is visible.
    #[inline]
    pub fn reaches(&self, width: u8) -> bool {
        self.place < self.end && self.place.saturating_add(width.into()) > self.first
    }

    /// Where on the screen the next glyph is, if the pen [reaches](Self::reaches) it.
    #[inline]
    pub fn cell(&self, width: u8) -> Rectangle {
        let Point { x, y } = self.top_left;
        let corner = Point::new(x.wrapping_add_unsigned(self.place), y);
        Rectangle::new(corner, Size::new(width.into(), self.height.into()))
    }

    /// As [`Canvas::blit`], for the next glyph. It does not move the pen.
    #[inline]
    pub fn print(&mut self, glyph: &[u8], width: u8) {
        let is_inside =
            self.place >= self.first && self.end.saturating_sub(self.place) >= width.into();
        if !is_inside || (self.canvas.press.add)(self, glyph, width).is_none() {
            self.blit(glyph, width);
        }
    }

    #[cold]
    fn blit(&mut self, glyph: &[u8], width: u8) {
        let Rectangle { top_left, size } = self.cell(width);
        (self.canvas.press.blit)(
            self.canvas,
            &Bitmap::new(glyph, size, Depth::Mono),
            top_left,
            self.shade,
        );
    }

    /// The canvas from the next glyph's column in the first step on.
    #[inline]
    fn pages(&mut self) -> Option<&mut [u8]> {
        let start = self.origin.wrapping_add(self.place as usize);
        self.canvas
            .bytes
            .get_mut(start..)
            .filter(|_| self.steps != 0)
    }

    /// As [`for_each_step`](Self::for_each_step), where each step is a page of whole words.
    #[inline]
    fn for_each_page(
        &mut self,
        glyph: &[u8],
        width: usize,
        stride: usize,
        add: impl Fn(&mut [u8], &[[u8; 4]], u32) -> Option<()>,
    ) -> Option<()> {
        let mut glyph = glyph.get(usize::from(self.top_row as u8 / 8) * width..)?;
        let (mut steps, mut target) = (self.steps, self.pages()?);
        loop {
            let page;
            (page, glyph) = glyph.split_at_checked(width)?;
            add(target, page.as_chunks().0, splat(steps as u8))?;
            steps >>= 8;
            if steps == 0 {
                return Some(());
            }
            target = target.get_mut(stride..)?;
        }
    }

    /// Calls `add` for each step, with the canvas from there on and with the glyph's rows.
    #[inline]
    fn for_each_step(
        &mut self,
        glyph: &[u8],
        width: usize,
        stride: usize,
        add: impl Fn(&mut [u8], EightRows<'_>) -> Option<()>,
    ) -> Option<()> {
        let (mut steps, up) = (self.steps, self.top_row as u32 % 8);
        // A page above or below the glyph gives no row, so any may stand in for it.
        let (mut upper, mut below) = match u16::try_from(self.top_row) {
            Ok(row) => glyph
                .get(usize::from(row / 8) * width..)?
                .split_at_checked(width)?,
            Err(_) => (glyph.get(..width)?, glyph),
        };
        let mut target = self.pages()?;
        loop {
            let lower = below.get(..width).unwrap_or(upper);
            let rows = u32::from(steps as u8) << up;
            let masks = [splat(rows as u8), splat((rows >> 8) as u8)];
            add(
                target,
                EightRows {
                    pages: [upper, lower],
                    masks,
                    up,
                },
            )?;
            steps >>= 8;
            if steps == 0 {
                return Some(());
            }
            (upper, below, target) = (lower, below.get(width..)?, target.get_mut(stride..)?);
        }
    }
}

/// Up to eight rows of a glyph, which start `up` rows into the first of two of its pages.
struct EightRows<'a> {
    pages: [&'a [u8]; 2],
    masks: [u32; 2],
    up: u32,
}

impl EightRows<'_> {
    /// Calls `add` with each column that starts a word, and with the rows of that word. The last
    /// word may overlap the one before it, which does ink no harm.
    #[inline]
    fn for_each_word(
        &self,
        width: usize,
        mut add: impl FnMut(usize, u32) -> Option<()>,
    ) -> Option<()> {
        let ([upper, lower], [upper_mask, lower_mask]) = (self.pages, self.masks);
        let mut x = width.checked_sub(4)?;
        loop {
            let word = |columns: &[u8]| columns.get(x..x + 4)?.first_chunk().map(load);
            let both = word(upper)? & upper_mask | (word(lower)? & lower_mask).rotate_left(8);
            add(x, both.rotate_right(self.up))?;
            if x == 0 {
                return Some(());
            }
            x = (x - 1) & !3;
        }
    }
}

/// The code that prints on a canvas of one depth.
#[derive(Debug)]
pub(crate) struct Press {
    /// Adds a glyph in ink, none of whose columns is clipped, or leaves it to `blit`.
    add: fn(&mut Pen<'_, '_>, &[u8], u8) -> Option<()>,
    pub(super) blit: fn(&mut Canvas<'_>, &Bitmap<'_>, Point, Shade) -> Option<()>,
}

impl Press {
    /// For a canvas that has no dots.
    pub(crate) const IDLE: &'static Self = &Self {
        add: |_, _, _| Some(()),
        blit: |_, _, _, _| None,
    };

    /// Inlined, so that a program whose displays are all mono does not link the code for gray.
    #[inline]
    pub(crate) fn of(depth: Depth) -> &'static Self {
        match depth {
            Depth::Mono => &Self {
                add: add_on_mono,
                blit: |canvas, bitmap, at, shade| canvas.blit_mono::<8>(bitmap, at, shade),
            },
            Depth::Gray => &Self {
                add: add_on_gray,
                blit: |canvas, bitmap, at, shade| canvas.blit_mono::<4>(bitmap, at, shade),
            },
        }
    }
}

fn add_on_mono(pen: &mut Pen<'_, '_>, glyph: &[u8], width: u8) -> Option<()> {
    let (width, stride) = (usize::from(width), usize::from(pen.canvas.layout.width));
    if pen.is_aligned && width % 4 == 0 {
        return pen.for_each_page(glyph, width, stride, |target, source, rows| {
            for (word, dots) in zip(target.get_mut(..width)?.as_chunks_mut().0, source) {
                *word = (load(word) | load(dots) & rows).to_le_bytes();
            }
            Some(())
        });
    }
    pen.for_each_step(glyph, width, stride, |target, rows| {
        let target = target.get_mut(..width)?;
        rows.for_each_word(width, |x, dots| add_ink(target, x, dots))
    })
}

/// A step is two pages here.
fn add_on_gray(pen: &mut Pen<'_, '_>, glyph: &[u8], width: u8) -> Option<()> {
    let (width, stride) = (usize::from(width), usize::from(pen.canvas.layout.width));
    if pen.is_aligned && width % 4 == 0 {
        return pen.for_each_page(glyph, width, 2 * stride, |target, source, rows| {
            let (upper, lower) = target.split_at_mut_checked(stride)?;
            let (upper, lower) = (upper.get_mut(..width)?, lower.get_mut(..width)?);
            for ((upper, lower), dots) in
                zip(upper.as_chunks_mut().0, lower.as_chunks_mut().0).zip(source)
            {
                let (top, bottom) = in_gray(load(dots) & rows);
                *upper = (load(upper) | top).to_le_bytes();
                *lower = (load(lower) | bottom).to_le_bytes();
            }
            Some(())
        });
    }
    pen.for_each_step(glyph, width, 2 * stride, |target, rows| {
        let (upper, lower) = target.split_at_mut_checked(stride)?;
        let (upper, lower) = (upper.get_mut(..width)?, lower.get_mut(..width)?);
        rows.for_each_word(width, |x, dots| {
            add_gray_ink(upper, x, dots)?;
            add_gray_ink(lower, x, dots >> 4)
        })
    })
}

/// Eight mono rows as two gray pages.
#[inline]
fn in_gray(dots: u32) -> (u32, u32) {
    (
        double_bits(dots & splat(0x0f)),
        double_bits(dots >> 4 & splat(0x0f)),
    )
}

#[inline]
fn add_ink(columns: &mut [u8], x: usize, dots: u32) -> Option<()> {
    let word = columns.get_mut(x..x + 4)?.first_chunk_mut()?;
    *word = (load(word) | dots).to_le_bytes();
    Some(())
}

/// The same for the four low rows of `dots`, which are often blank at a glyph's top and foot.
#[inline]
fn add_gray_ink(columns: &mut [u8], x: usize, dots: u32) -> Option<()> {
    match dots & splat(0x0f) {
        0 => Some(()),
        dots => add_ink(columns, x, double_bits(dots)),
    }
}
