use dianzhen_widgets::fonts::{CJK24, WIDGET_CHARS};
use dianzhen_widgets::{Alignment, Chart, Key, Label, ProgressBar, Screen, Shade, Ui, Words};
use embedded_graphics::mono_font::ascii::FONT_4X6;
use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::{THEME, start};

fn rectangle(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

#[test]
fn parts_share_out_the_screen() {
    let mut areas = Vec::new();
    Screen::new(THEME).input(Key::Ok, |ui| {
        areas.extend([ui.top(4, |ui| ui.area()), ui.bottom(6, |ui| ui.area())]);
        areas.extend([ui.left(8, |ui| ui.area()), ui.right(20, |ui| ui.area())]);
        areas.push(ui.with_font(&CJK24, |ui| ui.allocate(ui.font().height())));
        areas.push(ui.place(rectangle(-5, 1, 2, 3), |ui| ui.area()));
        ui.columns(3, |ui, column| match column {
            0 => ui.rows(2, |ui, _| areas.push(ui.area())),
            1 => areas.push(ui.padded(2, |ui| ui.area())),
            _ => areas.push(ui.middle(10, |ui| ui.area())),
        });
        areas.push(ui.allocate(9));
    });
    let expected = [
        (0, 0, 128, 4),
        (0, 58, 128, 6),
        (0, 4, 8, 54),
        (108, 4, 20, 54),
        (8, 4, 100, 24),
        (-5, 1, 2, 3),
        (8, 28, 33, 15),
        (8, 43, 33, 15),
        (43, 30, 29, 26),
        (74, 38, 34, 10),
        (8, 58, 100, 0),
    ];
    assert_eq!(
        areas,
        expected.map(|(x, y, width, height)| rectangle(x, y, width, height))
    );
}

#[test]
fn nothing_is_drawn_outside_its_part() {
    let h = start((), |ui, _| {
        ui.place(rectangle(10, 5, 20, 7), |ui| {
            ui.paint(|canvas| canvas.fill(&rectangle(0, 0, 999, 999), Shade::Ink))
        });
    });
    assert_eq!(h.picture().inked(), 20 * 7);
}

#[test]
fn text_that_has_no_room_is_reported() {
    let h = start((), |ui, _| {
        ui.left(36, |ui| {
            ["三个字", "四个汉字"]
                .into_iter()
                .for_each(|text| ui.label(text))
        });
        ui.top(20, |ui| {
            ["一", "二", "三"]
                .into_iter()
                .for_each(|text| ui.label(text))
        });
    });
    let clipped: Vec<_> = h.shown().iter().map(|shown| shown.is_clipped).collect();
    assert_eq!(clipped, [false, true, false, true, true]);
}

#[test]
fn a_mono_font_works_in_an_inverted_label() {
    let view = |ui: &mut Ui<'_>| {
        Label::new("L")
            .with_alignment(Alignment::Center)
            .inverted()
            .show(ui)
    };
    start((), move |ui, _| {
        ui.left(6, |ui| ui.with_font(&FONT_4X6, view))
    })
    .assert_art(
        Point::zero(),
        "#.####.
         #.####.
         #.####.
         #.####.
         #...##.
         ######.
         .......",
    );
}

#[test]
fn a_progress_bar_fills_in_proportion_at_any_scale() {
    for (part, whole, dots) in [
        (0, 0, 0),
        (1, 4, 31),
        (9, 4, 124),
        (u32::MAX / 2, u32::MAX, 61),
        (u32::MAX, u32::MAX, 124),
    ] {
        let picture = start((), move |ui, _| ProgressBar::new(part, whole).show(ui)).picture();
        assert_eq!(
            (1..127).filter(|&x| picture.level(x, 5) > 0).count(),
            dots,
            "{part}/{whole}"
        );
    }
}

#[test]
fn a_chart_joins_the_last_samples_that_fit() {
    let samples = [9, 9, 9, 0, 1, 4, 4, -7, 50];
    let h = start((), move |ui, _| {
        ui.place(rectangle(0, 0, 7, 6), |ui| {
            Chart::new(samples).with_range(0..=4).show(ui)
        })
    });
    h.assert_art(
        Point::zero(),
        "#..##.#
         #..#.##
         #..#.##
         #.#..##
         ##...#.
         #######",
    );
}

#[cfg(feature = "u8g2-fonts")]
#[test]
fn a_u8g2_font_works_in_a_selected_row() {
    use u8g2_fonts::{FontRenderer, fonts::u8g2_font_unifont_t_chinese3};

    static FONT: FontRenderer = FontRenderer::new::<u8g2_font_unifont_t_chinese3>();
    let theme = dianzhen_widgets::Theme::new(&FONT).with_row_height(32);
    let picture = crate::start_with(theme, (), |ui, _| {
        ui.menu("", |m| (0..2).for_each(|_| m.value("中文", "1")));
    })
    .picture();
    let row = |top| (0..126 * 32).map(move |dot| (1 + dot % 126, top + dot / 126));
    let selected: Vec<_> = row(0).map(|(x, y)| 3 - picture.level(x, y)).collect();
    let plain: Vec<_> = row(32).map(|(x, y)| picture.level(x, y)).collect();
    assert!(plain.iter().filter(|&&level| level > 0).count() > 80);
    assert_eq!(selected, plain);
}

#[test]
fn every_subset_font_has_the_widgets_own_words() {
    let Words {
        ok,
        cancel,
        back,
        empty,
        ..
    } = Words::CHINESE;
    let mut used: Vec<char> = [ok, cancel, back, empty, "…"].concat().chars().collect();
    used.retain(|c| !c.is_ascii() && !WIDGET_CHARS.contains(*c));
    assert_eq!(used, []);
}
