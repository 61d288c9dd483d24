//! The files of `chars_file`.

use dianzhen_fonts::CJK16;
use dianzhen_tools::FontBuilder;
use encoding_rs::{BIG5, GBK};

use crate::rig::{Folder, assert_fails, built, chars};

fn exact() -> FontBuilder {
    FontBuilder::new("cjk16").exact()
}

/// The characters beyond ASCII that a list gives, and the warnings.
#[track_caller]
fn read(builder: FontBuilder, list: impl AsRef<[u8]>) -> (String, String) {
    let folder = Folder::new();
    let (file, warnings) = built(&builder.chars("A").chars_file(folder.file("list.txt", list)));
    (
        chars(&file).chars().filter(|c| !c.is_ascii()).collect(),
        warnings,
    )
}

fn sorted(text: &str) -> String {
    let chars = text.chars().filter(|c| !c.is_ascii());
    std::collections::BTreeSet::from_iter(chars)
        .into_iter()
        .collect()
}

#[test]
fn a_list_gives_the_same_font_however_it_was_saved() {
    let folder = Folder::new();
    // In GBK, 状态 and 系统 are valid UTF-8 too. In UTF-16, 中文 is valid GBK.
    for text in [
        "温度：23℃\n湿度·压力\n",
        "状态",
        "系统",
        "中文",
        "°",
        "μΩ\n",
        "OK\n",
    ] {
        let expected = exact().chars(text).build().unwrap();
        for text in ["\n", "\r\n", "\r"].map(|end| text.replace('\n', end)) {
            let marked = format!("\u{feff}{text}");
            let mut saved = vec![
                text.as_bytes().to_vec(),
                marked.as_bytes().to_vec(),
                encoding_rs::GBK.encode(&text).0.into(),
            ];
            for text in [&text, &marked]
                .into_iter()
                .filter(|text| text.contains(['\u{feff}', '\n', '\r']))
            {
                saved.extend(
                    [u16::to_le_bytes, u16::to_be_bytes]
                        .map(|bytes| text.encode_utf16().flat_map(bytes).collect()),
                );
            }
            for bytes in saved {
                let file = exact().chars_file(folder.file("list.txt", &bytes)).build();
                assert_eq!(
                    file.map(|file| chars(&file)).unwrap(),
                    chars(&expected),
                    "{bytes:x?}"
                );
            }
        }
    }
}

#[test]
fn a_list_that_is_cut_or_is_not_text_is_an_error() {
    let folder = Folder::new();
    let list = |bytes: &[u8]| exact().chars_file(folder.file("list.txt", bytes));
    assert_fails(list(b""), "is empty");
    assert_fails(list(&"温度湿度".as_bytes()[..10]), "truncated");
    assert_fails(list(b"\xff\xfe\x2d\x4e\x87"), "truncated");
    assert_fails(list(b"\xce\xc2\xb6\xc8\xca"), "truncated");
    assert_fails(list(&CJK16.as_bytes()[..4000]), "not text");
    assert_fails(list(&vec![b'a'; (16 << 20) + 1]), "limit of 16 MiB");
}

#[test]
fn an_ambiguous_list_is_read_by_a_guess_that_is_told() {
    let cases: [(&[u8], &str, &str); 6] = [
        (
            &GBK.encode("目录").0,
            "目录",
            r#"read as GBK ("目录"), and not as UTF-8"#,
        ),
        (&GBK.encode("小时").0, "小时", "read as GBK"),
        (&GBK.encode("温度").0, "温度", "read as GBK"),
        (
            &BIG5.encode("中文").0,
            "中文",
            r#"read as Big5 ("中文"), and not as GBK"#,
        ),
        ("café".as_bytes(), "é", "read as UTF-8"),
        (b"`O}Y", "", r#"not as UTF-16LE ("你好")"#),
    ];
    for (bytes, text, guess) in cases {
        let (chars, warnings) = read(exact(), bytes);
        assert_eq!(chars, sorted(text));
        assert!(
            warnings.contains("list.txt: ") && warnings.contains(guess),
            "{warnings}"
        );
    }
    let kana = "あいうえおかきくけこさしすせそたちつてと";
    assert_eq!(read(exact(), GBK.encode(kana).0).0, kana);
}

#[test]
fn a_named_encoding_or_a_mark_leaves_nothing_to_guess() {
    let cases: [(&[u8], &str, &str); 5] = [
        (b"`O}Y", "UTF-16LE", "你好"),
        (b"\xa4\xa4\xa4\xe5", "cp936", "いゅ"),
        (b"\xa4\xa4\xa4\xe5", "big5", "中文"),
        (b"25\xb0C", "windows-1252", "°"),
        ("\u{feff}中文".as_bytes(), "gbk", "中文"),
    ];
    for (bytes, encoding, text) in cases {
        assert_eq!(
            read(exact().text_encoding(encoding), bytes),
            (sorted(text), "".into())
        );
    }
    for plain in ["温度 25℃", "25°C 5μA", "Hello"] {
        assert_eq!(read(exact(), plain), (sorted(plain), "".into()));
    }
    let folder = Folder::new();
    let list = exact().chars_file(folder.file("list.txt", b"a\r\xd6\xd0"));
    assert_fails(
        list.clone().text_encoding("utf8"),
        "line 2 is truncated or damaged, or is not UTF-8",
    );
    assert_fails(list.text_encoding("morse"), "not a known encoding");
}

#[test]
fn utf8_with_many_replacement_characters_is_still_utf8() {
    for text in ["温", ""] {
        let list = format!("{}{text}", "\u{fffd}".repeat(40));
        assert_eq!(read(exact(), list), (text.into(), "".into()));
    }
}

#[test]
fn a_line_in_another_encoding_is_named() {
    let folder = Folder::new();
    let list = |lines: &[&[u8]]| exact().chars_file(folder.file("a.c", lines.join(&b"\r\n"[..])));
    let gbk = &*GBK.encode("// 显示亮度").0;
    // An even number of hanzi in UTF-8 is valid GBK too.
    for utf8 in ["温度", "温度高"].map(str::as_bytes) {
        assert_fails(list(&[gbk, b"int a;", utf8, gbk]), "line 3 is UTF-8");
        assert_fails(
            list(&[utf8, utf8, b"", gbk]),
            "line 4 is truncated, damaged or in another",
        );
    }
}

#[test]
fn escapes_count_as_their_characters() {
    for list in [
        r#"{"t": "\u6e29\u5EA6\n"}"#,
        r"\u{6e29}\U00005ea6",
        "&#x6e29;&#24230;&amp;",
        r#"puts("\xe6\xb8\xa9" "\345\272\246C");"#,
        r#"puts("\xCE\xC2\xB6\xC8");"#,
        r"温\u5ea6 \\u9ad4 C:\users\xy \ud83d",
    ] {
        assert_eq!(read(exact(), list).0, sorted("温度"), "{list}");
    }
    let (chars, warnings) = read(exact(), "\\xce\\xc2\n\\xff");
    assert_eq!(chars, "温");
    assert!(
        warnings.contains("read as GBK") && warnings.contains("line 2: escaped bytes"),
        "{warnings}"
    );
    assert_eq!(
        read(exact().text_encoding("big5"), r"\xa4\xa4"),
        ("中".into(), "".into())
    );
    assert_eq!(
        read(exact().no_escapes(), r"\u6e29\xce\xc2"),
        ("".into(), "".into())
    );
    let folder = Folder::new();
    assert_fails(
        exact().chars_file(folder.file("a.json", "\n\\ud83d\\ude00")),
        "a.json:2: '😀'",
    );
}
