use std::cell::Cell;

use dianzhen_core::{Canvas, Shade};
use dianzhen_fonts::{CJK16, Face};
use embedded_graphics::prelude::*;

/// `CJK16`, counting the characters that it is asked about.
#[derive(Default)]
pub(crate) struct Counting {
    pub(crate) measured: Cell<usize>,
    pub(crate) drawn: Cell<usize>,
}

impl Face for Counting {
    fn height(&self) -> u32 {
        16
    }

    fn baseline(&self) -> u32 {
        13
    }

    fn contains(&self, c: char) -> bool {
        CJK16.contains(c)
    }

    fn width(&self, text: &str) -> u32 {
        self.measured
            .set(self.measured.get() + text.chars().count());
        CJK16.width(text)
    }

    fn draw(&self, text: &str, canvas: &mut Canvas<'_>, top_left: Point, shade: Shade) -> u32 {
        self.drawn.set(self.drawn.get() + text.chars().count());
        CJK16.draw(text, canvas, top_left, shade)
    }
}
