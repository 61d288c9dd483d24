//! The `Ui`: room, theme, text and shapes, and a view's way to keys, time and navigation.

pub(crate) mod area;
pub(crate) mod figure;
mod keys;
mod layout;

mod navigation;
pub(crate) mod part;
mod prose;
pub(crate) mod settle;
pub(crate) mod shapes;
pub(crate) mod shown;
mod text;
pub(crate) mod theme;
mod time;
