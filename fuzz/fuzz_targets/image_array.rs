//! C source with arrays. The first four bytes choose the options.
#![no_main]

use dianzhen_core::Bitmap;
use dianzhen_tools::{ByteOrder::*, ImageBuilder};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((&[given, width, height, choice], source)) = bytes.split_first_chunk() else {
        return;
    };
    let source = dianzhen_fuzz::file(source);
    let mut builder = ImageBuilder::new(source.path());
    if given & 1 != 0 {
        builder = builder.size(width.into(), height.into());
    }
    if given & 2 != 0 {
        let orders = [
            RowsMsb, RowsLsb, PagesMsb, PagesLsb, ColumnsMsb, ColumnsLsb, StripsMsb, StripsLsb,
        ];
        builder = builder.order(orders[usize::from(choice & 7)]);
    }
    if given & 4 != 0 {
        builder = builder.bits((choice >> 4).into());
    }
    if given & 8 != 0 {
        builder = builder.frame((given >> 5).into());
    }
    if given & 16 != 0 {
        builder = builder.array("a");
    }
    if let Ok(file) = builder.build() {
        Bitmap::from_file(&file).unwrap();
    }
});
