//! Reading back, on a parallel bus.

use dianzhen_core::{Changes, Run};
use embedded_hal::{delay::DelayNs, digital::OutputPin};

use super::shell::Display;
use crate::{
    bus::{Channel, ReadBus},
    chip::stage::Stages,
    engine::job::Job,
    error::{ConfigError, Error, require},
    model::Model,
};

/// A chip's status byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Status {
    raw: u8,
    is_on: bool,
}

impl Status {
    /// Whether the display is on. If it should be and is not, the chip has been reset:
    /// [`Display::init`] restores it.
    pub const fn is_display_on(self) -> bool {
        self.is_on
    }

    /// The byte as the chip's datasheet describes it.
    pub const fn raw(self) -> u8 {
        self.raw
    }
}

impl<M: Model, B: ReadBus, R: OutputPin, D: DelayNs> Display<M, B, R, D> {
    /// Reads the chip's status as it is, without a flush.
    pub fn read_status(&mut self) -> Result<Status, Error<B::Error, R::Error>> {
        self.check_bus()?;
        let mut raw = 0;
        self.read(Channel::Command, core::slice::from_mut(&mut raw))?;
        let (bit, when_on) = self.panel().protocol.status_on;
        let is_on = (raw & bit != 0) == when_on;
        Ok(Status { raw, is_on })
    }

    /// Flushes, and then fills `bytes` from one page of the chip's RAM, from `column` on.
    ///
    /// Page and column count from the picture's corner, and a byte has its top row in the low
    /// bits. After a quarter turn, RAM holds the picture with rows and columns exchanged.
    ///
    /// # Errors
    ///
    /// Besides those of the bus, [`ConfigError::Area`] past the edge of the glass, and
    /// [`ConfigError::Scrolling`].
    pub fn read_ram(
        &mut self,
        page: usize,
        column: usize,
        bytes: &mut [u8],
    ) -> Result<(), Error<B::Error, R::Error>> {
        let (glass, len) = (self.panel().glass.format(false), bytes.len());
        let fits = column.saturating_add(len) <= glass.size().width as usize;
        require(fits && len > 0 && page < glass.pages(), ConfigError::Area)?;
        require(
            self.engine.settings.scroll.is_none(),
            ConfigError::Scrolling,
        )?;
        self.flush()?;

        self.engine.request(Stages::SELECT);
        let (panel, held) = (self.model.panel(), Stages::AFTER_PIXELS);
        let job = &mut Job::new(&mut self.engine, panel, Changes::default(), held, 0);
        self.wiring.run(job)?;
        job.address_for_reading(Run { page, column, len });
        self.wiring.run(job)?;
        // The first read after addressing only fills the chip's output latch.
        self.read(Channel::Data, &mut [0])?;
        self.read(Channel::Data, bytes)?;
        self.flush()
    }

    fn read(
        &mut self,
        channel: Channel,
        bytes: &mut [u8],
    ) -> Result<(), Error<B::Error, R::Error>> {
        let wiring = &mut self.wiring;
        // A strobe may have been left half way, by power-on or by a failure.
        let ready = if self.engine.is_in_step() {
            Ok(())
        } else {
            wiring.bus.recover()
        };
        let result = ready.and_then(|()| wiring.bus.read(channel, bytes, &mut wiring.delay));
        result
            .inspect_err(|_| self.engine.distrust())
            .map_err(Error::Bus)
    }
}
