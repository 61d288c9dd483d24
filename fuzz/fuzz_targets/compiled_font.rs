//! The font format, in memory and in external flash. The text is what follows the font.
#![no_main]

use dianzhen_core::Shade;
use dianzhen_fonts::{Face, FlashFont, Font};
use embedded_storage::nor_flash::{ErrorType, NorFlashErrorKind, ReadNorFlash};

struct Flash<'a>(&'a [u8]);

impl ErrorType for Flash<'_> {
    type Error = NorFlashErrorKind;
}

impl ReadNorFlash for Flash<'_> {
    const READ_SIZE: usize = 1;

    fn read(&mut self, offset: u32, out: &mut [u8]) -> Result<(), Self::Error> {
        out.copy_from_slice(&self.0[offset as usize..][..out.len()]);
        Ok(())
    }

    fn capacity(&self) -> usize {
        self.0.len()
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let in_flash = FlashFont::<_, 1100>::with_cache(Flash(bytes), 0);
    let Ok(font) = Font::from_file(bytes) else {
        return assert!(in_flash.is_err());
    };
    let rest = String::from_utf8_lossy(&bytes[font.as_bytes().len()..]);
    let text: String = rest.chars().take(8).chain("Ai°中😀".chars()).collect();
    for face in [&font as &dyn Face, &in_flash.unwrap()] {
        dianzhen_fuzz::paint_everywhere(|canvas, at| {
            assert_eq!(face.draw(&text, canvas, at, Shade::Ink), font.width(&text));
        });
    }
});
