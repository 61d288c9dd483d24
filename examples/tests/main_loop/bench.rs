//! A module on 400 kHz I2C, and a hand on the keys, on one simulated clock.

use std::{convert::Infallible, panic, time::Duration};

use dianzhen_drivers::{Display, Framed, NoReset, bus::I2c};
use dianzhen_simulator::{
    self as sim,
    bus::{BusError, Delay},
};
use dianzhen_widgets::{
    Key,
    input::{Button, Detent, Encoder},
};
use embedded_hal::{delay::DelayNs, digital, i2c};

/// The hand starts once the display has.
const START_US: u64 = 1_000_000;
/// What the rest of a pass through the loop takes.
const PASS_US: u32 = 50;

/// What the hand does.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Hand {
    /// Presses `Down` for 80 ms, five times a second.
    Taps,
    /// Turns the knob by a click every 20 ms.
    Clicks,
}

impl Hand {
    pub(crate) fn keys(self) -> u64 {
        match self {
            Self::Taps => 20,
            Self::Clicks => 12,
        }
    }

    fn period_us(self) -> u64 {
        match self {
            Self::Taps => 200_000,
            Self::Clicks => 20_000,
        }
    }

    /// Whether each of up, down, ok and the knob's two pins is pulled low.
    fn grounds(self, now: Duration) -> [bool; 5] {
        let since = (now.as_micros() as u64).wrapping_sub(START_US);
        let is_busy = since < self.keys() * self.period_us();
        let percent = since % self.period_us() * 100 / self.period_us();
        match self {
            _ if !is_busy => [false; 5],
            Self::Taps => [false, percent < 40, false, false, false],
            Self::Clicks => [
                false,
                false,
                false,
                percent < 50,
                (25..75).contains(&percent),
            ],
        }
    }
}

#[derive(Clone)]
pub(crate) struct Bench {
    pub(crate) glass: sim::Model,
    hand: Hand,
}

/// Ends a loop that has no end of its own.
struct TimeIsUp;

impl Bench {
    pub(crate) fn new(module: sim::Module, hand: Hand) -> Self {
        let glass = sim::Model::new(module);
        glass.reset();
        Self { glass, hand }
    }

    pub(crate) fn pins(&self) -> [Contact; 5] {
        std::array::from_fn(|index| Contact(self.clone(), index))
    }

    pub(crate) fn display<M: Framed>(&self, module: M) -> Display<M, I2c<Self>, NoReset, Delay> {
        Display::new(module, I2c::new(self.clone()), NoReset, self.glass.delay())
    }

    /// Polls the pins that the hand works.
    pub(crate) fn keys(&self) -> impl FnMut(u32) -> Vec<Key> {
        let [_, down, _, a, b] = self.pins();
        let (mut down, mut knob) = (
            Button::new(down, Key::Down),
            Encoder::new(a, b, Detent::Full),
        );
        move |now| {
            [down.poll(now), knob.poll()]
                .into_iter()
                .flatten()
                .flatten()
                .collect()
        }
    }

    /// The clock. Two seconds after the hand has come to rest, it ends the [`run`](Self::run).
    pub(crate) fn millis(&self) -> u32 {
        self.glass.delay().delay_us(PASS_US);
        let now = self.glass.elapsed();
        let end = START_US + self.hand.keys() * self.hand.period_us() + 2_000_000;
        if now > Duration::from_micros(end) {
            panic::resume_unwind(Box::new(TimeIsUp));
        }
        now.as_millis() as u32
    }

    pub(crate) fn run(&self, main_loop: impl FnOnce()) {
        let end = panic::catch_unwind(panic::AssertUnwindSafe(main_loop)).unwrap_err();
        assert!(end.is::<TimeIsUp>());
        assert_eq!(self.glass.reports(), []);
    }
}

impl i2c::ErrorType for Bench {
    type Error = BusError;
}

/// The module's bus, on which bytes take time.
impl i2c::I2c for Bench {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), BusError> {
        self.glass.i2c().transaction(address, operations)?;
        let time = self.glass.take_traffic().time(sim::Bus::I2c, 400_000);
        self.glass.delay().delay_ns(time.as_nanos() as u32);
        Ok(())
    }
}

pub(crate) struct Contact(Bench, usize);

impl digital::ErrorType for Contact {
    type Error = Infallible;
}

impl digital::InputPin for Contact {
    fn is_low(&mut self) -> Result<bool, Infallible> {
        let Self(bench, index) = self;
        Ok(bench.hand.grounds(bench.glass.elapsed())[*index])
    }

    fn is_high(&mut self) -> Result<bool, Infallible> {
        self.is_low().map(|low| !low)
    }
}
