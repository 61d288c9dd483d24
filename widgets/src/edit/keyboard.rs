//! What a character picker offers.

use dianzhen_fonts::Face;

use crate::input::key::Key;
use crate::state::draft::TextDraft;

/// A key of the picker.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Pick {
    Done,
    Erase,
    Char(char),
    /// Makes this the pinyin so far. Only its end, from this byte on, is shown.
    Spelling(&'static str, u8),
    /// Switches between pinyin and ASCII. It shows this.
    Switch(char),
}

/// The keys after the two that confirm and erase.
pub(crate) trait Keyboard {
    fn for_each(&self, draft: &TextDraft, font: &dyn Face, f: &mut dyn FnMut(Pick));

    /// What a key of a keypad picks. It may change the spelling instead.
    fn on_keypad(&self, draft: &mut TextDraft, font: &dyn Face, key: Key) -> Option<Pick>;
}

/// An alphabet.
impl Keyboard for &str {
    fn for_each(&self, _: &TextDraft, _: &dyn Face, f: &mut dyn FnMut(Pick)) {
        self.chars().map(Pick::Char).for_each(f);
    }

    fn on_keypad(&self, _: &mut TextDraft, _: &dyn Face, key: Key) -> Option<Pick> {
        let typed = key
            .typed()
            .filter(|&typed| self.bytes().any(|byte| byte == typed))?;
        Some(Pick::Char(typed.into()))
    }
}

/// All printable ASCII, letters and digits first.
pub(crate) const ASCII: &str = "abcdefghijklmnopqrstuvwxyz0123456789 .-_\
    ABCDEFGHIJKLMNOPQRSTUVWXYZ!\"#$%&'()*+,/:;<=>?@[\\]^`{|}~";
