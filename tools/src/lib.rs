//! The font and image compiler of dianzhen, for build scripts and the command line.
//!
//! This `build.rs` makes a font of just the characters that its crate uses, and
//! `include_font!("ui")` takes it into the program:
//!
//! ```no_run
//! fn main() -> Result<(), dianzhen_tools::Error> {
//!     dianzhen_tools::FontBuilder::new("cjk16").scan("src").embed("ui")
//! }
//! ```
//!
//! A build dependency should set `default-features = false`, and name the features that it needs:
//!
//! | Feature | Adds |
//! |---|---|
//! | `outline` | TTF, OTF, TTC, OTB, WOFF and WOFF2 sources |
//! | `image` | `ImageBuilder` |
//! | `cli` (default) | Both, and the `dianzhen` command |

#![allow(
    clippy::needless_doctest_main,
    reason = "the example is a build script"
)]

mod build_script;
#[cfg(feature = "cli")]
mod cli;
mod error;
mod files;
mod font;
#[cfg(feature = "image")]
mod image;
mod order;
mod raster;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::run_command;
pub use dianzhen_fonts::Encoding;
pub use error::Error;
pub use font::FontBuilder;
#[cfg(feature = "image")]
pub use image::{Dither, ImageBuilder};
pub use order::ByteOrder;
