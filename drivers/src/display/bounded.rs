//! Sending a little at a time, so that a blocking program can poll its keys in between.

use core::convert::Infallible;

use dianzhen_core::{Format, Frame, Power, Present, Strip, Surface};
use embedded_hal::{delay::DelayNs, digital::OutputPin};

use super::shell::Display;
use crate::{
    bus::Bus,
    engine::portion::{Budget, Portion},
    error::Error,
    model::Framed,
};

impl<M: Framed, B, R, D> Display<M, B, R, D> {
    /// The display as something to render or [`paint`](crate::paint) on that sends nothing, and
    /// so cannot fail. [`flush_at_most`](Self::flush_at_most) then shows the picture.
    pub fn deferred(&mut self) -> impl Present<Error = Infallible> {
        Deferred(self)
    }
}

impl<M: Framed, B: Bus, R: OutputPin, D: DelayNs> Display<M, B, R, D> {
    /// Does as much of a [`flush`](Self::flush) as takes `bytes` on the bus, and returns whether
    /// more is left. Anything may be drawn or set between two calls.
    ///
    /// Commands and I2C's address and control bytes count. The commands of one setting or one
    /// address are never split, so a limit below 64 can be passed; no call stands still. A
    /// call also waits where a flush would: for a chip that starts, wakes or recovers.
    ///
    /// ```
    /// # use dianzhen_drivers::{Display, NoReset, Shade, Ssd1306_128x64, bus::I2c, paint};
    /// # use dianzhen_simulator as sim;
    /// # use embedded_graphics::prelude::*;
    /// # let glass = sim::Model::new(sim::Module::SSD1306_128X64);
    /// # let (i2c, delay, poll_keys) = (glass.i2c(), glass.delay(), || {});
    /// let mut display = Display::new(Ssd1306_128x64, I2c::new(i2c), NoReset, delay);
    /// let Ok(()) = paint(&mut display.deferred(), &mut [0; 128], |canvas| {
    ///     let Ok(()) = canvas.clear(Shade::Ink);
    /// });
    /// while display.flush_at_most(64)? {
    ///     poll_keys();
    /// }
    /// # assert_eq!(glass.picture().inked(), 128 * 64);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn flush_at_most(&mut self, bytes: usize) -> Result<bool, Error<B::Error, R::Error>> {
        self.prepare()?;
        let budget = Budget {
            bytes,
            overhead: B::OVERHEAD,
            max_transfer: B::MAX_TRANSFER,
        };
        let format = self.screen();
        let frame = Frame::new(self.memory.0.as_mut(), format);
        let portion = &mut Portion::new(&mut self.engine, self.model.panel(), frame, budget);
        self.wiring.run(portion)?;
        Ok(portion.is_more_left())
    }
}

struct Deferred<'a, M: Framed, B, R, D>(&'a mut Display<M, B, R, D>);

impl<M: Framed, B, R, D> Surface for Deferred<'_, M, B, R, D> {
    type Error = Infallible;

    fn format(&self) -> Format {
        self.0.screen()
    }

    fn is_ink_bright(&self) -> bool {
        self.0.looks_bright()
    }

    fn request_power(&mut self, power: Power) {
        self.0.engine.request_power(power);
    }
}

impl<M: Framed, B, R, D> Present for Deferred<'_, M, B, R, D> {
    fn present(&mut self, strip: &Strip<'_>) -> Result<(), Infallible> {
        self.0.frame().merge(strip);
        Ok(())
    }

    fn finish(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}
