//! The application that the three boards run: the dashboard and the menu of the desktop demo.

#![no_std]

mod blocking;
mod state;

pub use blocking::App;
pub use state::{Meter, is_due};
