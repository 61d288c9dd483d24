//! Text and PIN entry.

use dianzhen_fonts::Text;
use heapless::string::{String, StringView};

use super::Edit;
use super::picker::{Pick, Picker};
use crate::menu::{Kind, Turn};
use crate::ui::area::Area;
use crate::value::decimal::Written;
use crate::{Key, Menu, Shade, Ui};

/// How many bytes one edit can add to a text.
const TYPED: usize = 40;

/// The start of the old text and what was typed after it, so that a long text needs no copy.
#[derive(Clone, Debug)]
pub(crate) struct Draft {
    kept: usize,
    typed: String<TYPED, u8>,
    cursor: u16,
}

impl Draft {
    /// What is left of `old`, which the application may have changed meanwhile.
    fn start_of<'t>(&self, old: &'t str) -> &'t str {
        (0..=self.kept.min(old.len()))
            .rev()
            .find_map(|end| old.get(..end))
            .unwrap_or_default()
    }

    fn erase(&mut self, old: &str) {
        if self.typed.pop().is_none() {
            self.kept = self
                .start_of(old)
                .char_indices()
                .next_back()
                .map_or(0, |(start, _)| start);
        }
    }

    fn write_to(&self, value: &mut StringView) {
        let kept = self.start_of(value).len();
        while value.len() > kept {
            value.pop();
        }
        // Typing has checked the room.
        let _ = value.push_str(&self.typed);
    }
}

fn write_masked(text: &str, is_secret: bool, f: &mut dyn FnMut(&str)) {
    match is_secret {
        true => text.chars().for_each(|_| f("*")),
        false => f(text),
    }
}

/// Rows that are typed with a character picker.
impl Menu<'_> {
    /// All printable ASCII, letters and digits first, as an alphabet for [`text`](Self::text).
    pub const ASCII: &'static str = "abcdefghijklmnopqrstuvwxyz0123456789 .-_\
        ABCDEFGHIJKLMNOPQRSTUVWXYZ!\"#$%&'()*+,/:;<=>?@[\\]^`{|}~";

    /// A text of characters from `alphabet`. Returns `true` when an edit is confirmed.
    ///
    /// One edit can erase any length, and add up to 40 bytes.
    ///
    /// ```
    /// # use dianzhen_widgets::{Menu, Ui, heapless::String};
    /// fn view(ui: &mut Ui<'_>, name: &mut String<16>, code: &mut String<4>) {
    ///     ui.menu("设备", |m| {
    ///         m.text("名称", name, Menu::ASCII);
    ///         if m.pin("密码", code) && *code == "0731" {
    ///             m.go_home();
    ///         }
    ///     });
    /// }
    /// ```
    #[track_caller]
    pub fn text<const N: usize>(
        &mut self,
        label: impl Text,
        value: &mut String<N>,
        alphabet: &str,
    ) -> bool {
        self.run_text(&label, value, alphabet, false)
    }

    /// Up to `N` digits, shown as `*`. Entry starts empty, and the `N`th digit confirms it.
    /// Returns `true` when it is confirmed.
    #[track_caller]
    pub fn pin<const N: usize>(&mut self, label: impl Text, value: &mut String<N>) -> bool {
        self.run_text(&label, value, "0123456789", true)
    }

    #[track_caller]
    fn run_text(
        &mut self,
        label: &dyn Text,
        value: &mut StringView,
        alphabet: &str,
        is_secret: bool,
    ) -> bool {
        match self.visit(label, Kind::Text) {
            Turn::Skip => {}
            Turn::Show => {
                self.show_value(label, &Written::by(|f| write_masked(value, is_secret, f)))
            }
            Turn::Pressed => {
                let kept = if is_secret { 0 } else { value.len() };
                self.ui.memory.edit = Edit::Text(Draft {
                    kept,
                    typed: String::new(),
                    cursor: Picker::FIRST_CHAR,
                });
            }
            Turn::Open => return self.ui.edit_text(label, value, alphabet, is_secret),
        }
        false
    }
}

impl Ui<'_> {
    fn edit_text(
        &mut self,
        label: &dyn Text,
        value: &mut StringView,
        alphabet: &str,
        is_secret: bool,
    ) -> bool {
        let Edit::Text(mut draft) = self.memory.edit.clone() else {
            return false;
        };
        let picker = Picker::new(self, alphabet, draft.cursor);
        let mut is_confirmed = false;
        match self.run.take_for_editor() {
            None => {
                self.editor_title(label, self.line + 2 + picker.least_height());
                self.show_draft(&Written::by(|f| {
                    f(draft.start_of(value));
                    write_masked(&draft.typed, is_secret, f);
                }));
                picker.show(self);
                return false;
            }
            Some(Key::Back) => {
                self.end_edit();
                return false;
            }
            Some(Key::Ok) => match picker.picked() {
                Pick::Done => is_confirmed = true,
                Pick::Erase => draft.erase(value),
                Pick::Char(c) => {
                    draft.kept = draft.start_of(value).len();
                    let len = draft.kept + draft.typed.len() + c.len_utf8();
                    let is_added = len <= value.capacity() && draft.typed.push(c).is_ok();
                    is_confirmed = is_secret && is_added && len == value.capacity();
                }
            },
            Some(key) => draft.cursor = picker.moved(key),
        }
        if is_confirmed {
            draft.write_to(value);
            self.end_edit();
        } else {
            self.memory.edit = Edit::Text(draft);
        }
        is_confirmed
    }

    /// The text on a rule, with a caret. If it is too long, its end stays in sight.
    fn show_draft(&mut self, text: &dyn Text) {
        let gap = self.gap();
        let margin = if self.free.height >= 5 * self.line {
            gap
        } else {
            0
        };
        let mut field = self
            .free
            .take_top(self.line + 2 + 2 * margin)
            .inset(gap, margin);
        self.fill(field.take_bottom(1), Shade::Ink);
        let width = self.measure(text);
        let slot = field.take_left(width.min(field.width - 2));
        self.text_at(text, &slot, slot.width - width, Shade::Ink);
        self.fill(
            Area::new(field.x + 1, field.y + 1, 1, field.height - 2),
            Shade::Ink,
        );
    }
}
