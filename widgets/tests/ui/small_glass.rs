//! Nothing that the user needs is hidden, on any glass from 96x16 up, turned or not.

use std::collections::HashSet;
use std::net::Ipv4Addr;

use dianzhen_drivers::{Chip, Panel};
use dianzhen_simulator::{Harness, Simulator};
use dianzhen_widgets::fonts::{CJK12, CJK16};
use dianzhen_widgets::*;
use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::{selected, start};

const SIZES: [(u32, u32); 7] = [
    (96, 16),
    (64, 32),
    (72, 40),
    (64, 48),
    (128, 32),
    (128, 48),
    (128, 64),
];

/// `view` at each size, upright and turned, at 12 and 16 px, with a name for each.
fn on_every_glass<S: Clone + 'static>(
    state: S,
    view: impl Fn(&mut Ui<'_>, &mut S) + Clone + 'static,
) -> impl Iterator<Item = (String, Harness<S>)> {
    let sizes = SIZES
        .into_iter()
        .flat_map(|(width, height)| [(width, height), (height, width)]);
    sizes
        .flat_map(|size| [(size, &CJK12), (size, &CJK16)])
        .map(move |((width, height), font)| {
            let panel = Panel::new(Chip::St75256, width as _, height as _);
            let simulator = Simulator::new(panel, state.clone(), view.clone());
            let harness = simulator.with_theme(move |_| Theme::new(font)).harness();
            (
                format!("{width}x{height} at {}", fonts::Face::height(font)),
                harness,
            )
        })
}

fn assert_selection_is_whole<S>(h: &Harness<S>, glass: &str) {
    let clipped = h
        .shown()
        .iter()
        .find(|shown| shown.is_selected && shown.is_clipped);
    assert!(clipped.is_none(), "{glass}: {clipped:?}");
}

/// The dots of the text that has the cursor.
fn selected_dots<S>(h: &Harness<S>) -> Vec<u8> {
    let (area, picture) = (
        h.shown()
            .iter()
            .find(|shown| shown.is_selected)
            .unwrap()
            .area,
        h.picture(),
    );
    area.points()
        .map(|Point { x, y }| picture.level(x as u32, y as u32))
        .collect()
}

#[test]
fn a_question_is_read_whole_in_time_and_its_buttons_differ() {
    for (words, question) in [
        (&Words::ENGLISH, "Print benchy.gcode now?"),
        (&Words::CHINESE, "删除全部记录？此操作无法撤销。"),
    ] {
        let view = move |ui: &mut Ui<'_>, _: &mut ()| {
            ui.set_theme(ui.theme().with_words(words));
            ui.confirm(question, &mut true);
        };
        for (glass, mut h) in on_every_glass((), view) {
            let mut lines: Vec<String> = Vec::new();
            loop {
                let shown = &h.texts()[..h.texts().len() - 2];
                let new = if lines.is_empty() {
                    shown
                } else {
                    &shown[shown.len() - 1..]
                };
                lines.extend(new.iter().map(|line| line.to_string()));
                if !h.shown().iter().any(|shown| shown.is_clipped) {
                    break;
                }
                assert!(h.now() < 30_000, "{glass}: {lines:?}");
                h.advance(h.wake_at().unwrap() - h.now());
            }
            assert_eq!(
                lines.concat().replace(' ', ""),
                question.replace(' ', ""),
                "{glass}"
            );

            assert_eq!(selected(&h), [words.cancel]);
            let declining = selected_dots(&h);
            assert_eq!(selected(h.input(Key::Right)), [words.ok]);
            assert_selection_is_whole(&h, &glass);
            assert_ne!(selected_dots(&h), declining, "{glass}");
        }
    }
}

#[test]
fn an_editor_never_cuts_its_number() {
    let millimetres = Number::new(i32::MIN..=i32::MAX)
        .with_decimals(1)
        .with_unit("mm");
    for (value, digits) in [(-12_345, "-1234.5"), (i32::MIN, "-214748364.8")] {
        let view = move |ui: &mut Ui<'_>, value: &mut i32| {
            ui.menu("", |m| _ = m.number("偏移", value, millimetres))
        };
        for (glass, mut h) in on_every_glass(value, view) {
            h.keys("ok").assert_selected(digits);
            assert_selection_is_whole(&h, &glass);
            let before = h.picture();
            assert_ne!(
                h.keys("up").picture(),
                before,
                "{glass}: the last digit is not drawn"
            );
        }
    }
}

#[test]
fn each_part_of_a_date_and_an_address_is_whole_when_its_turn_comes() {
    let view = |ui: &mut Ui<'_>, _: &mut ()| {
        ui.menu("", |m| {
            m.date("日期", &mut Date::new(2030, 12, 31));
            m.ipv4("地址", &mut Ipv4Addr::new(192, 168, 100, 200));
        });
    };
    for (glass, mut h) in on_every_glass((), view) {
        for parts in [&["2030", "12", "31"][..], &["192", "168", "100", "200"]] {
            for part in parts {
                assert_eq!(selected(h.keys("ok")), [*part], "{glass}");
                assert!(h.shown().iter().all(|shown| !shown.is_clipped), "{glass}");
            }
            h.keys("ok down");
        }
    }
}

#[test]
fn the_picker_shows_each_key_whole() {
    let view = |ui: &mut Ui<'_>, name: &mut heapless::String<16>| {
        ui.menu("", |m| _ = m.text("名称", name, "aW字9"))
    };
    for (glass, mut h) in on_every_glass(heapless::String::new(), view) {
        h.keys("ok");
        let mut pictures = HashSet::new();
        for key in ["a", "W", "字", "9", "", ""] {
            assert_eq!(selected(&h).concat(), key, "{glass}");
            assert_selection_is_whole(&h, &glass);
            assert!(pictures.insert(h.picture().to_string()), "{glass}");
            h.keys("next");
        }
    }
}

#[test]
fn headings_at_both_ends_can_be_scrolled_into_view() {
    let view = |ui: &mut Ui<'_>, fired: &mut u32| {
        ui.menu("", |m| {
            ["甲", "乙"]
                .into_iter()
                .for_each(|heading| m.heading(heading));
            (1..=8).for_each(|row| *fired += row * u32::from(m.action(Decimal::new(row))));
            ["丙", "丁"]
                .into_iter()
                .for_each(|heading| m.heading(heading));
        });
    };
    for (glass, mut h) in on_every_glass(0, view) {
        for (key, headings) in [("down", ["丙", "丁"]), ("up", ["甲", "乙"])] {
            let mut seen = String::new();
            for _ in 0..12 {
                seen += &h.keys(key).texts().concat();
            }
            assert!(
                headings.iter().all(|heading| seen.contains(heading)),
                "{glass}: {seen}"
            );
        }
        let is_in_sight = !selected(&h).is_empty();
        assert_eq!(*h.keys("ok").state(), u32::from(is_in_sight), "{glass}");
        assert_eq!(selected(&h), ["1"], "{glass}");
    }
}

#[test]
fn a_tile_shows_the_state_of_its_toggle() {
    const SQUARE: Bitmap<'_> = Bitmap::new(&[0xff; 32], Size::new(16, 16), Depth::Mono);
    for (tile, has_icon) in [(16, true), (32, true), (48, true), (16, false), (32, false)] {
        let view = move |ui: &mut Ui<'_>, is_on: &mut bool| {
            ui.grid("", Size::new(tile + 8, tile), |m| {
                if has_icon {
                    m.icon(SQUARE);
                }
                m.toggle("灯", is_on);
            });
        };
        for (glass, mut h) in on_every_glass(false, view) {
            let off = h.picture();
            assert_ne!(h.keys("ok").picture(), off, "{glass}, {tile}, {has_icon}");
        }
    }
}

#[test]
fn an_inverted_label_fits_wherever_the_plain_one_does() {
    for alignment in [Alignment::Left, Alignment::Center, Alignment::Right] {
        for width in 36..44 {
            let view = move |ui: &mut Ui<'_>, _: &mut ()| {
                ui.left(width, |ui| {
                    Label::new("三个字")
                        .with_alignment(alignment)
                        .inverted()
                        .show(ui)
                });
            };
            start((), view).deny_clipped_text();
        }
    }
}

#[test]
fn a_placed_toast_covers_nothing_else() {
    let mut h = start(Toast::new(), |ui, toast| {
        ui.top(48, |ui| Readout::new("88.88").show(ui));
        ui.toast_in(
            Rectangle::new(Point::new(0, 48), Size::new(128, 16)),
            "已保存",
            toast,
        );
    });
    let before = h.picture();
    let after = h
        .update(|toast| toast.start(500))
        .assert_shows("已保存")
        .picture();
    let differs = |y| (0..128).any(|x| before.level(x, y) != after.level(x, y));
    assert!((0..64).all(|y| differs(y) == (y >= 48)));
    assert_eq!(h.keys("wait:500").picture(), before);
}

#[test]
fn a_scrolling_label_gets_to_its_end_and_a_short_one_rests() {
    let label = |text: &'static str| start((), move |ui, _| Label::new(text).scrolling().show(ui));
    assert_eq!(label("短").wake_at(), None);
    let end = start((), |ui, _| {
        let area = Rectangle::new(Point::new(-16, 0), Size::new(144, 12));
        ui.place(area, |ui| ui.label("一二三四五六七八九十百千"));
    });
    assert_eq!(
        label("一二三四五六七八九十百千")
            .keys("wait:1500")
            .picture(),
        end.picture()
    );
}
