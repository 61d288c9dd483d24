//! The compiler through its public API and its command, read back with the device's own code.

mod bitmap_sources;
#[cfg(feature = "cli")]
mod command;
#[cfg(feature = "image")]
mod image_arrays;
mod images;
#[cfg(feature = "outline")]
mod outline_sources;
mod rig;
mod subsets;
mod system_fonts;
