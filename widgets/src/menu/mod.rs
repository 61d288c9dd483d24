//! The menu. Its body runs in *walks*: to find a row, to act on one, or to show some.

mod browser;
mod cells;
mod drive;
mod editors;
mod help;
mod pages;
mod rows;
mod tabs;
mod walk;

pub use browser::{Browser, Folder};
pub use tabs::Tabs;
pub use walk::Menu;
