//! Numbers, dates and times.

pub(crate) mod calendar;
pub(crate) mod decimal;
pub(crate) mod numeric;
pub(crate) mod text;
