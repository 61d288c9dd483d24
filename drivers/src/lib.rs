//! Drivers for page-addressed displays that send only what changed: ST75256, ST7565, ST7567,
//! UC1701, SSD1306, SSD1309, SSD1315, SH1106 and SH1107.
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
mod glass;
mod model;
mod modules;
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
pub use modules::{
    Jlx12848g, Jlx12864Oled, Jlx19296g, Jlx256128g, Jlx256128gGray, Mzl05, Sh1106_128x64,
    Sh1107_64x128, Sh1107_128x128, Ssd1306_64x32, Ssd1306_64x48, Ssd1306_72x40, Ssd1306_96x16,
    Ssd1306_128x32, Ssd1306_128x64, Ssd1315_128x64, Uc1701_128x64, Zx12832a,
};
pub use panel::Panel;
pub use scroll::{Scroll, ScrollDirection, ScrollInterval};
pub use settings::{Indicator, Mirror, Rotation};
pub use test_card::TestCard;
