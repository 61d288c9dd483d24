use dianzhen_core::{Depth, Shade};
use dianzhen_fonts::*;
use embedded_graphics::{mono_font::iso_8859_1::FONT_7X13, prelude::*};

use crate::counting::Counting;
use crate::flash::Chip;
use crate::frozen::GRAY;
use crate::picture::{art, gb2312, random_point, random_text, text_art};

fn hanzi(skipped: usize, count: usize) -> String {
    let hanzi = gb2312().map(|(c, _)| c).skip(1000 + skipped);
    hanzi.take(count).collect()
}

fn assert_the_same_through_caches(face: &dyn Face) {
    let caches: [&dyn Face; 4] = [
        &GlyphCache::<_, 0>::new(face),
        &GlyphCache::<_, 45>::new(face),
        &GlyphCache::<_, 301>::new(face),
        &GlyphCache::<_, 4000>::new(face),
    ];
    let mut rng = fastrand::Rng::with_seed(10);
    for round in 0..300 {
        let text = random_text(&mut rng, 4) + "文jfA";
        let at = random_point(&mut rng);
        let depth = [Depth::Mono, Depth::Gray][rng.usize(..2)];
        let [paper, ink] = [(); 2].map(|()| Shade::from_level(rng.u8(..4)));
        let outcome = |face: &dyn Face| {
            let mut drawn = 0;
            let picture = art(Size::new(120, 32), depth, |canvas| {
                canvas.clear(paper).unwrap();
                drawn = face.draw(&text, canvas, at, ink);
            });
            let held: Vec<_> = text.chars().map(|c| face.contains(c)).collect();
            (picture, drawn, face.width(&text), held)
        };
        let expected = outcome(face);
        for cache in caches {
            // First as with no screen, and then as with one.
            if round > 100 {
                cache.enter_picture((round / 3) as u8);
            }
            assert_eq!(outcome(cache), expected, "{text:?} at {at}");
        }
    }
}

#[test]
fn a_cache_of_any_size_changes_no_dot_of_any_face() {
    for face in [
        &CJK12 as &dyn Face,
        &CJK16_COMPACT,
        &CJK32_COMPACT,
        &GRAY,
        &FONT_7X13,
        &Fallback::new(&GRAY, &CJK16),
        &FlashFont::new(Chip::new(CJK16.as_bytes()), 0).unwrap(),
        &Counting::default(),
    ] {
        assert_the_same_through_caches(face);
    }
}

#[cfg(feature = "u8g2-fonts")]
#[test]
fn ink_outside_its_cell_is_kept_too() {
    use u8g2_fonts::{FontRenderer, fonts};

    let slanted = FontRenderer::new::<fonts::u8g2_font_luBIS14_tf>();
    let outside = art(Size::new(40, 32), Depth::Mono, |canvas| {
        _ = slanted.draw("j", canvas, Point::new(10, 0), Shade::Ink)
    });
    assert!(outside.iter().any(|row| row[..10].contains('#')));
    assert_the_same_through_caches(&slanted);
    assert_the_same_through_caches(&FontRenderer::new::<fonts::u8g2_font_wqy12_t_gb2312>());
}

#[test]
fn text_that_is_drawn_again_is_neither_measured_nor_drawn_by_the_face() {
    let face = Counting::default();
    let cache = GlyphCache::<_, 1000>::new(&face);
    text_art(&cache, "温度 23℃，温度");
    assert_eq!((face.measured.take(), face.drawn.take()), (7, 7));
    text_art(&cache, "温度 23℃，温度");
    assert_eq!((face.measured.take(), face.drawn.take()), (0, 0));
}

#[test]
fn with_no_screen_a_few_glyphs_too_many_cost_a_few_misses() {
    // A face that does not say that it is mono takes 72 bytes a glyph.
    let (face, text) = (Counting::default(), hanzi(0, 33));
    let cache = GlyphCache::<_, { 30 * 72 }>::new(&face);
    text_art(&cache, &hanzi(100, 30));
    (0..10).for_each(|_| _ = text_art(&cache, &text));
    face.drawn.take();
    (0..10).for_each(|_| _ = text_art(&cache, &text));
    assert!((30..110).contains(&face.drawn.get()), "{:?}", face.drawn);
}

#[test]
fn a_glyph_that_could_not_be_read_is_not_kept() {
    let (chip, text) = (Chip::new(CJK16.as_bytes()), "温度°A");
    let (size, expected) = (Size::new(CJK16.width(text), 16), text_art(&CJK16, text));
    for failing in 0.. {
        let font = FlashFont::new(chip.clone(), 0).unwrap();
        let cache = GlyphCache::<_, 500>::new(&font);
        chip.failing_read.set(Some(chip.reads.get() + failing));
        art(size, Depth::Mono, |canvas| {
            _ = cache.draw(text, canvas, Point::zero(), Shade::Ink)
        });
        chip.failing_read.set(None);
        assert_eq!(text_art(&cache, text), expected);
        assert!(text.chars().all(|c| cache.contains(c)));
        if font.check().is_ok() {
            assert!(failing > 8, "{failing}");
            break;
        }
    }
}
