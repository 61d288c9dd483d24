//! BDF, PCF, hex, TTF, OTB, WOFF, WOFF2 and compiled fonts as sources, gzipped or not.
#![no_main]

use dianzhen_fuzz::{build, file};
use dianzhen_tools::{Encoding, FontBuilder};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let source = file(bytes);
    let encoding = [Encoding::Fast, Encoding::Compact, Encoding::Gray][bytes.len() % 3];
    let mut builder = FontBuilder::new(source.path()).encoding(encoding).chars("");
    if bytes.len().is_multiple_of(2) {
        builder = builder.grow();
    }
    match bytes.first() {
        Some(0 | b'O' | b't' | b'w') => build(builder.size(12)),
        _ => build(builder),
    }
});
