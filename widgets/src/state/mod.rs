//! Plain data: what a screen keeps, and what one run of its view shares.

pub(crate) mod cursor;
pub(crate) mod dialogs;
pub(crate) mod draft;
pub(crate) mod event;
pub(crate) mod focus;
pub(crate) mod id;
pub(crate) mod idle;
pub(crate) mod jump;
pub(crate) mod memory;
pub(crate) mod motion;
pub(crate) mod run;
pub(crate) mod search;
pub(crate) mod step;
pub(crate) mod viewport;
pub(crate) mod wrapping;
