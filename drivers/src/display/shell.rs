//! The `Display` type, and what all of its methods share.

use core::fmt;

use dianzhen_core::{Format, Frame, Power, Surface};
use embedded_graphics::geometry::{OriginDimensions, Size};
use embedded_hal::digital;

use super::wiring::Wiring;
use crate::{
    bus::Interface,
    engine::state::Engine,
    error::Error,
    model::{Model, sealed::Memory},
    panel::Panel,
};

/// A module `M` on a bus `B`, with a reset pin `R` and a delay `D`.
///
/// Drawing and setters do no I/O. [`flush`](Self::flush) sends the settings that are pending and
/// the bytes that changed; after an error or a dropped future, the next one repairs the glass.
/// One type serves blocking and async code: the bus and the delay decide which methods it has.
///
/// ```
/// use dianzhen_drivers::{Display, Jlx12864Oled, Rotation, bus::Spi};
/// use embedded_graphics::primitives::{Circle, PrimitiveStyle};
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
/// # use embedded_hal::{delay::DelayNs, spi};
/// # struct Hal;
/// # impl DelayNs for Hal { fn delay_ns(&mut self, _: u32) {} }
/// # impl spi::ErrorType for Hal { type Error = core::convert::Infallible; }
/// # impl spi::SpiDevice for Hal {
/// #     fn transaction(&mut self, _: &mut [spi::Operation<u8>]) -> Result<(), Self::Error> { Ok(()) }
/// # }
/// # let (spi, a0, reset, delay) = (Hal, dianzhen_drivers::NoReset, dianzhen_drivers::NoReset, Hal);
///
/// let mut display = Display::new(Jlx12864Oled, Spi::new(spi, a0), reset, delay);
/// display.set_rotation(Rotation::Deg180);
/// display.init()?;
///
/// Circle::new(Point::new(40, 8), 48)
///     .into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 2))
///     .draw(&mut display)?;
/// display.flush()?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Display<M: Model, B, R, D> {
    pub(super) model: M,
    pub(super) engine: Engine,
    pub(super) wiring: Wiring<B, R, D>,
    pub(super) memory: WordAligned<M::Memory>,
}

/// The frame is compared a word at a time.
#[repr(align(4))]
pub(super) struct WordAligned<T>(pub(super) T);

impl<M: Model, B: Interface, R, D> Display<M, B, R, D> {
    /// Joins the parts, and sends nothing yet. `reset` is an output pin or [`NoReset`](crate::NoReset).
    ///
    /// A bus that the module lacks does not compile:
    ///
    /// ```compile_fail,E0080
    /// use dianzhen_drivers::{Display, Mzl05, NoReset, bus::I2c};
    /// # struct Hal;
    /// # impl embedded_hal::i2c::ErrorType for Hal { type Error = core::convert::Infallible; }
    /// # let (i2c, delay) = (Hal, ());
    ///
    /// let display = Display::new(Mzl05, I2c::new(i2c), NoReset, delay);
    /// ```
    pub const fn new(model: M, bus: B, reset: R, delay: D) -> Self {
        const {
            if let (Some(panel), Some(bus)) = (M::FIXED, B::KIND) {
                assert!(panel.has_bus(bus), "the module does not have this bus");
            }
        }
        Self {
            model,
            engine: Engine::NEW,
            wiring: Wiring { bus, reset, delay },
            memory: WordAligned(M::Memory::ZEROS),
        }
    }
}

impl<M: Model, B, R, D> Display<M, B, R, D> {
    /// The glass and its chip.
    #[inline]
    pub fn panel(&self) -> &Panel {
        self.model.panel()
    }

    /// Gives the bus, the reset pin and the delay back. The glass keeps its picture.
    pub fn release(self) -> (B, R, D) {
        (self.wiring.bus, self.wiring.reset, self.wiring.delay)
    }

    pub(super) fn screen(&self) -> Format {
        self.engine.settings.format(&self.panel().glass)
    }

    /// Whether ink is brighter than paper on the glass.
    #[inline]
    pub(super) fn looks_bright(&self) -> bool {
        self.panel().chip().is_oled() != self.engine.settings.inverse
    }

    /// Only for a model that has one.
    #[inline(always)]
    pub(super) fn frame(&mut self) -> Frame<'_> {
        frame_in(self.memory.0.as_mut(), self.model.panel(), &self.engine)
    }
}

/// Inlined, each arm is all constants for a panel that is known at compile time, which saves 15% of
/// drawing shapes.
#[inline(always)]
pub(super) fn frame_in<'a>(memory: &'a mut [u8], panel: &Panel, engine: &Engine) -> Frame<'a> {
    match engine.settings.rotation.is_quarter() {
        true => Frame::new(memory, panel.glass.format(true)),
        false => Frame::new(memory, panel.glass.format(false)),
    }
}

impl<M: Model, B, R, D> OriginDimensions for Display<M, B, R, D> {
    #[inline]
    fn size(&self) -> Size {
        self.screen().size()
    }
}

impl<M: Model, B: Interface, R: digital::ErrorType, D> Surface for Display<M, B, R, D> {
    type Error = Error<B::Error, R::Error>;

    #[inline]
    fn format(&self) -> Format {
        self.screen()
    }

    #[inline]
    fn is_ink_bright(&self) -> bool {
        self.looks_bright()
    }

    /// Only a change of the request acts. `Dimmed` takes an OLED to a sixteenth of its contrast,
    /// and `Awake` does not end a sleep that [`set_sleep`](Display::set_sleep) began.
    fn request_power(&mut self, power: Power) {
        self.engine.request_power(power);
    }
}

impl<M: Model, B, R, D> fmt::Debug for Display<M, B, R, D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Display")
            .field("panel", self.panel())
            .field("settings", &self.engine.settings)
            .finish_non_exhaustive()
    }
}
