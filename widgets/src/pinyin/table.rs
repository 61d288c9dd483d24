//! Packs `table.txt`, which has a line such as `fo 佛` for each syllable, while the crate is compiled.

#![expect(clippy::indexing_slicing, reason = "runs at compile time only")]

const SOURCE: &[u8] = include_bytes!("table.txt");

pub(super) const SYLLABLES: usize = count(b'\n', b'\n');
const LETTER_COUNT: usize = count(b'a', b'z');
/// By their first bytes in UTF-8.
const HANZI_COUNT: usize = count(0xe0, 0xef);

/// Where a syllable starts in [`LETTERS`] and in [`HANZI`].
#[derive(Clone, Copy)]
pub(super) struct Start {
    pub(super) letter: u16,
    pub(super) hanzi: u16,
}

/// One for each syllable, and one for the end of the last.
pub(super) static STARTS: [Start; SYLLABLES + 1] = PACKED.starts;
pub(super) static HANZI: [u16; HANZI_COUNT] = PACKED.hanzi;
pub(super) static LETTERS: &str = match str::from_utf8(&const { PACKED.letters }) {
    Ok(letters) => letters,
    Err(_) => panic!("spellings are ASCII"),
};

struct Packed {
    starts: [Start; SYLLABLES + 1],
    letters: [u8; LETTER_COUNT],
    hanzi: [u16; HANZI_COUNT],
}

const PACKED: Packed = {
    let mut next = Start {
        letter: 0,
        hanzi: 0,
    };
    let mut packed = Packed {
        starts: [next; SYLLABLES + 1],
        letters: [0; LETTER_COUNT],
        hanzi: [0; HANZI_COUNT],
    };
    let (mut rest, mut lines) = (SOURCE, 0);
    loop {
        rest = match rest {
            [] => break packed,
            [letter @ b'a'..=b'z', rest @ ..] => {
                packed.letters[next.letter as usize] = *letter;
                next.letter += 1;
                rest
            }
            [b' ', rest @ ..] => rest,
            [high @ 0xe0..=0xef, middle, low, rest @ ..] => {
                packed.hanzi[next.hanzi as usize] =
                    (*high as u16) << 12 | (*middle as u16 & 0x3f) << 6 | *low as u16 & 0x3f;
                next.hanzi += 1;
                rest
            }
            [b'\n', rest @ ..] => {
                lines += 1;
                packed.starts[lines] = next;
                rest
            }
            _ => panic!("table.txt holds something other than letters and hanzi"),
        };
    }
};

/// How many bytes of the source are in `first..=last`.
const fn count(first: u8, last: u8) -> usize {
    let (mut rest, mut count) = (SOURCE, 0);
    while let [byte, after @ ..] = rest {
        count += (first <= *byte && *byte <= last) as usize;
        rest = after;
    }
    count
}
