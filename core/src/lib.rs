//! Page-packed pixels: the layer that dianzhen's fonts, widgets and drivers share.
//!
//! A screen is painted off-screen on a [`Canvas`], a strip at a time, in the byte layout of the
//! display controllers. [`paint`] hands each strip to a display, which works out what changed.
//! Applications reach these types through `dianzhen-widgets` and `dianzhen-drivers`.

#![no_std]
#![forbid(unsafe_code)]
#![deny(
    clippy::indexing_slicing,
    clippy::unwrap_used,
    clippy::expect_used,
    clippy::panic
)]

mod any_display;
mod bitmap;
mod bmp;
mod bounds;
mod canvas;
mod format;
mod frame;
mod lanes;
mod paint;
mod power;
mod shade;
mod strip;
mod surface;
mod tracked;

pub use any_display::AnyDisplay;
pub use bitmap::{Bitmap, BitmapError};
pub use canvas::Canvas;
pub use format::{Depth, Format};
pub use paint::{paint, paint_async};
pub use power::Power;
pub use shade::Shade;
pub use strip::Strip;
pub use surface::{Present, PresentAsync, Surface};
pub use tracked::{ChangeTracker, TrackedDisplay};

// For dianzhen-drivers and dianzhen-fonts of the same version. Not part of the API.
#[doc(hidden)]
pub use {
    bmp::{Bmp, BmpError},
    canvas::{Band, Pen},
    frame::{Changes, Checksums, Frame, Run},
};
