use std::time::Duration;

use crate::module::Bus;

/// Counts of what crossed the bus, from [`Model::take_traffic`](crate::Model::take_traffic).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Traffic {
    /// Every byte on the wire, I2C address and control bytes included.
    pub bytes: u64,
    /// Those that went into display RAM.
    pub pixel_bytes: u64,
    /// SPI and I2C transfers, as [`fail_transfer`](crate::Model::fail_transfer) counts them.
    pub transfers: u64,
    /// Calls that set a pin or the port, as [`fail_pin`](crate::Model::fail_pin) counts them.
    pub pin_writes: u64,
}

impl Traffic {
    /// How long this takes on `bus` at a clock of `hertz`, with no pauses. A parallel bus moves a
    /// byte a clock.
    ///
    /// # Panics
    ///
    /// If `hertz` is 0.
    pub fn time(&self, bus: Bus, hertz: u32) -> Duration {
        let clocks = match bus {
            Bus::Spi => 8 * self.bytes,
            // An acknowledge for each byte; a start and a stop for each transfer.
            Bus::I2c => 9 * self.bytes + 2 * self.transfers,
            Bus::Parallel6800 | Bus::Parallel8080 => self.bytes,
        };
        Duration::from_secs(clocks) / hertz
    }
}
