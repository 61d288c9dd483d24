//! Web fonts, variable fonts and embedded bitmaps.

use std::io::Write;

use dianzhen_tools::{Encoding, FontBuilder};

use crate::rig::{Folder, assert_fails, chars, text_art};
use crate::sfnt::{BOXY, Table, UNEVEN, assemble, face, tables, words};

fn longs<const N: usize>(values: [usize; N]) -> Vec<u8> {
    values.map(|value| (value as u32).to_be_bytes()).concat()
}

fn woff(tables: &[Table]) -> Vec<u8> {
    let (start, mut directory, mut body) = (44 + 20 * tables.len(), Vec::new(), Vec::new());
    for (tag, table) in tables {
        let mut encoder = flate2::write::ZlibEncoder::new(Vec::new(), flate2::Compression::best());
        encoder.write_all(table).unwrap();
        let packed = encoder.finish().unwrap();
        let stored = if packed.len() < table.len() {
            &packed
        } else {
            table
        };
        directory.extend(*tag);
        directory.extend(longs([start + body.len(), stored.len(), table.len(), 0]));
        body.extend(stored);
        body.resize(body.len().next_multiple_of(4), 0);
    }
    let header = longs([
        0x10000,
        start + body.len(),
        tables.len() << 16,
        4096,
        0,
        0,
        0,
        0,
        0,
        0,
    ]);
    [b"wOFF".to_vec(), header, directory, body].concat()
}

fn woff2(tables: &[Table]) -> Vec<u8> {
    let (mut directory, mut data) = (Vec::new(), Vec::new());
    for (tag, table) in tables {
        // A tag of any name follows. For two tables, transform 3 is the one that does nothing.
        directory.push(if matches!(*tag, b"glyf" | b"loca") {
            0xff
        } else {
            0x3f
        });
        directory.extend(*tag);
        directory.extend((table.len() > 0x7f).then_some(0x80 | (table.len() >> 7) as u8));
        directory.push(table.len() as u8 & 0x7f);
        data.extend(table);
    }
    // Brotli's one stored block, and its empty last one.
    let block = ((data.len() as u32 - 1) << 4 | 1 << 20).to_le_bytes();
    let stream = [&block[..3], &data, &[3]].concat();
    let len = (48 + directory.len() + stream.len()).next_multiple_of(4);
    let header = longs([
        0x10000,
        len,
        tables.len() << 16,
        4096,
        stream.len(),
        0,
        0,
        0,
        0,
        0,
        0,
    ]);
    let mut file = [b"wOF2".to_vec(), header, directory, stream].concat();
    file.resize(len, 0);
    file
}

#[test]
fn a_web_font_gives_what_the_font_inside_gives() {
    let folder = Folder::new();
    let builder = |file: &[u8]| FontBuilder::new(folder.file("font", file)).size(16);
    let expected = builder(&face("Uneven", UNEVEN, 0)).build().unwrap();
    for web in [woff, woff2].map(|pack| pack(&tables("Uneven", UNEVEN))) {
        assert_eq!(builder(&web).build().unwrap(), expected);
        for len in 4..web.len() {
            assert_fails(builder(&web[..len]), "truncated");
        }
    }
    let mut bomb = woff(&tables("Uneven", UNEVEN));
    bomb[56..60].fill(0xff);
    assert_fails(builder(&bomb), "more than the limit");
}

#[test]
fn a_slice_of_a_web_font_gives_square_hanzi_without_the_usual_samples() {
    let folder = Folder::new();
    let eye: Vec<_> = UNEVEN
        .iter()
        .copied()
        .filter(|glyph| glyph.0 == '目')
        .collect();
    let slice = FontBuilder::new(folder.file("a.ttf", face("Slice", &eye, 0))).size(16);
    let rows = text_art(&slice.build().unwrap(), "目");
    assert_eq!((rows.len(), rows[0].len()), (16, 16));
    assert!(
        !rows[15].contains('#') && rows.iter().all(|row| row.ends_with('.')),
        "{rows:#?}"
    );
}

/// An `I` whose stem is 1 dot wide at the default weight of 100, and 9 at 900, in an em of 8.
fn variable() -> Vec<u8> {
    let mut tables = tables(
        "Variable",
        &[
            ('I', 1000, &[[0, 0, 100, 600]]),
            ('S', 400, &[[0, 0, 300, 100]]),
        ],
    );
    let axis = [b"wght".to_vec(), words([100, 0, 100, 0, 900, 0, 0, 256])].concat();
    tables.push((b"fvar", [words([1, 0, 16, 2, 1, 20, 0, 8]), axis].concat()));
    // At the far end of the axis, for all four corners and four phantom points: x, and then y.
    let deltas = [
        vec![0, 0x47],
        words([0, 0, 800, 800, 0, 0, 0, 0]),
        vec![0x87, 0],
    ]
    .concat();
    let variations = [words([1, 10, 19, 0xa000_u16 as i16, 0x4000]), deltas].concat();
    let end = variations.len() as i16 / 2;
    let header = words([1, 0, 1, 0, 0, 28, 3, 0, 0, 28, 0, 0, end, end]);
    tables.push((b"gvar", [header, variations].concat()));
    assemble(tables, 0)
}

#[test]
fn a_variable_font_is_regular_unless_a_weight_is_named() {
    let folder = Folder::new();
    let builder = FontBuilder::new(folder.file("a.ttf", variable())).size(8);
    let stem = |builder: FontBuilder| {
        text_art(&builder.build().unwrap(), "I")[3]
            .matches('#')
            .count()
    };
    assert_eq!(stem(builder.clone()), 4);
    assert_eq!(
        [100, 700].map(|weight| stem(builder.clone().weight(weight))),
        [1, 7]
    );
    assert_fails(builder.weight(950), "from 100 to 900");
    let fixed = FontBuilder::new(folder.file("b.ttf", face("Boxy", BOXY, 0))).size(8);
    assert_fails(fixed.weight(700), "not a variable font");
}

/// For each size, a bitmap of the first glyph: 3x2 dots on the baseline, with an advance of 5.
fn strikes(sizes: &[u8]) -> [Table; 2] {
    let (mut records, mut indexes, mut data) = (Vec::new(), Vec::new(), longs([0x20000]));
    for (number, &size) in sizes.iter().enumerate() {
        // Rows that are padded to bytes, and rows that are not.
        let (format, dots) = [(1, &[0xa0, 0x60][..]), (2, &[0xac])][number % 2];
        records.extend(longs([8 + 48 * sizes.len() + indexes.len(), 24, 1, 0]));
        records.extend([size - 2, -2_i8 as u8].into_iter().chain([0; 22]));
        records.extend([0, 1, 0, 1, size, size, 1, 1]);
        indexes.extend(longs([
            0x10001,
            8,
            0x10000 | format,
            data.len(),
            0,
            5 + dots.len(),
        ]));
        data.extend([2, 3, 1, 2, 5].iter().chain(dots));
    }
    [
        (
            b"EBLC",
            [longs([0x20000, sizes.len()]), records, indexes].concat(),
        ),
        (b"EBDT", data),
    ]
}

fn embedded(size: usize) -> Vec<String> {
    let mut rows = vec![String::from("....."); size];
    rows[size - 4..size - 2].clone_from_slice(&[".#.#.".into(), "..##.".into()]);
    rows
}

#[test]
fn embedded_bitmaps_of_the_size_come_before_outlines() {
    let folder = Folder::new();
    let plain = FontBuilder::new(folder.file("plain.ttf", face("Boxy", BOXY, 0)));
    let file = assemble([tables("Boxy", BOXY), strikes(&[8, 12]).into()].concat(), 0);
    let builder = FontBuilder::new(folder.file("a.ttf", file));
    for size in [8, 12] {
        let file = builder.clone().size(size).build().unwrap();
        assert_eq!(text_art(&file, "H"), embedded(size as usize));
        assert!(text_art(&file, "中").concat().contains('#'));
    }
    let from_outlines: [fn(FontBuilder) -> FontBuilder; 3] = [
        |builder| builder.size(16),
        |builder| builder.size(8).outlines(),
        |builder| builder.size(8).encoding(Encoding::Gray),
    ];
    for set in from_outlines {
        assert_eq!(
            set(builder.clone()).build().unwrap(),
            set(plain.clone()).build().unwrap()
        );
    }
}

#[test]
fn a_font_of_bitmaps_alone_has_only_its_own_sizes() {
    let folder = Folder::new();
    let otb = |sizes: &[u8]| {
        let mut tables = [tables("Boxy", BOXY), strikes(sizes).into()].concat();
        let outlines = tables
            .iter_mut()
            .filter(|(tag, _)| matches!(*tag, b"glyf" | b"loca"));
        outlines.for_each(|(_, table)| table.clear());
        FontBuilder::new(folder.file("a.otb", assemble(tables, 0)))
    };
    for (builder, size) in [
        (otb(&[8, 12]).size(12).build(), 12),
        (otb(&[10]).build(), 10),
    ] {
        let file = builder.unwrap();
        assert_eq!(
            (chars(&file), text_art(&file, "H")),
            ("H".into(), embedded(size))
        );
    }
    assert_fails(otb(&[8, 12]), "8, 12 dots high");
    assert_fails(otb(&[8, 12]).size(16), "8, 12 dots high");
}
