//! Raw HZK files, which are too long to find by chance: the input is repeated to fill one.
#![no_main]

use dianzhen_fuzz::{build, file};
use dianzhen_tools::FontBuilder;

libfuzzer_sys::fuzz_target!(|input: (u16, u8, &[u8])| {
    let (glyphs, size, pattern) = input;
    let mut bytes = pattern.repeat(usize::from(glyphs) * 8 / pattern.len().max(1));
    bytes.truncate(usize::from(glyphs) * 8);
    let source = file(&bytes);
    let builder = FontBuilder::new(source.path()).chars("");
    build(if size == 0 {
        builder
    } else {
        builder.size(size.into())
    });
});
