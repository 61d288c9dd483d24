//! What a logic analyser saves, turned into bus traffic as it is read.

mod csv;
mod decode;
mod i2c;
mod lines;
mod pins;
mod signal;
mod spi;
mod vcd;

pub use self::pins::Pins;
pub(crate) use self::{
    decode::{Format, decode},
    signal::Moment,
};
