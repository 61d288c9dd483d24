//! From a character to its glyph, the same in memory and in external flash.

use dianzhen_core::{Canvas, Depth, Pen, Shade};
use embedded_graphics::prelude::*;

use super::header::{GROUP, Header, Index, Sections};
use crate::face::draw_missing;
use crate::invisible::drawn_as;

/// A section of a font file.
pub(super) trait Table: Copy {
    /// The length in bytes.
    fn len(self) -> u32;

    /// An entry of `N` bytes.
    fn entry<const N: usize>(self, index: u32) -> Option<[u8; N]>;

    #[inline]
    fn word(self, index: u32) -> Option<u32> {
        Some(u16::from_le_bytes(self.entry(index)?).into())
    }
}

impl Table for &[u8] {
    #[inline]
    fn len(self) -> u32 {
        <[u8]>::len(self) as u32
    }

    #[inline]
    fn entry<const N: usize>(self, index: u32) -> Option<[u8; N]> {
        self.as_chunks().0.get(index as usize).copied()
    }
}

/// A glyph's number in the font, and its width.
#[derive(Clone, Copy)]
pub(super) struct Glyph {
    pub(super) number: u32,
    pub(super) width: u8,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Tables<T> {
    pub(super) header: Header,
    pub(super) sections: Sections<T>,
    /// Chosen when the font is opened, so that a program links only the indexes of its fonts.
    look_up: fn(&Self, u32) -> Option<u32>,
}

impl<T: Table> Tables<T> {
    pub(super) const fn new(header: Header, sections: Sections<T>) -> Self {
        Self {
            header,
            sections,
            look_up: match header.index {
                Index::Ranked => Self::find_ranked,
                Index::Listed { .. } => Self::find_listed,
            },
        }
    }

    /// The number of the glyph for `code`.
    #[inline]
    pub(super) fn find(&self, code: u32) -> Option<u32> {
        (self.look_up)(self, code)
    }

    #[inline]
    fn find_in_run(&self, code: u32) -> Option<u32> {
        Some(code.wrapping_sub(self.header.run_first.into()))
            .filter(|&number| number < self.header.run_len.into())
    }

    fn find_ranked(&self, code: u32) -> Option<u32> {
        if let Some(number) = self.find_in_run(code) {
            return Some(number);
        }
        let row = self.sections.directory.word(code >> 8)?;
        let block = u32::from_le_bytes(self.sections.entries.entry(row << 4 | code >> 4 & 15)?);
        // The top bit is now this code's, and the others are those of the codes before it.
        let present = block << (31 - (code & 15));
        (present >> 31 == 1).then(|| (block >> 16) + (present << 1).count_ones())
    }

    fn find_listed(&self, code: u32) -> Option<u32> {
        let (None, Index::Listed { base, shift }) = (self.find_in_run(code), self.header.index)
        else {
            return self.find_in_run(code);
        };
        let Sections {
            directory, entries, ..
        } = self.sections;
        let bucket = code.saturating_sub(base.into()).wrapping_shr(shift.into());
        let last = (directory.len() / 2).wrapping_sub(1);
        let mut place = directory.word(bucket.min(last))?;
        loop {
            let listed = entries.word(place)?;
            if listed >= code {
                return (listed == code).then(|| place + u32::from(self.header.run_len));
            }
            place += 1;
        }
    }

    /// The character whose glyph or box stands for `code`, and its width.
    fn resolve(&self, code: u32) -> (u32, u8) {
        drawn_as(code).map_or((code, 0), |code| (code, self.measure(code)))
    }

    fn measure(&self, code: u32) -> u8 {
        let header = &self.header;
        if code >= header.uniform_from {
            return header.cell_width;
        }
        let (measured, in_run) = match self.find(code) {
            Some(number) => {
                let place = number.wrapping_sub(header.first_measured.into());
                (
                    self.sections.widths.entry(place),
                    number < header.run_len.into(),
                )
            }
            None => (None, code < 0x80),
        };
        match measured {
            Some([width]) => width,
            None if in_run => header.run_width,
            None => header.cell_width,
        }
    }

    pub(super) fn width(&self, text: &str) -> u32 {
        self.header
            .pitches
            .width(text, |code| self.resolve(code).1.into())
    }

    /// Calls `paint` for each visible glyph. Where it fails, or there is none, draws the box.
    #[inline]
    pub(super) fn draw(
        &self,
        text: &str,
        canvas: &mut Canvas<'_>,
        top_left: Point,
        shade: Shade,
        paint: impl Fn(Glyph, &mut Pen<'_, '_>) -> Option<()>,
    ) -> u32 {
        let pen = &mut Pen::new(canvas, top_left, self.header.height, shade);
        let mut rest = text.as_bytes();
        while let Some((code, pitch, after)) = self.header.pitches.split_first(rest) {
            let (code, width) = match pitch {
                0 => self.resolve(code),
                _ => (code, pitch),
            };
            if width > 0 && pen.reaches(width) {
                let painted = match self.find(code) {
                    Some(number) => paint(Glyph { number, width }, pen),
                    None => None,
                };
                if painted.is_none() {
                    let cell = pen.cell(width);
                    draw_missing(pen.canvas, &cell, shade);
                }
            }
            (rest, pen.place) = (after, pen.place.saturating_add(width.into()));
        }
        pen.place
    }

    /// Where an uncompressed glyph starts among the glyph bytes.
    #[inline]
    pub(super) fn slot(&self, number: u32, depth: Depth) -> u32 {
        let header = &self.header;
        let pages = (u32::from(header.height) * depth.bits()).div_ceil(8);
        let in_run = number.min(header.run_len.into());
        (in_run * u32::from(header.run_width) + (number - in_run) * u32::from(header.cell_width))
            * pages
    }

    /// Where a compact glyph's code lies among the glyph bytes.
    pub(super) fn code(&self, number: u32) -> Option<core::ops::Range<u32>> {
        let start = |number| {
            u32::from_le_bytes(self.sections.bases.entry(number / GROUP)?)
                .checked_add(self.sections.offsets.word(number)?)
        };
        Some(start(number)?..start(number + 1)?)
    }
}
