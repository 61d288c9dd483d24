//! The wires between the MCU and the chip.
//!
//! [`Spi`] and [`I2c`] take blocking or async embedded-hal devices, shared ones from
//! embedded-hal-bus included. [`Parallel8080`] and [`Parallel6800`] strobe GPIO pins. For a
//! memory-mapped bus or anything else, implement [`Bus`].

#[cfg(feature = "display-interface")]
mod adapter;
mod i2c;
mod interface;
mod parallel;
mod port;
mod spi;

#[cfg(feature = "display-interface")]
pub use adapter::DisplayInterface;
pub use i2c::{I2c, I2cAddress};
pub use interface::{Bus, BusAsync, BusError, BusKind, Channel, Interface, ReadBus};
pub use parallel::{Parallel, Parallel6800, Parallel8080, Pins6800, Pins8080, Timing};
pub use port::{Port, ReadPort};
pub use spi::Spi;
