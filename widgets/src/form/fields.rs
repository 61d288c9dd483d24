use dianzhen_core::Shade;
use dianzhen_fonts::Text;
use embedded_graphics::text::Alignment;

use super::walk::{Field, Form};
use crate::edit::choice;
use crate::edit::number::Number;
use crate::edit::number_cell::{Look, Place};
use crate::input::key::Key;
use crate::state::id::Kind;
use crate::state::run::Turn;
use crate::state::search::Trait;
use crate::ui::part::Ui;
use crate::value::numeric::Numeric;

/// The kinds of field.
impl Form {
    /// A number after its label, which may be empty. Returns `true` when an edit is confirmed.
    #[track_caller]
    pub fn number<T: Numeric>(
        &mut self,
        ui: &mut Ui<'_>,
        label: impl Text,
        value: &mut T,
        number: impl Into<Number<T>>,
    ) -> bool {
        let look = self.readout.unwrap_or(Look::TEXT);
        let number = number.into().drawn_by(look.show_draft);
        self.next.set(Trait::Typing, number.has_keypad());
        self.field(ui, &label, Kind::Number, &mut |ui, field| {
            number.erase(value, |bits, scale| {
                ui.run_number(&field.place(&label), bits, scale)
            })
        })
    }

    /// A switch. Returns `true` when it is flipped.
    #[track_caller]
    pub fn toggle(&mut self, ui: &mut Ui<'_>, label: impl Text, value: &mut bool) -> bool {
        let is_pressed = self.field(ui, &label, Kind::Plain, &mut |ui, field| {
            field.cell.show_switch(ui, &label, *value);
            field.turn == Turn::Pressed
        });
        *value ^= is_pressed;
        is_pressed
    }

    /// One of some values, each with its name. In an edit the arrows step through them. Returns
    /// `true` when one is picked.
    #[track_caller]
    pub fn choice<T: PartialEq + Clone>(
        &mut self,
        ui: &mut Ui<'_>,
        label: impl Text,
        value: &mut T,
        options: &[(T, &str)],
    ) -> bool {
        self.field(ui, &label, Kind::Choice, &mut |ui, field| {
            choice::erase(value, options, |current, options| {
                ui.run_choice_in_place(&field.place(&label), current, options)
            })
        })
    }

    /// A button. Returns `true` when it is pressed.
    #[track_caller]
    pub fn button(&mut self, ui: &mut Ui<'_>, label: impl Text) -> bool {
        self.field(ui, &label, Kind::Button, &mut |ui, field| {
            field.show_button(ui, &label);
            field.turn == Turn::Pressed
        })
    }

    /// A field that `content` draws in all the free room, and that sees each key while it has the
    /// focus. Returns `true` on an `Ok` that `content` has left. `name` is not shown.
    #[track_caller]
    pub fn custom(
        &mut self,
        ui: &mut Ui<'_>,
        name: impl Text,
        mut content: impl FnMut(&mut Ui<'_>),
    ) -> bool {
        self.field(ui, &name, Kind::Listener, &mut |ui, field| {
            content(&mut ui.within(field.cell.area.inset(2, 2)));
            field.is_focused && ui.pressed(Key::Ok)
        })
    }

    /// What [`Menu::editor`](crate::Menu::editor) is for a row: `content` has all the free room,
    /// whether it is open or not. `name` is not shown.
    #[track_caller]
    pub fn editor<T: Clone + PartialEq>(
        &mut self,
        ui: &mut Ui<'_>,
        name: impl Text,
        value: &mut T,
        draft: &mut Option<T>,
        mut content: impl FnMut(&mut Ui<'_>, &mut T, bool),
    ) -> bool {
        self.field(ui, &name, Kind::OwnEditor, &mut |ui, field| {
            let room = field.cell.area.inset(2, 2);
            ui.run_own_editor((field.turn, room, None), value, draft, &mut content)
        })
    }
}

impl Field {
    fn place<'a>(&'a self, label: &'a dyn Text) -> Place<'a> {
        Place {
            turn: self.turn,
            cell: &self.cell,
            label,
            show: self.look.show,
        }
    }

    fn show_button(&self, ui: &mut Ui<'_>, label: &dyn Text) {
        let (area, shade) = (self.cell.area, self.cell.shade);
        if !self.is_focused && area.height >= ui.line + 2 {
            // Fainter than the frame that a large field has while it is focused.
            ui.frame(
                area.inset(1, 0),
                1,
                if ui.is_gray() {
                    Shade::Light
                } else {
                    Shade::Dark
                },
            );
        }
        let room = self.cell.show_badges(ui);
        ui.text(label, room, Alignment::Center, shade);
    }
}
