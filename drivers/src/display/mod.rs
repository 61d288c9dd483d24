//! The display: a thin generic shell around the engine.

mod bounded;
mod chip_settings;
mod draw_target;
mod flush;
mod read;
mod settings;
mod shell;
mod wiring;

pub use read::Status;
pub use shell::Display;
pub use wiring::NoReset;
