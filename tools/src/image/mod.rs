//! The image compiler.

mod array;
mod builder;
mod c_source;
mod picture;
mod quantise;

pub use self::{builder::ImageBuilder, quantise::Dither};
