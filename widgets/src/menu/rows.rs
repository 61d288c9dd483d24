//! The rows that open nothing.

use dianzhen_core::Shade;
use dianzhen_fonts::Text;
use embedded_graphics::text::Alignment;

use super::walk::Menu;
use crate::state::id::Kind;
use crate::state::run::Turn;
use crate::ui::area::Area;
use crate::ui::part::Ui;
use crate::widgets::cell::{Cell, End};

/// Rows that act at once, or only show something.
impl Menu<'_> {
    /// A row that does something. Returns `true` when it is pressed.
    #[track_caller]
    pub fn action(&mut self, label: impl Text) -> bool {
        self.plain(&label, |cell, ui| {
            cell.show_label(ui, &label, 0, End::Value);
        })
    }

    /// A row that leaves the page, for a device with no key for that. Its label is
    /// [`Words::back`](crate::Words::back).
    #[track_caller]
    pub fn back(&mut self) {
        if self.action(self.ui.theme.words.back) {
            self.go_back();
        }
    }

    /// A switch. Returns `true` when it is flipped.
    #[track_caller]
    pub fn toggle(&mut self, label: impl Text, value: &mut bool) -> bool {
        let is_pressed = self.plain(&label, |cell, ui| cell.show_switch(ui, &label, *value));
        *value ^= is_pressed;
        is_pressed
    }

    /// A box to tick. Returns `true` when it is ticked or cleared.
    #[track_caller]
    pub fn checkbox(&mut self, label: impl Text, value: &mut bool) -> bool {
        let is_pressed = self.plain(&label, |cell, ui| cell.show_checkbox(ui, &label, *value));
        *value ^= is_pressed;
        is_pressed
    }

    /// One of several rows that share `value`: this one sets it to `option`. Returns `true` when
    /// it is pressed.
    #[track_caller]
    pub fn radio<T: PartialEq>(&mut self, label: impl Text, value: &mut T, option: T) -> bool {
        let is_pressed = self.plain(&label, |cell, ui| {
            cell.show_radio(ui, &label, *value == option)
        });
        if is_pressed {
            *value = option;
        }
        is_pressed
    }

    /// A value that cannot be edited. The cursor stops on it, so that a page of them scrolls.
    #[track_caller]
    pub fn value(&mut self, label: impl Text, value: impl Text) {
        self.plain(&label, |cell, ui| cell.show_value(ui, &label, &value));
    }

    /// The name of the rows below it. The cursor passes over it.
    #[track_caller]
    pub fn heading(&mut self, label: impl Text) {
        if let Turn::Show = self.visit(&label, Kind::Heading) {
            self.show_heading(&label);
        }
    }

    /// A row that `content` draws, in ink on paper. Returns `true` when it is pressed.
    ///
    /// `name` is not shown: it is the row's [id](Self::id).
    #[track_caller]
    pub fn custom(&mut self, name: impl Text, content: impl FnOnce(&mut Ui<'_>)) -> bool {
        self.plain(&name, |cell, ui| {
            let room = cell.show_badges(ui);
            content(&mut ui.within(room));
        })
    }

    /// A [`custom`](Self::custom) row whose `content` also sees each key, before the menu does,
    /// while the cursor is on it.
    ///
    /// ```
    /// use dianzhen_widgets::{Key, Ui};
    ///
    /// fn view(ui: &mut Ui<'_>, position: &mut i32) {
    ///     ui.menu("点动", |m| {
    ///         m.custom_with_keys("X", |ui| {
    ///             *position += i32::from(ui.pressed(Key::Right)) - i32::from(ui.pressed(Key::Left));
    ///             ui.label(format_args!("X {position}"));
    ///         });
    ///     });
    /// }
    /// ```
    #[track_caller]
    pub fn custom_with_keys(&mut self, name: impl Text, content: impl FnOnce(&mut Ui<'_>)) -> bool {
        let turn = self.visit(&name, Kind::Listener);
        if let Turn::Show | Turn::Open = turn {
            let room = self.cell.show_badges(&mut self.ui);
            content(&mut self.ui.within(room));
        }
        turn == Turn::Pressed
    }

    #[track_caller]
    fn plain(&mut self, label: &dyn Text, show: impl FnOnce(&Cell, &mut Ui<'_>)) -> bool {
        let turn = self.visit(label, Kind::Plain);
        if turn == Turn::Show {
            show(&self.cell, &mut self.ui);
        }
        turn == Turn::Pressed
    }

    fn show_heading(&mut self, label: &dyn Text) {
        let mut room = self.cell.show_badges(&mut self.ui);
        let slot = room.take_left(self.ui.measure(label));
        self.ui.text(label, slot, Alignment::Left, self.cell.shade);
        room.take_left(self.ui.gap());
        let rule = Area {
            y: room.y + room.height / 2,
            height: 1,
            ..room
        };
        self.ui.fill(rule, Shade::Dark);
    }
}
