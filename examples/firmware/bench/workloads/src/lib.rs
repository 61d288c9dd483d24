//! What the benchmark draws, both on the microcontroller and on the host.

#![no_std]

pub mod drawings;
pub mod peers;
pub mod programs;
mod pump;
pub mod scenes;
mod table;
pub mod views;

use core::hint::black_box;

use dianzhen_widgets::{Key, Present, Screen, Theme, Ui};
use embedded_graphics::{prelude::*, primitives::Rectangle};
pub use table::WORKLOADS;

/// One page of a screen that is 128 dots wide.
pub const SMALL_STRIP: usize = 128;

/// The rectangle of the workload `fill`.
pub const FILL: Rectangle = Rectangle::new(Point::new(3, 5), Size::new(120, 50));

/// What a byte on the tape from the microcontroller to the host is.
#[derive(Clone, Copy)]
#[repr(u8)]
pub enum Tag {
    Command = b'C',
    Data = b'D',
    I2cAddress = b'I',
    I2cByte = b'i',
    /// The level of the reset pin.
    Reset = b'R',
    /// Milliseconds.
    Wait = b'W',
    /// One of the four bytes of a number, the lowest first.
    Figure = b'#',
}

/// A display, its bus and its strip. Unless named, they are SPI and the default strip.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Hardware {
    /// 128x64 on an SSD1309.
    Oled,
    OledSmallStrip,
    /// With the small strip.
    OledFrameless,
    OledI2c,
    /// By 90 degrees.
    OledTurned,
    /// 256x128 on an ST75256.
    Lcd,
    LcdGray,
    LcdGrayI2c,
}

/// One update of a screen.
#[derive(Clone, Copy)]
pub struct Workload {
    pub name: &'static str,
    pub hardware: Hardware,
    pub theme: Theme,
    before: fn(&mut Ui<'_>),
    key: Option<Key>,
    after: fn(&mut Ui<'_>),
}

impl Workload {
    /// Shows the screen as it is before the update.
    pub fn prepare<const STRIP: usize, D: Present>(
        &self,
        screen: &mut Screen<STRIP>,
        display: &mut D,
    ) -> Result<Option<u32>, D::Error> {
        screen.render(black_box(0), display, self.before)
    }

    /// The part that is counted.
    pub fn update<const STRIP: usize, D: Present>(
        &self,
        screen: &mut Screen<STRIP>,
        display: &mut D,
    ) -> Result<Option<u32>, D::Error> {
        if let Some(key) = self.key {
            screen.input(black_box(key), self.after);
        }
        screen.render(black_box(1000), display, self.after)
    }
}
