//! Our fonts in the text types of other crates.

use dianzhen_core::{Depth, Shade};
use dianzhen_fonts::{ASCII8, CJK16, CJK32_COMPACT, Face, TextStyle};
use embedded_graphics::text::{Alignment, Baseline, Text, TextStyleBuilder};
use embedded_graphics::{mock_display::MockDisplay, pixelcolor::BinaryColor};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use embedded_text::TextBox;

use crate::frozen::GRAY;
use crate::picture::{art, text_art};

#[test]
fn text_has_lines_alignment_and_a_baseline() {
    let size = Size::new(100, 80);
    for font in [&CJK16, &CJK32_COMPACT] {
        let centred = TextStyleBuilder::new().alignment(Alignment::Center).build();
        let text = Text::with_text_style(
            "温度\nOK",
            Point::new(50, 30),
            TextStyle::new(font, Shade::Ink),
            centred,
        );
        let (side, top) = (font.height() as i32, 30 - font.baseline() as i32);
        let expected = art(size, Depth::Mono, |canvas| {
            font.draw("温度", canvas, Point::new(51 - side, top), Shade::Ink);
            font.draw(
                "OK",
                canvas,
                Point::new(51 - side / 2, top + side),
                Shade::Ink,
            );
        });
        assert_eq!(
            art(size, Depth::Mono, |canvas| _ = text.draw(canvas)),
            expected
        );
        assert_eq!(
            text.bounding_box(),
            Rectangle::new(Point::new(51 - side, top), Size::new_equal(2 * side as u32))
        );
    }
}

#[test]
fn a_background_fills_the_cell_and_no_dot_is_drawn_twice() {
    let mut display = MockDisplay::new();
    let style = TextStyle::new(&ASCII8, BinaryColor::Off).with_background_color(BinaryColor::On);
    Text::with_baseline("H", Point::zero(), style, Baseline::Top)
        .draw(&mut display)
        .unwrap();
    display.assert_pattern(&[
        "######", ".##.##", ".##.##", "....##", ".##.##", ".##.##", ".##.##", "######",
    ]);
}

#[test]
fn anti_aliased_edges_take_their_colours() {
    let size = Size::new(GRAY.width("A文"), 12);
    let picture = |style| {
        art(size, Depth::Gray, |canvas| {
            _ = Text::with_baseline("A文", Point::zero(), style, Baseline::Top).draw(canvas)
        })
    };
    let (plain, expected) = (TextStyle::new(&GRAY, Shade::Ink), text_art(&GRAY, "A文"));
    assert_eq!(
        picture(plain.with_edge_colors(Shade::Light, Shade::Dark)),
        expected
    );
    assert_eq!(
        picture(plain).concat(),
        expected.concat().replace('-', ".").replace('+', "#")
    );
}

#[test]
fn a_text_box_wraps_hanzi_and_words() {
    let size = Size::new(64, 64);
    let text_box = TextBox::new(
        "系统设置显示 menu item",
        Rectangle::new(Point::zero(), size),
        TextStyle::new(&CJK16, Shade::Ink),
    );
    let expected = art(size, Depth::Mono, |canvas| {
        for (row, line) in ["系统设置", "显示", "menu", "item"].into_iter().enumerate() {
            CJK16.draw(line, canvas, Point::new(0, 16 * row as i32), Shade::Ink);
        }
    });
    assert_eq!(
        art(size, Depth::Mono, |canvas| assert_eq!(
            text_box.draw(canvas),
            Ok("")
        )),
        expected
    );
}
