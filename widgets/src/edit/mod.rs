//! Editors. Each takes a value, a draft, keys and some room, and knows neither menus nor forms.
//!
//! A draft follows its value until the user touches it. `Ok` writes it, and any other way out
//! leaves the value as the application last had it.

pub(crate) mod choice;
mod digits;
pub(crate) mod keyboard;
pub(crate) mod number;
pub(crate) mod number_cell;
mod number_editor;
mod number_page;
pub(crate) mod number_readout;
mod own;
mod pace;
mod page;
pub(crate) mod parts;
mod parts_page;
mod picker;
pub(crate) mod pinyin;
pub(crate) mod scale;
pub(crate) mod shape;
pub(crate) mod text;
mod typed;
