//! One flush, as it crosses the bus.

use std::{
    num::NonZeroU32,
    ops::Range,
    time::{Duration, Instant},
};

use crate::{Bus, Error, Model, Picture, app::session::Observer};

/// What a flush changed, and what it cost.
pub(super) struct Update {
    pub(super) began: Instant,
    pub(super) bytes: u64,
    /// The time on the real bus.
    pub(super) duration: Duration,
    /// Ink on the dots that were sent.
    pub(super) written: Picture,
    before: Picture,
    after: Picture,
    /// The numbers of the RAM writes that it made.
    writes: Range<u64>,
}

/// Keeps the last flush that sent anything.
pub(super) struct Meter {
    pub(super) bus: Bus,
    pub(super) hertz: u32,
    pub(super) last: Option<Update>,
}

impl Meter {
    pub(super) fn new(bus: Bus, clock: Option<NonZeroU32>) -> Self {
        let usual = match bus {
            Bus::Spi => 4_000_000,
            Bus::I2c => 400_000,
            Bus::Parallel6800 | Bus::Parallel8080 => 2_000_000,
        };
        Self {
            bus,
            hertz: clock.map_or(usual, u32::from),
            last: None,
        }
    }
}

impl Observer for Meter {
    fn rendered(&mut self, model: &Model) -> Result<(), Error> {
        let traffic = model.take_traffic();
        if traffic.bytes > 0 {
            let after = model.picture();
            let last_write = model.board().device.state.ram.writes;
            self.last = Some(Update {
                began: Instant::now(),
                bytes: traffic.bytes,
                duration: traffic.time(self.bus, self.hertz),
                written: model.take_written(),
                before: (self.last.take()).map_or_else(|| after.clone(), |update| update.after),
                after,
                writes: last_write - traffic.pixel_bytes..last_write,
            });
        }
        Ok(())
    }
}

impl Update {
    /// The glass while the bytes are still on their way.
    pub(super) fn so_far(&self, model: &Model) -> Picture {
        let share = self
            .began
            .elapsed()
            .div_duration_f64(self.duration)
            .min(1.0);
        let done =
            self.writes.start + ((self.writes.end - self.writes.start) as f64 * share) as u64;
        let to_come = (model.board().device).scan(|_, written| u8::from(written > done));
        Picture::from_fn(to_come.width(), to_come.height(), |x, y| {
            match to_come.level(x, y) {
                0 => self.after.level(x, y),
                _ => self.before.level(x, y),
            }
        })
    }
}
