//! Reading UTF-8 that is known to be valid, faster than `str::chars` does in a build for size.

/// The first code point, and the bytes after it.
pub(crate) const fn split_first_code(text: &[u8]) -> Option<(u32, &[u8])> {
    match text {
        [ascii @ ..0x80, rest @ ..] => Some((*ascii as u32, rest)),
        [lead @ ..0xe0, a, rest @ ..] => Some((join(*lead as u32 & 0x1f, *a), rest)),
        [lead @ ..0xf0, a, b, rest @ ..] => Some((three_byte_code(*lead, *a, *b), rest)),
        [lead, a, b, c, rest @ ..] => Some((join(join(join(*lead as u32 & 7, *a), *b), *c), rest)),
        _ => None,
    }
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
    let c = char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER);
    f(c.encode_utf8(&mut [0; 4]))
}
