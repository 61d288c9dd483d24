//! What the codes of a BDF or PCF font mean.

use encoding_rs::{BIG5, EUC_JP, EUC_KR, Encoding, GBK, UTF_8, WINDOWS_1251};

use crate::error::{Result, bail};
use crate::font::chart::from_gb2312;
use crate::font::event::{Listener, warning};
use crate::font::text::label;

/// An X11 font name has this many fields, of which the last two are the character set.
const NAME_FIELDS: usize = 14;
/// So many codes of Unicode never all fit the pattern of another set by chance.
const MANY_CODES: usize = 200;
const OVERRIDE: &str = "name the set with --source-charset or `source_charset`";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Charset {
    Unicode,
    /// Mere numbers, as an icon font has. They are kept.
    Own,
    /// The font says that its order is its own.
    FontSpecific,
    Unstated,
    Gb2312,
    Other(&'static Encoding),
}

impl Charset {
    /// The set that the user named, or else the one in the properties `CHARSET_REGISTRY` and
    /// `CHARSET_ENCODING`, or else the one in the font's name.
    pub(super) fn new(
        named: Option<&str>,
        registry: &str,
        encoding: &str,
        font_name: &str,
    ) -> Result<Self> {
        let fields: Vec<_> = font_name.rsplit('-').collect();
        let label = match (named, &fields[..]) {
            (Some(named), _) => named.into(),
            _ if !registry.is_empty() => format!("{registry}-{encoding}"),
            (_, [encoding, registry, ..]) if fields.len() > NAME_FIELDS => {
                format!("{registry}-{encoding}")
            }
            _ => return Ok(Self::Unstated),
        };
        let label = label.to_ascii_lowercase();
        match Self::labelled(label.trim_end_matches('-')) {
            Some(charset) => Ok(charset),
            None if named.is_some() => bail!(
                "{label:?} is not a known character set, such as unicode, own, gb2312, gbk, big5, euc-jp or windows-1251"
            ),
            None => bail!(
                "its character set {label} is not supported: if it is another under that name, {OVERRIDE}; `own` keeps its codes"
            ),
        }
    }

    fn labelled(label: &str) -> Option<Self> {
        let family = label.split(['.', '-']).next().unwrap_or_default();
        let last = label.rsplit('-').next().unwrap_or_default();
        Some(match (family, last) {
            ("iso10646" | "unicode" | "iso646", _) => Self::Unicode,
            _ if label.starts_with("iso-10646") => Self::Unicode,
            // The web's tables take this name for Windows-1252.
            _ if label.replace(['-', '_'], "") == "iso88591" => Self::Unicode,
            ("own", _) => Self::Own,
            ("fontspecific", _) | (_, "fontspecific") => Self::FontSpecific,
            ("" | "misc", _) => Self::Unstated,
            ("gb2312", _) => Self::Gb2312,
            // Cronyx's name for the Cyrillic of Windows.
            ("rawin", _) => Self::Other(WINDOWS_1251),
            _ => match [label, family, last].into_iter().find_map(label::find)? {
                encoding if encoding.output_encoding() == UTF_8 => Self::Unicode,
                encoding => Self::Other(encoding),
            },
        })
    }

    /// Guesses from the codes of the inked glyphs what the font does not state, and says so.
    pub(super) fn settle(self, codes: &[u32], listener: Listener<'_>) -> Self {
        match self {
            Self::FontSpecific => {
                warning!(
                    listener,
                    "its glyphs have an order of their own, so their codes are kept and may draw other characters; or {OVERRIDE}"
                );
                Self::Own
            }
            Self::Unstated if codes.iter().all(|&code| code < 0x80) => Self::Own,
            Self::Unstated => {
                let (charset, name) = Self::guess(codes);
                warning!(
                    listener,
                    "it states no character set, and its codes are read as {name}: {OVERRIDE}"
                );
                charset
            }
            stated => stated,
        }
    }

    fn guess(codes: &[u32]) -> (Self, &'static str) {
        let wide: Vec<_> = codes.iter().copied().filter(|&code| code > 0xff).collect();
        let all_in = |charset: Self| wide.iter().all(|&code| charset.char(code).is_some());
        let all_have = |top_bits| wide.iter().all(|code| code & 0x8080 == top_bits);
        let has_hanzi = wide.iter().any(|code| (0xb0a1..=0xd7f9).contains(code));
        let is_many = wide.len() >= MANY_CODES;
        // Some fonts fill the chart's empty cells.
        let is_in_chart = |code: &u32| {
            matches!(
                (code | 0x8080).to_be_bytes(),
                [0, 0, 0xa1..=0xfe, 0xa1..=0xfe]
            )
        };
        if wide.iter().all(is_in_chart) && (all_have(0x8080) && has_hanzi || all_have(0) && is_many)
        {
            (Self::Gb2312, "GB2312")
        } else if is_many && all_in(Self::Other(BIG5)) {
            (Self::Other(BIG5), "Big5")
        } else if is_many && has_hanzi && all_in(Self::Other(GBK)) {
            (Self::Other(GBK), "GBK")
        } else if wide.len() < codes.len() / 2 || wide.is_empty() {
            (Self::Own, "Unicode")
        } else {
            (Self::Unicode, "Unicode")
        }
    }

    pub(super) fn char(self, code: u32) -> Option<char> {
        match (self, code.to_be_bytes()) {
            (_, [0, 0, 0, ..0x80]) => char::from_u32(code),
            // Fonts for X11 leave the top bits of both bytes off, and others leave them on.
            (Self::Gb2312, [0, 0, row, cell]) => from_gb2312(row | 0x80, cell | 0x80),
            (Self::Gb2312, _) => None,
            (Self::Other(encoding), _) => {
                let is_euc = encoding == EUC_KR || encoding == EUC_JP;
                let code = if is_euc && code > 0xff {
                    code | 0x8080
                } else {
                    code
                };
                let bytes = &code.to_be_bytes()[code.leading_zeros() as usize / 8..];
                let text = encoding.decode_without_bom_handling_and_without_replacement(bytes)?;
                text.parse().ok()
            }
            _ => char::from_u32(code),
        }
    }
}
