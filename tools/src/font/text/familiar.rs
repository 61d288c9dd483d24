//! How much a reading of some bytes looks like text that a person wrote.

use std::{collections::HashMap, sync::LazyLock};

use encoding_rs::BIG5;

use crate::font::chart::from_gb2312;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Familiarity {
    Strange,
    /// GB2312's kana and rarer hanzi.
    Known,
    /// ASCII, GB2312's symbols, and the everyday hanzi of GB2312 and of Big5.
    Everyday,
}

static TABLE: LazyLock<HashMap<char, Familiarity>> = LazyLock::new(|| {
    let mut table = HashMap::new();
    for row in 0xa1..=0xf7 {
        let familiarity = match row {
            0xa4 | 0xa5 | 0xd8.. => Familiarity::Known,
            _ => Familiarity::Everyday,
        };
        let chars = (0xa1..=0xfe).filter_map(|cell| from_gb2312(row, cell));
        table.extend(chars.map(|c| (c, familiarity)));
    }
    for code in (0xa440..=0xc67e_u16).map(u16::to_be_bytes) {
        if let Some(hanzi) = BIG5.decode_without_bom_handling_and_without_replacement(&code) {
            table.extend(hanzi.chars().map(|c| (c, Familiarity::Everyday)));
        }
    }
    table
});

impl Familiarity {
    pub(super) fn of(c: char) -> Self {
        match c.is_ascii() {
            true => Self::Everyday,
            false => TABLE.get(&c).copied().unwrap_or(Self::Strange),
        }
    }
}

pub(super) fn is_familiar(c: char) -> bool {
    Familiarity::of(c) != Familiarity::Strange
}

/// Whether a character is a familiar hanzi, kana or full-width mark.
pub(super) fn is_chinese(c: char) -> bool {
    c >= '\u{3000}' && is_familiar(c)
}

/// From 0 if every character is strange to 1 if every one is everyday.
pub(super) fn score(text: &str) -> f64 {
    let points = |c| match Familiarity::of(c) {
        Familiarity::Strange => 0.0,
        Familiarity::Known => 0.9,
        Familiarity::Everyday => 1.0,
    };
    text.chars().map(points).sum::<f64>() / text.chars().count().max(1) as f64
}

/// Whether the characters that have two bytes in UTF-8, as hanzi have in GBK, make sense: the rarer
/// Latin letters stand in words, and there is no script but Latin, Greek and Cyrillic.
pub(super) fn is_likely_utf8(text: &str) -> bool {
    let chars: Vec<_> = text.chars().collect();
    let is_in_word = |place: usize| {
        let mut beside = chars[place.saturating_sub(1)..].iter().take(3);
        beside.any(char::is_ascii_alphabetic)
    };
    chars.iter().enumerate().all(|(place, &c)| match c {
        '\u{a0}'..='\u{ff}' | '\u{386}'..='\u{3ce}' | '\u{400}'..='\u{45f}' => true,
        '\u{100}'..='\u{17f}' => is_familiar(c) || is_in_word(place),
        '\u{800}'.. => true,
        _ => is_familiar(c),
    })
}
