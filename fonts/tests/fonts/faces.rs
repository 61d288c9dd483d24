use dianzhen_core::{Depth, Shade};
use dianzhen_fonts::*;
use embedded_graphics::mono_font::{self, MonoTextStyle, mapping::Mapping};
use embedded_graphics::{prelude::*, text::Baseline};

use crate::flash::Chip;
use crate::frozen::{FAST, GRAY};
use crate::picture::{art, random_point, random_text, text_art};

/// Paper on ink must be the negative of ink on paper, and no place or text may upset the face.
fn assert_well_behaved(face: &dyn Face) {
    assert_invisibles_leave_no_trace(face);
    let mut rng = fastrand::Rng::with_seed(4);
    for _ in 0..200 {
        let (text, at) = (random_text(&mut rng, 3) + "中A", random_point(&mut rng));
        let picture = |paper, ink| {
            art(Size::new(64, 32), Depth::Gray, |canvas| {
                canvas.clear(paper).unwrap();
                assert_eq!(face.draw(&text, canvas, at, ink), face.width(&text));
            })
        };
        let negative = |dot| "#+-.".chars().nth(".-+#".find(dot).unwrap()).unwrap();
        let expected: String = picture(Shade::Paper, Shade::Ink)
            .concat()
            .chars()
            .map(negative)
            .collect();
        assert_eq!(
            picture(Shade::Ink, Shade::Paper).concat(),
            expected,
            "{text:?} at {at}"
        );
    }
}

fn assert_invisibles_leave_no_trace(face: &dyn Face) {
    let text = "\u{feff}A\u{200b}\u{ad}\u{a0}A\u{fe0f}\u{202f}A\u{200d}\u{2060}";
    assert_eq!(text_art(face, text), text_art(face, "A A A"));
    layout::missing(face, &text, |c| assert!("A ".contains(c), "{c:?}"));
}

#[test]
fn faces_invert_and_go_anywhere() {
    let chain = Fallback::new(&mono_font::ascii::FONT_9X18, &CJK12);
    for face in [
        &CJK16 as &dyn Face,
        &CJK12_COMPACT,
        &GRAY,
        &mono_font::ascii::FONT_6X10,
        // It has glyphs for the soft hyphen and the no-break space.
        &mono_font::iso_8859_1::FONT_6X10,
        &chain,
        &FlashFont::new(Chip::new(CJK12.as_bytes()), 0).unwrap(),
    ] {
        assert_well_behaved(face);
    }
}

#[test]
fn a_mono_font_draws_as_embedded_graphics_draws_it() {
    for font in [
        &mono_font::iso_8859_1::FONT_6X10,
        &mono_font::iso_8859_1::FONT_10X20,
    ] {
        let text = "Why? 23°é~";
        let expected = art(
            Size::new(font.width(text), font.height()),
            Depth::Mono,
            |canvas| {
                let style = MonoTextStyle::new(font, Shade::Ink);
                embedded_graphics::text::Text::with_baseline(
                    text,
                    Point::zero(),
                    style,
                    Baseline::Top,
                )
                .draw(canvas)
                .unwrap();
            },
        );
        assert_eq!(text_art(font, text), expected);
    }
}

#[test]
fn a_mono_font_knows_which_characters_it_has() {
    for mapping in Mapping::iter().map(Mapping::glyph_mapping) {
        let font = mono_font::MonoFont {
            glyph_mapping: mapping,
            ..mono_font::ascii::FONT_6X10
        };
        for c in ('\0'..'\u{500}').chain(['中', '€', 'ｱ']) {
            assert_eq!(font.contains(c), mapping.contains(c), "{c:?}");
        }
    }
}

#[test]
fn a_chain_takes_each_glyph_from_its_first_holder_on_one_baseline() {
    let rest = Fallback::new(&FAST, &CJK16);
    let chain = Fallback::new(&ASCII8, &rest);
    assert_eq!((chain.height(), chain.baseline()), (16, 13));
    let expected = art(Size::new(6 + 12 + 16 + 16, 16), Depth::Gray, |canvas| {
        ASCII8.draw("A", canvas, Point::new(0, 7), Shade::Ink);
        FAST.draw("中", canvas, Point::new(6, 4), Shade::Ink);
        CJK16.draw("国體", canvas, Point::new(18, 0), Shade::Ink);
    });
    assert_eq!(text_art(&chain, "A中国體"), expected);
    assert!(chain.contains('国') && !chain.contains('體'));
}

#[cfg(feature = "u8g2-fonts")]
#[test]
fn a_u8g2_font_draws_as_its_own_crate_draws_it() {
    use u8g2_fonts::types::{FontColor, VerticalPosition};
    use u8g2_fonts::{FontRenderer, fonts};

    let chinese = FontRenderer::new::<fonts::u8g2_font_wqy12_t_gb2312>();
    let latin = FontRenderer::new::<fonts::u8g2_font_helvB10_tr>().with_ignore_unknown_chars(true);
    for (font, text) in [(&chinese, "温度 23"), (&latin, "Hg, 42")] {
        let expected = art(
            Size::new(font.width(text), font.height()),
            Depth::Mono,
            |canvas| {
                let origin = Point::new(0, font.baseline() as i32 + 1);
                font.render(
                    text,
                    origin,
                    VerticalPosition::Baseline,
                    FontColor::Transparent(Shade::Ink),
                    canvas,
                )
                .unwrap();
            },
        );
        assert_eq!(text_art(font, text), expected);
        assert!(!font.contains('😀') && text_art(font, "😀").concat().contains("####"));
        assert_well_behaved(font);
    }
}
