//! Reading UTF-8 that is known to be valid, faster than `str::chars` does in a build for size.

/// The first code point, and the bytes after it.
pub(crate) const fn split_first_code(text: &[u8]) -> Option<(u32, &[u8])> {
    let (code, len) = first_code(text);
    match text.split_at_checked(len) {
        Some((_, rest)) => Some((code, rest)),
        None => None,
    }
}

/// The first code point and its length. An empty text is shorter than the length that it gets.
pub(crate) const fn first_code(text: &[u8]) -> (u32, usize) {
    let [lead, ref rest @ ..] = *text else {
        return (0, 1);
    };
    let (mut code, mut len, mut rest) = (lead as u32, 1, rest);
    // This bit says that a byte follows. Each that does moves it up by five.
    let mut marker = if lead < 0x80 { 0x80 } else { 0x40 };
    while len < 4
        && code & marker != 0
        && let [next, after @ ..] = rest
    {
        (code, marker) = (join(code, *next), marker << 5);
        (len, rest) = (len + 1, after);
    }
    (code & (marker - 1), len)
}

pub(crate) const fn three_byte_code(lead: u8, second: u8, third: u8) -> u32 {
    join(join(lead as u32 & 0xf, second), third)
}

const fn join(high: u32, low: u8) -> u32 {
    high << 6 | (low & 0x3f) as u32
}

/// The first bytes of U+4000 to U+9FFF, where the hanzi are. Each is three bytes long.
pub(crate) const HANZI_LEADS: core::ops::RangeInclusive<u8> = 0xe4..=0xe9;

/// Calls `f` with a code point as a string.
pub(crate) fn with_str<R>(code: u32, f: impl FnOnce(&str) -> R) -> R {
    f(encode(code, &mut [0; 4]))
}

/// Not generic, so that flash holds one copy.
fn encode(code: u32, bytes: &mut [u8; 4]) -> &str {
    let c = char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER);
    c.encode_utf8(bytes)
}
