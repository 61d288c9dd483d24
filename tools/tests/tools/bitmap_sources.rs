use dianzhen_fonts::{CJK16, Face, Font};
use dianzhen_tools::{Encoding, FontBuilder};

use crate::bitmap_files::{Glyphs, assert_holds, bdf, gzip, hex_digits, pcf, random_glyphs};
use crate::rig::{Folder, assert_fails, built, chars, text_art};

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
                pcf(&glyphs, format, "")
            } else {
                gzip(&pcf(&glyphs, format, ""))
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
    for whole in [gzip(&text), text, pcf(&glyphs, 0xc, ""), compiled] {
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

/// A glyph with a code, a box and rows in hex, and an advance of 4.
fn glyph(code: u32, bounds: &str, rows: &str) -> String {
    let rows = rows.replace(' ', "\n");
    format!("STARTCHAR c\nENCODING {code}\nDWIDTH 4 0\nBBX {bounds}\nBITMAP\n{rows}\nENDCHAR\n")
}

#[test]
fn an_icon_font_with_no_counts_and_no_metrics_is_as_high_as_its_glyphs() {
    let folder = Folder::new();
    let header = "STARTFONT 2.1\nFONTBOUNDINGBOX 16 16 0 0\nFONT_ASCENT 0\nFONT_DESCENT 0\n";
    let glyphs = [
        glyph(64, "3 3 0 0", "40 e0 40"),
        glyph(65, "0 9 0 0", "0 0 0 0 0 0 0 0 0"),
        glyph(0x90, "2 1 0 0", "c0"),
    ]
    .concat();
    for text in [
        format!("{header}{glyphs}ENDFONT\n"),
        format!("{header}{glyphs}"),
        format!("STARTFONT 2.1\nFONTBOUNDINGBOX 2 2 0 0\n{glyphs}"),
        glyphs.clone(),
    ] {
        let (file, _) = built(&FontBuilder::new(folder.file("a.bdf", &text)));
        let expected = [".#..........", "###.........", ".#......##.."];
        assert_eq!(text_art(&file, "@A\u{90}"), expected, "{text}");
    }
    let cut = folder.file("a.bdf", &glyphs[..glyphs.len() - 9]);
    assert_fails(FontBuilder::new(cut), "truncated");
}

#[test]
fn letters_that_reach_past_the_cell_keep_their_baseline_until_it_grows() {
    let text = [
        "STARTFONT 2.1\nFONT_ASCENT 5\nFONT_DESCENT 1\nCHARSET_REGISTRY \"ISO10646\"\nCHARS 3\n",
        &glyph(0x55, "3 4 0 0", "a0 a0 a0 e0"),
        &glyph(0xdc, "3 7 0 0", "a0 00 00 a0 a0 a0 e0"),
        &glyph(0x70, "3 5 0 -2", "e0 a0 e0 80 80"),
        "ENDFONT\n",
    ];
    let folder = Folder::new();
    let builder = FontBuilder::new(folder.file("a.bdf", text.concat()));
    let (file, warnings) = built(&builder);
    let squeezed = [
        "....#.#.....",
        "#.#.........",
        "#.#.#.#.###.",
        "#.#.#.#.#.#.",
        "###.###.###.",
        "........#...",
    ];
    assert_eq!(text_art(&file, "UÜp"), squeezed);
    assert!(
        warnings.contains("2 glyph(s)") && warnings.contains("--grow"),
        "{warnings}"
    );
    assert!(warnings.contains("9 rows high"), "{warnings}");

    let (file, warnings) = built(&builder.clone().grow());
    let whole = [
        "....#.#.....",
        "............",
        "............",
        "#.#.#.#.....",
        "#.#.#.#.###.",
        "#.#.#.#.#.#.",
        "###.###.###.",
        "........#...",
        "........#...",
    ];
    assert_eq!(
        (text_art(&file, "UÜp"), warnings),
        (whole.map(String::from).into(), "".into())
    );
    assert_eq!(Font::from_file(&file).unwrap().baseline(), 6);

    let (file, warnings) = built(&builder.exact().chars("U").grow());
    assert_eq!((text_art(&file, "U").len(), &*warnings), (6, ""));
}

#[test]
fn a_wrong_baseline_is_moved_if_all_glyphs_then_fit() {
    let text = [
        "STARTFONT 2.1\nFONT_ASCENT 3\nFONT_DESCENT 0\nCHARS 2\n",
        &glyph(0x6f, "2 2 0 0", "c0 c0"),
        &glyph(0x70, "2 3 0 -1", "c0 c0 80"),
        "ENDFONT\n",
    ];
    let (file, warnings) = built(&FontBuilder::new(
        Folder::new().file("a.bdf", text.concat()),
    ));
    assert_eq!(text_art(&file, "op"), ["##..##..", "##..##..", "....#..."]);
    assert_eq!(warnings, "");
}

#[test]
fn a_character_set_is_known_by_any_of_its_names() {
    let (mut rng, folder) = (fastrand::Rng::with_seed(7), Folder::new());
    for (registry, encoding, code, c) in [
        ("ISO-8859", "1", 0xe9, "é"),
        ("ISO8859", "5", 0xb6, "Ж"),
        ("ISO-8859", "2", 0xb1, "ą"),
        ("RAWIN", "R", 0xc6, "Ж"),
        ("KOI8", "R", 0xf6, "Ж"),
        ("microsoft", "cp1251", 0xc6, "Ж"),
        ("tis620", "0", 0xa1, "ก"),
        ("Big5.ETen", "0", 0xa4a4, "中"),
        ("KSC5601.1987", "0", 0x3021, "가"),
    ] {
        let glyphs = random_glyphs(&mut rng, [code], 8);
        let labelled = bdf(
            &glyphs,
            &format!("{registry}\"\nCHARSET_ENCODING \"{encoding}"),
        );
        let name = format!(
            "-a-b-Medium-R-Normal--16-150-75-75-C-160-{}-{encoding}",
            registry.replace('-', "")
        );
        let named = bdf(&glyphs, "").replace("COMMENT test", &format!("FONT {name}"));
        for source in [labelled.into(), named.into(), pcf(&glyphs, 0xc, &name)] {
            let (file, warnings) = built(&FontBuilder::new(folder.file("font", source)));
            assert_eq!((&*chars(&file), &*warnings), (c, ""), "{name}");
            assert_eq!(text_art(&file, c), glyphs[&code]);
        }
    }
}

#[test]
fn an_unstated_character_set_is_a_guess_that_can_be_overridden() {
    let (mut rng, folder) = (fastrand::Rng::with_seed(8), Folder::new());
    let mut source = |codes: &[u32], registry| {
        let mut glyphs = random_glyphs(&mut rng, codes.iter().copied(), 8);
        glyphs
            .values_mut()
            .for_each(|rows| rows[0].replace_range(..1, "#"));
        FontBuilder::new(folder.file("a.bdf", bdf(&glyphs, registry))).exact()
    };
    let seven_bit: Vec<_> = (0x54..=0x56)
        .flat_map(|row| (0x21..=0x7e).map(move |cell| row << 8 | cell))
        .collect();
    let big5: Vec<_> = (0xa4..=0xa6)
        .flat_map(|row| {
            (0x40..=0x7e)
                .chain(0xa1..=0xfe)
                .map(move |cell| row << 8 | cell)
        })
        .collect();
    for (codes, guess) in [
        (&[0xd6d0][..], "GB2312"),
        (&seven_bit, "GB2312"),
        (&big5, "Big5"),
        (&[0x4e2d], "Unicode"),
    ] {
        let (file, warnings) = built(&source(codes, ""));
        assert!(
            chars(&file).contains('中') && warnings.contains(&format!("read as {guess}")),
            "{warnings}"
        );
    }
    for (code, registry, named, c) in [
        (0xd6d0, "", "unicode", "훐"),
        (0xa4a4, "ISO10646", "big5", "中"),
        (0x4366, "JISX0208.1983", "euc-jp", "中"),
        (0x61, "Adobe\"\nCHARSET_ENCODING \"FontSpecific", "own", "a"),
    ] {
        let (file, warnings) = built(&source(&[code], registry).source_charset(named));
        assert_eq!((&*chars(&file), &*warnings), (c, ""));
    }
    let (_, warnings) = built(&source(&[0x61], "Adobe\"\nCHARSET_ENCODING \"FontSpecific"));
    assert!(warnings.contains("an order of their own"), "{warnings}");
    assert_fails(
        source(&[0x61], "").source_charset("klingon"),
        "not a known character set",
    );
    assert_fails(
        FontBuilder::new("cjk16").source_charset("gbk"),
        "only a BDF or PCF font",
    );
}

#[test]
fn no_font_is_written_that_is_too_long_to_read() {
    // One wide glyph sets the slot of all: 4 KiB each.
    let narrow: String = (0x20000..0x28000)
        .map(|code| glyph(code, "0 0 0 0", ""))
        .collect();
    let wide = glyph(0x4e2d, "0 0 0 0", "").replace("DWIDTH 4", "DWIDTH 128");
    let text = format!("STARTFONT 2.1\nFONT_ASCENT 128\nFONT_DESCENT 0\n{wide}{narrow}ENDFONT");
    let folder = Folder::new();
    let builder = FontBuilder::new(folder.file("a.bdf", text)).encoding(Encoding::Gray);
    assert_fails(builder, "limit of 128 MiB: name fewer characters");
}
