//! Text as people save it.

use encoding_rs::{BIG5, DecoderResult, Encoding, GBK, UTF_8, UTF_16BE, UTF_16LE};

use super::familiar::{Familiarity, is_chinese, is_familiar, is_likely_utf8, score};
use super::lines::{last_line, numbered_byte_lines};
use crate::error::{Error, Result, bail};
use crate::font::event::{Listener, warning};

/// Signs whose UTF-8 is a hanzi in GBK too, but a far less likely one.
const UNIT_SIGNS: &str = "°±²µμΩ";
/// So many characters of Big5 are never all valid GB2312 by chance.
const LONG_TEXT: usize = 16;
/// Almost any bytes are valid UTF-16, so such a reading must score this to count.
const LEAST_UTF16_SCORE: f64 = 0.85;

#[derive(Clone)]
struct Reading {
    encoding: &'static Encoding,
    text: String,
}

impl Reading {
    /// Fails, with the line, unless every byte decodes to a character that text files have.
    fn new(encoding: &'static Encoding, bytes: &[u8]) -> std::result::Result<Self, usize> {
        let mut decoder = encoding.new_decoder_without_bom_handling();
        let room = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
        let mut text = String::with_capacity(room.unwrap_or(0));
        let (outcome, _) = decoder.decode_to_string_without_replacement(bytes, &mut text, true);
        match text.find(|c| matches!(c, '\0'..='\x08' | '\x0e'..='\x19')) {
            None if outcome == DecoderResult::InputEmpty => Ok(Self { encoding, text }),
            binary => Err(last_line(&text.as_bytes()[..binary.unwrap_or(text.len())])),
        }
    }

    fn beyond_ascii(&self) -> impl Iterator<Item = char> {
        self.text.chars().filter(|c| !c.is_ascii())
    }

    /// For a message: `GBK ("目录")`.
    fn describe(&self) -> String {
        let sample: String = match self.text.is_ascii() {
            true => self.text.chars().take(8).collect(),
            false => self.beyond_ascii().take(8).collect(),
        };
        format!("{} ({sample:?})", self.encoding.name())
    }
}

/// Decodes by the byte-order mark, or else as `named`, or else by a guess that it warns of.
pub(crate) fn decode(
    bytes: &[u8],
    named: Option<&'static Encoding>,
    listener: Listener<'_>,
) -> Result<String> {
    if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff") {
        bail!("it is UTF-32: save it as UTF-8");
    }
    if let Some((encoding, mark)) = Encoding::for_bom(bytes).or(named.map(|named| (named, 0))) {
        return match Reading::new(encoding, &bytes[mark..]) {
            Ok(reading) => Ok(reading.text),
            Err(line) => {
                let name = encoding.name();
                bail!("line {line} is truncated or damaged, or is not {name} text")
            }
        };
    }
    let (best, rival) = match Reading::new(UTF_8, bytes) {
        Ok(utf8) => match rival_of(&utf8) {
            None => return Ok(utf8.text),
            Some(rival) if is_likely_utf8(&utf8.text) => (utf8, Some(rival)),
            Some(rival) => (rival, Some(utf8)),
        },
        Err(_) => guess(bytes)?,
    };
    let rival = rival.map(|rival| format!(", and not as {}", rival.describe()));
    warning!(
        listener,
        "it does not state its encoding, and is read as {}{}: name the encoding with --encoding or `text_encoding`",
        best.describe(),
        rival.unwrap_or_default()
    );
    Ok(best.text)
}

/// Another reading of valid UTF-8 that makes sense too: 目录 in GBK is `Ŀ¼`, and 你好 in UTF-16
/// is ASCII.
fn rival_of(utf8: &Reading) -> Option<Reading> {
    let read = |encoding| Reading::new(encoding, utf8.text.as_bytes()).ok();
    if utf8.text.is_ascii() {
        let is_hanzi = |c| is_chinese(c) && Familiarity::of(c) == Familiarity::Everyday;
        let mut readings = [UTF_16LE, UTF_16BE].into_iter().filter_map(read);
        return readings.find(|utf16| !utf16.text.is_empty() && utf16.text.chars().all(is_hanzi));
    }
    // GBK hardly ever forms the longer sequences of UTF-8, and then not these.
    if utf8
        .beyond_ascii()
        .any(|c| is_chinese(c) || c == char::REPLACEMENT_CHARACTER)
        || utf8.beyond_ascii().all(|c| UNIT_SIGNS.contains(c))
    {
        return None;
    }
    read(GBK).filter(|_| is_gb2312(utf8.text.as_bytes()))
}

/// Whether valid GBK keeps to the part that is GB2312.
fn is_gb2312(bytes: &[u8]) -> bool {
    let mut runs = bytes.split(u8::is_ascii);
    runs.all(|run| run.len().is_multiple_of(2) && run.iter().all(|&byte| byte >= 0xa1))
}

/// The best reading of what is not UTF-8, and the next best if that makes sense too.
fn guess(bytes: &[u8]) -> Result<(Reading, Option<Reading>)> {
    let mut failed_at = last_line(valid_start(bytes).as_bytes());
    let mut scored = Vec::new();
    for encoding in [GBK, BIG5, UTF_16LE, UTF_16BE] {
        let is_utf16 = !encoding.is_ascii_compatible();
        match Reading::new(encoding, bytes) {
            Ok(reading) if is_utf16 && score(&reading.text) < LEAST_UTF16_SCORE => {}
            Ok(reading) => scored.push((score(&reading.text), reading)),
            Err(line) if encoding == GBK => failed_at = failed_at.max(line),
            Err(_) => {}
        }
    }
    let is_long_gb2312 = |(_, first): &(f64, Reading)| {
        first.encoding == GBK && first.beyond_ascii().count() >= LONG_TEXT && is_gb2312(bytes)
    };
    if !scored.first().is_some_and(is_long_gb2312) {
        scored.sort_by(|a, b| b.0.total_cmp(&a.0));
    }
    let mut readings = scored.into_iter().map(|(_, reading)| reading);
    let best = readings.next();
    if !bytes.contains(&0)
        && best
            .as_ref()
            .is_none_or(|best| best.encoding.is_ascii_compatible())
    {
        refuse_mixture(bytes)?;
    }
    let Some(best) = best else {
        bail!(
            "it is not text in UTF-8, UTF-16, GBK or Big5, or it is truncated or damaged in line {failed_at}: name another encoding with --encoding or `text_encoding`"
        );
    };
    Ok((
        best,
        readings.find(|rival| rival.text.chars().all(is_familiar)),
    ))
}

fn valid_start(bytes: &[u8]) -> &str {
    bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid())
}

/// Fails if some lines are Chinese in UTF-8, which is often valid GBK for quite other hanzi.
fn refuse_mixture(bytes: &[u8]) -> Result<()> {
    let (mut utf8, mut others) = (Vec::new(), Vec::new());
    for (line, number) in numbered_byte_lines(bytes) {
        let start = valid_start(line);
        let hanzi = start.chars().filter(|&c| is_chinese(c)).count();
        match start.len() == line.len() {
            true if hanzi > 0 => utf8.push(number),
            true => {}
            false if hanzi > 1 => {
                bail!("it starts as UTF-8 text, but is truncated or damaged in line {number}")
            }
            false => others.push(number),
        }
    }
    match (utf8.first(), others.first()) {
        (Some(odd), Some(usual)) if utf8.len() <= others.len() => {
            bail!("line {odd} is UTF-8, but line {usual} is not: save the file in one encoding")
        }
        (Some(_), Some(odd)) => {
            bail!("it is UTF-8 text, but line {odd} is truncated, damaged or in another encoding")
        }
        _ => Ok(()),
    }
}

/// Decodes what must be UTF-8.
pub(super) fn decode_rust(bytes: Vec<u8>) -> Result<String> {
    String::from_utf8(bytes).map_err(|error| {
        let line = last_line(valid_start(error.as_bytes()).as_bytes());
        Error::new("it is not UTF-8, as Rust requires").at_line(line)
    })
}
