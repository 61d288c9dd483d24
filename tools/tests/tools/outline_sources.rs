//! On fonts that are made here, so that no system font is needed.

use dianzhen_tools::{Encoding, FontBuilder};

use crate::rig::{Folder, assert_fails, chars, text_art};

/// A character, its advance, and rectangles of left, bottom, right and top, in an em of 800.
/// A rectangle with left and right swapped is a hole.
type Glyph = (char, i16, &'static [[i16; 4]]);

const BOXY: &[Glyph] = &[
    (
        'H',
        500,
        &[[100, 0, 200, 600], [300, 0, 400, 600], [200, 200, 300, 300]],
    ),
    ('S', 400, &[[0, 0, 300, 100]]),
    ('p', 400, &[[0, -200, 100, 400], [100, 0, 300, 400]]),
    ('中', 800, &[[300, -200, 400, 600], [0, 200, 700, 300]]),
];
const UNEVEN: &[Glyph] = &[
    ('S', 500, &[[30, 0, 470, 560]]),
    ('É', 500, &[[30, 0, 470, 780]]),
    ('H', 500, &[[30, 0, 470, 560]]),
    ('|', 300, &[[110, -400, 190, 900]]),
    (
        '目',
        800,
        &[
            [130, -90, 665, 640],
            [610, -35, 185, 135],
            [610, 190, 185, 360],
            [610, 415, 185, 585],
        ],
    ),
    ('中', 800, &[[370, -90, 430, 650]]),
];

fn words(values: impl IntoIterator<Item = i16>) -> Vec<u8> {
    values.into_iter().flat_map(i16::to_be_bytes).collect()
}

fn outline(rectangles: &[[i16; 4]]) -> Vec<u8> {
    let corners = || {
        rectangles
            .iter()
            .flat_map(|&[l, b, r, t]| [[l, b], [l, t], [r, t], [r, b]])
    };
    let along = |axis: usize| corners().map(move |corner| corner[axis]);
    let steps =
        |axis| words(along(axis).scan(0, |last, next| Some(next - std::mem::replace(last, next))));
    let count = rectangles.len() as i16;
    let bounds = [
        along(0).min(),
        along(1).min(),
        along(0).max(),
        along(1).max(),
    ]
    .map(Option::unwrap);
    let header = [count]
        .into_iter()
        .chain(bounds)
        .chain((0..count).map(|n| 4 * n + 3))
        .chain([0]);
    [
        words(header),
        vec![1; 4 * rectangles.len()],
        steps(0),
        steps(1),
    ]
    .concat()
}

/// A TrueType font that starts at byte `start` of its file.
fn face(name: &str, glyphs: &[Glyph], start: usize) -> Vec<u8> {
    let (mut glyphs, count) = (glyphs.to_vec(), glyphs.len() as i16);
    glyphs.sort();
    let (mut glyf, mut loca, mut hmtx) = (Vec::new(), vec![0, 0], vec![0, 0]);
    let mut cmap = vec![
        0,
        1,
        3,
        10,
        0,
        12,
        12,
        0,
        0,
        16 + 12 * count,
        0,
        0,
        0,
        count,
    ];
    for (&(c, advance, rectangles), id) in glyphs.iter().zip(1..) {
        glyf.extend(outline(rectangles));
        loca.push(glyf.len() as i16 / 2);
        hmtx.extend([advance, rectangles.iter().map(|r| r[0]).min().unwrap()]);
        cmap.extend([0, c as i16, 0, c as i16, 0, id]);
    }
    let naming = [0, 1, 18, 3, 1, 0x409, 4, 2 * name.len() as i16, 0];
    let tables = [
        (b"cmap", words(cmap)),
        (b"glyf", glyf),
        (
            b"head",
            words(
                [1, 0, 0, 0, 0, 0, 0x5f0f, 0x3cf5, 0, 800]
                    .into_iter()
                    .chain([0; 17]),
            ),
        ),
        (
            b"hhea",
            words([1].into_iter().chain([0; 16]).chain([count + 1])),
        ),
        (b"hmtx", words(hmtx)),
        (b"loca", words(loca)),
        (b"maxp", words([1, 0, count + 1].into_iter().chain([0; 13]))),
        (
            b"name",
            words(naming.into_iter().chain(name.bytes().map(i16::from))),
        ),
    ];
    let (mut file, mut body) = (words([1, 0, 8, 128, 3, 0]), Vec::new());
    for (tag, table) in tables {
        file.extend(tag);
        file.extend(words([
            0,
            0,
            0,
            (start + 140 + body.len()) as i16,
            0,
            table.len() as i16,
        ]));
        body.extend(table);
    }
    [file, body].concat()
}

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
