//! Plain data: what a screen keeps, and what one run of its view shares.

pub(crate) mod memory;
pub(crate) mod motion;
pub(crate) mod run;
