//! A chart's samples without their types, so that flash holds one copy of what draws them.

use super::scale::Scale;
use crate::Integer;

const BATCH: usize = 64;

/// The samples of one trace, as ranks.
pub trait Samples {
    fn total(&self) -> usize;

    /// Widens `range` to take in all but the first `skipped`.
    fn widen(&self, skipped: usize, range: (u32, u32)) -> (u32, u32);

    /// Calls `each` with all but the first `skipped`, a batch at a time.
    fn read(&self, skipped: usize, each: &mut dyn FnMut(&mut [u32]));
}

impl<I: Iterator<Item: Integer> + Clone> Samples for I {
    fn total(&self) -> usize {
        self.clone().count()
    }

    fn widen(&self, skipped: usize, range: (u32, u32)) -> (u32, u32) {
        ranks(self, skipped).fold(range, |(min, max), rank| (min.min(rank), max.max(rank)))
    }

    fn read(&self, skipped: usize, each: &mut dyn FnMut(&mut [u32])) {
        let mut batch = heapless::Vec::<u32, BATCH>::new();
        for rank in ranks(self, skipped) {
            if batch.is_full() {
                each(&mut batch);
                batch.clear();
            }
            _ = batch.push(rank);
        }
        each(&mut batch);
    }
}

#[inline]
fn ranks<T: Integer>(
    samples: &(impl Iterator<Item = T> + Clone),
    skipped: usize,
) -> impl Iterator<Item = u32> {
    let mut samples = samples.clone();
    // Unlike `skip`, this leaves nothing to check for each sample.
    if let Some(last) = skipped.checked_sub(1) {
        samples.nth(last);
    }
    samples.map(T::rank)
}

/// The traces that share a scale.
#[derive(Clone, Copy)]
#[allow(missing_debug_implementations, reason = "it cannot be named outside")]
pub struct OnScale<'a> {
    pub(super) scale: &'a Scale,
    pub(super) first: &'a dyn Samples,
    pub(super) more: &'a dyn Traces,
}

impl OnScale<'_> {
    /// Calls `each` with every trace, and how many of its samples do not and do fit in `width`.
    pub(super) fn for_each(&self, width: i32, mut each: impl FnMut(&dyn Samples, usize, u32)) {
        let mut visit = |samples: &dyn Samples| {
            let total = samples.total();
            let shown = total.min(width as usize);
            each(samples, total - shown, shown as u32);
        };
        visit(self.first);
        self.more.on_same_scale(&mut visit);
    }

    /// The ranks at the bottom and the top. The first is the greater if there is no sample.
    pub(super) fn range(&self, width: i32) -> (u32, u32) {
        self.scale.range.unwrap_or_else(|| {
            let mut range = (u32::MAX, 0);
            self.for_each(width, |samples, skipped, _| {
                range = samples.widen(skipped, range)
            });
            range
        })
    }
}

/// What has been added to a chart: nothing, a trace, another chart, or two such things.
pub trait Traces {
    /// Calls `each` with the traces that are on the scale of the chart that has them.
    fn on_same_scale(&self, each: &mut dyn FnMut(&dyn Samples));

    /// Calls `each` with every other scale and its traces.
    fn scales(&self, _each: &mut dyn FnMut(&OnScale<'_>)) {}
}

impl Traces for () {
    fn on_same_scale(&self, _: &mut dyn FnMut(&dyn Samples)) {}
}

/// One more trace.
#[derive(Clone, Debug)]
pub struct SameScale<I>(pub(super) I);

impl<I: Samples> Traces for SameScale<I> {
    fn on_same_scale(&self, each: &mut dyn FnMut(&dyn Samples)) {
        each(&self.0);
    }
}

impl<A: Traces, B: Traces> Traces for (A, B) {
    fn on_same_scale(&self, each: &mut dyn FnMut(&dyn Samples)) {
        self.0.on_same_scale(each);
        self.1.on_same_scale(each);
    }

    fn scales(&self, each: &mut dyn FnMut(&OnScale<'_>)) {
        self.0.scales(each);
        self.1.scales(each);
    }
}
