//! The syllables of pinyin, and the hanzi of GB2312 that are read so.
//!
//! `tools/rebuild-pinyin` makes `table.txt` from Unihan, whose licence is in the crate's `NOTICE`.

mod table;

use table::{HANZI, LETTERS, STARTS, SYLLABLES, Start};

/// A syllable without its tone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Syllable(u16);

impl Syllable {
    /// All of them, in alphabetical order.
    pub(crate) fn all() -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator + Clone {
        (0..SYLLABLES as u16).map(Self)
    }

    /// One to six small ASCII letters, with `v` for ü.
    pub(crate) fn spelling(self) -> &'static str {
        let letters = self.part(|start| start.letter);
        LETTERS.get(letters).unwrap_or_default()
    }

    /// The hanzi that have this reading, the commonest first. There is at least one.
    pub(crate) fn hanzi(self) -> impl DoubleEndedIterator<Item = char> + ExactSizeIterator + Clone {
        let codes = HANZI.get(self.part(|start| start.hanzi));
        (codes.unwrap_or_default().iter())
            .map(|&code| char::from_u32(code.into()).unwrap_or(char::REPLACEMENT_CHARACTER))
    }

    /// From where this syllable starts in a list to where the next one does.
    fn part(self, in_list: fn(&Start) -> u16) -> core::ops::Range<usize> {
        let at = |index: usize| STARTS.get(index).map_or(0, in_list).into();
        at(self.0.into())..at(usize::from(self.0) + 1)
    }
}

#[cfg(test)]
mod tests {
    extern crate std;

    use std::{collections::BTreeSet, string::String};

    use dianzhen_fonts::Gb2312;

    use super::*;

    fn hanzi(spelling: &str) -> String {
        let spelt = Syllable::all().filter(|syllable| syllable.spelling() == spelling);
        spelt.flat_map(Syllable::hanzi).collect()
    }

    #[test]
    fn every_hanzi_of_gb2312_has_a_syllable() {
        let mut expected = BTreeSet::new();
        for row in 0xb0..=0xf7 {
            for cell in 0xa1..=0xfe {
                expected.extend(Gb2312::new(&[row, cell]).chars());
            }
        }
        expected.remove(&char::REPLACEMENT_CHARACTER);
        assert_eq!(expected.len(), 6763);
        let reached: BTreeSet<_> = Syllable::all().flat_map(Syllable::hanzi).collect();
        assert_eq!(reached, expected);
    }

    #[test]
    fn syllables_are_plain_letters_in_order_and_list_each_hanzi_once() {
        let spellings = Syllable::all().map(Syllable::spelling);
        assert!(spellings.is_sorted_by(|a, b| a < b));
        for syllable in Syllable::all() {
            let spelling = syllable.spelling();
            assert!((1..=6).contains(&spelling.len()), "{spelling}");
            assert!(spelling.bytes().all(|letter| letter.is_ascii_lowercase()));
            let distinct: BTreeSet<_> = syllable.hanzi().collect();
            assert_eq!(distinct.len(), syllable.hanzi().len().max(1), "{spelling}");
        }
    }

    #[test]
    fn hanzi_come_by_the_frequency_of_that_reading_and_then_by_level() {
        assert!(hanzi("shi").starts_with("是时十事"));
        assert!(hanzi("lv").starts_with("律绿率"));
        // 行 is far commoner than 航 or 形, and 说 than 月, but 说 is hardly ever read so.
        assert!(hanzi("xing").starts_with('行') && hanzi("hang").starts_with("行航"));
        assert_eq!(hanzi("yue"), "月越约跃乐悦阅曰岳粤说钥龠瀹樾刖钺哕栎");
    }

    #[test]
    fn the_table_takes_at_most_24_kb() {
        assert!(size_of_val(&HANZI) + size_of_val(&STARTS) + LETTERS.len() <= 24_000);
    }
}
