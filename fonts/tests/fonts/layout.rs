use std::cell::Cell;

use dianzhen_core::{Canvas, Depth, Shade};
use dianzhen_fonts::layout::{self, Paragraph};
use dianzhen_fonts::{ASCII8, CJK16, Face, Gb2312, Text};
use embedded_graphics::{prelude::*, text::Alignment};

use crate::counting::Counting;
use crate::picture::{art, random_text, text_art};

const BLANKS: [char; 7] = [' ', '\t', '\r', '\n', '\u{ad}', '\u{200b}', '\u{feff}'];

fn lines(text: &dyn Text, width: u32) -> Vec<String> {
    let mut lines = Vec::new();
    Paragraph::new(&CJK16, text, width).for_each_line(|line| {
        let mut text = String::new();
        line.for_each_chunk(&mut |chunk| text.push_str(chunk));
        assert_eq!(line.width(), CJK16.width(&text));
        lines.push(text);
    });
    lines
}

/// A text that comes a character at a time, and counts how many it has given.
struct Trickle<'a>(&'a str, Cell<usize>);

impl Text for Trickle<'_> {
    fn for_each_chunk(&self, f: &mut dyn FnMut(&str)) {
        for c in self.0.chars() {
            self.1.set(self.1.get() + 1);
            f(c.encode_utf8(&mut [0; 4]));
        }
    }
}

#[test]
fn lines_break_where_a_chinese_reader_expects() {
    let cases: &[(&str, &[&str])] = &[
        ("系统设置显示", &["系统设置", "显示"]),
        ("温度过高，请停机。", &["温度过", "高，请停", "机。"]),
        ("请阅读《手册》！", &["请阅读", "《手", "册》！"]),
        ("版本v1.23已装", &["版本", "v1.23已", "装"]),
        ("温度为23.5℃", &["温度为", "23.5℃"]),
        ("one two three", &["one two", "three"]),
        ("overlongword", &["overlong", "word"]),
        ("甲\r\n\n乙\r丙\n", &["甲", "", "乙", "丙"]),
        ("  缩进\tA   ", &["  缩进 A"]),
        ("", &[]),
    ];
    for (text, expected) in cases {
        assert_eq!(lines(text, 64), *expected);
    }
    assert_eq!(lines(&"温度", 0), ["温", "度"]);
}

#[test]
fn any_text_keeps_its_characters_within_the_width_however_it_arrives() {
    let mut rng = fastrand::Rng::with_seed(5);
    for _ in 0..2000 {
        let (text, width) = (
            random_text(&mut rng, 60).replace('\n', ["\n", " "][rng.usize(..2)]),
            [rng.u32(..200), 900][rng.usize(..2)],
        );
        let wrapped = lines(&&text, width);
        let printed = |text: &str| text.replace(BLANKS, "");
        assert_eq!(printed(&wrapped.concat()), printed(&text));
        assert!(
            wrapped
                .iter()
                .all(|line| CJK16.width(line) <= width || printed(line).chars().count() == 1),
            "{wrapped:?}"
        );
        assert_eq!(lines(&Trickle(&text, Cell::new(0)), width), wrapped);
    }
}

#[test]
fn gb2312_bytes_break_as_their_characters_do() {
    let mut rng = fastrand::Rng::with_seed(11);
    for _ in 0..500 {
        let mut bytes = encoding_rs::GBK
            .encode(&random_text(&mut rng, 30))
            .0
            .into_owned();
        bytes.remove(rng.usize(..bytes.len()));
        let (text, width) = (Gb2312::new(&bytes), rng.u32(..200));
        assert_eq!(
            lines(&text, width),
            lines(&&String::from_iter(text.chars()), width)
        );
    }
}

#[test]
fn lines_are_filled_with_units_that_never_split() {
    const UNITS: &[&str] = &[
        "温",
        "度，",
        "高。",
        "吗？",
        "（注）",
        "《书》！",
        "值23.5％",
        "A1型",
    ];
    let mut rng = fastrand::Rng::with_seed(6);
    for _ in 0..1000 {
        let text: String = (0..30).map(|_| UNITS[rng.usize(..UNITS.len())]).collect();
        let width = rng.u32(64..200);
        let wrapped = lines(&&text, width);
        for pair in wrapped.windows(2) {
            let (last, first) = (
                pair[0].chars().last().unwrap(),
                pair[1].chars().next().unwrap(),
            );
            assert!(
                !"（《".contains(last) && !"，。！？）》％".contains(first),
                "{pair:?}"
            );
            assert!(!(last.is_ascii() && first.is_ascii()), "{pair:?}");
            assert!(CJK16.width(&pair[0]) + 64 > width, "{pair:?} in {width}");
        }
    }
}

#[test]
fn work_is_linear_in_the_text() {
    let mut rng = fastrand::Rng::with_seed(7);
    let patterns = [
        "汉",
        "a",
        "，",
        "（",
        " ",
        "\n",
        "word ",
        "（a，",
        &random_text(&mut rng, 100),
    ]
    .map(String::from);
    for (pattern, len) in patterns
        .iter()
        .flat_map(|pattern| [(pattern, 1000), (pattern, 100_000)])
    {
        let text: String = pattern.chars().cycle().take(len).collect();
        let (face, trickle) = (Counting::default(), Trickle(&text, Cell::new(0)));
        Paragraph::new(&face, &trickle, 128).for_each_line(|line| line.for_each_chunk(&mut |_| {}));
        assert_eq!(face.measured.take(), len, "{pattern:?}");
        assert!(trickle.1.take() <= 2 * len, "{pattern:?}");

        art(Size::new(128, 16), Depth::Mono, |canvas| {
            layout::draw_ellipsized(&face, &trickle, canvas, Point::zero(), 128, Shade::Ink);
        });
        assert!(
            face.measured.get() <= len + 32 && trickle.1.get() <= 2 * len,
            "{pattern:?}"
        );
    }
}

#[test]
fn only_visible_lines_are_drawn_and_none_is_broken_below_them() {
    let (face, text) = (Counting::default(), "汉".repeat(10_000));
    art(Size::new(64, 16), Depth::Mono, |canvas| {
        Paragraph::new(&face, &&text, 64).draw(canvas, Point::new(0, -160), Shade::Ink);
    });
    assert_eq!((face.drawn.get(), face.measured.get()), (4, 45));
}

#[test]
fn a_paragraph_aligns_and_spaces_its_lines() {
    for (alignment, indent) in [
        (Alignment::Left, 0),
        (Alignment::Center, 12),
        (Alignment::Right, 24),
    ] {
        let paragraph = Paragraph::new(&CJK16, &"温度高", 40)
            .with_alignment(alignment)
            .with_line_height(18);
        let expected = art(Size::new(48, 40), Depth::Mono, |canvas| {
            CJK16.draw("温度", canvas, Point::new(2 + indent / 3, 1), Shade::Ink);
            CJK16.draw("高", canvas, Point::new(2 + indent, 19), Shade::Ink);
        });
        assert_eq!(
            art(Size::new(48, 40), Depth::Mono, |canvas| paragraph.draw(
                canvas,
                Point::new(2, 1),
                Shade::Ink
            )),
            expected
        );
        assert_eq!(paragraph.line_count(), 2);
    }
}

#[test]
fn text_that_does_not_fit_ends_in_an_ellipsis() {
    let cases: [(&dyn Face, _, _, _); 5] = [
        (&CJK16, "系统设置", 64, "系统设置"),
        (&CJK16, "系统设置", 63, "系统设…"),
        (&CJK16, "系统设置", 55, "系统…"),
        (&ASCII8, "Settings", 40, "Set..."),
        (&ASCII8, "Settings", 17, "Se"),
    ];
    for (face, text, room, shown) in cases {
        let size = Size::new(face.width(shown), face.height());
        let picture = art(size, Depth::Mono, |canvas| {
            assert_eq!(
                layout::draw_ellipsized(face, &text, canvas, Point::zero(), room, Shade::Ink),
                size.width
            );
        });
        assert_eq!(picture, text_art(face, shown), "{shown}");
    }
}

#[test]
fn formatted_text_and_gb2312_bytes_draw_like_a_string() {
    let check = |text: &dyn Text| {
        let size = Size::new(layout::width(&CJK16, text), 16);
        let picture = art(size, Depth::Mono, |canvas| {
            _ = layout::draw(&CJK16, text, canvas, Point::zero(), Shade::Ink)
        });
        assert_eq!(picture, text_art(&CJK16, "温度 07"));
    };
    check(&format_args!(
        "{} {:02}",
        std::hint::black_box("温度"),
        std::hint::black_box(7)
    ));
    check(&Gb2312::new(b"\xce\xc2\xb6\xc8 07"));
}

#[test]
fn an_integer_is_its_digits() {
    macro_rules! check {
        ($($integer:ty),*) => {$(
            for number in [<$integer>::MIN, 0, 9, 10, 99, 100, 101, <$integer>::MAX] {
                assert_eq!(lines(&number, 200), [number.to_string()]);
            }
        )*};
    }
    check!(u8, u16, u32, u64, usize, i8, i16, i32, i64, isize);
    assert_eq!(lines(&-1, 200), ["-1"]);
}

#[test]
fn characters_of_every_length_reach_the_face_as_they_are() {
    /// Each character is as wide as its code.
    struct Codes;

    impl Face for Codes {
        fn height(&self) -> u32 {
            1
        }

        fn baseline(&self) -> u32 {
            0
        }

        fn contains(&self, _: char) -> bool {
            true
        }

        fn width(&self, text: &str) -> u32 {
            text.chars().map(u32::from).sum()
        }

        fn draw(&self, text: &str, _: &mut Canvas<'_>, _: Point, _: Shade) -> u32 {
            self.width(text)
        }
    }

    let ends = [
        '\x7f',
        '\u{80}',
        '\u{7ff}',
        '\u{800}',
        '\u{ffff}',
        '\u{10000}',
        char::MAX,
    ];
    for c in ('!'..=char::MAX).step_by(211).chain(ends) {
        let (text, mut widths) = (format!("a{c}中"), Vec::new());
        Paragraph::new(&Codes, &&text, u32::MAX).for_each_line(|line| widths.push(line.width()));
        assert_eq!(widths, [Codes.width(&text)], "{c:?}");
    }
}
