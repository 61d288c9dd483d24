//! The only code that does a job's I/O: one loop that blocks, and one that awaits.

use core::{any::type_name, convert::Infallible};

use embedded_hal::{
    delay::DelayNs,
    digital::{ErrorType, OutputPin},
};
use embedded_hal_async::delay::DelayNs as DelayNsAsync;

use crate::{
    bus::{Bus, BusAsync},
    engine::job::{Job, Step, Steps},
    error::Error,
};

/// Stands in for the reset pin on a board that does not wire it to the MCU.
///
/// The chips still need a pulse after power-on, from an RC circuit, as four-pin modules have, or
/// from the board's own reset. When only the MCU restarts, the chip keeps what it was last told.
/// So the driver keeps its waits, ends any half-sent command, and sets every register that it
/// relies on.
#[derive(Clone, Copy, Debug, Default)]
pub struct NoReset;

impl ErrorType for NoReset {
    type Error = Infallible;
}

impl OutputPin for NoReset {
    #[inline]
    fn set_low(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    #[inline]
    fn set_high(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

pub(super) struct Wiring<B, R, D> {
    pub(super) bus: B,
    pub(super) reset: R,
    pub(super) delay: D,
}

impl<B, R, D> Wiring<B, R, D> {
    /// `TypeId` would need `R: 'static`, which a borrowed pin is not. A pin that is mistaken for
    /// none only gets a few commands more.
    pub(super) fn has_reset_pin() -> bool {
        type_name::<R>() != type_name::<NoReset>()
    }
}

impl<B: Bus, R: OutputPin, D: DelayNs> Wiring<B, R, D> {
    pub(super) fn run(&mut self, job: &mut impl Steps) -> Result<(), Error<B::Error, R::Error>> {
        while let Some(step) = job.next_step() {
            match step {
                Step::Write(writes) => {
                    for (channel, bytes) in writes {
                        (self.bus.write(channel, bytes, &mut self.delay)).map_err(Error::Bus)?;
                    }
                }
                Step::WaitMs(ms) => self.delay.delay_ms(ms.into()),
                Step::Reset { high } => self.reset.set_state(high.into()).map_err(Error::Reset)?,
                Step::Recover => self.bus.recover().map_err(Error::Bus)?,
            }
        }
        Ok(())
    }
}

impl<B: BusAsync, R: OutputPin, D: DelayNsAsync> Wiring<B, R, D> {
    pub(super) async fn run_async(
        &mut self,
        job: &mut Job<'_>,
    ) -> Result<(), Error<B::Error, R::Error>> {
        while let Some(step) = job.next_step() {
            match step {
                Step::Write(writes) => {
                    for (channel, bytes) in writes {
                        (self.bus.write_async(channel, bytes).await).map_err(Error::Bus)?;
                    }
                }
                Step::WaitMs(ms) => self.delay.delay_ms(ms.into()).await,
                Step::Reset { high } => self.reset.set_state(high.into()).map_err(Error::Reset)?,
                Step::Recover => self.bus.recover_async().await.map_err(Error::Bus)?,
            }
        }
        Ok(())
    }
}
