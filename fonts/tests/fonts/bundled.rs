use std::{collections::HashMap, fs, io::Write};

use dianzhen_core::{Depth, Shade};
use dianzhen_fonts::*;
use embedded_graphics::mono_font::{MonoTextStyle, ascii};
use embedded_graphics::{prelude::*, primitives::Rectangle, text::Baseline};
use u8g2_fonts::types::{FontColor, VerticalPosition};
use u8g2_fonts::{FontRenderer, fonts::u8g2_font_gb24st_t_3};

use crate::picture::{art, gb2312, random_point, random_text, text_art};

static SIZES: [(u32, &Font, &Font); 4] = [
    (12, &CJK12, &CJK12_COMPACT),
    (16, &CJK16, &CJK16_COMPACT),
    (24, &CJK24, &CJK24_COMPACT),
    (32, &CJK32, &CJK32_COMPACT),
];

fn all_chars() -> impl Iterator<Item = char> {
    (' '..='~')
        .chain(gb2312().map(|(c, _)| c))
        .chain(['\u{30fb}', '\u{2015}'])
}

#[test]
fn every_glyph_is_inked_and_the_same_in_both_encodings() {
    assert_eq!(gb2312().count(), 7445);
    for (size, fast, compact) in SIZES {
        assert_eq!(
            (fast.encoding(), compact.encoding()),
            (Encoding::Fast, Encoding::Compact)
        );
        for font in [fast, compact] {
            let held: Vec<_> = ('\0'..'\u{11000}').filter(|&c| font.contains(c)).collect();
            let mut expected: Vec<_> = all_chars().collect();
            expected.sort_unstable();
            assert_eq!(held, expected);
        }
        for c in all_chars() {
            let glyph = text_art(fast, &c.to_string());
            assert_eq!(glyph, text_art(compact, &c.to_string()), "{c} at {size}");
            assert_eq!(
                glyph.concat().contains('#'),
                !c.is_whitespace(),
                "{c} at {size}"
            );
        }
    }
}

#[test]
fn cells_are_exact() {
    for (size, font, _) in SIZES {
        assert_eq!(font.height(), size);
        for c in all_chars() {
            let width = font.width(&c.to_string());
            match c {
                ' '..='~' => assert_eq!(width, size / 2, "{c}"),
                '\u{3000}'.. => assert_eq!(width, size, "{c}"),
                _ => assert!((1..=size).contains(&width), "{c}"),
            }
        }
        assert!(WIDGET_CHARS.chars().all(|c| font.contains(c)));
    }
    assert_eq!((ASCII8.width("Hi"), ASCII8.height()), (12, 8));
}

#[test]
fn cjk8_has_all_of_gb2312() {
    assert_eq!(CJK8.height(), 8);
    for c in all_chars() {
        let text = c.to_string();
        assert!(CJK8.contains(c), "{c}");
        let is_inked = text_art(&CJK8, &text).concat().contains('#');
        assert_eq!(is_inked, !c.is_whitespace(), "{c}");
        match c {
            '0'..='9' => assert_eq!(CJK8.width(&text), 5),
            '\u{3000}'.. => assert_eq!(CJK8.width(&text), 8, "{c}"),
            _ => {}
        }
    }
}

#[test]
fn symbols_keep_the_advances_of_the_first_release() {
    let widths = |font: &Font| -> Vec<_> {
        let symbols = "°±×μΩ℃—…“ǐЖ".chars();
        symbols.map(|c| font.width(&c.to_string())).collect()
    };
    assert_eq!(widths(&CJK12), [5, 12, 12, 7, 9, 12, 10, 12, 12, 3, 9]);
    assert_eq!(widths(&CJK16), [8; 11]);
}

#[test]
fn dense_hanzi_keep_their_strokes_at_twelve_dots() {
    let expected = [
        ".#.#..#......#########..###########..#########..",
        "###########..#.......#..#..#...#..#..#.......#..",
        ".#.#.#.#.#...#########..###########..#########..",
        ".###.#.##....#.......#.......#.......#.......#..",
        "....#.#..#..###########.###########..#########..",
        "###########..#...#...#.......#.........#...#....",
        ".............#########....#######...#..#...#..#.",
        ".#########...#...#...#....#.....#....#.#...#.#..",
        "..#.....#....#########....#######.....##...##...",
        "..#.....#........#........#.....#......#...#....",
        "..#######...###########.###########.###########.",
        "................................................",
    ];
    assert_eq!(text_art(&CJK12, "警量置显"), expected);
}

#[test]
fn box_drawing_joins_at_eight_and_twelve_dots() {
    for font in [&CJK8, &CJK12] {
        let [top, line, bottom] = ["┌", "│", "└"].map(|c| text_art(font, c));
        assert_eq!((top.last(), bottom.first()), (line.first(), line.last()));
        assert!(line.iter().all(|row| row.contains('#')));
        assert!(
            text_art(font, "┌─┐")
                .concat()
                .contains(&"#".repeat(2 * font.height() as usize))
        );
    }
}

#[test]
fn the_punctuation_of_cjk16_is_light_and_set_as_on_the_mainland() {
    let dots = |c: char| -> Vec<(usize, usize)> {
        let cell = text_art(&CJK16, &c.to_string()).concat();
        cell.match_indices('#')
            .map(|(n, _)| (n % 16, n / 16))
            .collect()
    };
    for c in "，。、．".chars() {
        assert!(dots(c).iter().all(|&(x, y)| x < 8 && y >= 8), "{c}");
    }
    for c in "：；？！）".chars() {
        assert!(dots(c).iter().all(|&(x, _)| x < 8), "{c}");
    }
    assert!(dots('（').iter().all(|&(x, _)| x >= 8));
    for c in "？！％（）".chars() {
        let dots = dots(c);
        let is_blot = |&(x, y): &(usize, usize)| {
            [(x + 1, y), (x, y + 1), (x + 1, y + 1)]
                .iter()
                .all(|dot| dots.contains(dot))
        };
        assert!(!dots.iter().any(is_blot), "{c}");
    }
}

#[test]
fn degrees_celsius_stand_on_the_baseline_of_the_digits() {
    for font in [&CJK12, &CJK16] {
        let bottom = |text| {
            text_art(font, text)
                .iter()
                .rposition(|row| row.contains('#'))
        };
        assert_eq!(bottom("℃"), bottom("5"));
    }
}

#[test]
fn ascii8_has_a_round_full_stop_and_the_signs_of_units() {
    let expected = [
        "....................#...............",
        "..............#.....#..........###..",
        "........#....#.#..#####.......#...#.",
        "........#.....#.....#...#..#..#...#.",
        "......#####.........#...#..#..#...#.",
        ".##.....#...............#..#...#.#..",
        ".##.....#.........#####.###...##.##.",
        "........................#...........",
    ];
    assert_eq!(text_art(&ASCII8, ".+°±μΩ"), expected);
    assert_eq!(text_art(&ASCII8, "\u{b5}\u{2126}"), text_art(&ASCII8, "μΩ"));
}

#[test]
fn sizes_are_within_their_bars() {
    let bars = [
        (&CJK16, 250_000),
        (&CJK16_COMPACT, 155_000),
        (&CJK24_COMPACT, 260_000),
        (&CJK32_COMPACT, 330_000),
    ];
    for (font, bar) in bars {
        assert!(
            font.as_bytes().len() <= bar,
            "{font:?}: {}",
            font.as_bytes().len()
        );
    }
}

#[test]
fn small_ascii_equals_the_copy_of_misc_fixed_in_embedded_graphics() {
    for (ours, theirs) in [(&ASCII8, &ascii::FONT_5X8), (&CJK12, &ascii::FONT_6X12)] {
        assert_eq!(ours.baseline(), theirs.baseline);
        let is_redrawn = |c| c == '.' && ours.height() == 8;
        for text in (' '..='~').filter(|&c| !is_redrawn(c)).map(String::from) {
            let expected = art(Size::new(6, ours.height()), Depth::Mono, |canvas| {
                let style = MonoTextStyle::new(theirs, Shade::Ink);
                let text = embedded_graphics::text::Text::with_baseline(
                    &text,
                    Point::zero(),
                    style,
                    Baseline::Top,
                );
                text.draw(canvas).unwrap();
            });
            assert_eq!(text_art(ours, &text), expected, "{text}");
        }
    }
}

#[test]
fn cjk24_equals_the_copy_of_gb24st_in_u8g2() {
    let theirs = FontRenderer::new::<u8g2_font_gb24st_t_3>();
    let mut compared = 0;
    for (c, code) in gb2312() {
        // That copy is indexed by GB code, and holds only some of the glyphs.
        let index = char::from_u32((u16::from_be_bytes(code) & 0x7f7f).into()).unwrap();
        let mut is_held = false;
        let expected = art(Size::new(24, 24), Depth::Mono, |canvas| {
            let ink = FontColor::Transparent(Shade::Ink);
            is_held = theirs
                .render(
                    index,
                    Point::new(0, 22),
                    VerticalPosition::Baseline,
                    ink,
                    canvas,
                )
                .is_ok();
        });
        if is_held {
            assert_eq!(text_art(&CJK24, &c.to_string()), expected, "{c}");
            compared += 1;
        }
    }
    assert_eq!(compared, 251);
}

#[test]
fn cjk16_equals_unifont_but_for_its_punctuation() {
    let hex = fs::read_to_string("/usr/share/unifont/unifont.hex").unwrap_or_default();
    // Other releases redraw glyphs. This is the length of Debian 12's.
    if hex.len() != 3_765_652 {
        return std::io::stderr()
            .write_all(b"skipped: Unifont 15.0.01 is not installed\n")
            .unwrap();
    }
    let glyphs: HashMap<_, _> = hex
        .lines()
        .filter_map(|line| line.split_once(':'))
        .collect();
    let redrawn = "℃、。！＂＃＄％＆＇（）＊＋，－．／：；＜＝＞？＠［＼］＾｀｛｜｝～￠￡￥";
    for c in all_chars().filter(|&c| !redrawn.contains(c)) {
        let digits = glyphs[format!("{:04X}", u32::from(c)).as_str()];
        let bits: String = digits
            .chars()
            .map(|digit| format!("{:04b}", digit.to_digit(16).unwrap()))
            .collect();
        assert_eq!(
            text_art(&CJK16, &c.to_string()).concat(),
            bits.replace('0', ".").replace('1', "#"),
            "{c}"
        );
    }
}

#[test]
fn a_missing_glyph_is_a_box() {
    let expected = [
        "......", ".####.", ".#..#.", ".#..#.", ".#..#.", ".#..#.", ".####.", "......",
    ];
    assert_eq!(text_art(&ASCII8, "中"), expected);
    assert_eq!((CJK16.width("體"), CJK16.width("\u{1}")), (16, 8));
}

#[test]
fn clipped_and_shifted_text_is_that_part_of_the_whole() {
    let mut rng = fastrand::Rng::with_seed(1);
    for round in 0..600 {
        let (_, fast, compact) = SIZES[round % 4];
        let (font, text) = (
            if rng.bool() { fast } else { compact },
            random_text(&mut rng, 4),
        );
        let (whole, at) = (text_art(fast, &text), random_point(&mut rng));
        let clip = Rectangle::new(
            Point::new(rng.i32(0..30), rng.i32(0..30)),
            Size::new(rng.u32(..60), rng.u32(..40)),
        );
        let depth = if rng.bool() { Depth::Mono } else { Depth::Gray };
        let part = art(Size::new(64, 48), depth, |canvas| {
            assert_eq!(
                font.draw(&text, &mut canvas.with_clip(&clip), at, Shade::Ink),
                fast.width(&text)
            );
        });
        for dot in Rectangle::new(Point::zero(), Size::new(64, 48)).points() {
            let [x, y] = [dot.x as i64 - at.x as i64, dot.y as i64 - at.y as i64]
                .map(|n| usize::try_from(n).unwrap_or(usize::MAX));
            let expected = whole
                .get(y)
                .and_then(|row| row.as_bytes().get(x))
                .filter(|_| clip.contains(dot));
            assert_eq!(
                part[dot.y as usize].as_bytes()[dot.x as usize],
                *expected.unwrap_or(&b'.'),
                "{text:?} at {at}"
            );
        }
    }
}

#[test]
fn gb2312_bytes_agree_with_gbk() {
    for (c, code) in gb2312() {
        assert_eq!(encoding_rs::GBK.decode(&code).0, c.to_string());
    }
    assert!(
        Gb2312::new(b"\xa1\xa4\xa1\xaa")
            .chars()
            .eq(['\u{b7}', '\u{2014}'])
    );
}

#[test]
fn bad_gb2312_bytes_are_a_box_and_the_text_goes_on() {
    let cases: [(&[u8], &str); 5] = [
        (b"\xd6A\xd6\xd0", "�A中"),
        (b"\xd6\xd0\xd6", "中�"),
        (b"\xff\xd6\xd0", "�中"),
        (b"\xaa\xa1\xd6\xd0", "�中"),
        (b"\x80\x81\x81B", "��B"),
    ];
    for (bytes, expected) in cases {
        assert_eq!(Gb2312::new(bytes).chars().collect::<String>(), expected);
    }
}
