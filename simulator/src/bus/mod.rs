//! The wires to a [`Model`](crate::Model), as embedded-hal and embedded-hal-async devices.
//!
//! Every async call returns `Pending` at least once, and a transfer of several bytes does so again
//! half-way, so a test can drop a future before and within each transfer. They wake their waker at
//! once: any executor will do, or a loop around `poll`.

mod delay;
mod fault;
mod i2c;
mod parallel;
mod pause;
mod pin;
mod spi;

pub use self::{
    delay::Delay,
    fault::BusError,
    i2c::I2c,
    parallel::Port,
    pin::{Line, Pin},
    spi::{SpiBus, SpiDevice},
};
pub use crate::traffic::Traffic;
