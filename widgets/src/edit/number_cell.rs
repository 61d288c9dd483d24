//! A number in its row or field.

use core::ops::Range;

use dianzhen_core::Shade;
use dianzhen_fonts::Text;

use super::scale::{Reading, ShowDraft};
use crate::state::run::Turn;
use crate::ui::area::Area;
use crate::ui::figure::Extent;
use crate::ui::part::Ui;
use crate::widgets::cell::{Cell, End};

/// Shows a number that is not being edited, after a label.
pub(crate) type Show = fn(&Cell, &mut Ui<'_>, &dyn Text, &Reading<'_>);

pub(crate) const AS_TEXT: Show = |cell, ui, label, reading| cell.show_value(ui, label, reading);

pub(crate) const AS_BAR: Show = |cell, ui, label, reading| {
    let (part, whole) = reading.scale.progress(reading.rank);
    let bar = cell.show_mark(ui, label, 9);
    ui.bar(bar.inset(0, 1), part, whole, cell.shade);
};

/// How a field shows its number, and its draft.
#[derive(Clone, Copy)]
pub(crate) struct Look {
    pub(crate) show: Show,
    pub(crate) show_draft: ShowDraft,
}

impl Look {
    pub(crate) const TEXT: Self = Self {
        show: AS_TEXT,
        show_draft,
    };
}

/// A number's part in a walk.
pub(crate) struct Place<'a> {
    pub(crate) turn: Turn,
    pub(crate) cell: &'a Cell,
    pub(crate) label: &'a dyn Text,
    pub(crate) show: Show,
}

/// The label gives way to the draft, and then the unit. With nothing `marked`, all is inverted.
pub(super) fn show_draft(
    cell: &Cell,
    ui: &mut Ui<'_>,
    label: &dyn Text,
    draft: &Reading<'_>,
    marked: Range<u8>,
) {
    let is_selected = core::mem::take(&mut ui.is_selected);
    let room = cell.show_label(ui, label, ui.measure(draft) + 2, End::Draft);
    ui.is_selected = is_selected;
    let mut draft = *draft;
    if ui.measure(&draft) > room.width {
        draft.unit = "";
    }
    let Extent { height, marked_top } = ui.lay_out_figure(&draft, room.width, &marked);
    if height <= room.height {
        ui.figure(&draft, room, &marked);
    } else if marked.is_empty() {
        ui.text_on_paper(&draft, room, Shade::Ink);
    } else {
        // The line of the digit cursor is the one in sight.
        let line = room.centered(room.width, ui.line);
        let all = Area {
            y: line.y - marked_top,
            height,
            ..line
        };
        ui.within(line).figure(&draft, all, &marked);
    }
    if marked.is_empty() {
        ui.invert(room.centered(ui.measure(&draft) + 2, height + 2));
    }
}
