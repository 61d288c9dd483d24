//! The marks that show a state at the end of a cell.

use dianzhen_core::Shade;
use dianzhen_fonts::Text;

use super::cell::Cell;
use crate::ui::area::times;
use crate::ui::part::Ui;

impl Cell {
    // Out of line, or its frame would stay on the stack for each open level.
    #[inline(never)]
    pub(crate) fn show_switch(&self, ui: &mut Ui<'_>, label: &dyn Text, is_on: bool) {
        let track = self.show_mark(ui, label, 4);
        ui.pill(track, self.shade);
        let mut inside = track.inset(2, 2);
        if is_on {
            ui.pill(inside.take_right(inside.height), Shade::Paper);
        } else {
            ui.pill(track.inset(1, 1), Shade::Paper);
            ui.pill(inside.take_left(inside.height), self.shade);
        }
    }

    pub(crate) fn show_checkbox(&self, ui: &mut Ui<'_>, label: &dyn Text, is_ticked: bool) {
        let square = self.show_mark(ui, label, 2);
        ui.frame(square, 0, self.shade);
        if is_ticked {
            ui.tick(square.inset(2, 2), self.shade);
        }
    }

    pub(crate) fn show_radio(&self, ui: &mut Ui<'_>, label: &dyn Text, is_chosen: bool) {
        let ring = self.show_mark(ui, label, 2);
        ui.pill(ring, self.shade);
        ui.pill(ring.inset(1, 1), Shade::Paper);
        if is_chosen {
            let margin = times(ring.height, 4).max(2);
            ui.pill(ring.inset(margin, margin), self.shade);
        }
    }
}
