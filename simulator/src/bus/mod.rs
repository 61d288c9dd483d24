//! The wires to a [`Model`], as embedded-hal and embedded-hal-async devices.
//!
//! Every async call returns `Pending` at least once, and a transfer of several bytes does so again
//! half-way, so a test can drop a future before and within each transfer. They wake their waker at
//! once: any executor will do, or a loop around `poll`.

mod delay;
mod fault;
mod i2c;
mod parallel;
mod pin;
mod spi;

use std::{future::poll_fn, mem, task::Poll, time::Duration};

pub use self::{
    delay::Delay,
    fault::BusError,
    i2c::I2c,
    parallel::Port,
    pin::{Line, Pin},
    spi::{SpiBus, SpiDevice},
};
#[cfg(doc)]
use crate::Model;
use crate::{Bus, Module, device::Device};

/// Counts of what crossed the bus, from [`Model::take_traffic`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Traffic {
    /// Every byte on the wire, I2C address and control bytes included.
    pub bytes: u64,
    /// Those that went into display RAM.
    pub pixel_bytes: u64,
    /// SPI and I2C transfers, as [`Model::fail_transfer`] counts them.
    pub transfers: u64,
    /// Calls that set a pin or the port, as [`Model::fail_pin`] counts them.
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

/// A device and everything between it and the MCU.
#[derive(Debug)]
pub(crate) struct Board {
    pub(crate) device: Device,
    /// The RAM writes that `take_written` has shown.
    pub(crate) writes_shown: u64,
    writes_counted: u64,
    traffic: Traffic,
    a0: bool,
    /// Chip select is low, as it is when tied to ground.
    selected: bool,
    faults: fault::Faults,
    serial: spi::Serial,
    parallel: parallel::Parallel,
}

impl Board {
    pub(crate) fn new(module: Module, seed: u64) -> Self {
        Self {
            device: Device::new(module, seed),
            writes_shown: 0,
            writes_counted: 0,
            traffic: Traffic::default(),
            a0: false,
            selected: true,
            faults: Default::default(),
            serial: Default::default(),
            parallel: Default::default(),
        }
    }

    pub(crate) fn take_traffic(&mut self) -> Traffic {
        let writes = self.device.state.ram.writes;
        let pixel_bytes = writes - mem::replace(&mut self.writes_counted, writes);
        Traffic {
            pixel_bytes,
            ..mem::take(&mut self.traffic)
        }
    }

    fn select(&mut self, selected: bool) {
        self.selected = selected;
        if !selected {
            self.abort_strobe();
            self.serial.stray_bits = 0;
            if let Some(trace) = &mut self.device.trace {
                trace.end_transfer();
            }
        }
    }
}

/// Returns `Pending` once.
async fn pause() {
    let mut paused = false;
    poll_fn(|context| {
        if mem::replace(&mut paused, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}

/// Runs one of this module's futures to its end, which is how the blocking traits share their code.
fn finish<T>(future: impl Future<Output = T>) -> T {
    let mut future = std::pin::pin!(future);
    let mut context = std::task::Context::from_waker(std::task::Waker::noop());
    loop {
        if let Poll::Ready(output) = future.as_mut().poll(&mut context) {
            return output;
        }
    }
}
