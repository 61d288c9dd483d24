use std::{env, fs, process::Command};

use dianzhen_fonts::{CJK16, CJK16_COMPACT, WIDGET_CHARS};
use dianzhen_tools::{Encoding, FontBuilder};

use crate::rig::{Folder, assert_fails, built, chars, text_art};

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
fn pinyin_entry_with_only_the_hanzi_of_the_code_is_a_warning() {
    let folder = Folder::new();
    let typed = folder.file(
        "typed.rs",
        "m.action(\"A\");\nm.text_with_pinyin(\"B\", name);",
    );
    let plain = folder.file(
        "plain.rs",
        "// m.text_with_pinyin(..)\nm.text(\"B\", name);",
    );
    let subset = || FontBuilder::new("cjk12").scan(&typed).scan(&plain);
    let (_, warning) = built(&subset());
    assert!(warning.contains("typed.rs:2: pinyin entry"), "{warning}");
    for settled in [
        subset().gb2312(),
        subset().chars("客厅"),
        subset().chars_file(folder.file("names.txt", "卧室")),
        subset().exact(),
        FontBuilder::new("ascii8").scan(&typed),
        FontBuilder::new("cjk12").scan(&plain),
    ] {
        assert_eq!(built(&settled).1, "");
    }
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
fn included_files_are_followed() {
    let folder = Folder::new();
    folder.file("views/Cargo.toml", "");
    folder.file(
        "views/src/ui/mod.rs",
        r#"include!("../../words/list.in");
        core::include_str!(core::concat!(env!("CARGO_MANIFEST_DIR"), "/text/", concat!("page", 2), ".txt",));
        #[path = "../../words/other.rs"] mod other;
        include("函");"#,
    );
    folder.file(
        "views/words/list.in",
        r#"["甲", include!("list.in"), include_str!("a.json")] // 體"#,
    );
    folder.file("views/words/a.json", r"\u4e59\u9ad4");
    folder.file("views/words/other.rs", "\"丙\"");
    folder.file("views/text/page2.txt", "丁");
    let (file, warnings) = built(&exact().scan(folder.path("views/src")));
    assert_eq!(
        (chars(&file), warnings),
        (sorted(r"甲乙丙丁函\u4e599ad4"), "".into())
    );
}

#[test]
fn an_include_that_cannot_be_followed_is_a_warning_with_its_line() {
    let folder = Folder::new();
    folder.file("Cargo.toml", "");
    let code = r#""中"; include_str!($name);
        include!(concat!(env!("OUT_DIR"), "/words.rs"));
        include_str!(concat!(stringify!(a), ".txt"));
        include_str!("absent.txt");"#;
    let (file, warnings) = built(&exact().scan(folder.file("a.rs", code)));
    assert_eq!((&*chars(&file), warnings.lines().count()), ("中", 4));
    for (warning, line) in warnings.lines().zip(1..) {
        assert!(
            warning.contains(&format!("a.rs:{line}: ")) && warning.contains("not scanned"),
            "{warning}"
        );
    }
    assert_fails(
        exact().scan(folder.file("a.rs", b"\n\"\xd6\xd0\"")),
        "a.rs: line 2: it is not UTF-8",
    );
}

#[test]
fn what_a_fallback_draws_needs_no_glyph() {
    let folder = Folder::new();
    let builder = FontBuilder::new("ascii8")
        .exact()
        .scan(folder.file("a.rs", "\"5°温ß\""));
    assert_fails(builder.clone(), "`fallback`");
    let chained = builder.fallback("cjk16");
    assert_fails(chained.clone(), "a.rs:1: 'ß' (U+00DF)\nName");
    let latin = &embedded_graphics::mono_font::iso_8859_1::FONT_6X10;
    assert_eq!(chars(&chained.fallback_face(latin).build().unwrap()), "5°");
}

#[test]
fn invisible_characters_need_no_glyph_and_a_no_break_space_needs_a_space() {
    let text = "\u{feff}温\u{200b}\u{ad}度\u{2060}\u{fe0f}";
    assert_eq!(chars(&exact().chars(text).build().unwrap()), sorted("温度"));
    let file = exact().chars("温\u{a0}度").build().unwrap();
    assert_eq!(
        text_art(&file, "温\u{a0}\u{200b}度"),
        text_art(CJK16.as_bytes(), "温 度")
    );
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
    folder.file(
        "src/more.rs",
        "include!(concat!(env!(\"OUT_DIR\"), \"/made.rs\"));",
    );
    folder.file("out/made.rs", "\"高\"");
    folder.file("src/draft.rs", "\nfn unfinished( {");
    folder.file("src/help.txt", "度");
    folder.file("extra.txt", "℃");
    let output = Command::new(env::current_exe().unwrap())
        .args(["a_build_script_writes", "--nocapture"])
        .envs([
            ("AS_BUILD_SCRIPT", "1".into()),
            ("OUT_DIR", folder.path("out")),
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
        chars(&fs::read(folder.path("out/ui.dzf")).unwrap()),
        sorted("温度高℃")
    );
    assert!(!said.contains("made.rs"), "{said}");
}
