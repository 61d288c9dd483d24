//! The image format.
#![no_main]

use dianzhen_core::{Bitmap, Shade};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(bitmap) = Bitmap::from_file(bytes) {
        dianzhen_fuzz::paint_everywhere(|canvas, at| canvas.blit(&bitmap, at, Shade::Ink));
    }
});
