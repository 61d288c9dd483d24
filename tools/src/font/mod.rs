//! The font compiler: sources give glyphs, a selection picks some, and `encode` writes the file.

mod builder;
mod cell;
pub(crate) mod chart;
mod encode;
pub(crate) mod event;
mod selection;
pub(crate) mod source;
mod stack;
mod text;

pub use builder::FontBuilder;
