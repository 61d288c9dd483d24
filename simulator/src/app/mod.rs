//! An application's view on a modelled module, through the real driver.

mod command;
mod display;
mod film;
mod glass;
mod harness;
mod options;
mod screen;
mod screenshot;
mod script;
mod session;
mod setup;
mod simulator;
mod text;
#[cfg(feature = "window")]
mod window;

pub use self::{
    display::SimulatedDisplay,
    harness::{Chain, Harness},
    simulator::Simulator,
    text::ShownText,
};
