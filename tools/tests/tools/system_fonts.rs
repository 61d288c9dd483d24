//! The bundled glyphs against the X11 fonts that they came from, read without the compiler.

use std::io::{Read, Write};

use dianzhen_fonts::{CJK24, CJK32, Gb2312};

use crate::rig::text_art;

/// The cell of each code, from a file with whole cells in big-endian rows of 32 bits.
fn cells(name: &str, width: usize, height: usize) -> Option<impl Fn(usize) -> Vec<String>> {
    let packed = std::fs::File::open(format!("/usr/share/fonts/X11/misc/{name}.pcf.gz")).ok()?;
    let mut file = Vec::new();
    flate2::read::GzDecoder::new(packed)
        .read_to_end(&mut file)
        .unwrap();
    let table = |kind: u8| {
        let entry = file[8..]
            .chunks(16)
            .find(|entry| entry[..4] == [kind, 0, 0, 0])
            .unwrap();
        u32::from_le_bytes(entry[12..].try_into().unwrap()) as usize + 4
    };
    let (bitmaps, encodings) = (table(8), table(32));
    Some(move |code: usize| {
        let number = |at: usize, len| {
            file[at..][..len]
                .iter()
                .fold(0, |n, &byte| n << 8 | usize::from(byte))
        };
        let [first_cell, last_cell, first_row] = [0, 2, 4].map(|at| number(encodings + at, 2));
        let place =
            (code / 256 - first_row) * (last_cell - first_cell + 1) + code % 256 - first_cell;
        let glyph = number(encodings + 10 + 2 * place, 2);
        let start = bitmaps + 20 + 4 * number(bitmaps, 4) + number(bitmaps + 4 + 4 * glyph, 4);
        let row = |y| {
            format!("{:032b}", number(start + 4 * y, 4))[..width]
                .replace('0', ".")
                .replace('1', "#")
        };
        (0..height).map(row).collect()
    })
}

#[test]
fn bundled_glyphs_equal_those_of_their_x11_fonts() {
    let sources = (
        cells("gb24st", 24, 24),
        cells("ter-u24n_unicode", 12, 24),
        cells("ter-u32n_unicode", 16, 32),
    );
    let (Some(song), Some(ascii24), Some(ascii32)) = sources else {
        let note = b"skipped: xfonts-base or xfonts-terminus is not installed\n";
        return std::io::stderr().write_all(note).unwrap();
    };
    for c in ' '..='~' {
        assert_eq!(
            text_art(CJK24.as_bytes(), &c.to_string()),
            ascii24(c as usize),
            "{c}"
        );
        assert_eq!(
            text_art(CJK32.as_bytes(), &c.to_string()),
            ascii32(c as usize),
            "{c}"
        );
    }
    for code in 0xa1a1..=0xf7fe_u16 {
        let text: String = Gb2312::new(&code.to_be_bytes()).chars().collect();
        if !text.contains(char::REPLACEMENT_CHARACTER) {
            assert_eq!(
                text_art(CJK24.as_bytes(), &text),
                song(usize::from(code & 0x7f7f)),
                "{text}"
            );
        }
    }
}
