//! Files of format version 1, which every release must go on reading. Never rebuild them.

use dianzhen_fonts::{Encoding, Face, Font, FontError, include_font};

use crate::picture::text_art;

/// With a listed index.
pub(crate) static FAST: Font = include_font!(path = "samples/v1-fast.dzf");
/// With a ranked index, and several groups of offsets.
pub(crate) static COMPACT: Font = include_font!(path = "samples/v1-compact.dzf");
/// With proportional ASCII.
pub(crate) static GRAY: Font = include_font!(path = "samples/v1-gray.dzf");

#[test]
fn one_bit_samples_draw_as_they_did() {
    let expected = [
        "............................#......",
        "............................#......",
        "....................#...#########..",
        ".###....#.......#..#.#..#...#...#..",
        "#...#...............#...#...#...#..",
        "#...#..##......##.......#...#...#..",
        "#####...#.......#.......#########..",
        "#...#...#.......#.......#...#...#..",
        "#...#...#.......#...........#......",
        "#...#..###......#...........#......",
        ".............#..#...........#......",
        "..............##...................",
    ];
    for (font, encoding) in [(&FAST, Encoding::Fast), (&COMPACT, Encoding::Compact)] {
        assert_eq!((font.encoding(), font.baseline()), (encoding, 9));
        assert_eq!(text_art(font, "Aij°中"), expected);
        assert!(!font.contains('B') && !font.contains('国'));
    }
}

#[test]
fn the_gray_sample_draws_as_it_did() {
    let expected = [
        ".............................",
        "..-#....-...-.-+-.....#......",
        "..++-.........#-+.....#......",
        "..#-+...#...#.-+-.#########..",
        ".-+.#...#...#.....#...#...#..",
        ".+-.+-..#...#.....#...#...#..",
        ".#++#+..#...#.....#...#...#..",
        "-+...#..#...#.....#########..",
        "+-...+-.#...#.....+...#...+..",
        "...........-+.........#......",
        "..........-#-.........#......",
        "......................#......",
    ];
    assert_eq!(GRAY.encoding(), Encoding::Gray);
    assert_eq!(text_art(&GRAY, "Aij°中"), expected);
}

#[test]
fn what_is_not_a_font_is_named() {
    let error_with = |place: usize, byte| {
        let mut file = FAST.as_bytes().to_vec();
        file[place] = byte;
        Font::from_file(&file).unwrap_err()
    };
    assert_eq!(error_with(0, b'X'), FontError::NotAFont);
    assert_eq!(error_with(4, 2), FontError::UnknownVersion(2));
    assert_eq!(error_with(5, 3), FontError::BadHeader);
    assert_eq!(error_with(6, 129), FontError::BadHeader);
    for font in [&FAST, &COMPACT, &GRAY] {
        for len in 5..font.as_bytes().len() {
            assert_eq!(
                Font::from_file(&font.as_bytes()[..len]).unwrap_err(),
                FontError::Truncated
            );
        }
    }
}
