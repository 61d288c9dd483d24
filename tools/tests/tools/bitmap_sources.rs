use std::{collections::BTreeMap, io::Write};

use dianzhen_fonts::{CJK12, CJK16, CJK24, CJK32, Face, Font, Gb2312};
use dianzhen_tools::{Encoding, FontBuilder};

use crate::rig::{Folder, assert_fails, chars, pack, text_art};

/// Whole cells, by their codes.
type Glyphs = BTreeMap<u32, Vec<String>>;

fn random_glyphs(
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

fn hex_digits(row: &str) -> String {
    pack(row).iter().map(|byte| format!("{byte:02X}")).collect()
}

fn bdf(glyphs: &Glyphs, registry: &str) -> String {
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

/// `format` gives the padding, the byte and bit orders and the scan unit. The codes are below 256.
fn pcf(glyphs: &Glyphs, format: u32) -> Vec<u8> {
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
    let places: Vec<_> = (0..256)
        .map(|code| glyphs.keys().position(|&key| key == code).unwrap_or(0xffff))
        .collect();
    let tables = [
        (1, vec![0; 8]),
        (2, [vec![0; 8], numbers(4, &[height - 1, 1])].concat()),
        (4, metrics),
        (
            32,
            [numbers(2, &[0, 255, 0, 0, 0]), numbers(2, &places)].concat(),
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

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn hzk(font: &Font<'_>, first_row: u8, is_by_column: bool) -> Vec<u8> {
    let side = font.height() as usize;
    let mut file = Vec::new();
    for code in (first_row..=0xf7).flat_map(|row| (0xa1..=0xfe).map(move |cell| [row, cell])) {
        let rows = text_art(
            font.as_bytes(),
            &Gb2312::new(&code).chars().collect::<String>(),
        );
        let dot = |x: usize, y: usize| {
            rows[y]
                .as_bytes()
                .get(x)
                .map_or('.', |&dot| char::from(dot))
        };
        for line in 0..side {
            file.extend(pack(&String::from_iter((0..side).map(|n| {
                if is_by_column {
                    dot(line, n)
                } else {
                    dot(n, line)
                }
            }))));
        }
    }
    file
}

#[track_caller]
fn assert_holds(file: &[u8], glyphs: &Glyphs) {
    let expected: String = glyphs
        .keys()
        .map(|&code| char::from_u32(code).unwrap())
        .collect();
    assert_eq!(chars(file), expected);
    for (c, rows) in expected.chars().zip(glyphs.values()) {
        assert_eq!(&text_art(file, &c.to_string()), rows, "{c:?}");
    }
}

#[test]
fn any_glyphs_come_out_as_they_went_in_whatever_the_encoding_and_index() {
    let (mut rng, folder) = (fastrand::Rng::with_seed(1), Folder::new());
    for round in 0..40 {
        let ranges = [
            0x20..0x7f,
            0x100..0x2000,
            0x4e00..0x4f80,
            0x4e00..0xa000,
            0xff00..0xfff0,
            0x20000..0x20100,
        ];
        let picked: Vec<_> = ranges.into_iter().filter(|_| rng.bool()).collect();
        let counted: Vec<_> = picked
            .into_iter()
            .flat_map(|range| vec![range; rng.usize(..250)])
            .collect();
        let codes: Vec<_> = counted
            .into_iter()
            .map(|range| rng.u32(range))
            .chain([0x30])
            .collect();
        let height = [1, 128, rng.usize(2..40)][round.min(2)];
        let glyphs = random_glyphs(&mut rng, codes, height);
        let source = folder.file("font.bdf", bdf(&glyphs, "ISO10646"));
        for encoding in [Encoding::Fast, Encoding::Compact, Encoding::Gray] {
            assert_holds(
                &FontBuilder::new(&source)
                    .encoding(encoding)
                    .build()
                    .unwrap(),
                &glyphs,
            );
        }
    }
}

#[test]
fn pcf_is_read_in_every_padding_and_order_and_gzipped() {
    let (mut rng, folder) = (fastrand::Rng::with_seed(2), Folder::new());
    for format in (0..0x30).filter(|format| format >> 4 <= format & 3) {
        let glyphs = random_glyphs(&mut rng, [0x41, 0x42, 0xe9], 9);
        let source = folder.file(
            "font",
            if rng.bool() {
                pcf(&glyphs, format)
            } else {
                gzip(&pcf(&glyphs, format))
            },
        );
        assert_holds(&FontBuilder::new(source).build().unwrap(), &glyphs);
    }
}

#[test]
fn a_font_indexed_by_gb_code_gives_unicode_and_both_spellings() {
    let (mut rng, folder) = (fastrand::Rng::with_seed(3), Folder::new());
    for (registry, [dot, dash, middle]) in [
        ("GB2312.1980", [0x2124, 0x212a, 0x5650]),
        ("gb2312", [0xa1a4, 0xa1aa, 0xd6d0]),
        ("GBK", [0xa1a4, 0xa1aa, 0xd6d0]),
    ] {
        let glyphs = random_glyphs(&mut rng, [dot, dash, middle], 8);
        let file = FontBuilder::new(folder.file("gb.bdf", bdf(&glyphs, registry)))
            .build()
            .unwrap();
        let codes = [
            (0xb7, dot),
            (0x30fb, dot),
            (0x2014, dash),
            (0x2015, dash),
            (0x4e2d, middle),
        ];
        assert_holds(
            &file,
            &codes
                .map(|(unicode, gb)| (unicode, glyphs[&gb].clone()))
                .into(),
        );
    }
}

#[test]
fn bdf_glyphs_are_placed_by_their_boxes_and_moved_in_rather_than_cut() {
    let glyph = |code, bounds| {
        format!(
            "STARTCHAR c\r\nENCODING {code}\r\nDWIDTH 4 0\r\nBBX {bounds}\r\nBITMAP\r\nc0\r\n8000\r\nENDCHAR\r\n"
        )
    };
    let glyphs = [
        glyph(65, "2 2 1 0"),
        glyph(66, "2 2 0 -1"),
        glyph(67, "2 2 -1 3"),
        glyph(-1, "2 2 0 0"),
    ]
    .concat();
    let text =
        format!("\u{feff}STARTFONT 2.1\r\nFONTBOUNDINGBOX 4 4 0 -1\r\nCHARS 4\r\n{glyphs}ENDFONT");
    let file = FontBuilder::new(Folder::new().file("a.bdf", text))
        .spacing(1)
        .build()
        .unwrap();
    assert_eq!(
        text_art(&file, "ABC"),
        [
            "..........##...",
            ".##.......#....",
            ".#...##........",
            ".....#........."
        ]
    );
}

#[test]
fn hex_has_glyphs_of_two_widths() {
    let glyphs = Glyphs::from([0x41, 0x4e2d].map(|code| {
        (
            code,
            text_art(CJK16.as_bytes(), &char::from_u32(code).unwrap().to_string()),
        )
    }));
    let line =
        |(code, rows): (&u32, &Vec<String>)| format!("{code:04X}:{}\n", hex_digits(&rows.concat()));
    let folder = Folder::new();
    assert_holds(
        &FontBuilder::new(folder.file("a.hex", glyphs.iter().map(line).collect::<String>()))
            .build()
            .unwrap(),
        &glyphs,
    );
}

#[test]
fn the_layout_of_an_hzk_file_is_found_and_ascii_is_added() {
    let folder = Folder::new();
    for (font, first_row, is_by_column) in [
        (&CJK12, 0xa1, false),
        (&CJK16, 0xa1, false),
        (&CJK24, 0xb0, true),
        (&CJK24, 0xa1, false),
        (&CJK32, 0xb0, false),
    ] {
        let raw = hzk(font, first_row, is_by_column);
        let builder = FontBuilder::new(folder.file("font.bin", &raw));
        let text = if first_row == 0xa1 {
            "啊中齄，A"
        } else {
            "啊中齄A"
        };
        assert_eq!(
            text_art(&builder.clone().chars(text).build().unwrap(), text),
            text_art(font.as_bytes(), text)
        );
        folder.file("font.bin", &raw[..raw.len() - 1]);
        assert_fails(builder, "truncated");
    }
    assert_fails(
        FontBuilder::new(folder.file("HZK16", [7; 1000])),
        "truncated",
    );
}

#[test]
fn a_lower_ascii_source_stands_on_the_baseline() {
    let file = FontBuilder::new("cjk16")
        .ascii("ascii8")
        .chars("中")
        .build()
        .unwrap();
    assert_eq!(
        text_art(&file, "A")[7..15],
        text_art(dianzhen_fonts::ASCII8.as_bytes(), "A")
    );
    assert_fails(FontBuilder::new("cjk12").ascii("cjk16"), "16 dots high");
}

#[test]
fn a_fill_gives_only_what_the_sources_before_it_lack() {
    let glyphs = random_glyphs(&mut fastrand::Rng::with_seed(6), [0x4e2d, 0xe000], 16);
    let folder = Folder::new();
    let own = FontBuilder::new(folder.file("own.bdf", bdf(&glyphs, "")));
    let filled = own.clone().fill("ascii8").fill("cjk16");
    let file = filled.chars("中\u{e000}文").build().unwrap();
    assert_eq!(text_art(&file, "中"), glyphs[&0x4e2d]);
    assert_eq!(text_art(&file, "文"), text_art(CJK16.as_bytes(), "文"));
    let small = text_art(dianzhen_fonts::ASCII8.as_bytes(), "A");
    assert_eq!(text_art(&file, "A")[8..], small);
    assert_fails(own.fill("cjk24"), "24 dots high");
}

#[test]
fn a_source_that_is_cut_anywhere_is_an_error() {
    let (glyphs, folder) = (
        random_glyphs(&mut fastrand::Rng::with_seed(4), [0x41, 0x42], 4),
        Folder::new(),
    );
    let text = bdf(&glyphs, "ISO10646").trim_end().as_bytes().to_vec();
    let compiled = FontBuilder::new("cjk12")
        .exact()
        .chars("中")
        .build()
        .unwrap();
    for whole in [gzip(&text), text, pcf(&glyphs, 0xc), compiled] {
        for len in 9..whole.len() {
            assert_fails(
                FontBuilder::new(folder.file("cut", &whole[..len])),
                "truncated",
            );
        }
    }
    assert_fails(
        FontBuilder::new(folder.file("cut", "0041:00\n")),
        "line 1: the glyph is truncated",
    );
}

#[test]
fn wrong_sources_and_settings_are_named() {
    let folder = Folder::new();
    let glyphs = random_glyphs(&mut fastrand::Rng::with_seed(5), [0x41], 129);
    let huge = folder.file("huge.bdf", "");
    std::fs::File::create(&huge)
        .unwrap()
        .set_len((128 << 20) + 1)
        .unwrap();
    assert_fails(FontBuilder::new(huge), "limit of 128 MiB");
    assert_fails(
        FontBuilder::new(folder.file("bomb.gz", gzip(&[0; 1 << 20]).repeat(129))),
        "limit of 128 MiB",
    );
    assert_fails(
        FontBuilder::new(folder.file("tall.bdf", bdf(&glyphs, ""))),
        "129 dots high",
    );
    assert_fails(
        FontBuilder::new(folder.file("jis.bdf", bdf(&glyphs, "JISX0208.1983"))),
        "jisx0208",
    );
    assert_fails(FontBuilder::new(folder.file("empty", "")), "is empty");
    assert_fails(
        FontBuilder::new(folder.file("page.ttf", "<html></html>")),
        "not a font",
    );
    assert_fails(FontBuilder::new(folder.path("absent.bdf")), "cannot read");
    assert_fails(FontBuilder::new("cjk20"), "cjk12, cjk16, cjk24, cjk32");
    assert_fails(FontBuilder::new("cjk16").size(24), "cannot be scaled");
    assert_fails(FontBuilder::new("cjk16").size(129), "from 1 to 128");
    assert_fails(
        FontBuilder::new("cjk16").spacing(u32::MAX),
        "the limit is 128",
    );
    let crowd: String = (0x20000..0x30000)
        .map(|code| format!("{code:X}:{:032}\n", 0))
        .collect();
    assert_fails(
        FontBuilder::new(folder.file("crowd.hex", crowd)),
        "at most 65535 glyphs",
    );
}
