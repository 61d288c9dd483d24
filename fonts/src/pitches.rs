use crate::utf8::{HANZI_LEADS, first_code, three_byte_code};

/// The width of every printable ASCII character of a face, and that of every wide one. Each is 0
/// unless all of its kind are known to have the same.
#[derive(Clone, Copy, Debug)]
pub struct Pitches {
    pub(crate) ascii: u8,
    pub(crate) wide: u8,
}

impl Pitches {
    pub(crate) const UNKNOWN: Self = Self { ascii: 0, wide: 0 };
    /// The ideographic space. Hanzi, kana and their punctuation follow it.
    pub(crate) const FIRST_WIDE: u32 = 0x3000;

    /// The width of a character, or 0 if it must be looked up.
    pub(crate) fn of(self, code: u32) -> u8 {
        match code {
            // Some of U+FE00 to U+FEFF are invisible.
            Self::FIRST_WIDE..0xfe00 | 0xff00.. => self.wide,
            0x20..0x7f => self.ascii,
            _ => 0,
        }
    }

    /// The first character of valid UTF-8, its width as [`of`](Self::of) gives it, and the rest.
    #[inline]
    pub(crate) fn split_first(self, text: &[u8]) -> Option<(u32, u8, &[u8])> {
        match *text {
            [lead, a, b, ref rest @ ..] if HANZI_LEADS.contains(&lead) => {
                Some((three_byte_code(lead, a, b), self.wide, rest))
            }
            [ascii @ 0x20..0x7f, ref rest @ ..] => Some((ascii.into(), self.ascii, rest)),
            [] => None,
            _ => {
                let (code, len) = first_code(text);
                Some((code, self.of(code), text.get(len..)?))
            }
        }
    }

    /// The width of `text`. `measure` gives that of a character which must be looked up.
    pub(crate) fn width(self, text: &str, mut measure: impl FnMut(u32) -> u32) -> u32 {
        let (mut rest, mut width) = (text.as_bytes(), 0u32);
        while let Some((code, pitch, after)) = self.split_first(rest) {
            let advance = match pitch {
                0 => measure(code),
                _ => pitch.into(),
            };
            (rest, width) = (after, width.saturating_add(advance));
        }
        width
    }
}
