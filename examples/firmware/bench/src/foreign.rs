//! A display that another crate drives.

use core::sync::atomic::AtomicU32;

use embedded_graphics::{prelude::*, primitives::Rectangle};
use ssd1306::{Ssd1306, mode::BufferedGraphicsMode, prelude::*};

use crate::wires::{self, A0, Delay, Reset, Spi};

static DOTS: AtomicU32 = AtomicU32::new(0);

/// 128x64 on SPI, with the ssd1306 crate's own frame.
pub type Oled =
    Ssd1306<SPIInterface<Spi, A0>, DisplaySize128x64, BufferedGraphicsMode<DisplaySize128x64>>;

/// A display that has been reset and set up.
pub fn oled() -> Oled {
    let bus = SPIInterface::new(Spi, A0);
    let mut display = Ssd1306::new(bus, DisplaySize128x64, DisplayRotation::Rotate0)
        .into_buffered_graphics_mode();
    assert!(display.reset(&mut Reset, &mut Delay).is_ok());
    assert!(display.init().is_ok());
    display
}

/// The dots that were drawn on a [`Metered`] target since the last call.
pub(crate) fn take_dots() -> u32 {
    wires::take(&DOTS)
}

/// Counts the dots that are drawn on a target.
pub struct Metered<D>(pub D);

impl<D: Dimensions> Dimensions for Metered<D> {
    fn bounding_box(&self) -> Rectangle {
        self.0.bounding_box()
    }
}

impl<D: DrawTarget> DrawTarget for Metered<D> {
    type Color = D::Color;
    type Error = D::Error;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), D::Error>
    where
        I: IntoIterator<Item = Pixel<D::Color>>,
    {
        let pixels = pixels.into_iter().inspect(|_| wires::add(&DOTS, 1));
        self.0.draw_iter(pixels)
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), D::Error>
    where
        I: IntoIterator<Item = D::Color>,
    {
        wires::add(&DOTS, (area.size.width * area.size.height) as usize);
        self.0.fill_contiguous(area, colors)
    }
}
