//! On fonts that are made here, so that no system font is needed.

use dianzhen_tools::{Encoding, FontBuilder};

use crate::rig::{Folder, assert_fails, chars, text_art};
use crate::sfnt::{BOXY, UNEVEN, face, words};

#[test]
fn a_font_drawn_in_dots_comes_out_dot_for_dot() {
    let folder = Folder::new();
    let file = FontBuilder::new(folder.file("a.ttf", face("Boxy", BOXY, 0)))
        .size(8)
        .build()
        .unwrap();
    let expected = [
        ".#.#........#....",
        ".#.#........#....",
        ".#.#.###....#....",
        ".###.###.#######.",
        ".#.#.###....#....",
        ".#.#.###....#....",
        ".....#......#....",
        ".....#......#....",
    ];
    assert_eq!(text_art(&file, "Hp中"), expected);
}

#[test]
fn hinting_keeps_strokes_even_and_apart_and_nothing_is_cut() {
    let folder = Folder::new();
    let source = folder.file("a.ttf", face("Uneven", UNEVEN, 0));
    for size in 11..=40 {
        let file = FontBuilder::new(&source).size(size).build().unwrap();
        let rows = text_art(&file, "目");
        assert_eq!((rows.len(), rows[0].len()), (size as usize, size as usize));
        let column: String = rows
            .iter()
            .map(|row| &row[size as usize / 2..][..1])
            .collect();
        let strokes: Vec<_> = column
            .split('.')
            .map(str::len)
            .filter(|&len| len > 0)
            .collect();
        assert_eq!(strokes, [strokes[0]; 4], "{rows:#?}");
        // Too high for the cell, so it is drawn smaller.
        assert!(
            text_art(&file, "|")
                .iter()
                .filter(|row| row.contains('#'))
                .count()
                >= size as usize * 3 / 4
        );
    }
}

#[test]
fn a_letter_with_a_high_accent_stays_on_the_baseline() {
    let folder = Folder::new();
    let file = FontBuilder::new(folder.file("a.ttf", face("Uneven", UNEVEN, 0)))
        .size(24)
        .build()
        .unwrap();
    let bottom = |text| {
        text_art(&file, text)
            .iter()
            .rposition(|row| row.contains('#'))
    };
    assert_eq!(bottom("É"), bottom("H"));
}

#[test]
fn gray_glyphs_have_soft_edges() {
    let folder = Folder::new();
    let builder = FontBuilder::new(folder.file("a.ttf", face("Uneven", UNEVEN, 0))).size(20);
    let has_gray = |builder: FontBuilder| {
        text_art(&builder.build().unwrap(), "目中S")
            .concat()
            .contains(['-', '+'])
    };
    assert!(has_gray(builder.clone().encoding(Encoding::Gray)) && !has_gray(builder));
}

#[test]
fn a_face_is_chosen_by_name_or_number_and_is_chinese_by_default() {
    let first = face("Test JP", BOXY, 20);
    let header = [
        b"ttcf".to_vec(),
        words([1, 0, 0, 2, 0, 20, 0, 20 + first.len() as i16]),
    ]
    .concat();
    let second = face("Test SC", UNEVEN, 20 + first.len());
    let folder = Folder::new();
    let builder = FontBuilder::new(folder.file("a.ttc", [header, first, second].concat())).size(16);
    assert_eq!(chars(&builder.build().unwrap()), "HS|É中目");
    for wanted in ["0", "test jp"] {
        assert_eq!(
            chars(&builder.clone().face(wanted).build().unwrap()),
            "HSp中"
        );
    }
    assert_fails(builder.face("2"), "0: Test JP\n  1: Test SC");
}

#[test]
fn a_missing_size_and_a_cut_file_are_named() {
    let (folder, whole) = (Folder::new(), face("Boxy", BOXY, 0));
    assert_fails(
        FontBuilder::new(folder.file("a.ttf", &whole)),
        "needs a size",
    );
    for len in 4..whole.len() {
        assert_fails(
            FontBuilder::new(folder.file("a.ttf", &whole[..len])).size(8),
            "truncated",
        );
    }
}
