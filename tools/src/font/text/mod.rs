//! The characters in users' files: lists, and Rust code.

pub(super) mod decode;
pub(super) mod escapes;
mod familiar;
mod include;
pub(super) mod label;
pub(super) mod lines;
mod literals;
pub(super) mod scan;
