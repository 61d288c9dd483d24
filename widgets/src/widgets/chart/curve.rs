//! Draws one trace, at the cost of what lies in the strip.

use core::ops::Range;

use dianzhen_core::{Canvas, Depth, Shade};

use crate::ui::area::{Area, share};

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
struct Spread {
    x: i32,
    step: i32,
    /// What is left over of a step and of `x`, in `gaps`ths of a column.
    spare: i32,
    owed: i32,
    gaps: i32,
}

impl Spread {
    fn new(columns: Range<i32>, samples: u32) -> Self {
        let (span, gaps) = (
            (columns.end - 1 - columns.start).max(0) as u32,
            samples.max(2) - 1,
        );
        Self {
            x: columns.start,
            step: (span / gaps) as i32,
            spare: (span % gaps) as i32,
            owed: 0,
            gaps: gaps as i32,
        }
    }

    #[inline]
    fn next(&mut self) -> i32 {
        let x = self.x;
        (self.x, self.owed) = (x + self.step, self.owed + self.spare);
        if self.owed >= self.gaps {
            (self.x, self.owed) = (self.x + 1, self.owed - self.gaps);
        }
        x
    }
}

pub(super) struct Curve<'c, 'a> {
    canvas: &'c mut Canvas<'a>,
    plot: Area,
    /// The rows of the plot that are visible.
    visible: Range<i32>,
    min: u32,
    span: u32,
    spread: Spread,
    dashes: Dashes,
    is_shaded: bool,
    /// Where the line has got to: left of the plot, until the first sample.
    x: i32,
    y: i32,
    /// Since this column the line has been above the visible rows, and its shading is put off.
    above_since: i32,
}

impl<'c, 'a> Curve<'c, 'a> {
    pub(super) fn new(
        canvas: &'c mut Canvas<'a>,
        plot: Area,
        (min, max): (u32, u32),
        samples: u32,
        trace: usize,
    ) -> Self {
        let visible = Area::of_visible(&canvas.visible_part(&plot.rectangle()));
        Self {
            plot,
            visible: visible.y..visible.bottom(),
            min,
            span: max.saturating_sub(min),
            spread: Spread::new(plot.x..plot.right(), samples),
            dashes: Dashes::of_trace(trace),
            is_shaded: trace == 0 && canvas.format().depth() == Depth::Gray,
            x: plot.x - 1,
            y: 0,
            above_since: plot.x,
            canvas,
        }
    }

    /// Continues the line to the next sample.
    pub(super) fn extend(&mut self, rank: u32) {
        let (x, rise) = (self.spread.next(), self.plot.height - 1);
        if x >= self.plot.right() {
            // An iterator that gives more samples than it counted.
            return;
        }
        let y = self.plot.y
            + match self.span {
                0 => rise / 2,
                span => rise - share(rise, rank.saturating_sub(self.min), span),
            };
        let (from_x, from_y) = (self.x, if self.x < self.plot.x { y } else { self.y });
        (self.x, self.y) = (x, y);
        if y.max(from_y) < self.visible.start {
            self.dashes.skip(x.abs_diff(from_x).max(y.abs_diff(from_y)));
        } else if y.min(from_y) >= self.visible.end {
            self.dashes.skip(x.abs_diff(from_x).max(y.abs_diff(from_y)));
            self.shade_before(from_x + 1);
            self.above_since = x + 1;
        } else {
            self.join(from_x, from_y);
        }
    }

    pub(super) fn finish(&mut self) {
        self.shade_before(self.x + 1);
    }

    /// Draws the columns after a point, up to where the line has got to.
    fn join(&mut self, from_x: i32, from_y: i32) {
        let (across, down) = ((self.x - from_x).max(1), self.y - from_y);
        let mut before = from_y;
        for x in from_x + 1..self.x + 1 {
            let y = if x == self.x {
                self.y
            } else {
                from_y + down * (x - from_x) / across
            };
            // A steep step is joined to the column before it.
            let rows = y.min(before + 1)..y.max(before - 1) + 1;
            if self.is_shaded && rows.end > self.visible.start {
                self.shade_before(x);
                self.above_since = x + 1;
                if rows.end < self.visible.end {
                    self.canvas
                        .fill_column(x, rows.end..self.visible.end, Shade::Light);
                }
            }
            if self.dashes != Dashes::SOLID {
                self.dashed_column(x, rows, y < before);
            } else if rows.end > self.visible.start && rows.start < self.visible.end {
                self.canvas.fill_column(x, rows, Shade::Ink);
            }
            before = y;
        }
    }

    fn dashed_column(&mut self, x: i32, rows: Range<i32>, is_rising: bool) {
        for step in 0..rows.end - rows.start {
            let y = if is_rising {
                rows.end - 1 - step
            } else {
                rows.start + step
            };
            if self.dashes.next_is_ink() && self.visible.contains(&y) {
                self.canvas.fill_column(x, y..y + 1, Shade::Ink);
            }
        }
    }

    /// Shades the columns that were put off, all at once.
    #[inline]
    fn shade_before(&mut self, x: i32) {
        if self.is_shaded && self.above_since < x {
            let area = Area {
                x: self.above_since,
                width: x - self.above_since,
                ..self.plot
            };
            self.canvas.fill(&area.rectangle(), Shade::Light);
        }
    }
}
