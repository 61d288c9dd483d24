//! BMP files, read in place. The widgets and the image compiler share this, so they agree.

mod error;
mod file;
mod runs;

pub use self::{error::BmpError, file::Bmp};
