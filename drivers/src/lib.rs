//! Drivers for the ST75256, ST7565, ST7567 and SSD1309 that send only what changed.
//!
//! A [`Display`] joins a module, such as [`Jlx12864Oled`], to a [`bus`]. It is an
//! embedded-graphics `DrawTarget`, and what `dianzhen-widgets` paints on. Glass that is not among
//! the ready-made modules is described by a [`Panel`] and named with [`module!`].
//!
//! Features: `defmt` formats errors and settings, and `display-interface` adds a bus for that
//! crate's traits.

#![no_std]
#![forbid(unsafe_code)]
#![deny(
    clippy::indexing_slicing,
    clippy::unwrap_used,
    clippy::expect_used,
    clippy::panic
)]

pub mod bus;
mod chip;
mod display;
mod engine;
mod error;
mod model;
mod panel;
mod scroll;
mod settings;
mod test_card;

pub use chip::Chip;
pub use dianzhen_core::{
    Canvas, Depth, Format, Power, Present, PresentAsync, Shade, Strip, Surface, paint, paint_async,
};
pub use display::{Display, NoReset, Status};
pub use error::{ConfigError, Error};
#[doc(hidden)]
pub use model::macro_support;
pub use model::{AnyPanel, Framed, Frameless, Model, Module, PanelColor};
pub use panel::{Jlx12848g, Jlx12864Oled, Jlx256128g, Jlx256128gGray, Mzl05, Panel, Zx12832a};
pub use scroll::{Scroll, ScrollDirection, ScrollInterval};
pub use settings::{Indicator, Mirror, Rotation};
pub use test_card::TestCard;
