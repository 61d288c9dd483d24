//! Draws one trace, at the cost of what lies in a band of the strip.

use dianzhen_core::Band;
use embedded_graphics::geometry::Point;

use crate::ui::area::{Area, share};

/// How many columns of a solid line are drawn at once.
const BATCH: usize = 64;

/// A bit for each of the next dots along a line: whether it is drawn.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Dashes(u32);

impl Dashes {
    const SOLID: Self = Self(u32::MAX);

    /// Solid, and then in turn dotted, dashed and dash-dotted.
    pub(super) fn of_trace(trace: usize) -> Self {
        match trace.checked_sub(1).map(|later| later % 3) {
            None => Self::SOLID,
            Some(0) => Self(0x5555_5555),
            Some(1) => Self(0x1f1f_1f1f),
            Some(_) => Self(0x11ff_11ff),
        }
    }

    pub(super) fn next_is_ink(&mut self) -> bool {
        let is_ink = self.0 & 1 == 1;
        self.skip(1);
        is_ink
    }

    fn skip(&mut self, dots: u32) {
        self.0 = self.0.rotate_right(dots);
    }
}

/// Spreads samples evenly over columns, with no division for each.
#[derive(Clone, Copy)]
struct Spread {
    /// Both in fractions of a column.
    x: u32,
    step: u32,
}

impl Spread {
    /// As many bits as the widest plot leaves.
    const FRACTION: u32 = 18;

    fn new(width: i32, samples: u32) -> Self {
        let span = ((width - 1).max(0) as u32) << Self::FRACTION;
        Self {
            x: 0,
            step: span.div_ceil(samples.max(2) - 1),
        }
    }

    fn skip(&mut self, samples: u32) {
        self.x = self.x.wrapping_add(self.step.wrapping_mul(samples));
    }

    /// How far into the plot the next sample is.
    #[inline]
    fn next(&mut self) -> i32 {
        let x = self.x >> Self::FRACTION;
        self.x = self.x.wrapping_add(self.step);
        x as i32
    }
}

/// Its points count from the left end of the plot, and from the row above the band.
pub(super) struct Curve<'c, 'a> {
    band: &'c mut Band<'a>,
    origin: Point,
    /// The rows of the plot's top and bottom.
    top: i32,
    bottom: i32,
    min: u32,
    span: u32,
    spread: Spread,
    dashes: Dashes,
    /// What goes under the line.
    shading: u32,
    /// Where the line has got to: left of the plot, until the first sample.
    at: Point,
    /// Since this column the line has been above the band, and its shading is put off.
    above_since: i32,
}

impl<'c, 'a> Curve<'c, 'a> {
    pub(super) fn new(
        band: &'c mut Band<'a>,
        plot: Area,
        (min, max): (u32, u32),
        samples: u32,
        trace: usize,
        is_gray: bool,
    ) -> Self {
        let origin = Point::new(plot.x, band.row_above());
        Self {
            origin,
            top: plot.y - origin.y,
            bottom: plot.bottom() - 1 - origin.y,
            min,
            span: max.saturating_sub(min),
            spread: Spread::new(plot.width, samples),
            dashes: Dashes::of_trace(trace),
            shading: if trace == 0 && is_gray {
                Band::LIGHT
            } else {
                0
            },
            at: Point::new(-1, 0),
            above_since: 0,
            band,
        }
    }

    /// Continues the line through the next samples.
    pub(super) fn extend(&mut self, ranks: &mut [u32]) {
        self.scale(ranks);
        if let Some(&first) = ranks.first()
            && self.at.x < 0
        {
            self.at.y = first as i32;
        }
        match self.dashes {
            Dashes::SOLID => self.extend_solid(ranks),
            _ => self.extend_dashed(ranks),
        }
    }

    pub(super) fn finish(&mut self) {
        self.shade_before(self.at.x + 1);
    }

    /// Turns ranks into rows.
    fn scale(&self, ranks: &mut [u32]) {
        let (rise, min, span) = (self.bottom - self.top, self.min, self.span);
        let fraction = (rise | 1).leading_zeros();
        if span == 0 {
            ranks.fill((self.top + rise / 2) as u32);
        } else if span >> (fraction / 2) == 0 {
            // For so small a span a factor is exact, and spares a Cortex-M0 its slow division.
            let factor = ((rise as u32) << fraction).div_ceil(span);
            for rank in ranks {
                let risen = (rank.saturating_sub(min).min(span) * factor) >> fraction;
                *rank = (self.bottom as u32).wrapping_sub(risen);
            }
        } else {
            for rank in ranks {
                *rank = (self.bottom - share(rise, rank.saturating_sub(min), span)) as u32;
            }
        }
    }

    /// The last row that is visible.
    fn last_row(&self) -> i32 {
        self.band.rows().end - 1 - self.origin.y
    }

    /// By turns it passes over samples that are out of the band, and draws those that are not.
    fn extend_solid(&mut self, mut rows: &[u32]) {
        let last_row = self.last_row();
        let is_whole = self.top > 0 && self.bottom <= last_row;
        while !rows.is_empty() {
            // Above the band or below it, for as long as the line stays there.
            let stays = match self.at.y {
                ..=0 => rows.iter().take_while(|&&y| y as i32 <= 0).count(),
                y if y > last_row => rows.iter().take_while(|&&y| y as i32 > last_row).count(),
                _ => 0,
            };
            let (passed, rest) = rows.split_at_checked(stays).unwrap_or_default();
            if let Some(&y) = passed.last() {
                self.spread.skip(stays as u32 - 1);
                self.at = Point::new(self.spread.next(), y as i32);
                if self.at.y > 0 {
                    self.above_since = self.at.x + 1;
                }
            }
            if rest.is_empty() {
                return;
            }
            let stays_out = |pair: &[u32]| match *pair {
                [a, b] => (a as i32).max(b as i32) <= 0 || (a as i32).min(b as i32) > last_row,
                _ => false,
            };
            let last = rest
                .windows(2)
                .take_while(|_| !is_whole)
                .position(stays_out);
            let crossing;
            (crossing, rows) =
                (last.and_then(|last| rest.split_at_checked(last + 1))).unwrap_or((rest, &[]));
            self.shade_before(self.at.x + 1);
            self.draw(crossing);
            self.above_since = self.at.x + 1;
        }
    }

    #[inline(never)]
    fn draw(&mut self, rows: &[u32]) {
        let (mut from, mut spread) = (self.at, self.spread);
        let mut batch = heapless::Vec::<[u8; 4], BATCH>::new();
        let [mut at_last, mut under_last] = self.band.edge(from.y);
        let unshaded = !self.shading;
        for &y in rows {
            let to = Point::new(spread.next(), y as i32);
            for y in rows_between(from, to) {
                // A steep step is joined to the column before it.
                let [at, under] = self.band.edge(y);
                let column = (at | under_last) & !(under & at_last & unshaded);
                if let Err(column) = batch.push(column.to_le_bytes()) {
                    self.add(&batch);
                    batch.clear();
                    _ = batch.push(column);
                }
                (at_last, under_last) = (at, under);
            }
            from = to;
        }
        self.add(&batch);
        (self.at, self.spread) = (from, spread);
    }

    #[inline(never)]
    fn add(&mut self, columns: &[[u8; 4]]) {
        self.band.add(self.origin.x + self.at.x + 1, columns);
        self.at.x += columns.len() as i32;
    }

    /// Shades the columns that were put off, all at once.
    fn shade_before(&mut self, x: i32) {
        if self.above_since < x {
            let columns = self.origin.x + self.above_since..self.origin.x + x;
            self.band.add_to_each(columns, self.shading);
        }
    }

    /// The dots that a solid line would have, one by one.
    fn extend_dashed(&mut self, rows: &[u32]) {
        for &y in rows {
            let (from, to) = (self.at, Point::new(self.spread.next(), y as i32));
            self.at = to;
            if from.y.max(to.y) <= 0 || from.y.min(to.y) > self.last_row() {
                self.dashes
                    .skip(to.x.abs_diff(from.x).max(to.y.abs_diff(from.y)));
                continue;
            }
            let mut dot = from + self.origin;
            for y in rows_between(from, to).map(|y| y + self.origin.y) {
                dot.x += 1;
                for _ in 0..y.abs_diff(dot.y).max(1) {
                    dot.y += (y - dot.y).signum();
                    if self.dashes.next_is_ink() {
                        self.band.add_to(dot.x, self.band.mask(dot.y..dot.y + 1));
                    }
                }
            }
        }
    }
}

/// The row of the line from one point to another, in each column after the first.
#[inline]
fn rows_between(from: Point, to: Point) -> impl Iterator<Item = i32> {
    // In 65,536ths of a row, so that a column takes no division. The slope is rounded away from
    // zero and a row towards that of `from`, which together is exact.
    const ONE_OVER: [i32; 8] = [0, 65_536, 32_768, 21_846, 16_384, 13_108, 10_923, 9_363];
    let (across, down) = (to.x - from.x, to.y - from.y);
    let slope = match ONE_OVER.get(across as usize) {
        Some(one_over) => down * one_over,
        None => (down << 16) / across.max(1) + down.signum(),
    };
    let mut y = from.y << 16 | (down >> 31) & 0xffff;
    (0..across).map(move |_| {
        y += slope;
        y >> 16
    })
}
