use std::{cell::Cell, rc::Rc};

use dianzhen_core::{Depth, Shade};
use dianzhen_fonts::*;
use embedded_graphics::prelude::*;
use embedded_storage::nor_flash::{ErrorType, NorFlashErrorKind, ReadNorFlash, check_read};

use crate::frozen::{FAST, GRAY};
use crate::picture::{art, random_point, random_text, text_art};

/// A flash that is read in aligned words, and fails on request.
#[derive(Clone)]
pub(crate) struct Chip {
    bytes: Rc<[u8]>,
    pub(crate) reads: Rc<Cell<usize>>,
    pub(crate) failing_read: Rc<Cell<Option<usize>>>,
}

impl Chip {
    pub(crate) fn new(bytes: &[u8]) -> Self {
        let mut bytes = bytes.to_vec();
        bytes.resize(bytes.len().next_multiple_of(4), 0xff);
        Self {
            bytes: bytes.into(),
            reads: Rc::default(),
            failing_read: Rc::default(),
        }
    }
}

impl ErrorType for Chip {
    type Error = NorFlashErrorKind;
}

impl ReadNorFlash for Chip {
    const READ_SIZE: usize = 4;

    fn read(&mut self, offset: u32, out: &mut [u8]) -> Result<(), Self::Error> {
        check_read(self, offset, out.len()).unwrap();
        if self.failing_read.get() == Some(self.reads.replace(self.reads.get() + 1)) {
            out.fill(0x55);
            return Err(NorFlashErrorKind::Other);
        }
        out.copy_from_slice(&self.bytes[offset as usize..][..out.len()]);
        Ok(())
    }

    fn capacity(&self) -> usize {
        self.bytes.len()
    }
}

#[test]
fn a_font_in_flash_draws_what_it_draws_in_memory() {
    let mut rng = fastrand::Rng::with_seed(3);
    for font in [&CJK12, &CJK16, &CJK24_COMPACT, &CJK32, &FAST, &GRAY] {
        let address = rng.u32(..100);
        let chip = Chip::new(&[&vec![0xff; address as usize], font.as_bytes()].concat());
        let in_flash = FlashFont::<_, 1200>::with_cache(chip, address).unwrap();
        assert_eq!(
            (in_flash.height(), in_flash.baseline()),
            (font.height(), font.baseline())
        );
        for _ in 0..100 {
            let (text, at) = (random_text(&mut rng, 3) + "中i", random_point(&mut rng));
            let picture = |face: &dyn Face| {
                art(Size::new(90, 40), Depth::Gray, |canvas| {
                    _ = face.draw(&text, canvas, at, Shade::Ink)
                })
            };
            assert_eq!(picture(&in_flash), picture(font), "{text:?} at {at}");
        }
        assert_eq!(in_flash.check(), Ok(()));
    }
}

#[test]
fn each_failed_read_reaches_the_caller_and_the_next_drawing_is_right() {
    for font in [&CJK16, &CJK16_COMPACT] {
        let (chip, expected) = (Chip::new(font.as_bytes()), text_art(font, "温度°A"));
        let size = Size::new(font.width("温度°A"), 16);
        for failing in 0.. {
            chip.reads.set(0);
            chip.failing_read.set(Some(failing));
            let outcome = FlashFont::<_, 1400>::with_cache(chip.clone(), 0).and_then(|in_flash| {
                art(size, Depth::Mono, |canvas| {
                    _ = in_flash.draw("温度°A", canvas, Point::zero(), Shade::Ink)
                });
                let outcome = in_flash.check();
                assert_eq!(outcome.is_err(), chip.reads.get() > failing);
                chip.failing_read.set(None);
                assert_eq!(text_art(&in_flash, "温度°A"), expected);
                assert_eq!(in_flash.check(), Ok(()));
                outcome
            });
            if outcome.is_ok() {
                assert!(failing > 8, "{failing}");
                break;
            }
            assert_eq!(outcome, Err(FlashError::Read(NorFlashErrorKind::Other)));
        }
    }
}

#[test]
fn the_cache_serves_text_that_is_drawn_again() {
    let chip = Chip::new(CJK16.as_bytes());
    let font = FlashFont::new(chip.clone(), 0).unwrap();
    text_art(&font, "温度");
    let reads = chip.reads.get();
    text_art(&font, "温度");
    assert_eq!(chip.reads.get(), reads);
    assert_eq!(font.release().capacity(), chip.capacity());
}

#[test]
fn what_cannot_be_opened_is_named() {
    let open = |bytes: &[u8], address| FlashFont::new(Chip::new(bytes), address).unwrap_err();
    assert_eq!(open(&[0xff; 64], 0), FlashError::Font(FontError::NotAFont));
    assert_eq!(
        open(&CJK16.as_bytes()[..9000], 0),
        FlashError::Font(FontError::Truncated)
    );
    assert_eq!(
        open(CJK16.as_bytes(), u32::MAX),
        FlashError::Font(FontError::Truncated)
    );
    assert_eq!(
        open(CJK16_COMPACT.as_bytes(), 0),
        FlashError::CacheTooSmall { needed: 1060 }
    );
}
