use core::ops::RangeInclusive;

use super::scale::{Labels, Scale};
use super::trace::{OnScale, SameScale, Samples, Traces};
use crate::{Integer, Ui};

/// A line through samples, oldest on the left, between two axes.
///
/// Few samples are spread over the width. Of more than there are columns, the last are shown.
/// The first trace is a solid line, which on gray is shaded underneath. More traces are dotted,
/// dashed and dash-dotted, in that order; `M` holds them.
///
/// ```
/// use dianzhen_widgets::{Chart, Ui, heapless::HistoryBuf};
///
/// fn heater(ui: &mut Ui<'_>, celsius: &HistoryBuf<i16, 64>, target: i16) {
///     Chart::new(celsius.oldest_ordered().copied())
///         .with_trace([target; 2])
///         .with_range(0..=50)
///         .with_labels(0, "℃")
///         .show(ui);
/// }
///
/// fn supply(ui: &mut Ui<'_>, decivolts: &[u16], centiamps: &[i16]) {
///     Chart::new(decivolts.iter().copied())
///         .with_labels(1, "V")
///         .with_right_scale(Chart::new(centiamps.iter().copied()).with_labels(2, "A"))
///         .with_time_labels("-60s", "0")
///         .show(ui);
/// }
/// ```
#[derive(Clone, Debug)]
#[must_use = "a widget appears only once it is shown"]
pub struct Chart<I, M = ()> {
    samples: I,
    more: M,
    scale: Scale,
    time_labels: Option<[&'static str; 2]>,
}

impl<T: Integer, I: Iterator<Item = T> + Clone> Chart<I> {
    /// A chart that spans from the least sample shown to the greatest.
    pub fn new(samples: impl IntoIterator<IntoIter = I>) -> Self {
        Self {
            samples: samples.into_iter(),
            more: (),
            scale: Scale::default(),
            time_labels: None,
        }
    }
}

impl<T: Integer, I: Iterator<Item = T> + Clone, M: Traces> Chart<I, M> {
    /// Sets the values at the bottom and the top. Samples beyond them run along the edge.
    pub fn with_range(mut self, range: RangeInclusive<T>) -> Self {
        self.scale.range = Some((range.start().rank(), range.end().rank()));
        self
    }

    /// Writes the values at the top and the bottom beside the axis, as a [`Decimal`](crate::Decimal)
    /// with these decimals and this unit.
    ///
    /// Labels are in the font of the `Ui`. Those that would leave the lines no room are left out.
    pub fn with_labels(mut self, decimals: u8, unit: &'static str) -> Self {
        let zero = T::ZERO;
        self.scale.labels = Some(Labels {
            zero,
            decimals,
            unit,
        });
        self
    }

    /// Writes these under the left and the right end.
    pub fn with_time_labels(mut self, oldest: &'static str, newest: &'static str) -> Self {
        self.time_labels = Some([oldest, newest]);
        self
    }

    /// Adds a trace on the same scale. It is spread over the width by itself.
    pub fn with_trace<J: Iterator<Item = T> + Clone>(
        self,
        samples: impl IntoIterator<IntoIter = J>,
    ) -> Chart<I, (M, SameScale<J>)> {
        self.and(SameScale(samples.into_iter()))
    }

    /// Adds the traces of `other` on its own scale, whose labels are on the right.
    pub fn with_right_scale<J, N>(self, other: Chart<J, N>) -> Chart<I, (M, Chart<J, N>)> {
        self.and(other)
    }

    /// Takes all the free room.
    pub fn show(self, ui: &mut Ui<'_>) {
        let room = ui.free.take_all();
        if !ui.is_input() && ui.shows(&room) {
            ui.chart(&self, self.time_labels, room);
        }
    }

    fn and<A>(self, added: A) -> Chart<I, (M, A)> {
        Chart {
            samples: self.samples,
            more: (self.more, added),
            scale: self.scale,
            time_labels: self.time_labels,
        }
    }
}

impl<I: Samples, M: Traces> Traces for Chart<I, M> {
    /// Its traces are on its own scale, and not on that of a chart that it was added to.
    fn on_same_scale(&self, _: &mut dyn FnMut(&dyn Samples)) {}

    fn scales(&self, each: &mut dyn FnMut(&OnScale<'_>)) {
        each(&OnScale {
            scale: &self.scale,
            first: &self.samples,
            more: &self.more,
        });
        self.more.scales(each);
    }
}
