//! Rust source code, scanned for its literals.
#![no_main]

use dianzhen_fuzz::{build, file};
use dianzhen_tools::FontBuilder;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // `include_str!` with such a path would read files from elsewhere on the machine.
    let code = String::from_utf8_lossy(bytes);
    if !(code.contains("include_str") && code.contains(['/', '\\'])) {
        build(FontBuilder::new("cjk12").exact().scan(file(bytes).path()));
    }
});
