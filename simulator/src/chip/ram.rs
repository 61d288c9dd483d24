use fastrand::Rng;

use crate::controller::Controller;

/// Display RAM, by page and column output, with a page's top row in the low bits.
#[derive(Debug)]
pub(crate) struct Ram {
    columns: usize,
    cells: Vec<Cell>,
    /// Bytes written so far.
    pub(crate) writes: u64,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Cell {
    pub(crate) byte: u8,
    /// The number of the write that set it, from 1; 0 while it holds noise.
    pub(crate) written: u64,
}

impl Ram {
    pub(super) fn new(controller: Controller, rng: &mut Rng) -> Self {
        let columns = controller.outputs().0 as usize;
        let pages = controller.facts().pages;
        let mut ram = Self {
            columns,
            cells: vec![Cell::default(); columns * pages],
            writes: 0,
        };
        ram.scramble(rng);
        ram
    }

    pub(crate) fn scramble(&mut self, rng: &mut Rng) {
        self.cells.fill_with(|| Cell {
            byte: rng.u8(..),
            written: 0,
        });
    }

    pub(super) fn reverse_columns(&mut self) {
        self.cells
            .chunks_mut(self.columns)
            .for_each(<[Cell]>::reverse);
    }

    pub(super) fn columns(&self) -> usize {
        self.columns
    }

    pub(crate) fn page(&self, page: usize) -> &[Cell] {
        &self.cells[page * self.columns..][..self.columns]
    }

    pub(super) fn page_mut(&mut self, page: u8) -> &mut [Cell] {
        &mut self.cells[usize::from(page) * self.columns..][..self.columns]
    }

    pub(super) fn read(&self, page: u8, segment: usize) -> u8 {
        self.page(page.into())[segment].byte
    }

    pub(super) fn write(&mut self, page: u8, segment: usize, byte: u8) {
        self.writes += 1;
        self.page_mut(page)[segment] = Cell {
            byte,
            written: self.writes,
        };
    }
}
