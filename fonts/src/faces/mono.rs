use dianzhen_core::{Canvas, Shade};
use embedded_graphics::{image::GetPixel, mono_font::MonoFont, prelude::*, primitives::Rectangle};

use super::draw_cells;
use crate::Face;
use crate::span::{intersection, moved, points};

/// The character spacing counts after every character, the last one too.
impl Face for MonoFont<'_> {
    fn height(&self) -> u32 {
        self.character_size.height
    }

    fn baseline(&self) -> u32 {
        self.baseline
    }

    /// A mapping answers every unknown character with its replacement glyph. That glyph's own
    /// character is told from those by its neighbour, whose glyph comes next to it.
    fn contains(&self, c: char) -> bool {
        let index = |code| char::from_u32(code).map(|c| self.glyph_mapping.index(c));
        let (code, glyph) = (u32::from(c), self.glyph_mapping.index(c));
        c == ' '
            || glyph != self.glyph_mapping.index(char::MAX)
            || index(code + 1) == Some(glyph.wrapping_add(1))
            || index(code.wrapping_sub(1)) == Some(glyph.wrapping_sub(1))
    }

    fn width(&self, text: &str) -> u32 {
        let pitch = self
            .character_size
            .width
            .saturating_add(self.character_spacing);
        text.chars().fold(0, |width, _| width.saturating_add(pitch))
    }

    fn draw(&self, text: &str, canvas: &mut Canvas<'_>, top_left: Point, shade: Shade) -> u32 {
        let size = self.character_size;
        draw_cells(self, text, canvas, top_left, shade, |c, canvas, cell| {
            if c == ' ' {
                return Some(());
            }
            let glyph = self
                .contains(c)
                .then(|| self.glyph_mapping.index(c) as u32)?;
            let per_row = self.image.size().width.checked_div(size.width)?;
            let left = glyph.checked_rem(per_row)?.checked_mul(size.width)?;
            let top = glyph.checked_div(per_row)?.checked_mul(size.height)?;
            let corner = cell.top_left;
            let shown = intersection(&Rectangle::new(corner, size), &canvas.visible());
            let inked = shown.iter().flat_map(points).filter(|dot| {
                let in_glyph =
                    Point::new(dot.x.wrapping_sub(corner.x), dot.y.wrapping_sub(corner.y));
                self.image
                    .pixel(moved(in_glyph, left, top))
                    .is_some_and(|color| color.is_on())
            });
            canvas.draw_iter(inked.map(|dot| Pixel(dot, shade))).ok()
        })
    }
}
