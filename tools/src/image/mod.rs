//! The image compiler.

mod array;
mod builder;
mod c_source;
mod order;
mod picture;
mod quantise;

pub use self::{builder::ImageBuilder, order::ByteOrder, quantise::Dither};
