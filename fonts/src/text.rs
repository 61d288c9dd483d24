use core::fmt;

/// Text that can be read piece by piece, so that it needs no buffer.
///
/// A reference to any string is a text, and so are an integer, `format_args!` and
/// [`Gb2312`](crate::Gb2312) bytes. A text may be read several times, and must be the same each time.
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
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a `Text`",
    label = "this cannot be shown as it is",
    note = "a `Text` is an integer, a `Decimal`, `format_args!(..)`, `Gb2312`, a `&dyn Text` or a shared reference to a string",
    note = "pass a `String` as `&name`, a `&mut String` as `&*name`, a reference to an integer as `*number`, and a reference to a `T: Text` as `text as &dyn Text`",
    note = "pass whatever else has `Display` as `format_args!(\"{{value}}\")`"
)]
pub trait Text {
    /// Calls `f` with each piece of the text, in order.
    fn for_each_chunk(&self, f: &mut dyn FnMut(&str));

    /// The text's bytes, if they are in another encoding than UTF-8. Not part of the API.
    #[doc(hidden)]
    fn encoded_bytes(&self) -> Option<Encoded<'_>> {
        None
    }
}

/// Bytes that can be decoded from any character on, so that layout need not start at the top.
#[derive(Clone, Copy, Debug)]
pub struct Encoded<'a> {
    pub(crate) bytes: &'a [u8],
    pub(crate) split_first: SplitFirst,
}

/// Gives the first character, and the bytes after it.
type SplitFirst = fn(&[u8]) -> Option<(char, &[u8])>;

impl Encoded<'_> {
    /// The characters in these bytes, and the length of each.
    pub(crate) fn chars(self, start: usize, end: usize) -> impl Iterator<Item = (char, usize)> {
        let mut rest = self.bytes.get(start..end).unwrap_or_default();
        core::iter::from_fn(move || {
            let (c, after) = (self.split_first)(rest)?;
            let len = core::mem::replace(&mut rest, after).len() - after.len();
            Some((c, len))
        })
    }
}

// Or the compiler would ask for `AsRef<str>` of whatever is behind a reference.
#[diagnostic::do_not_recommend]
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

    fn encoded_bytes(&self) -> Option<Encoded<'_>> {
        (**self).encoded_bytes()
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

/// Writes the digits of an unsigned number, in the arithmetic of its own width.
macro_rules! digits {
    ($($name:ident: $unsigned:ty),*) => {$(
        fn $name(is_negative: bool, number: $unsigned, f: &mut dyn FnMut(&str)) {
            if is_negative {
                f("-");
            }
            let mut unit: $unsigned = 1;
            while number / 10 >= unit {
                unit *= 10;
            }
            while let Some(high) = number.checked_div(unit) {
                let digit = (high % 10) as usize;
                f("0123456789".get(digit..digit + 1).unwrap_or_default());
                unit /= 10;
            }
        }
    )*};
}
digits!(write_u32: u32, write_u64: u64);

macro_rules! integers {
    ($($integer:ty),*) => {$(
        /// In decimal, without linking `core::fmt`.
        impl Text for $integer {
            fn for_each_chunk(&self, f: &mut dyn FnMut(&str)) {
                let (is_negative, magnitude) = (self.lt(&0), self.abs_diff(0));
                match Self::BITS {
                    ..=32 => write_u32(is_negative, magnitude as u32, f),
                    _ => write_u64(is_negative, magnitude as u64, f),
                }
            }
        }
    )*};
}
integers!(u8, u16, u32, u64, usize, i8, i16, i32, i64, isize);

impl fmt::Debug for dyn Text + '_ {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut result = f.write_str("\"");
        self.for_each_chunk(&mut |chunk| {
            result = result.and_then(|()| write!(f, "{}", chunk.escape_debug()));
        });
        result.and_then(|()| f.write_str("\""))
    }
}

/// Each character of `text`, as a string. For dianzhen-widgets; not part of the API.
#[doc(hidden)]
pub fn glyphs(mut text: &str) -> impl Iterator<Item = &str> {
    core::iter::from_fn(move || {
        let len = text.as_bytes().first()?.leading_ones().max(1);
        let (glyph, rest) = text.split_at_checked(len as usize)?;
        text = rest;
        Some(glyph)
    })
}
