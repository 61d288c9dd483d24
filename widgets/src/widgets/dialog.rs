use dianzhen_core::Shade;
use dianzhen_fonts::Text;
use embedded_graphics::text::Alignment;

use super::popup::Popup;
use crate::input::key::Key;
use crate::state::id::{Id, Kind, Name, Site};
use crate::ui::area::{Area, times};
use crate::ui::part::{Fit, Ui};

/// How the buttons make do with the room that they have.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Buttons {
    InRow,
    Stacked,
    /// A cross and a tick, in a row.
    Symbols,
}

/// Dialogs.
///
/// A dialog is shown while the application's flag is set, and clears it when it closes. It takes
/// all keys but [hotkeys](Ui::hotkey). Call it last in the outermost view, so that it is painted
/// over the rest.
///
/// One that the data has opened, not a key, takes no key until it has been drawn. Text that does
/// not fit scrolls by itself.
///
/// ```
/// use dianzhen_widgets::{Key, Screen, Theme, Ui, fonts::CJK16};
///
/// let (mut is_asking, mut is_erased) = (false, false);
/// let mut view = |ui: &mut Ui<'_>| {
///     ui.menu("记录", |m| is_asking |= m.action("清除"));
///     is_erased |= ui.confirm("清除全部记录？", &mut is_asking);
/// };
///
/// let mut screen = Screen::new(Theme::new(&CJK16));
/// for key in [Key::Ok, Key::Right, Key::Ok] {
///     screen.input(key, &mut view);
/// }
/// assert!(is_erased && !is_asking);
/// ```
impl Ui<'_> {
    /// A message with one button. Returns `true` when `Ok` or `Back` dismisses it.
    #[track_caller]
    pub fn message(&mut self, text: impl Text, is_open: &mut bool) -> bool {
        self.dialog(&text, is_open, false).is_some()
    }

    /// A question, with the cursor first on the button that declines. Returns `true` when the
    /// user confirms.
    #[track_caller]
    pub fn confirm(&mut self, text: impl Text, is_open: &mut bool) -> bool {
        self.dialog(&text, is_open, true) == Some(true)
    }

    /// The answer, when the dialog closes.
    #[track_caller]
    fn dialog(&mut self, text: &dyn Text, is_open: &mut bool, can_decline: bool) -> Option<bool> {
        if !*is_open {
            return None;
        }
        self.memory.dialogs.begin_following();
        let mut id = Id {
            site: Site::of_caller(Kind::Dialog),
            name: Name::of_words(text),
        };
        if let Some(below) = self.run.dialogs.top.filter(|below| below.site == id.site) {
            id.name = id.name.after(below.name);
        }
        if let Some(answer) = self.answer(id) {
            (*is_open, self.run.dialogs.is_answered) = (false, true);
            return Some(answer);
        }
        self.run.dialogs.top = Some(id);
        self.run.dialogs.count = self.run.dialogs.count.saturating_add(1);
        if !self.is_input() {
            self.show_dialog(id, text, can_decline);
        }
        None
    }

    fn answer(&mut self, id: Id) -> Option<bool> {
        let dialogs = &mut self.memory.dialogs;
        let is_ours = |key: &Key| dialogs.gives_keys_to(id) && !key.is_for_the_application();
        let key = self.run.any_key().filter(is_ours)?;
        self.run.event = None;
        dialogs.is_ok_focused = match key {
            Key::Ok | Key::Back => return Some(key == Key::Ok && dialogs.is_ok_focused),
            Key::Left | Key::Previous => false,
            Key::Right | Key::Next => true,
            Key::Up | Key::Down | Key::Cycle => !dialogs.is_ok_focused,
            _ => dialogs.is_ok_focused,
        };
        None
    }

    fn show_dialog(&mut self, id: Id, text: &dyn Text, can_decline: bool) {
        let dialogs = Some(self.memory.dialogs).filter(|dialogs| dialogs.is_about(id));
        let is_ok_focused = !can_decline || dialogs.is_some_and(|dialogs| dialogs.is_ok_focused);
        let since = dialogs.and_then(|dialogs| dialogs.since);
        let words = self.theme.words;
        let word = self.measure(&words.ok).max(self.measure(&words.cancel));
        let count = 1 + usize::from(can_decline);

        let (room, bar, style) = self.clear_for_dialog(text, word, count as i32);
        self.prose(
            text,
            room,
            since.map_or(0, |since| self.now().wrapping_sub(since)),
        );
        let buttons = [(words.cancel, false), (words.ok, true)];
        for (index, (label, is_ok)) in buttons.into_iter().skip(2 - count).enumerate() {
            let slot = match style {
                Buttons::Stacked => bar.row(index, count),
                _ => bar.column(index, count),
            };
            let button = slot.centered(word + 4 * self.gap(), slot.height);
            self.is_selected = is_ok == is_ok_focused;
            match style {
                Buttons::Symbols => self.show_answer_symbol(label, is_ok, button),
                _ => self.text(&label, button, Alignment::Center, Shade::Ink),
            }
            if core::mem::take(&mut self.is_selected) {
                self.highlight(button);
            }
        }
    }

    /// Blanks the dialog's room, and splits it between the text and `count` buttons for words as
    /// wide as `word`. On small glass the frame gives way first, and then the words.
    fn clear_for_dialog(
        &mut self,
        text: &dyn Text,
        word: i32,
        count: i32,
    ) -> (Area, Area, Buttons) {
        let (line, gap) = (self.line, self.gap());
        let mut room = Area::of_size(self.format().size());
        let row_width = count * (word + 2);
        if room.height >= 2 * line + 4 + gap && room.width >= row_width.max(4 * line) + 6 * gap {
            let Popup {
                mut inside,
                outline,
            } = Popup::clear(self, text, count * (word + 6 * gap), line + 2 + gap);
            self.frame(outline, 1, Shade::Ink);
            let bar = inside.take_bottom(line + 2);
            return (inside, bar, Buttons::InRow);
        }
        self.fill(room, Shade::Paper);
        let height = (line + 2).min(room.height - line);
        let (bar, style) = if height < line {
            (room.take_right(count * line.max(9)), Buttons::Symbols)
        } else if room.width >= row_width {
            (room.take_bottom(height), Buttons::InRow)
        } else if room.width >= word && room.height >= count * height + 2 * line {
            (room.take_bottom(count * height), Buttons::Stacked)
        } else {
            (room.take_bottom(height), Buttons::Symbols)
        };
        (room, bar, style)
    }

    fn show_answer_symbol(&mut self, label: &str, is_ok: bool, button: Area) {
        let side = (times(self.line, 2) + 2).min(button.width - 2);
        let symbol = button.centered(side, side);
        match is_ok {
            _ if self.report(&label, &button, Fit::Whole) => {}
            true => self.tick(symbol, Shade::Ink),
            false => self.cross(symbol),
        }
    }

    /// A cross that fills the square `area`.
    pub(crate) fn cross(&mut self, area: Area) {
        let thickness = area.width / 5 + 1;
        for step in 0..=area.width - thickness {
            for x in [step, area.width - thickness - step] {
                self.fill(
                    Area::new(area.x + x, area.y + step, thickness, 1),
                    Shade::Ink,
                );
            }
        }
    }
}
