//! The compiler through its public API and its command, read back with the device's own code.

mod bitmap_files;
mod bitmap_sources;
#[cfg(feature = "cli")]
mod command;
#[cfg(feature = "image")]
mod image_arrays;
mod images;
mod lists;
#[cfg(feature = "outline")]
mod outline_sources;
mod raw_sources;
mod rig;
#[cfg(feature = "outline")]
mod sfnt;
#[cfg(feature = "outline")]
mod sfnt_kinds;
mod subsets;
mod system_fonts;
