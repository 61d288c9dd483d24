//! Encodings by their names.

use encoding_rs::Encoding;

use crate::error::{Error, Result};

/// The encoding with this name on the web, on Windows or in iconv.
pub(crate) fn find(name: &str) -> Option<&'static Encoding> {
    let name = name.trim().to_ascii_lowercase().replace('_', "-");
    let label = match name.replace('-', "").as_str() {
        "cp65001" | "utf8sig" | "utf8bom" => "utf-8",
        "utf16" | "utf16le" | "ucs2le" => "utf-16le",
        "utf16be" | "ucs2be" => "utf-16be",
        "cp936" | "euccn" => "gbk",
        "cp950" | "big5hkscs" => "big5",
        "cp932" => "shift_jis",
        "cp949" => "euc-kr",
        "cp874" | "tis620" => "windows-874",
        _ => &name,
    };
    Encoding::for_label_no_replacement(label.as_bytes())
}

pub(crate) fn parse(name: &str) -> Result<&'static Encoding> {
    find(name).ok_or_else(|| {
        Error::new(format_args!(
            "{name:?} is not a known encoding, such as utf-8, utf-16le, utf-16be, gbk, big5, shift_jis or windows-1251"
        ))
    })
}
