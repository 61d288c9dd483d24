use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::{Depth, Format, Present, Strip, Surface};

/// Lets any embedded-graphics `DrawTarget` show what dianzhen paints.
///
/// Every dot is drawn at each update, so partial refresh is up to the target, and a buffered
/// target still needs its own `flush` afterwards.
///
/// ```
/// use dianzhen_core::{AnyDisplay, Shade, paint};
/// use embedded_graphics::{mock_display::MockDisplay, pixelcolor::Rgb565, prelude::*};
///
/// let mut tft = MockDisplay::new();
/// let mut display = AnyDisplay::mono(&mut tft, Rgb565::BLUE, Rgb565::WHITE);
/// paint(&mut display, &mut [0; 128], |canvas| {
///     let Ok(()) = Pixel(Point::zero(), Shade::Ink).draw(canvas);
/// })?;
/// assert_eq!(tft.get_pixel(Point::zero()), Some(Rgb565::WHITE));
/// assert_eq!(tft.get_pixel(Point::new(1, 0)), Some(Rgb565::BLUE));
/// # Ok::<(), core::convert::Infallible>(())
/// ```
#[derive(Debug)]
pub struct AnyDisplay<'a, D: DrawTarget> {
    target: &'a mut D,
    depth: Depth,
    palette: [D::Color; 4],
}

impl<'a, D: DrawTarget> AnyDisplay<'a, D> {
    /// Paints `target` in two colours.
    pub fn mono(target: &'a mut D, paper: D::Color, ink: D::Color) -> Self {
        Self {
            target,
            depth: Depth::Mono,
            palette: [paper, ink, paper, ink],
        }
    }

    /// Paints `target` in four colours: those of paper, light, dark and ink.
    pub fn gray(target: &'a mut D, palette: [D::Color; 4]) -> Self {
        Self {
            target,
            depth: Depth::Gray,
            palette,
        }
    }
}

impl<D: DrawTarget> Surface for AnyDisplay<'_, D> {
    type Error = D::Error;

    fn format(&self) -> Format {
        Format::new(self.target.bounding_box().size, self.depth)
    }
}

impl<D: DrawTarget> Present for AnyDisplay<'_, D> {
    fn present(&mut self, strip: &Strip<'_>) -> Result<(), D::Error> {
        let screen = self.target.bounding_box();
        let (depth, [paper, light, dark, ink]) = (self.depth, self.palette);
        let color = move |dots: u8| match dots & 3 {
            0 => paper,
            1 => light,
            2 => dark,
            _ => ink,
        };
        for (page, columns) in strip.pages() {
            let top = page as u32 * depth.rows_per_page();
            let rows = (screen.size.height.saturating_sub(top)).min(depth.rows_per_page());
            let corner = Point::new(
                screen.top_left.x.saturating_add(strip.left() as i32),
                screen.top_left.y.saturating_add_unsigned(top),
            );
            let colors = (0..rows).flat_map(|row| {
                let shift = row * depth.bits();
                columns.iter().map(move |column| color(column >> shift))
            });
            let area = Rectangle::new(corner, Size::new(columns.len() as u32, rows));
            self.target.fill_contiguous(&area, colors)?;
        }
        Ok(())
    }

    fn finish(&mut self) -> Result<(), D::Error> {
        Ok(())
    }
}
