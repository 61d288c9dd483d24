use core::fmt;

use crate::invisible::drawn_chars;

/// Text that can be read piece by piece, so that it needs no buffer.
///
/// A reference to any string is a text, and so are `format_args!` and [`Gb2312`](crate::Gb2312)
/// bytes. A text may be read several times, and must be the same each time.
///
/// ```
/// use dianzhen_fonts::{CJK16, Text, layout};
///
/// struct Hidden(usize);
///
/// impl Text for Hidden {
///     fn for_each_chunk(&self, f: &mut dyn FnMut(&str)) {
///         (0..self.0).for_each(|_| f("*"));
///     }
/// }
///
/// assert_eq!(layout::width(&CJK16, &Hidden(4)), 32);
/// ```
pub trait Text {
    /// Calls `f` with each piece of the text, in order.
    fn for_each_chunk(&self, f: &mut dyn FnMut(&str));
}

impl<T: AsRef<str> + ?Sized> Text for &T {
    #[inline]
    fn for_each_chunk(&self, f: &mut dyn FnMut(&str)) {
        f((*self).as_ref());
    }
}

impl Text for &dyn Text {
    #[inline]
    fn for_each_chunk(&self, f: &mut dyn FnMut(&str)) {
        (**self).for_each_chunk(f);
    }
}

impl Text for fmt::Arguments<'_> {
    fn for_each_chunk(&self, f: &mut dyn FnMut(&str)) {
        struct Chunks<'a>(&'a mut dyn FnMut(&str));

        impl fmt::Write for Chunks<'_> {
            fn write_str(&mut self, chunk: &str) -> fmt::Result {
                self.0(chunk);
                Ok(())
            }
        }

        // A `Display` that fails just ends the text early.
        let _ = fmt::write(&mut Chunks(f), *self);
    }
}

impl fmt::Debug for dyn Text + '_ {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut result = f.write_str("\"");
        self.for_each_chunk(&mut |chunk| {
            result = result.and_then(|()| write!(f, "{}", chunk.escape_debug()));
        });
        result.and_then(|()| f.write_str("\""))
    }
}

/// Each character of `text`, as a string.
pub(crate) fn glyphs(mut text: &str) -> impl Iterator<Item = &str> {
    core::iter::from_fn(move || {
        let len = text.as_bytes().first()?.leading_ones().max(1);
        let (glyph, rest) = text.split_at_checked(len as usize)?;
        text = rest;
        Some(glyph)
    })
}

/// Calls `f` with each character whose glyph stands for one of `text`, and with the same as a string.
pub(crate) fn for_each_char(text: &str, mut f: impl FnMut(char, &str)) {
    for c in drawn_chars(text) {
        f(c, c.encode_utf8(&mut [0; 4]));
    }
}
