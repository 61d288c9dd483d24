//! Lines, whether they end in LF, CRLF or CR, numbered from 1.

pub(crate) fn numbered_lines(text: &str) -> impl Iterator<Item = (&str, usize)> {
    text.lines().flat_map(|line| line.split('\r')).zip(1..)
}

/// The characters, each with the number of its line.
pub(crate) fn numbered_chars(text: &str) -> impl Iterator<Item = (char, usize)> {
    numbered_lines(text).flat_map(|(line, number)| line.chars().map(move |c| (c, number)))
}

/// The lines of text that is not decoded yet, in an encoding that extends ASCII.
pub(super) fn numbered_byte_lines(text: &[u8]) -> impl Iterator<Item = (&[u8], usize)> {
    let lines = text.split(|&byte| byte == b'\n');
    let lines = lines.map(|line| line.strip_suffix(b"\r").unwrap_or(line));
    lines
        .flat_map(|line| line.split(|&byte| byte == b'\r'))
        .zip(1..)
}

/// The number of the line in which `start`, the start of a text, ends.
pub(super) fn last_line(start: &[u8]) -> usize {
    numbered_byte_lines(&[start, b"."].concat()).count()
}
