//! Lines through samples, between axes.

mod axes;
mod builder;
mod curve;
mod scale;
mod trace;

pub use builder::Chart;
