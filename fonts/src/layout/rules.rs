//! How well a line of Chinese and Latin text breaks between two characters.

use super::class::Class::{self, *};

/// A line ends at the last place of the best rank that it has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Rank {
    /// Unicode allows it, and so does Chinese custom.
    Good = 0,
    /// Only Unicode allows it.
    Lawful = 1,
    /// Before the first character: the line gives up its indent, and does not end.
    Indent = 2,
    /// Within a word or a number.
    InWord = 3,
    /// It parts punctuation from what it belongs to.
    Forbidden = 4,
}

impl Rank {
    pub(super) const COUNT: usize = Self::Forbidden as usize + 1;

    /// The rank of a break between two characters that follow each other, or have spaces between.
    pub(super) fn between(before: Class, after: Class, is_spaced: bool) -> Self {
        let ranks = RANKS.get(before as usize);
        let both = ranks.and_then(|ranks| ranks.get(after as usize));
        match both.map(|both| if is_spaced { both >> 4 } else { both & 0xf }) {
            Some(0) => Self::Good,
            Some(1) => Self::Lawful,
            Some(2) => Self::Indent,
            Some(3) => Self::InWord,
            _ => Self::Forbidden,
        }
    }
}

const CLASSES: usize = Class::PAIRED.len();

/// The rules below, worked out for each pair. The high half of a byte is for one with spaces between.
#[expect(clippy::indexing_slicing, reason = "runs at compile time only")]
static RANKS: [[u8; CLASSES]; CLASSES] = {
    let (mut ranks, mut pair) = ([[0; CLASSES]; CLASSES], 0);
    while pair < CLASSES * CLASSES {
        let (before, after) = (Class::PAIRED[pair / CLASSES], Class::PAIRED[pair % CLASSES]);
        ranks[before as usize][after as usize] =
            rank(before, after, false) as u8 | (rank(before, after, true) as u8) << 4;
        pair += 1;
    }
    ranks
};

const fn rank(before: Class, after: Class, is_spaced: bool) -> Rank {
    let parts_punctuation = holds_on(before) || leans_back(after);
    if matches!(before, Start) {
        Rank::Indent
    } else if matches!((before, after), (WidePostfix, WideOpen)) {
        // Rule 25 is there for `$(5)`, and invites this tailoring.
        Rank::Good
    } else if !unicode_allows(before, after, is_spaced) {
        match parts_punctuation
            || matches!((before, after), (StraightQuote, _) | (_, StraightQuote))
        {
            true => Rank::Forbidden,
            false => Rank::InWord,
        }
    } else if matches!(before, ZeroWidthSpace) {
        Rank::Good
    } else if matches!(before, OpeningQuote)
        || leans_back(after)
        || !is_spaced && is_wide_word(before, after)
    {
        Rank::Lawful
    } else {
        Rank::Good
    }
}

/// The rules of UAX 14, by their numbers.
#[rustfmt::skip]
const fn unicode_allows(before: Class, after: Class, is_spaced: bool) -> bool {
    match (unicode_class(before), unicode_class(after)) {
        (ZeroWidthSpace, _) => true,                                                   // 8
        (_, WordJoiner) => false,                                                      // 11
        (_, Close | CloseParenthesis | Exclamation | Separator | Slash) => false,      // 13
        (Open | WideOpen, _) => false,                                                 // 14
        (StraightQuote, Open | WideOpen) => false,                                     // 15
        (Close | CloseParenthesis, NonStarter) | (Dash, Dash) => false,                // 16, 17
        _ if is_spaced => true,                                                        // 18
        (_, Mark) | (WordJoiner | Glue, _) => false,                                   // 9, 11, 12
        (BreakAfter | Hyphen, Glue) => true,
        (_, Glue) => false,                                                            // 12a
        (StraightQuote, _) | (_, StraightQuote) => false,                              // 19
        (BreakBefore, _) | (_, BreakAfter | Hyphen | NonStarter | Ellipsis) => false,  // 21, 22
        (Letter | Digit, Letter | Digit) => false,                                     // 23, 25, 28
        (Prefix, Ideograph) | (Ideograph, Postfix) => false,                           // 23a
        (Prefix | Postfix, Letter) | (Letter, Prefix | Postfix) => false,              // 24
        (Close | CloseParenthesis | Digit, Prefix | Postfix) => false,                 // 25
        (Prefix | Postfix, Open | WideOpen | Digit) => false,                          // 25
        (Hyphen | Separator | Slash, Digit) => false,                                  // 25
        (Separator, Letter) => false,                                                  // 29
        (Letter | Digit, Open) | (CloseParenthesis, Letter | Digit) => false,          // 30
        _ => true,                                                                     // 31
    }
}

/// One class for all those that Unicode does not tell apart.
const fn unicode_class(class: Class) -> Class {
    match class {
        NarrowLink => Letter,
        WideLetter | WideDigit | WideSign | WideLink => Ideograph,
        WideStop => Close,
        WidePostfix => Postfix,
        OpeningQuote | ClosingQuote => StraightQuote,
        _ => class,
    }
}

/// What should not end a line.
const fn holds_on(class: Class) -> bool {
    matches!(class, Open | WideOpen | OpeningQuote | Prefix)
}

/// What should not open a line.
#[rustfmt::skip]
const fn leans_back(class: Class) -> bool {
    matches!(class,
        Close | WideStop | CloseParenthesis | ClosingQuote | Exclamation | Separator | Slash
        | NonStarter | Ellipsis | Postfix | WidePostfix | Dash | NarrowLink | WideLink)
}

/// Whether two characters are of one word, signed number or name with a note in brackets, though
/// one is full-width.
#[rustfmt::skip]
const fn is_wide_word(before: Class, after: Class) -> bool {
    matches!((before, after),
        (Letter | Digit | WideLetter | WideDigit | WideStop, Letter | Digit | WideLetter | WideDigit)
        | (WideSign, Digit | WideDigit | WideSign | Prefix)
        | (Hyphen | Separator, WideDigit)
        | (Letter | NarrowLink | Digit, WideOpen))
}
