//! Any bytes as a font, with any text, anywhere.

use dianzhen_core::{Depth, Shade};
use dianzhen_fonts::layout::{self, Paragraph};
use dianzhen_fonts::{Face, FlashFont, Font};
use embedded_graphics::prelude::*;

use crate::flash::Chip;
use crate::frozen::{COMPACT, FAST, GRAY};
use crate::picture::{art, random_point, random_text};

fn damaged_file(rng: &mut fastrand::Rng) -> Vec<u8> {
    let mut file = [&FAST, &COMPACT, &GRAY][rng.usize(..3)].as_bytes().to_vec();
    file.extend((0..rng.usize(..2000)).map(|_| rng.u8(..)));
    if rng.u8(..4) == 0 {
        rng.fill(&mut file[32..]);
    }
    for _ in 0..rng.usize(..6) {
        let end = if rng.bool() { 32 } else { file.len() };
        file[rng.usize(5..end)] = [0, 1, 0x80, 0xff, rng.u8(..)][rng.usize(..5)];
    }
    file
}

#[test]
fn a_damaged_font_draws_as_wide_as_it_measures_in_memory_and_in_flash() {
    let (mut rng, mut opened) = (fastrand::Rng::with_seed(2), 0);
    for _ in 0..4000 {
        let file = damaged_file(&mut rng);
        let (text, at) = (
            random_text(&mut rng, 6) + "Aij中文丁",
            random_point(&mut rng),
        );
        let (width, depth) = (
            rng.u32(..80),
            if rng.bool() { Depth::Mono } else { Depth::Gray },
        );
        let in_flash = FlashFont::<_, 1100>::with_cache(Chip::new(&file), 0);
        let (Ok(font), Ok(in_flash)) = (Font::from_file(&file), in_flash) else {
            continue;
        };
        assert_eq!(font.width(&text), in_flash.width(&text));
        for face in [&font as &dyn Face, &in_flash] {
            art(Size::new(48, 20), depth, |canvas| {
                assert_eq!(face.draw(&text, canvas, at, Shade::Ink), face.width(&text));
                assert!(
                    layout::draw_ellipsized(face, &&text, canvas, at, width, Shade::Dark) <= width
                );
                Paragraph::new(face, &&text, width).draw(canvas, at, Shade::Paper);
            });
        }
        opened += 1;
    }
    assert!(opened > 1000, "{opened}");
}
