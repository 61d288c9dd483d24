//! Text as people save it.

use encoding_rs::{Encoding, GB18030, UTF_8, UTF_16BE, UTF_16LE};

use super::selection::gb2312;
use crate::error::{Result, bail};

/// Decodes UTF-8, UTF-16 or GBK, with or without a byte-order mark.
pub(super) fn decode(bytes: &[u8]) -> Result<String> {
    if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff") {
        bail!("it is UTF-32: save it as UTF-8");
    }
    if let Some((encoding, mark)) = Encoding::for_bom(bytes) {
        match strictly(encoding, &bytes[mark..]) {
            Some(text) => return Ok(text),
            None => bail!(
                "it starts as {} text, but is truncated or damaged",
                encoding.name()
            ),
        }
    }
    let utf8 = strictly(UTF_8, bytes);
    // UTF-8 that was cut in a character is often valid GBK, for quite other characters.
    if let Err(error) = std::str::from_utf8(bytes)
        && is_chinese_utf8(&bytes[..error.valid_up_to()])
    {
        let line = 1 + bytes[..error.valid_up_to()]
            .iter()
            .filter(|&&byte| byte == b'\n')
            .count();
        bail!("it starts as UTF-8 text, but is truncated or damaged in line {line}");
    }
    match utf8 {
        // A few hanzi in GBK can be valid UTF-8 as well: 状态 reads as a Hebrew mark and an accent.
        Some(text) if is_chinese_utf8(bytes) || share_of_common(&text) == 1.0 => Ok(text),
        _ => {
            let others = [GB18030, UTF_16LE, UTF_16BE].into_iter();
            let readings =
                others.filter_map(|encoding| Some((encoding, strictly(encoding, bytes)?)));
            let scored = readings.map(|(encoding, text)| (share_of_common(&text), encoding, text));
            let best = scored.reduce(|best, next| if next.0 > best.0 { next } else { best });
            match (best, utf8) {
                (Some((share, encoding, text)), Some(utf8)) => {
                    let is_gbk =
                        encoding == GB18030 && share == 1.0 && utf8.chars().any(is_unlikely);
                    Ok(if is_gbk { text } else { utf8 })
                }
                (None, Some(text)) => Ok(text),
                (Some((share, encoding, text)), None) if encoding == GB18030 || share >= 0.9 => {
                    Ok(text)
                }
                _ => bail!("it is not text in UTF-8, UTF-16 or GBK, or it is truncated"),
            }
        }
    }
}

/// The text, if every byte decodes and it has no control characters that text files lack.
fn strictly(encoding: &'static Encoding, bytes: &[u8]) -> Option<String> {
    let text = encoding.decode_without_bom_handling_and_without_replacement(bytes)?;
    let is_binary = |c| matches!(c, '\0'..='\x08' | '\x0e'..='\x19');
    (!text.contains(is_binary)).then(|| text.into_owned())
}

/// Whether UTF-8 has two hanzi that are common, which no other encoding gives by chance.
fn is_chinese_utf8(bytes: &[u8]) -> bool {
    let text = std::str::from_utf8(bytes).unwrap_or_default();
    let mut hanzi = text.chars().filter(|&c| c >= '\u{3000}' && is_common(c));
    hanzi.nth(1).is_some()
}

/// Whether a character of two UTF-8 bytes is neither Latin, Greek nor Cyrillic.
fn is_unlikely(c: char) -> bool {
    matches!(c, '\u{80}'..='\u{9f}' | '\u{180}'..='\u{385}' | '\u{3cf}'..='\u{3ff}' | '\u{460}'..='\u{7ff}')
        && !is_common(c)
}

fn is_common(c: char) -> bool {
    static CHART: std::sync::LazyLock<std::collections::HashSet<char>> =
        std::sync::LazyLock::new(|| gb2312().collect());
    c.is_ascii() || CHART.contains(&c)
}

/// The share of the characters that are ASCII or GB2312.
fn share_of_common(text: &str) -> f64 {
    let rare = text.chars().filter(|&c| !is_common(c)).count();
    1.0 - rare as f64 / text.chars().count().max(1) as f64
}

/// The lines, whether they end in LF, CRLF or CR, each with its number from 1.
pub(super) fn numbered_lines(text: &str) -> impl Iterator<Item = (&str, usize)> {
    text.lines().flat_map(|line| line.split('\r')).zip(1..)
}

/// The characters, each with the number of its line.
pub(super) fn numbered_chars(text: &str) -> impl Iterator<Item = (char, usize)> {
    numbered_lines(text).flat_map(|(line, number)| line.chars().map(move |c| (c, number)))
}
