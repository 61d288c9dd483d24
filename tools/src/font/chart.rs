//! The characters of GB2312.

use dianzhen_fonts::Gb2312;

/// The character with a two-byte GB2312 code, if there is one.
pub(super) fn from_gb2312(row: u8, cell: u8) -> Option<char> {
    let decoded = Gb2312::new(&[row, cell]).chars().next();
    decoded.filter(|&c| !c.is_ascii() && c != char::REPLACEMENT_CHARACTER)
}

pub(crate) fn gb2312() -> impl Iterator<Item = char> {
    (0xa1..=0xf7).flat_map(|row| (0xa1..=0xfe).filter_map(move |cell| from_gb2312(row, cell)))
}

/// The other spelling of A1A4 or A1AA, on which the code tables disagree.
pub(super) fn twin(c: char) -> Option<char> {
    match c {
        '\u{b7}' => Some('\u{30fb}'),
        '\u{30fb}' => Some('\u{b7}'),
        '\u{2014}' => Some('\u{2015}'),
        '\u{2015}' => Some('\u{2014}'),
        _ => None,
    }
}
