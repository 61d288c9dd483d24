//! Where glyphs come from.

mod asc;
mod bdf;
mod bitmap;
mod charset;
pub(crate) mod compiled;
mod fit;
mod hex;
mod hzk;
mod ink;
pub(crate) mod interface;
pub(crate) mod open;
#[cfg(feature = "outline")]
mod outline;
mod pcf;
mod raw;
