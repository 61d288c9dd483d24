//! The crate through its public API, down to the dots on a canvas.

mod breaks;
mod bundled;
mod cache;
mod counting;
mod damage;
mod faces;
mod flash;
mod frozen;
mod layout;
mod picture;
mod style;
