//! Forms: one focus over fields that lie anywhere. The body runs to find a field, and then once
//! to show them all or to act on one.

mod drive;
mod fields;
mod walk;

pub use walk::Form;
