//! Panels: data that says how a piece of glass is wired to its chip and driven.

mod builders;
mod description;

pub use description::Panel;
