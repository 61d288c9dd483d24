//! Faults that a test asks for.

use embedded_hal::{digital, i2c, spi};

use crate::{Model, board::Board};

/// The error of every modelled bus and pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BusError {
    /// The test asked for this failure.
    #[error("injected bus fault")]
    Injected,
    /// Nothing acknowledged the I2C address.
    #[error("no acknowledge at the I2C address")]
    NoAcknowledge,
    /// An I2C write was longer than [`I2c::with_max_write`](super::I2c::with_max_write).
    #[error("the I2C write is too long")]
    TooLong,
}

impl spi::Error for BusError {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl digital::Error for BusError {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl i2c::Error for BusError {
    fn kind(&self) -> i2c::ErrorKind {
        match self {
            Self::NoAcknowledge => i2c::ErrorKind::NoAcknowledge(i2c::NoAcknowledgeSource::Address),
            Self::Injected | Self::TooLong => i2c::ErrorKind::Other,
        }
    }
}

/// Whether this is the event that was to fail.
fn count_down(to_go: &mut Option<u64>) -> bool {
    let due = *to_go == Some(0);
    *to_go = to_go.and_then(|count| count.checked_sub(1));
    due
}

impl Board {
    /// Counts a transfer. If it is to fail, returns how many of its bytes arrive first.
    pub(super) fn begin_transfer(&mut self) -> Option<usize> {
        self.traffic.transfers += 1;
        count_down(&mut self.faults.transfers_to_go).then_some(self.faults.delivered)
    }

    pub(super) fn begin_pin_write(&mut self) -> Result<(), BusError> {
        self.traffic.pin_writes += 1;
        outcome(count_down(&mut self.faults.pin_writes_to_go))
    }
}

pub(super) fn outcome(failed: bool) -> Result<(), BusError> {
    if failed {
        Err(BusError::Injected)
    } else {
        Ok(())
    }
}

impl Model {
    /// Makes one transfer fail: the next if `index` is 0, and so on. Its first `delivered` bytes
    /// reach the chip; with `usize::MAX` all do, and it still fails.
    ///
    /// A transfer is a transaction of an SPI device or of I2C, or a read or write on an SPI bus.
    pub fn fail_transfer(&self, index: u64, delivered: usize) {
        let faults = &mut self.board().faults;
        (faults.transfers_to_go, faults.delivered) = (Some(index), delivered);
    }

    /// Makes one write to a pin or the port fail and leave the level as it was: the next if `index`
    /// is 0, and so on.
    pub fn fail_pin(&self, index: u64) {
        self.board().faults.pin_writes_to_go = Some(index);
    }

    /// Calls off the faults that have not happened yet, and returns whether there were any.
    pub fn cancel_faults(&self) -> bool {
        let faults = std::mem::take(&mut self.board().faults);
        faults.transfers_to_go.or(faults.pin_writes_to_go).is_some()
    }
}
