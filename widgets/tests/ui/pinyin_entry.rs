//! Chinese entry, from key to text.

use dianzhen_simulator::Harness;
use dianzhen_widgets::fonts::{CJK12, Face};
use dianzhen_widgets::{Canvas, Shade, heapless::String};
use embedded_graphics::geometry::Point;

use crate::numbers::keypad;
use crate::{selected, start};

type Name = String<12>;

fn entry(font: &'static dyn Face) -> Harness<Name> {
    let mut h = start(Name::new(), move |ui, name| {
        ui.with_font(font, |ui| {
            ui.menu("", |m| _ = m.text_with_pinyin("名", name))
        });
    });
    h.keys("ok");
    h
}

/// The captions of the keys from the cursor to the one that confirms.
fn offered(h: &mut Harness<Name>) -> Vec<std::string::String> {
    let captions = std::iter::from_fn(|| {
        let caption = selected(h).first()?.to_string();
        h.keys("next");
        Some(caption)
    });
    let captions = captions.collect();
    h.keys("next next");
    captions
}

/// Moves with `key` to each caption and presses it.
fn pick(h: &mut Harness<Name>, key: &str, captions: &str) {
    for caption in captions.split(' ') {
        let is_there =
            (0..200).any(|_| selected(h) == [caption] || selected(h.keys(key)) == [caption]);
        assert!(is_there, "{caption} is not offered");
        h.keys("ok");
    }
}

fn confirm(h: &mut Harness<Name>) -> &str {
    h.keys("previous previous ok").state()
}

#[test]
fn arrows_and_a_knob_type_a_name() {
    for key in ["down", "right", "next", "cycle"] {
        let mut h = entry(&CJK12);
        pick(&mut h, key, "d i a n 点 z h e n 阵");
        assert_eq!(confirm(&mut h), "点阵");
    }
}

#[test]
fn only_letters_that_continue_are_offered_and_then_the_commonest_hanzi() {
    let mut h = entry(&CJK12);
    assert_eq!(offered(&mut h).concat(), "abcdefghjklmnopqrstwxyzA");
    pick(&mut h, "next", "z h");
    assert_eq!(offered(&mut h).concat(), "aeiou");
    pick(&mut h, "next", "e");
    assert!(offered(&mut h).concat().starts_with("in这"));
    assert_eq!(offered(h.keys("delete")).concat(), "aeiou");
}

#[test]
fn a_polyphone_is_under_each_reading() {
    let mut h = entry(&CJK12);
    pick(&mut h, "next", "h a n g 行 x i n g 行");
    assert_eq!(confirm(&mut h), "行行");
}

#[test]
fn a_phone_keypad_spells_and_switches_to_digits() {
    let mut h = entry(&CJK12);
    assert_eq!(offered(h.keys(&keypad("94664"))), ["xiong", "zhong"]);
    // No syllable goes on from here.
    h.keys(&keypad("2"));
    pick(&mut h, "next", "zhong 中");
    assert_eq!(h.keys(&keypad("-42 ok")).state(), "中42");
}

#[test]
fn only_what_the_font_has_is_offered() {
    struct Subset;
    impl Face for Subset {
        fn height(&self) -> u32 {
            CJK12.height()
        }
        fn baseline(&self) -> u32 {
            CJK12.baseline()
        }
        fn contains(&self, c: char) -> bool {
            c.is_ascii() || "名水".contains(c)
        }
        fn width(&self, text: &str) -> u32 {
            CJK12.width(text)
        }
        fn draw(&self, text: &str, canvas: &mut Canvas<'_>, top_left: Point, shade: Shade) -> u32 {
            CJK12.draw(text, canvas, top_left, shade)
        }
    }
    let mut h = entry(&Subset);
    assert_eq!(offered(&mut h).concat(), "msA");
    pick(&mut h, "next", "s h u i");
    assert_eq!(offered(&mut h), ["水"]);
}

#[test]
fn a_hanzi_that_has_no_room_is_refused() {
    let mut h = entry(&CJK12);
    pick(&mut h, "next", "y i 一 y i 一 y i 一 y i 一 y i 一");
    assert_eq!(
        h.keys("delete delete sign sign previous previous ok")
            .state(),
        "一一一一"
    );
}
