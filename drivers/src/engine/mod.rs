//! Decides what to send. Nothing here is generic or does I/O, so that there is one copy of it
//! for every bus, blocking or async.

pub(crate) mod job;
pub(crate) mod portion;
mod scan;
pub(crate) mod state;
mod transpose;
