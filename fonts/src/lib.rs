//! GB2312 bitmap fonts at 12 to 32 px, and Chinese line layout, with no heap.
//!
//! A [`Face`] is anything that draws characters: a [`Font`], a [`FlashFont`] in external flash, a
//! [`Fallback`] chain, an embedded-graphics `MonoFont` or, with the feature `u8g2-fonts`, that
//! crate's `FontRenderer`. A [`GlyphCache`] makes a slow one fast. [`layout`] sets any [`Text`] in
//! a face, and [`TextStyle`] takes a face to any embedded-graphics `DrawTarget`.
//!
//! ```
//! use dianzhen_fonts::{CJK16, layout};
//!
//! assert_eq!(layout::width(&CJK16, &format_args!("温度 {}", 23)), 56);
//! ```

#![no_std]
#![forbid(unsafe_code)]
#![deny(
    clippy::indexing_slicing,
    clippy::unwrap_used,
    clippy::expect_used,
    clippy::panic
)]

mod bundled;
mod face;
mod faces;
mod font;
mod gb2312;
mod invisible;
pub mod layout;
mod pitches;
mod span;
mod style;
mod text;
mod tile;
mod utf8;

pub use bundled::*;
pub use face::Face;
pub use faces::{Fallback, GlyphCache};
pub use font::{Encoding, FlashError, FlashFont, Font, FontError};
pub use gb2312::Gb2312;
pub use style::TextStyle;
pub use text::Text;

/// The characters beyond ASCII that the widgets draw by themselves.
///
/// A subset made in `build.rs` always has them, although the application's source does not.
pub const WIDGET_CHARS: &str = "…确定取消返回空";
