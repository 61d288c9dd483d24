//! Bitmap fonts for the tests to read.

use std::{collections::BTreeMap, io::Write};

use crate::rig::{chars, pack, text_art};

/// Whole cells, by their codes.
pub(crate) type Glyphs = BTreeMap<u32, Vec<String>>;

pub(crate) fn random_glyphs(
    rng: &mut fastrand::Rng,
    codes: impl IntoIterator<Item = u32>,
    height: usize,
) -> Glyphs {
    let (usual_width, density) = (rng.usize(1..=40), rng.u8(..));
    let glyph = |code| {
        let width = if rng.u8(..4) == 0 {
            rng.usize(1..=40)
        } else {
            usual_width
        };
        let mut row = |_| {
            (0..width)
                .map(|_| if rng.u8(..) < density { '#' } else { '.' })
                .collect()
        };
        (code, (0..height).map(&mut row).collect())
    };
    codes.into_iter().map(glyph).collect()
}

pub(crate) fn hex_digits(row: &str) -> String {
    pack(row).iter().map(|byte| format!("{byte:02X}")).collect()
}

pub(crate) fn bdf(glyphs: &Glyphs, registry: &str) -> String {
    let height = glyphs.values().next().unwrap().len();
    let mut text = format!(
        "STARTFONT 2.1\nCOMMENT test\nSTARTPROPERTIES 3\nFONT_ASCENT {}\nFONT_DESCENT 1\n",
        height - 1
    );
    text += &format!(
        "CHARSET_REGISTRY \"{registry}\"\nENDPROPERTIES\nCHARS {}\n",
        glyphs.len()
    );
    for (code, rows) in glyphs {
        let width = rows[0].len();
        text += &format!(
            "STARTCHAR c\nENCODING {code}\nDWIDTH {width} 0\nBBX {width} {height} 0 -1\nBITMAP\n"
        );
        text.extend(rows.iter().map(|row| hex_digits(row) + "\n"));
        text += "ENDCHAR\n";
    }
    text + "ENDFONT\n"
}

/// `format` gives the padding, the byte and bit orders and the scan unit. `name` is the
/// font's only property.
pub(crate) fn pcf(glyphs: &Glyphs, format: u32, name: &str) -> Vec<u8> {
    let numbers = |len: usize, values: &[usize]| -> Vec<u8> {
        let bytes = |&value: &usize| match format & 4 {
            0 => (value as u32).to_le_bytes()[..len].to_vec(),
            _ => (value as u32).to_be_bytes()[4 - len..].to_vec(),
        };
        values.iter().flat_map(bytes).collect()
    };
    let height = glyphs.values().next().unwrap().len();
    let (mut metrics, mut offsets, mut data) =
        (numbers(4, &[glyphs.len()]), vec![glyphs.len()], Vec::new());
    for rows in glyphs.values() {
        metrics.extend(numbers(
            2,
            &[0, rows[0].len(), rows[0].len(), height - 1, 1, 0],
        ));
        offsets.push(data.len());
        for row in rows {
            data.extend(pack(row).iter().map(|&byte| {
                if format & 8 == 0 {
                    byte.reverse_bits()
                } else {
                    byte
                }
            }));
            data.resize(data.len().next_multiple_of(1 << (format & 3)), 0);
        }
    }
    if (format & 4 == 0) != (format & 8 == 0) {
        data.chunks_mut(1 << (format >> 4))
            .for_each(<[u8]>::reverse);
    }
    let last_row = glyphs.keys().last().unwrap() >> 8;
    let property = [numbers(4, &[1, 0]), vec![1], numbers(4, &[5]), vec![0; 7]].concat();
    let places: Vec<_> = (0..256 * (last_row + 1))
        .map(|code| glyphs.keys().position(|&key| key == code).unwrap_or(0xffff))
        .collect();
    let tables = [
        (1, [property, format!("FONT\0{name}\0").into()].concat()),
        (2, [vec![0; 8], numbers(4, &[height - 1, 1])].concat()),
        (4, metrics),
        (
            32,
            [
                numbers(2, &[0, 255, 0, last_row as usize, 0]),
                numbers(2, &places),
            ]
            .concat(),
        ),
        (8, [numbers(4, &offsets), vec![0; 16], data].concat()),
    ];
    let (mut file, mut body) = (b"\x01fcp\x05\0\0\0".to_vec(), Vec::new());
    for (kind, table) in tables {
        file.extend(
            [kind, format, table.len() as u32 + 4, 88 + body.len() as u32]
                .map(u32::to_le_bytes)
                .concat(),
        );
        body.extend(format.to_le_bytes().into_iter().chain(table));
    }
    [file, body].concat()
}

pub(crate) fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

#[track_caller]
pub(crate) fn assert_holds(file: &[u8], glyphs: &Glyphs) {
    let expected: String = glyphs
        .keys()
        .map(|&code| char::from_u32(code).unwrap())
        .collect();
    assert_eq!(chars(file), expected);
    for (c, rows) in expected.chars().zip(glyphs.values()) {
        assert_eq!(&text_art(file, &c.to_string()), rows, "{c:?}");
    }
}
