//! Texts made of other things, with no buffer.

use core::fmt;

use dianzhen_fonts::Text;

/// Text that a closure writes.
pub(crate) struct Written<F>(F);

impl<F: Fn(&mut dyn FnMut(&str))> Written<F> {
    pub(crate) fn by(write: F) -> Self {
        Self(write)
    }
}

impl<F: Fn(&mut dyn FnMut(&str))> Text for Written<F> {
    fn for_each_chunk(&self, f: &mut dyn FnMut(&str)) {
        self.0(f);
    }
}

/// Passes on one ASCII character.
pub(crate) fn write_ascii(byte: u8, f: &mut dyn FnMut(&str)) {
    f(char::from(byte & 0x7f).encode_utf8(&mut [0; 4]));
}

/// Writes `text` with the width, fill and alignment that the formatter asks for.
pub(crate) fn pad(
    text: &dyn Text,
    usual: fmt::Alignment,
    f: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    let mut spare = f.width().unwrap_or(0);
    text.for_each_chunk(&mut |chunk| spare = spare.saturating_sub(chunk.chars().count()));
    let before = match f.align().unwrap_or(usual) {
        fmt::Alignment::Left => 0,
        fmt::Alignment::Center => spare / 2,
        fmt::Alignment::Right => spare,
    };
    let fill = f.fill();
    let mut result = (0..before).try_for_each(|_| fmt::Write::write_char(f, fill));
    text.for_each_chunk(&mut |chunk| result = result.and_then(|()| f.write_str(chunk)));
    result.and_then(|()| (before..spare).try_for_each(|_| fmt::Write::write_char(f, fill)))
}
