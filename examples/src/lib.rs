//! The desktop demos.
