use core::convert::Infallible;

use embedded_graphics::{prelude::*, primitives::Rectangle};

use super::shell::Display;
use crate::model::Framed;

/// Drawing changes only the frame; [`Display::flush`] shows it.
impl<M: Framed, B, R, D> DrawTarget for Display<M, B, R, D> {
    type Color = M::Color;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<M::Color>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        let pixels = pixels.into_iter();
        self.frame()
            .draw_iter(pixels.map(|Pixel(point, color)| Pixel(point, color.into())))
    }

    fn fill_contiguous<I: IntoIterator<Item = M::Color>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        self.frame().fill_with(area, colors.into_iter());
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: M::Color) -> Result<(), Infallible> {
        self.frame().fill_solid(area, color.into())
    }
}
