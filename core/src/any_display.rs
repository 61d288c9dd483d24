use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::{Depth, Format, Present, Strip, Surface};

/// Lets any embedded-graphics `DrawTarget` show what dianzhen paints.
///
/// Every dot is drawn at each update, unless it has [a tracker](Self::with_tracker). A buffered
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
    pub(crate) target: &'a mut D,
    depth: Depth,
    pub(crate) palette: [D::Color; 4],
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

    /// Where on the target some columns of a page are, from column `left` of the screen on.
    pub(crate) fn area_of(&self, page: usize, left: usize, columns: &[u8]) -> Rectangle {
        let (screen, rows_per_page) = (self.target.bounding_box(), self.depth.rows_per_page());
        let top = page as u32 * rows_per_page;
        let rows = (screen.size.height.saturating_sub(top)).min(rows_per_page);
        let corner = Point::new(
            screen.top_left.x.saturating_add(left as i32),
            screen.top_left.y.saturating_add_unsigned(top),
        );
        Rectangle::new(corner, Size::new(columns.len() as u32, rows))
    }

    pub(crate) fn draw(&mut self, area: &Rectangle, columns: &[u8]) -> Result<(), D::Error> {
        let (bits, palette) = (self.depth.bits(), &self.palette);
        let (mut rest, mut shift, end) = (columns.iter(), 0, area.size.height * bits);
        let colors = core::iter::from_fn(move || {
            if rest.len() == 0 {
                (rest, shift) = (columns.iter(), shift + bits);
            }
            let column = rest.next().filter(|_| shift < end)?;
            palette.get(usize::from(column >> shift & 3)).copied()
        });
        self.target.fill_contiguous(area, colors)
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
        for (page, columns) in strip.pages() {
            self.draw(&self.area_of(page, strip.left(), columns), columns)?;
        }
        Ok(())
    }

    fn finish(&mut self) -> Result<(), D::Error> {
        Ok(())
    }
}
