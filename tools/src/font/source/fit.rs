//! Sets bitmaps, which may reach past their font's cell, into that cell.

use super::ink::Ink;
use crate::error::{Result, bail};
use crate::font::cell::{MAX_SIDE, Margins, Metrics};
use crate::font::event::describe;
use crate::raster::Raster;

/// Ink that is placed from the baseline.
pub(super) struct Glyph {
    pub(super) advance: usize,
    pub(super) ink: Ink,
}

impl Glyph {
    /// A box of dots, `ascent` rows of which lie above the baseline.
    pub(super) fn new(dots: &Raster, left: isize, ascent: isize, advance: i32) -> Self {
        let ink = Ink::new(dots, left, -ascent);
        let advance = (advance.max(1) as usize).max(ink.dots.width);
        Self { advance, ink }
    }

    /// The rows that the ink takes, if there is any.
    pub(super) fn extent(&self) -> Option<Extent> {
        (self.ink.dots.height > 0).then_some(Extent {
            ascent: -self.ink.top,
            descent: self.ink.top + self.ink.dots.height as isize,
        })
    }
}

/// Rows above a baseline and below it.
#[derive(Clone, Copy)]
pub(super) struct Extent {
    pub(super) ascent: isize,
    pub(super) descent: isize,
}

impl Extent {
    pub(super) fn height(self) -> isize {
        self.ascent + self.descent
    }

    pub(super) fn union(self, other: Self) -> Self {
        Self {
            ascent: self.ascent.max(other.ascent),
            descent: self.descent.max(other.descent),
        }
    }

    /// The same height, with the baseline moved as little as it takes to hold `ink`, if that fits.
    pub(super) fn around(self, ink: Self) -> Self {
        let height = self.height();
        if ink.height() > height {
            return self;
        }
        let ascent = self.ascent.clamp(ink.ascent, height - ink.descent);
        Self {
            ascent,
            descent: height - ascent,
        }
    }

    pub(super) fn metrics(self) -> Metrics {
        Metrics::new(self.height() as usize, self.ascent)
    }

    pub(super) fn overhang(self, glyph: &Glyph) -> Margins {
        let ink = glyph.extent().unwrap_or(self);
        Margins {
            above: (ink.ascent - self.ascent).max(0) as usize,
            below: (ink.descent - self.descent).max(0) as usize,
        }
    }

    /// The glyph's cell. A letter that sticks out keeps to the baseline; anything else moves in.
    pub(super) fn cell(self, c: char, glyph: &Glyph, margins: Margins) -> Result<Raster> {
        if glyph.advance > MAX_SIDE {
            let (c, advance) = (describe(c), glyph.advance);
            bail!("{c} is {advance} dots wide, and the limit is {MAX_SIDE}");
        }
        let room = Self {
            ascent: self.ascent + margins.above as isize,
            descent: self.descent + margins.below as isize,
        };
        let is_letter = c.is_alphanumeric() && c < '\u{2e80}';
        let mut ink = match glyph.extent() {
            Some(extent) if is_letter && extent.ascent > 0 && room.ascent > 0 => {
                room.squeezed(&glyph.ink, extent)
            }
            _ => glyph.ink.clone(),
        };
        ink.top += room.ascent;
        Ok(ink.in_cell(glyph.advance, room.height() as usize))
    }

    /// Shortens the parts above and below the baseline each to its own room.
    fn squeezed(self, ink: &Ink, extent: Self) -> Ink {
        let row = |y| (0..ink.dots.width as isize).map(move |x| ink.dots.level(x, y));
        let rows = (0..ink.dots.height as isize).map(|y| row(y).collect());
        let mut above: Vec<Vec<u8>> = rows.collect();
        let mut below = above.split_off(above.len().min(extent.ascent as usize));
        above.reverse();
        shorten(&mut above, self.ascent as usize);
        shorten(&mut below, self.descent.max(0) as usize);
        let top = -(above.len() as isize) + extent.descent.min(0);
        let rows: Vec<_> = above.into_iter().rev().chain(below).collect();
        Ink {
            dots: Raster::from_fn(ink.dots.width, rows.len(), |x, y| rows[y][x]),
            left: ink.left,
            top,
        }
    }
}

/// Drops rows, which run away from the baseline, until there are `room`. Those go first that
/// repeat their neighbour, so that an accent stays whole; then blank ones, and then the last.
fn shorten(rows: &mut Vec<Vec<u8>>, room: usize) {
    let is_blank = |row: &Vec<u8>| row.iter().all(|&level| level == 0);
    while rows.len() > room {
        let (mut start, mut runs) = (0, Vec::new());
        for run in rows.chunk_by(|a, b| a == b) {
            runs.push((run.len() > 1, is_blank(&run[0]), run.len(), start));
            start += run.len();
        }
        let needless = runs.into_iter().max().map_or(0, |(.., start)| start);
        rows.remove(needless);
    }
}
