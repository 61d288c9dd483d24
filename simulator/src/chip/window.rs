use std::ops::RangeInclusive;

use fastrand::Rng;

pub(super) fn random_range(rng: &mut Rng, last: u8) -> RangeInclusive<u8> {
    let start = rng.u8(..=last);
    start..=rng.u8(start..=last)
}

/// A RAM pointer that runs through a rectangle of pages and columns.
#[derive(Clone, Debug)]
pub(super) struct Window {
    pub(super) columns: RangeInclusive<u8>,
    pub(super) pages: RangeInclusive<u8>,
    pub(super) column: u8,
    pub(super) page: u8,
}

impl Default for Window {
    fn default() -> Self {
        Self::new(0, 0)
    }
}

impl Window {
    pub(super) fn new(last_column: u8, last_page: u8) -> Self {
        Self {
            columns: 0..=last_column,
            pages: 0..=last_page,
            column: 0,
            page: 0,
        }
    }

    pub(super) fn random(rng: &mut Rng, last_column: u8, last_page: u8) -> Self {
        let columns = random_range(rng, last_column);
        let pages = random_range(rng, last_page);
        Self {
            column: rng.u8(columns.clone()),
            page: rng.u8(pages.clone()),
            columns,
            pages,
        }
    }

    pub(super) fn rewind(&mut self) {
        self.column = *self.columns.start();
        self.page = *self.pages.start();
    }

    pub(super) fn step(&mut self, page_first: bool) {
        let mut axes = [
            (&mut self.column, &self.columns),
            (&mut self.page, &self.pages),
        ];
        if page_first {
            axes.reverse();
        }
        for (position, range) in axes {
            if *position < *range.end() {
                *position += 1;
                return;
            }
            *position = *range.start();
        }
    }
}
