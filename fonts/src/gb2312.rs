use crate::text::{Encoded, Text};
use crate::utf8::split_first_code;

const CELLS: usize = 94;
const SYMBOL_ROWS: u8 = 9;
const HANZI_ROWS: u8 = 72;
const CODES: usize = (SYMBOL_ROWS + HANZI_ROWS) as usize * CELLS;

/// Rows 1 to 9 and 16 to 87 of the code chart, with U+FFFD where it is blank.
static CHART: [u16; CODES] = read_chart(include_bytes!("../data/gb2312.txt"));

/// Text in GB2312 (EUC-CN) bytes, as a UART or older firmware delivers it.
///
/// What is not a GB2312 character becomes U+FFFD, which the bundled fonts draw as a box, and the
/// text goes on after it. A1A4 is read as U+00B7, and A1AA as U+2014.
///
/// ```
/// use dianzhen_fonts::{CJK16, Gb2312, layout};
///
/// let text = Gb2312::new(b"\xce\xc2\xb6\xc8 23");
/// assert!(text.chars().eq("温度 23".chars()));
/// assert_eq!(layout::width(&CJK16, &text), 56);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Gb2312<'a>(&'a [u8]);

impl<'a> Gb2312<'a> {
    /// Wraps the bytes, which are decoded as they are read.
    pub const fn new(bytes: &'a [u8]) -> Self {
        Self(bytes)
    }

    /// The characters.
    pub fn chars(&self) -> impl Iterator<Item = char> + use<'a> {
        let mut rest = self.0;
        core::iter::from_fn(move || {
            let c;
            (c, rest) = split_first(rest)?;
            Some(c)
        })
    }
}

impl Text for Gb2312<'_> {
    fn for_each_chunk(&self, f: &mut dyn FnMut(&str)) {
        for c in self.chars() {
            f(c.encode_utf8(&mut [0; 4]));
        }
    }

    fn encoded_bytes(&self) -> Option<Encoded<'_>> {
        Some(Encoded {
            bytes: self.0,
            split_first,
        })
    }
}

fn split_first(bytes: &[u8]) -> Option<(char, &[u8])> {
    let (c, rest) = match bytes {
        [] => return None,
        [ascii @ ..=0x7f, rest @ ..] => (Some(char::from(*ascii)), rest),
        // The ranges are GBK's, so that one of its characters is one box.
        [row @ 0x81..=0xfe, cell @ 0x80..=0xfe, rest @ ..] => (look_up(*row, *cell), rest),
        [_, rest @ ..] => (None, rest),
    };
    Some((c.unwrap_or(char::REPLACEMENT_CHARACTER), rest))
}

fn look_up(row: u8, cell: u8) -> Option<char> {
    let row = match row {
        0xa1..=0xa9 => row - 0xa1,
        0xb0..=0xf7 => row - 0xb0 + SYMBOL_ROWS,
        _ => return None,
    };
    let code = CHART.get(usize::from(row) * CELLS + usize::from(cell.checked_sub(0xa1)?))?;
    char::from_u32(u32::from(*code))
}

#[expect(clippy::indexing_slicing, reason = "runs at compile time only")]
const fn read_chart(mut text: &[u8]) -> [u16; CODES] {
    let mut chart = [0; CODES];
    let mut len = 0;
    while let Some((code, rest)) = split_first_code(text) {
        if code >= 0x80 {
            chart[len] = code as u16;
            len += 1;
        }
        text = rest;
    }
    assert!(len == CODES);
    chart
}
