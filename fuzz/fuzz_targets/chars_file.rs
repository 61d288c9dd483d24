//! A list of characters, in any encoding and with escapes.
#![no_main]

use dianzhen_fuzz::{build, file};
use dianzhen_tools::FontBuilder;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    build(
        FontBuilder::new("cjk12")
            .exact()
            .chars_file(file(bytes).path()),
    );
});
