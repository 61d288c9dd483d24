//! Menus and widgets for small page-addressed displays, with no heap.
//!
//! An application describes its whole screen in a *view*, a function of a [`Ui`] and its own data.
//! A [`Screen`] runs the view to handle a [`Key`], and again to paint it.
//!
//! ```
//! use dianzhen_widgets::{AnyDisplay, Key, Screen, Theme, Ui, fonts::CJK16};
//! use embedded_graphics::{mock_display::MockDisplay, pixelcolor::BinaryColor};
//!
//! #[derive(Default)]
//! struct Settings {
//!     backlight: bool,
//!     contrast: u8,
//! }
//!
//! fn view(ui: &mut Ui<'_>, s: &mut Settings) {
//!     ui.menu("设置", |m| {
//!         m.toggle("背光", &mut s.backlight);
//!         m.number("对比度", &mut s.contrast, 0..=63);
//!     });
//! }
//!
//! let mut settings = Settings::default();
//! let mut screen = Screen::new(Theme::new(&CJK16));
//! screen.input(Key::Ok, |ui| view(ui, &mut settings));
//! assert!(settings.backlight);
//!
//! // A display of dianzhen-drivers needs no `AnyDisplay`.
//! let mut target = MockDisplay::new();
//! let mut display = AnyDisplay::mono(&mut target, BinaryColor::Off, BinaryColor::On);
//! screen.render(0, &mut display, |ui| view(ui, &mut settings))?;
//! # Ok::<(), core::convert::Infallible>(())
//! ```

#![no_std]
#![forbid(unsafe_code)]
#![deny(
    clippy::indexing_slicing,
    clippy::unwrap_used,
    clippy::expect_used,
    clippy::panic
)]

mod edit;
mod form;
pub mod input;
mod menu;
mod pinyin;
mod screen;
mod state;
mod ui;
mod value;
mod widgets;

pub use dianzhen_core::{
    AnyDisplay, Bitmap, BitmapError, Canvas, ChangeTracker, Depth, Format, Power, Present,
    PresentAsync, Shade, Surface, TrackedDisplay, include_image,
};
pub use dianzhen_fonts as fonts;
pub use embedded_graphics::text::Alignment;
pub use {embedded_graphics, heapless};

pub use edit::number::Number;
pub use form::Form;
pub use input::key::{Key, Pad};
pub use menu::{Browser, Folder, Menu, Tabs};
pub use screen::Screen;
pub use state::focus::{Focus, Visit};
pub use ui::part::Ui;
pub use ui::shown::Shown;
pub use ui::theme::{Selection, Theme, TitleStyle, Words};
pub use value::calendar::{Date, Time};
pub use value::decimal::Decimal;
pub use value::numeric::{Integer, Numeric};
pub use widgets::*;
