//! Faces made of other faces, and of other crates' fonts.

mod cache;
mod cells;
mod fallback;
mod mono;
#[cfg(feature = "u8g2-fonts")]
mod u8g2;

pub use cache::GlyphCache;
pub use fallback::Fallback;
