//! How rows, tiles and the cursor look.

use dianzhen_fonts::Text;
use embedded_graphics::prelude::*;

use super::{Cell, Icon, Menu, Walk};
use crate::ui::Pointing;
use crate::ui::area::{Area, dots, times};
use crate::{Bitmap, Depth, Selection, Shade};

const PADLOCK: Bitmap<'_> = Bitmap::new(
    &[0xf8, 0xfe, 0xf9, 0xc9, 0xf9, 0xfe, 0xf8],
    Size::new(7, 8),
    Depth::Mono,
);

impl Menu<'_> {
    /// Shows the icon and the label of the row, and returns room of this width at its end.
    pub(crate) fn show_label(&mut self, label: &dyn Text, end_width: i32) -> Area {
        if let Walk::Show(viewport) = &self.walk
            && let Some(tiles) = viewport.tiles
        {
            return (tiles.show)(self, label);
        }
        let (mut room, gap) = (self.show_badges(), self.ui.gap());
        let mut end = Area::default();
        let is_tall = room.height >= 2 * self.ui.line;
        if is_tall
            && self.ui.measure(label) + gap + end_width > room.width
            && end_width > self.ui.line
        {
            room = room.centered(room.width, 2 * self.ui.line);
            end = room.take_bottom(self.ui.line).take_right(end_width);
        } else if end_width > 0 {
            // A long value leaves the label room for two hanzi.
            let mut spare = room.width - end_width - gap;
            if spare < 2 * self.ui.line {
                spare = spare.max(
                    self.ui
                        .measure(label)
                        .min(2 * self.ui.line)
                        .min(times(room.width, 2)),
                );
            }
            end = room.take_right(room.width - spare - gap);
            room.take_right(gap);
        }
        self.ui.text_on_paper(label, room, self.cell.shade);
        end
    }

    /// Shows the row's icon and padlock, if it has them, and returns the room for the rest.
    pub(super) fn show_badges(&mut self) -> Area {
        let gap = self.ui.gap();
        let mut room = self.cell.area.inset(gap, 0);
        if self.ui.theme.selection == Selection::Arrow {
            room.take_left(self.ui.triangle_length() + 1);
        }
        if let Some(Icon { show, .. }) = self.icon
            && self.cell.has_icon
        {
            show(self, &mut room);
        }
        if self.cell.is_locked {
            self.show_padlock(room.take_right(7));
            room.take_right(gap);
        }
        room
    }

    #[inline]
    fn cell_icon(&self) -> Option<Icon> {
        if self.cell.has_icon { self.icon } else { None }
    }

    pub(super) fn show_icon(&mut self, room: &mut Area) {
        if let Some(Icon { bitmap, .. }) = self.cell_icon() {
            let area = room.take_left(dots(bitmap.size().width));
            self.ui.bitmap(&bitmap, area, self.cell.shade);
            room.take_left(self.ui.gap());
        }
    }

    fn show_padlock(&mut self, area: Area) {
        self.ui.bitmap(&PADLOCK, area, self.cell.shade);
    }

    /// Shows a row with text at its end.
    pub(crate) fn show_value(&mut self, label: &dyn Text, value: &dyn Text) {
        let width = self.ui.measure(value);
        let end = self.show_label(label, width);
        if end.width > 0 {
            self.ui
                .text_on_paper(value, end.centered(width, end.height), self.cell.shade);
        }
    }

    /// Shows a row with a mark at its end, `halves` halves as wide as high. Returns the mark's
    /// area.
    pub(crate) fn show_mark(&mut self, label: &dyn Text, halves: i32) -> Area {
        // Odd, so that it has a middle dot.
        let height = times(self.ui.line * 2, 3).clamp(7, 31) | 1;
        let width = times(height * halves, 2);
        self.show_label(label, width).centered(width, height)
    }

    /// The shade of the row being shown.
    #[inline(always)]
    pub(crate) fn shade(&self) -> Shade {
        self.cell.shade
    }

    /// Shows a tile. Without an icon, returns the icon's room for the row's value or mark.
    pub(super) fn show_tile(&mut self, label: &dyn Text) -> Area {
        let (Cell { area, shade, .. }, line) = (self.cell, self.ui.line);
        let icon = self.cell_icon().map(|icon| icon.bitmap);
        let room = area.inset(1, 1);
        if self.cell.is_locked {
            self.show_padlock(room.inset(0, 1).take_top(8).take_right(7));
        }
        let icon_height = icon.map_or(line, |icon| dots(icon.size().height));
        let mut block = room.centered(room.width, icon_height + self.ui.gap() + line);
        let has_label = icon.is_none() || room.height >= icon_height + line;
        if has_label {
            let slot = block.take_bottom(line);
            let width = self.ui.measure(label);
            self.ui
                .text_on_paper(label, slot.centered(width, line), shade);
            block = block.take_top(icon_height);
        }
        match icon {
            Some(icon) => {
                self.ui.bitmap(&icon, block, shade);
                Area::default()
            }
            None => block,
        }
    }

    pub(super) fn show_cursor(&mut self, mut area: Area, is_tile: bool) {
        if !self.ui.shows(&area) {
            return;
        }
        match self.ui.theme.selection {
            Selection::Inverted => self.ui.highlight(area),
            Selection::Arrow if !is_tile => {
                let gutter = area.take_left(self.ui.triangle_length() + self.ui.gap());
                self.ui.triangle(gutter, Pointing::Right, Shade::Ink);
            }
            Selection::Arrow | Selection::Outline => self.ui.frame(area, 1, Shade::Ink),
        }
    }
}
