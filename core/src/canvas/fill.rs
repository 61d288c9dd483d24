use embedded_graphics::primitives::Rectangle;

use crate::lanes::{self, pattern, splat};
use crate::{Canvas, Shade};

impl Canvas<'_> {
    /// Covers `area` with one shade.
    #[inline]
    pub fn fill(&mut self, area: &Rectangle, shade: Shade) {
        self.rewrite(area, Some(shade));
    }

    /// Turns `area` into its negative.
    #[inline]
    pub fn invert(&mut self, area: &Rectangle) {
        self.rewrite(area, None);
    }

    /// Filling and inverting are both "clear some bits, then flip some", and so share their code.
    fn rewrite(&mut self, area: &Rectangle, shade: Option<Shade>) {
        let Some(area) = self.shown(area) else {
            return;
        };
        let depth = self.layout.depth;
        let (clear, flip) = match shade {
            Some(shade) => (u32::MAX, pattern(shade, depth, area.left)),
            None => (0, u32::MAX),
        };
        let bit = depth.bit_of(area.top);
        let (mut start, len) = (self.index(bit, area.left), area.width());
        for rows in lanes::rows_by_page(bit..depth.bit_of(area.bottom)) {
            let Some(columns) = self.bytes.get_mut(start..start + len) else {
                return;
            };
            lanes::rewrite(columns, !(clear & splat(rows)), flip & splat(rows));
            start += usize::from(self.layout.width);
        }
    }
}
