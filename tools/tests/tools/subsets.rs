use std::{env, fs, process::Command};

use dianzhen_fonts::{CJK16, CJK16_COMPACT, WIDGET_CHARS};
use dianzhen_tools::{Encoding, FontBuilder};

use crate::rig::{Folder, assert_fails, chars, text_art};

fn exact() -> FontBuilder {
    FontBuilder::new("cjk16").exact()
}

fn sorted(text: &str) -> String {
    text.chars()
        .collect::<std::collections::BTreeSet<_>>()
        .into_iter()
        .collect()
}

#[test]
fn literals_count_and_comments_do_not() {
    let folder = Folder::new();
    folder.file(
        "src/main.rs",
        r####"//! 體
        /// 體 "體"
        #[doc = "體"] #[error("错")]
        fn 函数<'a>(_: &'a str) { // "體"
            /* 體 /* "體" */ '體' */
            show("温\u{5ea6}\x41\n\
                  压", '力', '"', '\'', r#"原"//始"#, c"文", b"\xd6\xd0", 0x4e2d);
            vec![format_args!("流量"), include_str!("../help.txt"), include_bytes!("體.bin")];
        }"####,
    );
    folder.file("help.txt", "帮助\n");
    folder.file("src/deep/mod.rs", "\u{feff}const A: &str = \"深\r\n层\";");
    folder.file("src/notes.txt", "\"體\"");
    folder.file("src/.backup/old.rs", "\"體\"");
    folder.file("src/target/CACHEDIR.TAG", "");
    folder.file("src/target/out.rs", "\"體\"");
    let views = folder.file("views/lib.rs", "\"视图\"");
    let file = exact()
        .scan(folder.path("src"))
        .scan(views)
        .chars("额")
        .build()
        .unwrap();
    assert_eq!(
        chars(&file),
        sorted("错温度A压力\"'原/始文流量帮助深层视图额")
    );
}

#[test]
fn a_character_that_the_source_lacks_is_named_with_its_file_and_line() {
    let folder = Folder::new();
    let builder = exact().scan(folder.file("main.rs", "\n\"中\n體\"\n'\\u{1f600}'"));
    assert_fails(builder.clone(), "main.rs:3: '體' (U+9AD4)");
    assert_fails(builder.clone(), "main.rs:4: '😀' (U+1F600)");
    assert_eq!(chars(&builder.ignore("體😀").build().unwrap()), "中");
    assert_fails(
        exact().chars_file(folder.file("list.txt", "中\r文\r\n體")),
        "list.txt:3: '體'",
    );
    assert_fails(exact().scan(folder.path("absent")), "cannot read");
    assert_fails(
        FontBuilder::new("ascii8").exact().gb2312().ignore("°±μΩ"),
        "none of the characters",
    );
}

#[test]
fn deep_nesting_does_not_overflow_the_stack() {
    let code = format!("{}\"深\"{}", "(".repeat(200_000), ")".repeat(200_000));
    assert_eq!(
        chars(
            &exact()
                .scan(Folder::new().file("a.rs", code))
                .build()
                .unwrap()
        ),
        "深"
    );
}

#[test]
fn two_hundred_hanzi_and_ascii_take_at_most_nine_kilobytes() {
    let all = chars(CJK16.as_bytes());
    let hanzi = all
        .chars()
        .filter(|&c| ('一'..='龥').contains(&c) && !WIDGET_CHARS.contains(c));
    let text: String = fastrand::Rng::with_seed(1)
        .choose_multiple(hanzi, 200)
        .into_iter()
        .collect();
    let file = FontBuilder::new("cjk16").chars(&text).build().unwrap();
    assert!(file.len() <= 9000, "{}", file.len());
    let expected = sorted(&format!(
        "{text}{WIDGET_CHARS}{}",
        String::from_iter(' '..='~')
    ));
    assert_eq!(chars(&file), expected);
    assert_eq!(
        text_art(&file, &expected),
        text_art(CJK16.as_bytes(), &expected)
    );
}

#[test]
fn either_encoding_of_a_bundled_font_gives_the_other() {
    assert!(
        FontBuilder::new("cjk16")
            .encoding(Encoding::Compact)
            .build()
            .unwrap()
            == CJK16_COMPACT.as_bytes()
    );
    assert!(FontBuilder::new("cjk16-compact").gb2312().build().unwrap() == CJK16.as_bytes());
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

/// The test runs itself again, as Cargo runs a build script.
#[test]
fn a_build_script_writes_the_font_and_names_what_it_read() {
    if env::var_os("AS_BUILD_SCRIPT").is_some() {
        return exact()
            .scan("src")
            .chars_file("extra.txt")
            .embed("ui")
            .unwrap();
    }
    let folder = Folder::new();
    folder.file("src/main.rs", "\"温\"; include_str!(\"help.txt\")");
    folder.file("src/draft.rs", "\nfn unfinished( {");
    folder.file("src/help.txt", "度");
    folder.file("extra.txt", "℃");
    let output = Command::new(env::current_exe().unwrap())
        .args(["a_build_script_writes", "--nocapture"])
        .envs([
            ("AS_BUILD_SCRIPT", "1".into()),
            ("OUT_DIR", folder.path("")),
        ])
        .current_dir(folder.path(""))
        .output();
    let said = String::from_utf8(output.unwrap().stdout)
        .unwrap()
        .replace('\\', "/");
    for line in [
        "rerun-if-changed=src\n",
        "rerun-if-changed=src/help.txt\n",
        "rerun-if-changed=extra.txt\n",
        "warning=src/draft.rs:2:",
    ] {
        assert!(said.contains(&format!("cargo::{line}")), "{said}");
    }
    assert_eq!(
        chars(&fs::read(folder.path("ui.dzf")).unwrap()),
        sorted("温度℃")
    );
}
