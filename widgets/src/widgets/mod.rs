//! What only shows, and the overlays.

mod bmp;
pub(crate) mod cell;
mod chart;
mod dialog;
mod gauge;
mod image;
mod joined;
mod label;
mod marks;
mod paragraph;
mod popup;
mod progress;
#[cfg(feature = "qr")]
mod qr;
mod reader;
mod readout;
mod segments;
mod soft_keys;
mod status_bar;
mod tile;
mod title;
mod toast;

pub use bmp::{BmpError, BmpImage};
pub use chart::Chart;
pub use gauge::Gauge;
pub use label::Label;
pub use progress::ProgressBar;
#[cfg(feature = "qr")]
pub use qr::{QrCode, QrError};
pub use reader::TextScroll;
pub use readout::Readout;
pub use status_bar::StatusBar;
pub use toast::Toast;
