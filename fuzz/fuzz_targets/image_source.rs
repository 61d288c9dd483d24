//! Picture files. The BMP reader is also the one that runs on the device.
#![no_main]

use dianzhen_core::Bitmap;
use dianzhen_tools::{Dither, ImageBuilder};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let source = dianzhen_fuzz::file(bytes);
    let dither = [Dither::None, Dither::Ordered, Dither::Diffusion][bytes.len() % 3];
    let builder = ImageBuilder::new(source.path()).dither(dither);
    let builder = if bytes.len().is_multiple_of(2) {
        builder
    } else {
        builder.gray()
    };
    if let Ok(file) = builder.build() {
        Bitmap::from_file(&file).unwrap();
    }
});
