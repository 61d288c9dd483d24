//! The meter on a blocking bus, which must leave time for the keys.

use dianzhen_drivers::{Display, Error, Framed, bus::Bus};
use dianzhen_widgets::{Key, Screen, Theme, Ui};
use embedded_hal::{delay::DelayNs, digital::OutputPin};

use crate::state::{Meter, is_due};

/// 1.5 ms of I2C at 400 kHz.
const BYTES_A_PASS: usize = 64;

/// The meter and its screen. A main loop polls the keys, passes them to [`press`](Self::press),
/// and calls [`show`](Self::show).
pub struct App {
    pub meter: Meter,
    screen: Screen,
    wake_at: Option<u32>,
    is_sending: bool,
}

impl App {
    /// For a clock that starts at 0.
    pub fn new(theme: Theme) -> Self {
        Self {
            meter: Meter::default(),
            screen: Screen::new(theme),
            wake_at: Some(0),
            is_sending: false,
        }
    }

    pub fn press(&mut self, key: Key, now: u32) {
        self.screen.input(key, |ui| self.meter.view(ui));
        self.wake_at = Some(now);
    }

    /// Paints if it is time to, sends a little, and returns whether more is left. The first calls
    /// start the display, and those after a failure repair it.
    pub fn show<M: Framed, B: Bus, R: OutputPin, D: DelayNs>(
        &mut self,
        now: u32,
        display: &mut Display<M, B, R, D>,
    ) -> Result<bool, Error<B::Error, R::Error>> {
        if !self.is_sending && is_due(self.wake_at, now) {
            self.meter.adjust(display);
            let view = |ui: &mut Ui<'_>| self.meter.view(ui);
            let Ok(wake_at) = self.screen.render(now, &mut display.deferred(), view);
            self.wake_at = wake_at;
        }
        self.is_sending = display.flush_at_most(BYTES_A_PASS)?;
        Ok(self.is_sending)
    }
}
