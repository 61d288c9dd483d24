use core::convert::Infallible;

use dianzhen_core::{Bitmap, Canvas, Depth, Shade};
use embedded_graphics::{mono_font::MonoFont, pixelcolor::BinaryColor};
use embedded_graphics::{prelude::*, primitives::Rectangle};

use super::cells::draw_cells;
use crate::face::{Face, Form};
use crate::invisible::drawn_chars;
use crate::pitches::Pitches;
use crate::span::{intersection, moved, tiles};

/// The character spacing counts after every character, the last one too.
impl Face for MonoFont<'_> {
    fn height(&self) -> u32 {
        self.character_size.height
    }

    fn baseline(&self) -> u32 {
        self.baseline
    }

    fn contains(&self, c: char) -> bool {
        c == ' ' || glyph_of(self, c, self.glyph_mapping.index(char::MAX)).is_some()
    }

    fn width(&self, text: &str) -> u32 {
        drawn_chars(text).fold(0, |width, _| width.saturating_add(pitch(self)))
    }

    fn glyph_form(&self, _: char) -> Form {
        Form::MONO
    }

    fn pitches(&self) -> Pitches {
        let pitch = pitch(self).try_into().unwrap_or(0);
        Pitches {
            ascii: pitch,
            wide: pitch,
        }
    }

    fn draw(&self, text: &str, canvas: &mut Canvas<'_>, top_left: Point, shade: Shade) -> u32 {
        let size = self.character_size;
        let replacement = self.glyph_mapping.index(char::MAX);
        draw_cells(self, text, canvas, top_left, shade, |c, canvas, cell| {
            if c == ' ' {
                return Some(());
            }
            let glyph = glyph_of(self, c, replacement)? as u32;
            let per_row = self.image.size().width.checked_div(size.width)?;
            let left = glyph.checked_rem(per_row)?.checked_mul(size.width)?;
            let top = glyph.checked_div(per_row)?.checked_mul(size.height)?;
            let corner = cell.top_left;
            let shown = intersection(&Rectangle::new(corner, size), &canvas.visible());
            for tile in shown.iter().flat_map(|shown| tiles(shown, Page::SIZE)) {
                let Point { x, y } = tile.top_left;
                let in_glyph = Point::new(x.wrapping_sub(corner.x), y.wrapping_sub(corner.y));
                let source = Rectangle::new(moved(in_glyph, left, top), tile.size);
                let mut page = Page([0; 32]);
                let Ok(()) = self.image.draw_sub_image(&mut page, &source);
                let bitmap = Bitmap::new(&page.0, tile.size, Depth::Mono);
                canvas.blit(&bitmap, tile.top_left, shade);
            }
            Some(())
        })
    }
}

fn pitch(font: &MonoFont<'_>) -> u32 {
    (font.character_size.width).saturating_add(font.character_spacing)
}

/// A mapping answers every unknown character with its `replacement` glyph. That glyph's own
/// character is told from those by its neighbour, whose glyph comes next to it.
fn glyph_of(font: &MonoFont<'_>, c: char, replacement: usize) -> Option<usize> {
    let index = |code| char::from_u32(code).map(|c| font.glyph_mapping.index(c));
    let (code, glyph) = (u32::from(c), font.glyph_mapping.index(c));
    let is_own = glyph != replacement
        || index(code + 1) == Some(glyph.wrapping_add(1))
        || index(code.wrapping_sub(1)) == Some(glyph.wrapping_sub(1));
    is_own.then_some(glyph)
}

/// Turns the rows of a part of the font's image into columns. The image has no other quick way
/// to give up its dots than to draw them.
struct Page([u8; 32]);

impl Page {
    const SIZE: Size = Size::new(32, 8);
}

impl OriginDimensions for Page {
    fn size(&self) -> Size {
        Self::SIZE
    }
}

impl DrawTarget for Page {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        dots: I,
    ) -> Result<(), Infallible> {
        for Pixel(Point { x, y }, color) in dots {
            if let (Some(column), 0..8) = (self.0.get_mut(x as usize), y) {
                *column |= u8::from(color.is_on()) << y;
            }
        }
        Ok(())
    }

    /// An image fills from the origin.
    fn fill_contiguous<I: IntoIterator<Item = BinaryColor>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        let mut colors = colors.into_iter();
        let columns = self
            .0
            .get_mut(..area.size.width as usize)
            .unwrap_or_default();
        for row in 0..area.size.height.min(8) {
            for column in &mut *columns {
                *column |= u8::from(colors.next() == Some(BinaryColor::On)) << row;
            }
        }
        Ok(())
    }
}
