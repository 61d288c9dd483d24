use core::ops::RangeInclusive;

use crate::ui::area::{Area, share};
use crate::{Integer, Shade, Ui};

/// A line through samples, oldest on the left, between two axes.
///
/// Few samples are spread over the width. Of more than there are columns, the last are shown.
///
/// ```
/// use dianzhen_widgets::{Chart, Ui, heapless::HistoryBuf};
///
/// fn view(ui: &mut Ui<'_>, celsius: &HistoryBuf<i16, 64>) {
///     Chart::new(celsius.oldest_ordered().copied()).with_range(0..=50).show(ui);
/// }
/// ```
#[derive(Clone, Debug)]
#[must_use = "a widget appears only once it is shown"]
pub struct Chart<I> {
    samples: I,
    /// As ranks.
    range: Option<(u32, u32)>,
}

impl<T: Integer, I: Iterator<Item = T> + Clone> Chart<I> {
    /// A chart that spans from the least sample shown to the greatest.
    pub fn new(samples: impl IntoIterator<IntoIter = I>) -> Self {
        Self {
            samples: samples.into_iter(),
            range: None,
        }
    }

    /// Sets the values at the bottom and the top. Samples beyond them run along the edge.
    pub fn with_range(mut self, range: RangeInclusive<T>) -> Self {
        self.range = Some((range.start().rank(), range.end().rank()));
        self
    }

    /// Takes all the free room.
    pub fn show(self, ui: &mut Ui<'_>) {
        let mut plot = ui.free.take_all();
        if !ui.is_painting() || !ui.shows(&plot) {
            return;
        }
        ui.fill(plot.take_left(1), Shade::Ink);
        ui.fill(plot.take_bottom(1), Shade::Ink);
        let total = self.samples.clone().count();
        let count = total.min(plot.width as usize);
        let ranks = self.samples.skip(total - count).map(T::rank);
        let (min, max) = self.range.unwrap_or_else(|| {
            ranks.clone().fold((u32::MAX, 0), |(min, max), rank| {
                (min.min(rank), max.max(rank))
            })
        });
        let mut curve = Curve {
            plot,
            min,
            max,
            count: count as u32,
            last: None,
        };
        ranks
            .zip(0..)
            .for_each(|(rank, index)| curve.extend(ui, index, rank));
    }
}

struct Curve {
    plot: Area,
    min: u32,
    max: u32,
    count: u32,
    /// The column and row, within the plot, where the line has got to.
    last: Option<(i32, i32)>,
}

impl Curve {
    fn extend(&mut self, ui: &mut Ui<'_>, index: u32, rank: u32) {
        let (plot, rise) = (self.plot, self.plot.height - 1);
        let x = share(plot.width - 1, index, self.count.saturating_sub(1));
        let y = match self.max > self.min {
            true => rise - share(rise, rank.saturating_sub(self.min), self.max - self.min),
            false => rise / 2,
        };
        let (from_x, from_y) = self.last.replace((x, y)).unwrap_or((x - 1, y));
        let mut before = from_y;
        for column in from_x + 1..=x {
            let row = from_y + (y - from_y) * (column - from_x) / (x - from_x).max(1);
            let stroke = |top: i32, bottom: i32| {
                Area::new(plot.x + column, plot.y + top, 1, bottom + 1 - top).intersection(&plot)
            };
            if ui.is_gray() {
                ui.fill(stroke(row, rise), Shade::Light);
            }
            // A steep step is joined to the column before it.
            ui.fill(stroke(row.min(before + 1), row.max(before - 1)), Shade::Ink);
            before = row;
        }
    }
}
