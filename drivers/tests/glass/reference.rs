//! What the glass should show, worked out dot by dot with none of the drivers' code.

use std::convert::Infallible;

use dianzhen_drivers::{Format, Mirror, Rotation, Shade, TestCard};
use dianzhen_simulator::Picture;
use embedded_graphics::{prelude::*, primitives::Rectangle};

/// A plain `DrawTarget`: a level for each dot.
#[derive(Clone)]
pub(crate) struct Reference {
    size: Size,
    levels: Vec<u8>,
}

impl Reference {
    pub(crate) fn new(size: Size) -> Self {
        Self {
            size,
            levels: vec![0; (size.width * size.height) as usize],
        }
    }

    pub(crate) fn test_card(format: Format) -> Self {
        let mut reference = Self::new(format.size());
        let Ok(()) = TestCard::new(format).draw(&mut reference);
        reference
    }

    /// Colours the dots of `area`, of any size, by their position in it counted row by row.
    pub(crate) fn fill_by_index(&mut self, area: &Rectangle, color: impl Fn(u64) -> Option<Shade>) {
        let (width, height) = (i64::from(area.size.width), i64::from(area.size.height));
        for (level, dot) in self
            .levels
            .iter_mut()
            .zip(Rectangle::new(Point::zero(), self.size).points())
        {
            let x = i64::from(dot.x) - i64::from(area.top_left.x);
            let y = i64::from(dot.y) - i64::from(area.top_left.y);
            if (0..width).contains(&x) && (0..height).contains(&y) {
                *level = color(y as u64 * width as u64 + x as u64).map_or(*level, Shade::level);
            }
        }
    }

    pub(crate) fn level(&self, x: u32, y: u32) -> u8 {
        self.levels[(y * self.size.width + x) as usize]
    }

    pub(crate) fn upright(&self) -> Picture {
        self.on_glass(Rotation::Deg0, Mirror::None)
    }

    /// The upright glass when this picture is mirrored and then turned clockwise.
    pub(crate) fn on_glass(&self, rotation: Rotation, mirror: Mirror) -> Picture {
        let Size { width, height } = self.size;
        let (right, bottom) = (width - 1, height - 1);
        let mirrored = |x, y| match mirror {
            Mirror::None => self.level(x, y),
            Mirror::Horizontal => self.level(right - x, y),
            Mirror::Vertical => self.level(x, bottom - y),
            Mirror::Both => self.level(right - x, bottom - y),
        };
        match rotation {
            Rotation::Deg0 => Picture::from_fn(width, height, mirrored),
            Rotation::Deg90 => Picture::from_fn(height, width, |x, y| mirrored(y, bottom - x)),
            Rotation::Deg180 => {
                Picture::from_fn(width, height, |x, y| mirrored(right - x, bottom - y))
            }
            Rotation::Deg270 => Picture::from_fn(height, width, |x, y| mirrored(right - y, x)),
        }
    }
}

impl OriginDimensions for Reference {
    fn size(&self) -> Size {
        self.size
    }
}

impl DrawTarget for Reference {
    type Color = Shade;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Shade>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        let Size { width, height } = self.size;
        for Pixel(Point { x, y }, shade) in pixels {
            if (0..width as i32).contains(&x) && (0..height as i32).contains(&y) {
                self.levels[(y * width as i32 + x) as usize] = shade.level();
            }
        }
        Ok(())
    }
}
