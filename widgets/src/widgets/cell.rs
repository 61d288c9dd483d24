//! How a row, a tile or a field looks: a label, and a value or a mark at its end.

use dianzhen_core::{Bitmap, Depth, Shade};
use dianzhen_fonts::Text;
use embedded_graphics::prelude::*;

use crate::ui::area::{Area, dots, times};
use crate::ui::part::Ui;
use crate::ui::shapes::Pointing;
use crate::ui::theme::Selection;

const PADLOCK: Bitmap<'_> = Bitmap::new(
    &[0xf8, 0xfe, 0xf9, 0xc9, 0xf9, 0xfe, 0xf8],
    Size::new(7, 8),
    Depth::Mono,
);

/// The height of the smallest mark that can be read.
pub(super) const LEAST_MARK: i32 = 7;

/// What follows the label.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum End {
    /// It gives way to the label, or to a tile's icon.
    Value,
    /// A state, which even a tile with an icon must show.
    Mark,
    /// What is being edited, to which the label gives way.
    Draft,
}

/// Shows a cell's icon and label, and returns the room for an end of this width.
pub(crate) type Layout = fn(&Cell, &mut Ui<'_>, &dyn Text, i32, End) -> Area;

#[derive(Clone, Copy)]
pub(crate) struct Icon {
    pub(super) bitmap: Bitmap<'static>,
    /// A pointer, so that a program with no icon has no code for one.
    show: fn(&Self, &mut Ui<'_>, &mut Area, Shade),
}

impl Icon {
    pub(crate) fn new(bitmap: Bitmap<'static>) -> Self {
        let show = |icon: &Self, ui: &mut Ui<'_>, room: &mut Area, shade| {
            let area = room.take_left(dots(icon.bitmap.size().width));
            ui.bitmap(&icon.bitmap, area, shade);
            room.take_left(ui.gap());
        };
        Self { bitmap, show }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Cell {
    pub(crate) area: Area,
    pub(crate) shade: Shade,
    pub(super) is_locked: bool,
    pub(crate) icon: Option<Icon>,
    pub(crate) layout: Layout,
}

impl Cell {
    pub(crate) const NOWHERE: Self = Self {
        area: Area {
            x: 0,
            y: 0,
            width: 0,
            height: 0,
        },
        shade: Shade::Ink,
        is_locked: false,
        icon: None,
        layout: Self::lay_out_row,
    };

    pub(crate) fn place(&mut self, ui: &Ui<'_>, area: Area, is_disabled: bool) {
        // Dithered hanzi cannot be read, so mono shows a padlock instead.
        let is_dim = is_disabled && ui.is_gray();
        self.area = area;
        self.shade = if is_dim { Shade::Light } else { Shade::Ink };
        self.is_locked = is_disabled && !is_dim;
    }

    pub(crate) fn show_label(
        &self,
        ui: &mut Ui<'_>,
        label: &dyn Text,
        width: i32,
        end: End,
    ) -> Area {
        (self.layout)(self, ui, label, width, end)
    }

    pub(crate) fn lay_out_row(
        &self,
        ui: &mut Ui<'_>,
        label: &dyn Text,
        width: i32,
        end: End,
    ) -> Area {
        let (mut room, gap, line) = (self.show_badges(ui), ui.gap(), ui.line);
        let mut area = Area::default();
        let is_tall = room.height >= 2 * line;
        if is_tall && width > line && ui.measure(label) + gap + width > room.width {
            room = room.centered(room.width, 2 * line);
            area = room.take_bottom(line).take_right(width);
        } else if width > 0 {
            // A long value leaves the label room for two hanzi.
            let mut spare = room.width - width - gap;
            if spare < 2 * line && end != End::Draft {
                spare = spare.max(ui.measure(label).min(2 * line).min(times(room.width, 2)));
            }
            let kept = if spare > 0 { spare + gap } else { 0 };
            area = room.take_right(width.min(room.width - kept));
            room.take_right(gap);
        }
        ui.text_on_paper(label, room, self.shade);
        area
    }

    /// Shows the icon and the padlock, if there are any, and returns the room for the rest.
    // Out of line, as is `show_cursor`, or their frames would lie under the text of each row.
    #[inline(never)]
    pub(crate) fn show_badges(&self, ui: &mut Ui<'_>) -> Area {
        let gap = ui.gap();
        // Glass that is one hanzi wide has no room for margins.
        let mut room = self
            .area
            .inset(gap.min(times((self.area.width - ui.line).max(0), 2)), 0);
        if ui.theme.selection == Selection::Arrow {
            room.take_left(ui.triangle_length() + 1);
        }
        if let Some(icon) = &self.icon {
            (icon.show)(icon, ui, &mut room, self.shade);
        }
        if self.is_locked {
            self.show_padlock(ui, room.take_right(7));
            room.take_right(gap);
        }
        room
    }

    pub(super) fn show_padlock(&self, ui: &mut Ui<'_>, area: Area) {
        ui.bitmap(&PADLOCK, area, self.shade);
    }

    /// Shows the label with text at its end.
    pub(crate) fn show_value(&self, ui: &mut Ui<'_>, label: &dyn Text, value: &dyn Text) {
        let width = ui.measure(value);
        let end = self.show_label(ui, label, width, End::Value);
        if end.width > 0 {
            ui.text_on_paper(value, end.centered(width, end.height), self.shade);
        }
    }

    /// Shows the label with a mark at its end, `halves` halves as wide as high. Returns the mark's
    /// area.
    pub(crate) fn show_mark(&self, ui: &mut Ui<'_>, label: &dyn Text, halves: i32) -> Area {
        // Odd, so that it has a middle dot.
        let height = times(ui.line * 2, 3).clamp(LEAST_MARK, 31) | 1;
        let width = times(height * halves, 2);
        let room = self.show_label(ui, label, width, End::Mark);
        // In less room it keeps its shape.
        let height = height
            .min(room.height)
            .min(times(room.width * 2 + 1, halves).max(LEAST_MARK));
        room.centered(times(height * halves, 2), height)
    }

    /// Shows the label with the sign that a page lies behind it.
    // Out of line, or its frame would stay on the stack for each open level.
    #[inline(never)]
    pub(crate) fn show_opener(&self, ui: &mut Ui<'_>, label: &dyn Text) {
        let end = self.show_label(ui, label, ui.triangle_length(), End::Value);
        ui.triangle(end, Pointing::Right, self.shade);
    }
}

impl Ui<'_> {
    /// Marks the row, tile or field in `area` as the selected one. An arrow needs a gutter.
    #[inline(never)]
    pub(crate) fn show_cursor(&mut self, mut area: Area, has_gutter: bool) {
        if !self.has_cursor || !self.shows(&area) {
            return;
        }
        match self.theme.selection {
            // The draft is inverted, and a frame would touch the text of a low row.
            _ if self.memory.draft.is_some() && area.height < self.line + 2 => {}
            Selection::Inverted if self.memory.draft.is_none() => self.highlight(area),
            Selection::Arrow if has_gutter => {
                let gutter = area.take_left(self.triangle_length() + self.gap());
                self.triangle(gutter, Pointing::Right, Shade::Ink);
            }
            _ => self.frame(area, 1, Shade::Ink),
        }
    }
}
