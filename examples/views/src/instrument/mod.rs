//! The front panel of a meter. It draws in the theme's font alone, so a board needs only a subset
//! of the characters in this folder.

mod dashboard;
mod menu;
mod readings;
mod settings;

pub use dashboard::dashboard;
pub use menu::menu;
pub use readings::Readings;
pub use settings::{Language, Settings};
