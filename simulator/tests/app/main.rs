//! A view, from its keys through the driver to the modelled glass.

mod analyser;
mod captures;
mod harness;
mod panels;
mod snapshots;

use std::panic::{AssertUnwindSafe, catch_unwind};

/// Checks that `check` fails the test that it is in, with these words.
#[track_caller]
fn assert_fails<T>(words: &str, check: impl FnOnce() -> T) {
    let panic = catch_unwind(AssertUnwindSafe(check)).err();
    let panic = panic.expect("the check passed");
    let message = (panic.downcast_ref::<String>().map(String::as_str))
        .or(panic.downcast_ref::<&str>().copied())
        .unwrap();
    assert!(message.contains(words), "{message}");
}
