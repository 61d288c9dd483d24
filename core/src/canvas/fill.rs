use embedded_graphics::primitives::Rectangle;

use super::lanes::pattern;
use crate::{Canvas, Shade};

impl Canvas<'_> {
    /// Covers `area` with one shade.
    pub fn fill(&mut self, area: &Rectangle, shade: Shade) {
        self.rewrite(area, Some(shade));
    }

    /// Turns `area` into its negative.
    pub fn invert(&mut self, area: &Rectangle) {
        self.rewrite(area, None);
    }

    /// Both of the above are "clear some bits, then flip some", and so share their code.
    fn rewrite(&mut self, area: &Rectangle, shade: Option<Shade>) {
        let area = &mut self.clip.cut(area);
        let (clear, flip) = match shade {
            Some(shade) => (u32::MAX, pattern(shade, self.format.depth, area.left)),
            None => (0, u32::MAX),
        };
        while let Some((columns, rows)) = self.take_page(area) {
            let (keep, mut flip) = (!(clear & rows), flip & rows);
            let (words, tail) = columns.as_chunks_mut::<4>();
            for word in words {
                *word = (u32::from_le_bytes(*word) & keep ^ flip).to_le_bytes();
            }
            for byte in tail {
                *byte = *byte & keep as u8 ^ flip as u8;
                flip >>= 8;
            }
        }
    }
}
