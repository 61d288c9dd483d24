//! Runs a view for a key, and for a picture.

mod powered;
mod public;
mod runner;

pub use public::Screen;
