use std::{fs, process::Command};

use dianzhen_fonts::{CJK16, CJK24};
use dianzhen_tools::{Dither, ImageBuilder};

use crate::rig::{Folder, text_art};

/// What the command prints if it succeeds, or complains of if it fails.
fn run(folder: &Folder, line: &str) -> Result<String, String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_dianzhen"));
    let output = command
        .args(line.split(' '))
        .current_dir(folder.path(""))
        .output()
        .unwrap();
    match output.status.code() {
        Some(0) => Ok(String::from_utf8(output.stdout).unwrap()),
        Some(1 | 2) => Err(String::from_utf8(output.stderr).unwrap()),
        _ => panic!("{output:?}"),
    }
}

fn pgm_art(folder: &Folder, name: &str) -> Vec<String> {
    let text = fs::read_to_string(folder.path(name)).unwrap();
    let words: Vec<_> = text.split_whitespace().collect();
    assert_eq!((words[0], words[3]), ("P2", "3"));
    let dot = |level: &&str| &"#+-."[level.parse().unwrap()..][..1];
    words[4..]
        .chunks(words[1].parse().unwrap())
        .map(|row| row.iter().map(dot).collect())
        .collect()
}

#[test]
fn a_font_is_built_described_and_previewed() {
    let folder = Folder::new();
    folder.file("a.txt", "温度");
    folder.file("b.txt", b"\xb8\xdf");
    run(
        &folder,
        "font build cjk24 --size 24 --chars a.txt --chars b.txt --exact --compact -o ui.dzf",
    )
    .unwrap();
    let info = run(&folder, "font info ui.dzf").unwrap();
    for row in [
        "encoding: compact\n",
        "height:   24\n",
        "glyphs:   3\n",
        "gb2312:   3 of 7445\n",
    ] {
        assert!(info.contains(row), "{info}");
    }
    run(
        &folder,
        "font preview ui.dzf --text 温度高 --pgm a.pgm --png a.png",
    )
    .unwrap();
    assert_eq!(
        pgm_art(&folder, "a.pgm"),
        text_art(CJK24.as_bytes(), "温度高")
    );
    assert_eq!(
        image::image_dimensions(folder.path("a.png")).unwrap(),
        (4 * (72 + 8), 4 * (24 + 8))
    );
}

#[test]
fn a_guess_is_printed_and_options_override_it() {
    let folder = Folder::new();
    folder.file("a.txt", b"\xa4\xa4\xa4\xe5");
    let build = |options: &str| {
        let line = format!("font build ascii8 --exact --chars a.txt -o a.dzf {options}");
        let mut command = Command::new(env!("CARGO_BIN_EXE_dianzhen"));
        let output = command
            .args(line.split(' '))
            .current_dir(folder.path(""))
            .output();
        let said = String::from_utf8(output.unwrap().stderr).unwrap();
        let held = crate::rig::chars(&fs::read(folder.path("a.dzf")).unwrap());
        (
            held,
            said.contains("warning: a.txt: ") && said.contains("read as Big5"),
        )
    };
    assert_eq!(build("--fill ascii8 cjk8"), ("中文".into(), true));
    assert_eq!(build("--fill cjk8 --encoding gbk"), ("いゅ".into(), false));
    assert_eq!(
        build("--fill cjk8 --encoding big5 --ignore 文"),
        ("中".into(), false)
    );
    folder.file("a.txt", "A中\\u6587");
    assert_eq!(build("--fallback cjk16").0, "A");
    assert_eq!(build("--fallback cjk16 --no-escapes").0, "5678A\\u");
}

#[test]
fn a_preview_wraps_to_its_width() {
    let folder = Folder::new();
    run(
        &folder,
        "font preview cjk16 --text 温度高。 --width 48 --pgm a.pgm",
    )
    .unwrap();
    assert_eq!(
        pgm_art(&folder, "a.pgm"),
        ["温度　", "高。　"]
            .map(|line| text_art(CJK16.as_bytes(), line))
            .concat()
    );
}

#[test]
fn an_image_is_what_the_builder_makes() {
    let folder = Folder::new();
    image::GrayImage::from_fn(64, 9, |x, _| image::Luma([4 * x as u8]))
        .save(folder.path("a.png"))
        .unwrap();
    run(&folder, "image a.png --gray --invert --dither -o a.dzi").unwrap();
    let expected = ImageBuilder::new(folder.path("a.png"))
        .gray()
        .invert()
        .dither(Dither::Diffusion);
    assert_eq!(
        fs::read(folder.path("a.dzi")).unwrap(),
        expected.build().unwrap()
    );
}

#[test]
fn a_replay_draws_the_glass_and_lists_reports_by_line() {
    let folder = Folder::new();
    folder.file(
        "a.trace",
        "R 0\nW 10\nR 1\nW 10\n# The SSD1306's charge pump\nC 8d\nC a5 af\nW 100000\n",
    );
    let said = run(&folder, "replay a.trace --panel jlx12864oled --pgm a.pgm").unwrap();
    assert!(said.starts_with("line 6: "), "{said}");
    assert_eq!(pgm_art(&folder, "a.pgm"), vec!["#".repeat(128); 64]);
}

#[test]
fn a_replay_takes_other_glass_another_address_and_a_captures_pins() {
    let folder = Folder::new();
    let mut csv = String::from("Time [s],Channel 5,Channel 6\n");
    let bits = [0x3d << 1, 0x00, 0x8d, 0x14, 0xa5, 0xaf_u16]
        .map(|byte| (0..9).rev().map(move |bit| byte << 1 >> bit & 1));
    let clocked = bits
        .into_iter()
        .flatten()
        .chain([0])
        .flat_map(|bit| [(0, bit), (1, bit)]);
    let levels = [(1, 1), (1, 0)].into_iter().chain(clocked).chain([(1, 1)]);
    for (time, (clock, data)) in levels.enumerate() {
        csv += &format!("0.{time:06},{clock},{data}\n");
    }
    folder.file("a.csv", csv);
    let line = "replay a.csv --panel ssd1306:48x16 --pins scl=5,sda=6 --pgm a.pgm";
    assert!(
        run(&folder, line)
            .unwrap_err()
            .contains("devices answer at 0x3D")
    );
    let said = run(&folder, &format!("{line} --address 7a")).unwrap_err();
    assert!(said.contains("the 8-bit form of 0x3D"), "{said}");
    run(&folder, &format!("{line} --address 0x3D")).unwrap();
    assert_eq!(pgm_art(&folder, "a.pgm"), vec!["#".repeat(48); 16]);
}

#[test]
fn a_failure_names_its_cause_and_touches_no_file() {
    let folder = Folder::new();
    folder.file("out", "precious");
    folder.file("bad.txt", "體\n");
    folder.file("bad.trace", "C af\nC zz\n");
    let cases = [
        ("font build cjk16 --chars bad.txt -o out", "bad.txt:1: '體'"),
        ("font build cjk16 --chars out -o out", "is an input"),
        ("font build cjk16 --compact --gray -o out", "--gray"),
        ("font build cjk16 -o absent/out", "cannot write absent/out"),
        (
            "font preview bad.txt --text a --pgm out",
            "not a compiled font",
        ),
        ("font preview cjk16 --text= --pgm out", "no text"),
        ("font preview cjk16 --text a", "--png"),
        ("font info cjk17", "bundled font"),
        ("image bad.txt -o out", "not a PNG or BMP"),
        (
            "replay bad.trace --panel mzl05 --pgm out",
            "bad.trace: line 2",
        ),
        ("replay bad.trace --panel lcd --pgm out", "jlx256128g"),
    ];
    for (line, cause) in cases {
        let message = run(&folder, line).unwrap_err();
        assert!(message.contains(cause), "{line}: {message}");
        assert_eq!(fs::read_to_string(folder.path("out")).unwrap(), "precious");
        assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 3);
    }
}
