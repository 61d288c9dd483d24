//! Numbers, dates and times.

pub(crate) mod calendar;
pub(crate) mod decimal;
