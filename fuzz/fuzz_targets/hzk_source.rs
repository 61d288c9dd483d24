//! Raw HZK, GBK and ASC files, which are too long to find by chance: the input is repeated to
//! fill one.
#![no_main]

use dianzhen_fuzz::{build, file};
use dianzhen_tools::{ByteOrder, FontBuilder};

/// How many glyphs the files have.
const COUNTS: [usize; 6] = [95, 127, 256, 6768, 8178, 23_940];
const ORDERS: [ByteOrder; 4] = [
    ByteOrder::RowsMsb,
    ByteOrder::ColumnsMsb,
    ByteOrder::PagesLsb,
    ByteOrder::StripsLsb,
];

libfuzzer_sys::fuzz_target!(|input: (u8, u8, u8, u8, &[u8])| {
    let (count, glyph_len, size, order, pattern) = input;
    let count = COUNTS.get(usize::from(count) % 8).unwrap_or(&1);
    let len = count * usize::from(glyph_len % 64);
    let bytes: Vec<_> = pattern.iter().copied().cycle().take(len).collect();
    let source = file(&bytes);
    let mut builder = FontBuilder::new(source.path()).chars("");
    if size > 0 {
        builder = builder.size((size % 32).into());
    }
    if let Some(&order) = ORDERS.get(usize::from(order) % 8) {
        builder = builder.order(order);
    }
    build(builder);
});
