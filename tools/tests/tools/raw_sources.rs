//! HZK, GBK and ASC files, which have no header.

use dianzhen_fonts::{CJK12, CJK16, CJK24, CJK32, Face, Font};
use dianzhen_tools::ByteOrder::{self, *};
use dianzhen_tools::FontBuilder;
use encoding_rs::GBK;

use crate::rig::{Folder, assert_fails, built, chars, pack, text_art};

/// A glyph's bytes. It is blank if the font lacks it.
fn glyph(font: &Font<'_>, c: char, width: usize, order: ByteOrder) -> Vec<u8> {
    let height = font.height() as usize;
    let rows = match font.contains(c) {
        true => text_art(font.as_bytes(), &c.to_string()),
        false => vec![String::new(); height],
    };
    let dot = |x: usize, y: usize| char::from(*rows[y].as_bytes().get(x).unwrap_or(&b'.'));
    let row = |y| pack(&String::from_iter((0..width).map(|x| dot(x, y))));
    let column = |x| pack(&String::from_iter((0..height).map(|y| dot(x, y))));
    let page = |page| (0..width).map(move |x| column(x).swap_remove(page).reverse_bits());
    match order {
        RowsMsb => (0..height).flat_map(row).collect(),
        RowsLsb => (0..height).flat_map(row).map(u8::reverse_bits).collect(),
        ColumnsMsb => (0..width).flat_map(column).collect(),
        PagesLsb => (0..height.div_ceil(8)).flat_map(page).collect(),
        _ => unreachable!(),
    }
}

/// A file of `count` glyphs, blank but for `text`, each at the `number` of its GBK code.
fn file(
    font: &Font<'_>,
    text: &str,
    order: ByteOrder,
    count: usize,
    number: impl Fn(usize, usize) -> usize,
) -> Vec<u8> {
    let side = font.height() as usize;
    let len = side * side.div_ceil(8);
    let mut file = vec![0; count * len];
    for c in text.chars() {
        let code = GBK.encode(&c.to_string()).0.to_vec();
        // The bundled fonts have nothing beyond GB2312.
        let glyph = glyph(font, if font.contains(c) { c } else { '文' }, side, order);
        file[number(code[0].into(), code[1].into()) * len..][..len].copy_from_slice(&glyph);
    }
    file
}

fn hzk(font: &Font<'_>, text: &str, first_row: usize, order: ByteOrder) -> Vec<u8> {
    file(font, text, order, (0xf8 - first_row) * 94, |row, cell| {
        (row - first_row) * 94 + cell - 0xa1
    })
}

fn gbk(font: &Font<'_>, text: &str) -> Vec<u8> {
    let number = |high, low| (high - 0x81) * 190 + low - if low < 0x7f { 0x40 } else { 0x41 };
    file(font, text, ColumnsMsb, 23_940, number)
}

fn asc(font: &Font<'_>, codes: std::ops::RangeInclusive<u8>, order: ByteOrder) -> Vec<u8> {
    let width = font.height() as usize / 2;
    codes
        .flat_map(|code| glyph(font, code.into(), width, order))
        .collect()
}

#[track_caller]
fn assert_draws(file: &[u8], font: &Font<'_>, text: &str) {
    assert_eq!(text_art(file, text), text_art(font.as_bytes(), text));
}

#[test]
fn the_layout_of_an_hzk_file_is_found_and_ascii_is_added() {
    let folder = Folder::new();
    for (font, first_row, order) in [
        (&CJK12, 0xa1, RowsMsb),
        (&CJK16, 0xa1, RowsMsb),
        (&CJK16, 0xa1, RowsLsb),
        (&CJK16, 0xa1, PagesLsb),
        (&CJK24, 0xb0, ColumnsMsb),
        (&CJK24, 0xa1, RowsMsb),
        (&CJK32, 0xb0, RowsMsb),
    ] {
        let text = if first_row == 0xa1 {
            "一丨啊中齄，"
        } else {
            "一丨啊中齄"
        };
        let raw = hzk(font, text, first_row, order);
        let builder = FontBuilder::new(folder.file("font.bin", &raw));
        let (file, warnings) = built(&builder);
        assert_draws(&file, font, &format!("{text}A"));
        assert!(!warnings.contains("layout"), "{warnings}");
        folder.file("font.bin", &raw[..raw.len() - 1]);
        assert_fails(builder, "truncated");
    }
    assert_fails(
        FontBuilder::new(folder.file("HZK16", [7; 1000])),
        "truncated",
    );
}

#[test]
fn a_gbk_file_is_read_to_both_ends_of_its_chart() {
    let folder = Folder::new();
    for font in [&CJK12, &CJK16, &CJK24, &CJK32] {
        // The codes 8140, 817E, 8180 and FE4F, and some of GB2312.
        let raw = gbk(font, "丂亊亐﨩一丨中，");
        let builder = FontBuilder::new(folder.file("font.bin", &raw)).exact();
        let (file, warnings) = built(&builder);
        assert_eq!(
            (&*chars(&file), &*warnings),
            ("\u{3000}一丂丨中亊亐﨩，", "")
        );
        assert_draws(&file, font, "一丨中，");
        assert_eq!(
            text_art(&file, "丂亊亐﨩"),
            text_art(font.as_bytes(), "文文文文")
        );
        folder.file("font.bin", &raw[..raw.len() - 1]);
        assert_fails(builder, "truncated");
    }
}

#[test]
fn a_file_with_no_strokes_is_read_by_a_guess_that_can_be_overridden() {
    let folder = Folder::new();
    let (file, warnings) = built(&FontBuilder::new(
        folder.file("GBK16.FON", gbk(&CJK16, "温")),
    ));
    assert_draws(&file, &CJK16, "温");
    assert!(warnings.contains("read as columns-msb"), "{warnings}");

    let builder = FontBuilder::new(folder.file("font.bin", hzk(&CJK16, "温", 0xa1, PagesLsb)));
    assert_fails(builder.clone(), "not a font");
    let (file, warnings) = built(&builder.size(16).order(PagesLsb).exact());
    assert_draws(&file, &CJK16, "温");
    assert_eq!(warnings, "");
}

#[test]
fn an_asc_file_is_read_alone_and_beside_an_hzk_file() {
    let (folder, ascii) = (Folder::new(), String::from_iter(' '..='~'));
    for (font, codes, order) in [
        (&CJK12, 0..=126, RowsMsb),
        (&CJK12, 0..=127, RowsMsb),
        (&CJK12, 32..=126, ColumnsMsb),
        (&CJK16, 0..=255, RowsMsb),
        (&CJK16, 32..=127, RowsMsb),
        (&CJK16, 0..=127, RowsLsb),
        (&CJK16, 32..=126, PagesLsb),
        (&CJK24, 0..=126, RowsMsb),
        (&CJK32, 0..=255, RowsMsb),
    ] {
        let source = folder.file("font.bin", asc(font, codes, order));
        let (file, warnings) = built(&FontBuilder::new(&source));
        assert_eq!((chars(&file), &*warnings), (ascii.clone(), ""));
        assert_draws(&file, font, &ascii);
        assert_eq!(Font::from_file(&file).unwrap().baseline(), font.baseline());

        let hanzi = folder.file("hanzi.bin", hzk(font, "一中", 0xa1, RowsMsb));
        assert_draws(
            &FontBuilder::new(hanzi).ascii(source).build().unwrap(),
            font,
            "中Ag",
        );
    }
}

#[test]
fn an_asc_file_with_no_strokes_is_known_by_its_name() {
    let (folder, mut raw) = (Folder::new(), vec![0; 127 * 144]);
    raw[65 * 144 + 5] = 1;
    let (file, warnings) = built(&FontBuilder::new(folder.file("ASC48", &raw)));
    let rows = text_art(&file, "A");
    assert_eq!((rows.len(), &*rows[1]), (48, ".......................#"));
    assert!(warnings.contains("read as rows-msb"), "{warnings}");
    assert_fails(
        FontBuilder::new(folder.file("ASC48", &raw[1..])),
        "truncated",
    );
    assert_fails(
        FontBuilder::new(folder.file("font.bin", &raw)),
        "not a font",
    );
}
