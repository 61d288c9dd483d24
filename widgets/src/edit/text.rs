//! Text and PIN entry.

use dianzhen_core::Shade;
use dianzhen_fonts::Text;
use heapless::string::{String, StringView};

use super::keyboard::{Keyboard, Pick};
use super::picker::{DONE, FIRST_CHAR, Picker};
use crate::input::key::Key;
use crate::state::draft::{Draft, TYPED, TextDraft};
use crate::state::id::Name;
use crate::state::run::Turn;
use crate::ui::area::{Area, times};
use crate::ui::part::Ui;
use crate::value::text::{Written, write_ascii};
use crate::widgets::cell::Cell;

pub(crate) const DIGITS: &str = "0123456789";

/// How a text is entered.
pub(crate) struct Entry<'a> {
    pub(crate) label: &'a dyn Text,
    pub(crate) keyboard: &'a dyn Keyboard,
    /// The most bytes that the text can have.
    pub(crate) capacity: usize,
    /// It is masked, starts empty, and is confirmed when it is full.
    pub(crate) is_secret: bool,
}

impl Entry<'_> {
    fn write(&self, text: &str, f: &mut dyn FnMut(&str)) {
        match self.is_secret {
            true => text.chars().for_each(|_| f("*")),
            false => f(text),
        }
    }

    /// Starts again from `old`, unless the draft is the user's and all that it keeps is still there.
    fn follow(&self, draft: &mut TextDraft, old: &str) {
        let kept = old.get(..draft.kept).map(|kept| Name::of(&kept));
        if draft.is_touched && kept == Some(draft.kept_name) {
            return;
        }
        draft.typed.clear();
        draft.is_touched = false;
        let is_copied =
            self.is_secret || self.capacity <= TYPED && draft.typed.push_str(old).is_ok();
        keep(draft, if is_copied { "" } else { old });
    }

    /// Returns whether `pick` has confirmed the text.
    fn pick(&self, draft: &mut TextDraft, old: &str, pick: Pick) -> bool {
        let had_spelling = !draft.spelling.is_empty();
        match pick {
            Pick::Done => return true,
            Pick::Erase if had_spelling => _ = draft.spelling.pop(),
            Pick::Erase => {
                draft.is_touched = true;
                if draft.typed.pop().is_none() {
                    let mut kept = old.get(..draft.kept).unwrap_or_default().chars();
                    kept.next_back();
                    keep(draft, kept.as_str());
                }
            }
            Pick::Char(c) => {
                let len = draft.kept + draft.typed.len() + c.len_utf8();
                if len <= self.capacity && draft.typed.push(c).is_ok() {
                    draft.is_touched = true;
                    draft.spelling.clear();
                    if had_spelling {
                        draft.cursor = FIRST_CHAR;
                    }
                    return self.is_secret && len == self.capacity;
                }
            }
            Pick::Spelling(start, _) => {
                draft.spelling = start.as_bytes().try_into().unwrap_or_default();
                draft.cursor = FIRST_CHAR;
            }
            Pick::Switch(_) => {
                draft.spelling.clear();
                (draft.is_latin, draft.cursor) = (!draft.is_latin, FIRST_CHAR);
            }
        }
        false
    }
}

fn keep(draft: &mut TextDraft, kept: &str) {
    (draft.kept, draft.kept_name) = (kept.len(), Name::of(&kept));
}

impl Ui<'_> {
    /// Takes the turn of a text, and returns whether an edit was confirmed.
    pub(crate) fn run_text(
        &mut self,
        (turn, cell): (Turn, &Cell),
        entry: &Entry<'_>,
        value: &mut StringView,
    ) -> bool {
        match turn {
            Turn::Skip => return false,
            Turn::Show => {
                cell.show_value(self, entry.label, &Written::by(|f| entry.write(value, f)));
                return false;
            }
            Turn::Pressed => self.begin_text(false),
            Turn::Open => {}
        }
        let Some(draft) = self.edit_text(entry, value) else {
            return false;
        };
        while value.len() > draft.kept {
            value.pop();
        }
        // Typing has checked the room.
        let _ = value.push_str(&draft.typed);
        true
    }

    /// Opens an editor for text. With `is_refused` it says that the last try was wrong.
    pub(crate) fn begin_text(&mut self, is_refused: bool) {
        let draft = TextDraft {
            kept: 0,
            kept_name: Name::EMPTY,
            typed: String::new(),
            is_touched: false,
            cursor: FIRST_CHAR,
            is_refused,
            spelling: heapless::Vec::new(),
            is_latin: false,
        };
        self.memory.begin_edit(Draft::Text(draft), false);
    }

    /// Runs the open editor, and returns its draft when that is confirmed.
    pub(crate) fn edit_text(&mut self, entry: &Entry<'_>, old: &str) -> Option<TextDraft> {
        let Some(Draft::Text(mut draft)) = self.memory.draft.clone() else {
            return None;
        };
        entry.follow(&mut draft, old);
        let Some(key) = self.run.take_for_editor() else {
            if !self.is_input() {
                self.show_text_page(entry, &draft, old);
            }
            self.memory.draft = Some(Draft::Text(draft));
            return None;
        };
        draft.is_refused = false;
        let picker = Picker::new(self, entry.keyboard, &draft, self.picker_width());
        let pick = match key {
            Key::Back => {
                self.end_edit();
                return None;
            }
            Key::Ok => Some(picker.picked()),
            Key::Delete => Some(Pick::Erase),
            _ if key.typed().is_some() => {
                let pick = entry.keyboard.on_keypad(&mut draft, self.font, key);
                // So that `Ok` confirms what a keypad has typed.
                if let Some(Pick::Char(_)) = pick {
                    draft.cursor = DONE;
                }
                pick
            }
            _ => {
                draft.cursor = picker.moved(key);
                None
            }
        };
        if pick.is_some_and(|pick| entry.pick(&mut draft, old, pick)) {
            self.end_edit();
            return Some(draft);
        }
        self.memory.draft = Some(Draft::Text(draft));
        None
    }

    /// On glass of one line, the keys are beside the text.
    fn picker_width(&self) -> i32 {
        match self.free.height < 2 * self.line {
            true => times(self.free.width * 5, 8),
            false => self.free.width,
        }
    }

    fn show_text_page(&mut self, entry: &Entry<'_>, draft: &TextDraft, old: &str) {
        let (line, width) = (self.line, self.picker_width());
        let picker = Picker::new(self, entry.keyboard, draft, width);
        self.editor_title(entry.label, line + 2 + picker.least_height());
        let mut room = self.free.take_all();
        let margin = if room.height >= 5 * line {
            self.gap()
        } else {
            0
        };
        let mut field = match width < room.width {
            true => room
                .take_left(room.width - width)
                .centered(i32::MAX, line + 2),
            false => room.take_top((line + 2 + 2 * margin).min(room.height - line)),
        };
        field = field.inset(self.gap().min(field.width / 32), margin);
        let spelling =
            Written::by(|f| draft.spelling.iter().for_each(|&byte| write_ascii(byte, f)));
        let text = Written::by(|f| {
            f(old.get(..draft.kept).unwrap_or_default());
            entry.write(&draft.typed, f);
            spelling.for_each_chunk(f);
        });
        self.show_typing(&text, self.measure(&spelling), field);
        if draft.is_refused {
            self.cross(field.centered(line - 4, line - 4));
        }
        picker.show(self, room);
    }

    /// The text on a rule, with a caret, and its last `pending` dots inverted. If it is too long,
    /// its end stays in sight.
    fn show_typing(&mut self, text: &dyn Text, pending: i32, mut field: Area) {
        if field.height > self.line {
            self.fill(field.take_bottom(1), Shade::Ink);
        }
        let width = self.measure(text);
        let mut slot = field.take_left(width.min(field.width - 2));
        self.text_at(text, &slot, slot.width - width, Shade::Ink);
        self.invert(slot.take_right(pending));
        self.fill(
            Area::new(field.x + 1, field.y + 1, 1, field.height - 2),
            Shade::Ink,
        );
    }
}
