//! Characters that JSON, C, Python, Rust and XML write in ASCII.

use encoding_rs::{Encoding, GBK, UTF_8};

use super::familiar::is_familiar;
use super::lines::numbered_lines;
use crate::font::event::{Event, Listener, warning};

enum Piece<'a> {
    Plain(&'a str),
    Char(char),
    /// A run of `\x` or octal escapes.
    Bytes(Vec<u8>),
}

/// Calls `found` with each character and its line. Escapes of what is not ASCII count as the
/// characters that they stand for; those of bytes are read as `named`, if they can be.
pub(crate) fn for_each_char(
    text: &str,
    named: Option<&'static Encoding>,
    listener: Listener<'_>,
    found: &mut dyn FnMut(char, usize),
) {
    let (mut runs, mut escaped) = (Vec::new(), 0);
    for (mut rest, line) in numbered_lines(text) {
        while let Some(piece) = next_piece(&mut rest) {
            match piece {
                Piece::Plain(plain) => plain.chars().for_each(|c| found(c, line)),
                Piece::Char(c) => {
                    escaped += 1;
                    found(c, line);
                }
                Piece::Bytes(bytes) => runs.push((bytes, line)),
            }
        }
    }
    if escaped > 0 {
        listener(Event::Note(&format!(
            "{escaped} escapes are read as characters; --no-escapes or `no_escapes` reads them as written"
        )));
    }
    if !runs.is_empty() {
        decode_runs(&runs, named, listener, found);
    }
}

fn decode_runs(
    runs: &[(Vec<u8>, usize)],
    named: Option<&'static Encoding>,
    listener: Listener<'_>,
    found: &mut dyn FnMut(char, usize),
) {
    let decode = |encoding: &'static Encoding, bytes: &[u8]| {
        let text = encoding.decode_without_bom_handling_and_without_replacement(bytes);
        text.map(String::from)
    };
    let familiar_bytes = |encoding| -> usize {
        let is_sense = |text: String| text.chars().all(is_familiar);
        let runs = runs.iter().map(|(bytes, _)| bytes);
        runs.filter(|bytes| decode(encoding, bytes).is_some_and(is_sense))
            .map(Vec::len)
            .sum()
    };
    let is_named = |named: &&'static Encoding| {
        named.is_ascii_compatible() && runs.iter().any(|(bytes, _)| decode(named, bytes).is_some())
    };
    let named = named.filter(is_named);
    let encoding = named.unwrap_or_else(|| match familiar_bytes(GBK) > familiar_bytes(UTF_8) {
        true => GBK,
        false => UTF_8,
    });
    let (name, mut sample, mut skipped) = (encoding.name(), String::new(), Vec::new());
    for (bytes, line) in runs {
        match decode(encoding, bytes) {
            Some(text) => {
                text.chars().for_each(|c| found(c, *line));
                if sample.is_empty() {
                    sample = text.chars().take(8).collect();
                }
            }
            None => skipped.push(line),
        }
    }
    if named.is_none() && !sample.is_empty() {
        warning!(
            listener,
            "its escaped bytes are read as {name} ({sample:?}): name their encoding with --encoding or `text_encoding`, or use --no-escapes"
        );
    }
    if let Some(line) = skipped.first() {
        let count = skipped.len();
        warning!(
            listener,
            "line {line}: escaped bytes that are not {name} text are left out, in {count} place(s)"
        );
    }
}

/// Takes a piece off the start of a line.
fn next_piece<'a>(rest: &mut &'a str) -> Option<Piece<'a>> {
    let start = *rest;
    if let Some((c, after)) = char_escape(start).filter(|(c, _)| !c.is_ascii()) {
        *rest = after;
        return Some(Piece::Char(c));
    }
    let mut bytes = Vec::new();
    while let Some((byte, after)) = byte_escape(rest) {
        bytes.push(byte);
        *rest = after;
    }
    if !bytes.is_ascii() {
        return Some(Piece::Bytes(bytes));
    }
    if bytes.is_empty() {
        // The second backslash of a pair starts no escape.
        let first = if start.starts_with(r"\\") {
            2
        } else {
            start.chars().next()?.len_utf8()
        };
        let after = &start[first..];
        *rest = &after[after.find(['\\', '&']).unwrap_or(after.len())..];
    }
    Some(Piece::Plain(&start[..start.len() - rest.len()]))
}

/// `\u6e29`, a surrogate pair of such, `\u{6e29}`, `\U00006e29`, `&#x6e29;` or `&#28201;`.
fn char_escape(text: &str) -> Option<(char, &str)> {
    let closed = |start, radix, end| {
        let (code, rest) = number(text.strip_prefix(start)?, radix, 1..=7)?;
        Some((code, rest.strip_prefix(end)?))
    };
    let (code, rest) = closed(r"\u{", 16, '}')
        .or_else(|| closed("&#x", 16, ';'))
        .or_else(|| closed("&#", 10, ';'))
        .or_else(|| number(text.strip_prefix(r"\U")?, 16, 8..=8))
        .or_else(|| utf16_escape(text))?;
    Some((char::from_u32(code)?, rest))
}

fn utf16_escape(text: &str) -> Option<(u32, &str)> {
    let unit = |text| number(str::strip_prefix(text, r"\u")?, 16, 4..=4);
    let (first, rest) = unit(text)?;
    match (first, unit(rest)) {
        (0xd800..0xdc00, Some((second @ 0xdc00..0xe000, rest))) => {
            Some((0x10000 + ((first & 0x3ff) << 10 | second & 0x3ff), rest))
        }
        _ => Some((first, rest)),
    }
}

/// `\xe6` or `\346`.
fn byte_escape(text: &str) -> Option<(u8, &str)> {
    let text = text.strip_prefix('\\')?;
    let (byte, rest) = match text.strip_prefix('x') {
        Some(digits) => number(digits, 16, 2..=2)?,
        None => number(text, 8, 3..=3)?,
    };
    Some((byte.try_into().ok()?, rest))
}

/// A number of so many digits at the start of `text`, and what follows it.
fn number(text: &str, radix: u32, digits: std::ops::RangeInclusive<usize>) -> Option<(u32, &str)> {
    let all = text.chars().take_while(|c| c.is_digit(radix));
    let len = Some(all.take(*digits.end()).count()).filter(|len| digits.contains(len))?;
    Some((u32::from_str_radix(&text[..len], radix).ok()?, &text[len..]))
}
