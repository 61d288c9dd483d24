use core::convert::Infallible;

use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::lanes::pattern;
use crate::{Canvas, Shade};

impl Canvas<'_> {
    #[inline]
    fn set_pixel(&mut self, point: Point, shade: Shade) -> Option<()> {
        let (index, shift) = self.locate(point)?;
        let depth = self.layout.depth;
        let dot = depth.dot_mask() << shift;
        let byte = self.bytes.get_mut(index)?;
        *byte = *byte & !dot | pattern(shade, depth, point.x) as u8 & dot;
        Some(())
    }
}

impl OriginDimensions for Canvas<'_> {
    #[inline]
    fn size(&self) -> Size {
        self.format().size()
    }
}

impl DrawTarget for Canvas<'_> {
    type Color = Shade;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Shade>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, shade) in pixels {
            self.set_pixel(point, shade);
        }
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = Shade>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        let Some(shown) = self.shown(area) else {
            return Ok(());
        };
        let mut colors = colors.into_iter();
        let width = area.size.width as usize;
        let mut skip = (shown.top.abs_diff(area.top_left.y) as usize)
            .saturating_mul(width)
            .saturating_add(shown.left.abs_diff(area.top_left.x) as usize);
        for y in shown.top..shown.bottom {
            for x in shown.left..shown.right {
                let Some(shade) = colors.nth(core::mem::take(&mut skip)) else {
                    return Ok(());
                };
                self.set_pixel(Point::new(x, y), shade);
            }
            skip = width - (shown.right - shown.left) as usize;
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, shade: Shade) -> Result<(), Infallible> {
        self.fill(area, shade);
        Ok(())
    }
}
