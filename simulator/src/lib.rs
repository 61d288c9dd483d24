//! Chip models, a desktop window and a test harness for dianzhen.
//!
//! A `Simulator` runs an application's view through the real driver, in a window or headless, and
//! its `Harness` does so in a test. Both need the default feature `widgets`, and the window needs
//! the feature `window`, which links SDL2.
//!
//! A [`Model`] is a display [`Module`] in software. It stands behind the embedded-hal traits,
//! decodes what a driver puts on the wire, shows the result as a [`Picture`] or a [`Photo`], and
//! [`Report`]s what the real controller would not accept. A [`Trace`] is that traffic as text.

#[cfg(feature = "widgets")]
mod app;
mod board;
pub mod bus;
mod capture;
mod chip;
mod controller;
mod description;
mod device;
mod diagnosis;
mod error;
mod model;
mod module;
mod modules;
mod output;
mod photo;
mod picture;
mod replay;
mod report;
mod settings;
mod trace;
mod traffic;

#[cfg(feature = "widgets")]
pub use app::{Chain, Harness, ShownText, SimulatedDisplay, Simulator};
pub use capture::Pins;
pub use controller::Controller;
pub use diagnosis::Diagnosis;
pub use error::Error;
pub use model::Model;
pub use module::{Bus, Module, Tint};
pub use photo::Photo;
pub use picture::Picture;
pub use replay::Replay;
pub use report::{Report, ReportKind};
pub use settings::{Scroll, Settings};
pub use trace::{Record, Trace};
