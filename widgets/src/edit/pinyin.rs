//! The keys of Chinese entry: letters that can continue a syllable, and then its hanzi.

use dianzhen_fonts::Face;

use super::keyboard::{ASCII, Keyboard, Pick};
use super::picker::FIRST_CHAR;
use crate::input::key::Key;
use crate::pinyin::Syllable;
use crate::state::draft::TextDraft;

/// The key of a phone that each letter is on.
const PHONE_KEYS: &[u8; 26] = b"22233344455566677778889999";

pub(crate) struct Pinyin;

impl Keyboard for Pinyin {
    fn for_each(&self, draft: &TextDraft, font: &dyn Face, f: &mut dyn FnMut(Pick)) {
        let spelling = draft.spelling.as_slice();
        if draft.is_latin {
            ASCII.for_each(draft, font, f);
            f(Pick::Switch(if font.contains('拼') { '拼' } else { 'P' }));
        } else if spelling.iter().any(u8::is_ascii_digit) {
            starts(spelling, spelling.len(), font).for_each(|start| f(Pick::Spelling(start, 0)));
        } else {
            for start in starts(spelling, spelling.len() + 1, font) {
                f(Pick::Spelling(start, spelling.len() as u8));
            }
            let whole = Syllable::all().find(|syllable| syllable.spelling().as_bytes() == spelling);
            let hanzi = whole.into_iter().flat_map(|syllable| syllable.hanzi());
            hanzi
                .filter(|&c| font.contains(c))
                .for_each(|c| f(Pick::Char(c)));
            if spelling.is_empty() {
                f(Pick::Switch('A'));
            }
        }
    }

    fn on_keypad(&self, draft: &mut TextDraft, font: &dyn Face, key: Key) -> Option<Pick> {
        match key {
            Key::Sign => Some(Pick::Switch(' ')),
            _ if draft.is_latin => ASCII.on_keypad(draft, font, key),
            Key::Digit(2..=9) => {
                let mut longer = draft.spelling.clone();
                longer.push(key.typed()?).ok()?;
                let mut readings = starts(&longer, longer.len(), font);
                let first = readings.next()?;
                if readings.next().is_none() {
                    return Some(Pick::Spelling(first, 0));
                }
                drop(readings);
                (draft.spelling, draft.cursor) = (longer, FIRST_CHAR);
                None
            }
            _ => None,
        }
    }
}

/// The first `len` letters, each once, of the syllables that fit `pattern` and have a hanzi in
/// `font`.
fn starts<'a>(
    pattern: &'a [u8],
    len: usize,
    font: &'a dyn Face,
) -> impl Iterator<Item = &'static str> + 'a {
    let mut last = "";
    Syllable::all().filter_map(move |syllable| {
        let start = syllable.spelling().get(..len)?;
        let fits = |(letter, &wanted): (u8, &u8)| {
            letter == wanted
                || PHONE_KEYS.get(usize::from(letter.wrapping_sub(b'a'))) == Some(&wanted)
        };
        let is_new = start.bytes().zip(pattern).all(fits) && start != last;
        (is_new && syllable.hanzi().any(|c| font.contains(c))).then(|| {
            last = start;
            start
        })
    })
}
