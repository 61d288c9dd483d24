use super::part::Ui;
use crate::input::key::Key;
use crate::state::event::Event;

/// Keys for the application's own code.
impl Ui<'_> {
    /// Takes `key`, if it was pressed and no widget before this call has taken it.
    ///
    /// It gets no key while a dialog is open: [`hotkey`](Self::hotkey) does.
    pub fn pressed(&mut self, key: Key) -> bool {
        self.run.key().is_some() && self.hotkey(key)
    }

    /// Takes `key` whatever is open, be it a dialog or an editor. Call it first in the view.
    ///
    /// A key that wakes the display does not reach it, so do not sleep while an output is on.
    ///
    /// ```
    /// use dianzhen_widgets::{Key, Screen, Theme, Ui, fonts::CJK16};
    ///
    /// let mut is_on = true;
    /// let mut view = |ui: &mut Ui<'_>| {
    ///     is_on &= !ui.hotkey(Key::Soft(0));
    ///     ui.message("过热", &mut true);
    /// };
    /// let mut screen = Screen::new(Theme::new(&CJK16));
    /// screen.input(Key::Down, &mut view);
    /// screen.input(Key::Soft(0), &mut view);
    /// assert!(!is_on);
    /// ```
    pub fn hotkey(&mut self, key: Key) -> bool {
        let is_pressed = self.run.any_key() == Some(key);
        if is_pressed {
            self.run.event = None;
        }
        is_pressed
    }

    /// Makes `from` count as `to` for the rest of the view, dialogs included. A key is changed
    /// only once, so two calls can swap two keys.
    ///
    /// ```
    /// use dianzhen_widgets::{Key, Pad, Ui};
    ///
    /// fn view(ui: &mut Ui<'_>, is_on: &mut bool) {
    ///     ui.map_key(Key::chord(Pad::Up, Pad::Down), Key::Ok);
    ///     ui.menu("", |m| _ = m.toggle("输出", is_on));
    /// }
    /// ```
    pub fn map_key(&mut self, from: Key, to: Key) {
        if matches!(self.run.event, Some(Event::Key(key)) if key == from) && !self.run.is_mapped {
            (self.run.event, self.run.is_mapped) = (Some(Event::Key(to)), true);
        }
    }
}
