use dianzhen_fonts::Text;
use embedded_graphics::text::Alignment;

use super::popup::Popup;

use crate::state::run::Event;
use crate::{Key, Shade, Ui};

/// Dialogs.
///
/// A dialog is shown while the application's flag is set, and clears it when it closes. It takes
/// all keys. Call it last in the outermost view, so that it is painted over the rest.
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
    pub fn message(&mut self, text: impl Text, is_open: &mut bool) -> bool {
        self.dialog(&text, is_open, false).is_some()
    }

    /// A question, with the cursor first on the button that declines. Returns `true` when the
    /// user confirms.
    pub fn confirm(&mut self, text: impl Text, is_open: &mut bool) -> bool {
        self.dialog(&text, is_open, true) == Some(true)
    }

    /// The answer, when the dialog closes.
    fn dialog(&mut self, text: &dyn Text, is_open: &mut bool, can_decline: bool) -> Option<bool> {
        if !*is_open {
            return None;
        }
        self.run.dialogs = self.run.dialogs.saturating_add(1);
        let is_topmost = self.run.dialogs == self.memory.dialogs;
        let key = match self.run.event {
            Some(Event::DialogKey(key)) if is_topmost => key,
            _ => {
                self.show_dialog(text, can_decline);
                return None;
            }
        };
        self.run.event = None;
        let is_ok_focused = &mut self.memory.is_ok_focused;
        *is_ok_focused = match key {
            Key::Ok | Key::Back => {
                *is_open = false;
                self.run.dialogs -= 1;
                return Some(key == Key::Ok && *is_ok_focused);
            }
            Key::Left | Key::Previous => false,
            Key::Right | Key::Next => true,
            Key::Up | Key::Down | Key::Cycle => !*is_ok_focused,
            _ => *is_ok_focused,
        };
        None
    }

    fn show_dialog(&mut self, text: &dyn Text, can_decline: bool) {
        if self.is_input() {
            return;
        }
        let (words, gap) = (self.theme.words, self.gap());
        let buttons = [(words.cancel, false), (words.ok, true)];
        let buttons = buttons.get(usize::from(!can_decline)..).unwrap_or_default();
        let button_width = self.measure(&words.ok).max(self.measure(&words.cancel)) + 4 * gap;
        let least_width = buttons.len() as i32 * (button_width + 2 * gap);
        let Popup {
            mut inside,
            outline,
            lines,
        } = Popup::clear(self, text, least_width, self.line + 2 + gap);
        self.frame(outline, 1, Shade::Ink);

        let bar = inside.take_bottom(self.line + 2);
        self.wrapped(
            text,
            inside.centered(inside.width, lines * self.line),
            Alignment::Center,
        );
        for (index, &(label, is_ok)) in buttons.iter().enumerate() {
            let button = bar
                .column(index, buttons.len())
                .centered(button_width, bar.height);
            self.is_selected = !can_decline || is_ok == self.memory.is_ok_focused;
            self.text(&label, button, Alignment::Center, Shade::Ink);
            if core::mem::take(&mut self.is_selected) {
                self.highlight(button);
            }
        }
    }
}
