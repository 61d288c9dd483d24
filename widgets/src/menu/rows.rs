//! The rows that open nothing.

use dianzhen_fonts::Text;
use embedded_graphics::text::Alignment;

use super::{Kind, Menu, Turn};
use crate::ui::area::{Area, times};
use crate::{Shade, Ui};

/// Rows that act at once, or only show something.
impl Menu<'_> {
    /// A row that does something. Returns `true` when it is pressed.
    #[track_caller]
    pub fn action(&mut self, label: impl Text) -> bool {
        self.plain(&label, |menu, label| {
            menu.show_label(label, 0);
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
        let is_pressed = self.plain(&label, |menu, label| menu.show_switch(label, *value));
        *value ^= is_pressed;
        is_pressed
    }

    /// A box to tick. Returns `true` when it is ticked or cleared.
    #[track_caller]
    pub fn checkbox(&mut self, label: impl Text, value: &mut bool) -> bool {
        let is_pressed = self.plain(&label, |menu, label| menu.show_checkbox(label, *value));
        *value ^= is_pressed;
        is_pressed
    }

    /// One of several rows that share `value`: this one sets it to `option`. Returns `true` when
    /// it is pressed.
    #[track_caller]
    pub fn radio<T: PartialEq>(&mut self, label: impl Text, value: &mut T, option: T) -> bool {
        let is_pressed = self.plain(&label, |menu, label| {
            menu.show_radio(label, *value == option)
        });
        if is_pressed {
            *value = option;
        }
        is_pressed
    }

    /// A value that cannot be edited. The cursor stops on it, so that a page of them scrolls.
    #[track_caller]
    pub fn value(&mut self, label: impl Text, value: impl Text) {
        self.plain(&label, |menu, label| menu.show_value(label, &value));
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
        self.plain(&name, |menu, _| {
            let room = menu.show_badges();
            content(&mut menu.ui.within(room));
        })
    }

    #[track_caller]
    #[inline]
    pub(super) fn plain(
        &mut self,
        label: &dyn Text,
        show: impl FnOnce(&mut Self, &dyn Text),
    ) -> bool {
        let turn = self.visit(label, Kind::Plain);
        if let Turn::Show = turn {
            show(self, label);
        }
        matches!(turn, Turn::Pressed)
    }

    fn show_switch(&mut self, label: &dyn Text, is_on: bool) {
        let (track, shade) = (self.show_mark(label, 4), self.shade());
        self.ui.pill(track, shade);
        let mut inside = track.inset(2, 2);
        if is_on {
            self.ui.pill(inside.take_right(inside.height), Shade::Paper);
        } else {
            self.ui.pill(track.inset(1, 1), Shade::Paper);
            self.ui.pill(inside.take_left(inside.height), shade);
        }
    }

    fn show_checkbox(&mut self, label: &dyn Text, is_ticked: bool) {
        let (square, shade) = (self.show_mark(label, 2), self.shade());
        self.ui.frame(square, 0, shade);
        if is_ticked {
            self.ui.tick(square.inset(2, 2), shade);
        }
    }

    pub(super) fn show_radio(&mut self, label: &dyn Text, is_chosen: bool) {
        let (ring, shade) = (self.show_mark(label, 2), self.shade());
        self.ui.pill(ring, shade);
        self.ui.pill(ring.inset(1, 1), Shade::Paper);
        if is_chosen {
            let margin = times(ring.height, 4);
            self.ui.pill(ring.inset(margin, margin), shade);
        }
    }

    fn show_heading(&mut self, label: &dyn Text) {
        let mut room = self.show_badges();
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
