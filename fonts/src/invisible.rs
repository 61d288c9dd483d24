//! Characters that only steer line breaks or the shaping of their neighbours.

/// Whether a character has no width and no ink in any face: a soft hyphen, a byte-order mark, a
/// zero-width space or joiner, a mark of direction or a variation selector.
pub(crate) const fn is_invisible(code: u32) -> bool {
    matches!(
        code,
        0xad | 0x200b..=0x200f | 0x202a..=0x202e | 0x2060..=0x206f | 0xfe00..=0xfe0f | 0xfeff
    )
}

/// The character whose glyph stands for this one, if any does. A no-break space is a space.
pub(crate) const fn drawn_as(code: u32) -> Option<u32> {
    match code {
        0xa0 | 0x2007 | 0x202f => Some(' ' as u32),
        _ if is_invisible(code) => None,
        _ => Some(code),
    }
}

/// The characters whose glyphs stand for `text`.
pub(crate) fn drawn_chars(text: &str) -> impl Iterator<Item = char> {
    text.chars()
        .filter_map(|c| char::from_u32(drawn_as(c.into())?))
}
