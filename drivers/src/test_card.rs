use core::marker::PhantomData;

use dianzhen_core::{Depth, Format, Shade};
use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::model::PanelColor;

/// A picture that shows at a glance whether a panel is set up right.
///
/// - A border of one dot runs along all four edges.
/// - A solid wedge sits in the top left corner, and a large F reads the right way round.
/// - Ticks on the top and left edges stand 8 dots apart, with every fourth longer.
/// - Four swatches go from paper to ink: in gray levels, or in mono as dot patterns.
///
/// ```
/// use dianzhen_drivers::{Canvas, Depth, Format, Shade, TestCard};
/// use embedded_graphics::prelude::*;
///
/// let mut bytes = [0; 1024];
/// let mut canvas = Canvas::new(&mut bytes, Format::new(Size::new(128, 64), Depth::Mono));
/// TestCard::new(canvas.format()).draw(&mut canvas)?;
/// assert_eq!(canvas.pixel(Point::new(127, 63)), Some(Shade::Ink));
/// # Ok::<(), core::convert::Infallible>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct TestCard<C> {
    format: Format,
    color: PhantomData<C>,
}

/// Room for the border and the ticks on the top and left; less is left on the other two sides.
const MARGIN: i32 = 7;
const FAR_MARGIN: i32 = 4;

impl<C: PanelColor> TestCard<C> {
    /// A card that fills a screen; `format` comes from the display or the canvas.
    pub const fn new(format: Format) -> Self {
        Self {
            format,
            color: PhantomData,
        }
    }
}

impl<C: PanelColor> Drawable for TestCard<C> {
    type Color = C;
    type Output = ();

    fn draw<D: DrawTarget<Color = C>>(&self, target: &mut D) -> Result<(), D::Error> {
        let size = self.format.size();
        let (width, height) = (size.width as i32, size.height as i32);
        let mut pen = Pen(target);
        pen.framed([0, 0, width, height], Shade::Paper)?;
        for row in 1..MARGIN {
            pen.fill([1, row, MARGIN - row, 1], Shade::Ink)?;
        }
        for tick in 1..width.max(height) / 8 {
            let length = if tick % 4 == 0 { 4 } else { 2 };
            pen.fill([tick * 8, 1, 1, length], Shade::Ink)?;
            pen.fill([1, tick * 8, length, 1], Shade::Ink)?;
        }

        // The letter and the swatches follow each other along the longer side.
        let (room_x, room_y) = (width - MARGIN - FAR_MARGIN, height - MARGIN - FAR_MARGIN);
        let is_wide = room_x >= room_y;
        let stroke = match is_wide {
            true => (room_y / 5).min(room_x / 12),
            false => (room_x / 4).min(room_y / 12),
        };
        let letter_height = if is_wide { room_y } else { stroke * 6 };
        let letter_width = if is_wide { stroke * 4 } else { room_x };
        let middle = MARGIN + (letter_height - stroke) / 2;
        pen.fill([MARGIN, MARGIN, stroke, letter_height], Shade::Ink)?;
        pen.fill([MARGIN, MARGIN, letter_width, stroke], Shade::Ink)?;
        pen.fill([MARGIN, middle, letter_width * 3 / 4, stroke], Shade::Ink)?;

        let (used, room) = if is_wide {
            (letter_width, room_x)
        } else {
            (letter_height, room_y)
        };
        let pitch = (room - used) / 4;
        for level in 0..4 {
            let start = MARGIN + room - (4 - level) * pitch + 3;
            let swatch = match is_wide {
                true => [start, MARGIN, pitch - 3, room_y],
                false => [MARGIN, start, room_x, pitch - 3],
            };
            pen.swatch(swatch, Shade::from_level(level as u8), self.format.depth())?;
        }
        Ok(())
    }
}

/// Draws boxes given as left, top, width and height.
struct Pen<'a, D>(&'a mut D);

impl<D: DrawTarget<Color: PanelColor>> Pen<'_, D> {
    fn fill(&mut self, [x, y, width, height]: [i32; 4], shade: Shade) -> Result<(), D::Error> {
        let size = Size::new(width.max(0) as u32, height.max(0) as u32);
        self.0
            .fill_solid(&Rectangle::new(Point::new(x, y), size), color(shade))
    }

    fn framed(&mut self, area: [i32; 4], shade: Shade) -> Result<(), D::Error> {
        let [x, y, width, height] = area;
        self.fill(area, Shade::Ink)?;
        self.fill([x + 1, y + 1, width - 2, height - 2], shade)
    }

    fn swatch(&mut self, area: [i32; 4], shade: Shade, depth: Depth) -> Result<(), D::Error> {
        if depth == Depth::Gray || matches!(shade, Shade::Paper | Shade::Ink) {
            return self.framed(area, shade);
        }
        self.framed(area, Shade::Paper)?;
        let [left, top, width, height] = area;
        let rows = top + 1..top + height - 1;
        let dots = rows.flat_map(|y| (left + 1..left + width - 1).map(move |x| Point::new(x, y)));
        let inked = dots.filter(|dot| match shade {
            Shade::Light => (dot.x - left) % 2 == 0 && (dot.y - top) % 2 == 0,
            _ => (dot.x + dot.y) % 2 == 0,
        });
        self.0
            .draw_iter(inked.map(|dot| Pixel(dot, color(Shade::Ink))))
    }
}

fn color<C: PanelColor>(shade: Shade) -> C {
    C::from_shade(shade)
}
