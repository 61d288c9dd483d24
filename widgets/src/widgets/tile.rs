//! How a cell looks in a grid.

use dianzhen_core::Shade;
use dianzhen_fonts::Text;
use embedded_graphics::prelude::*;

use super::cell::{Cell, End, LEAST_MARK};
use crate::ui::area::{Area, dots};
use crate::ui::part::Ui;

impl Cell {
    /// The icon, or else the end, stands above the label. A mark that has no such place goes beside
    /// the icon, or in a corner.
    pub(crate) fn lay_out_tile(
        &self,
        ui: &mut Ui<'_>,
        label: &dyn Text,
        width: i32,
        end: End,
    ) -> Area {
        let (line, gap) = (ui.line, ui.gap());
        let room = self.area.inset(1, 1);
        if end == End::Draft {
            return room;
        }
        let icon = self.icon.map(|icon| icon.bitmap);
        let icon_height = icon.map_or(line, |icon| dots(icon.size().height));
        let mut block = room.centered(room.width, icon_height + gap + line);
        if icon.is_none() && end == End::Mark && block.height < line + LEAST_MARK {
            return self.lay_out_row(ui, label, width, end);
        }
        if icon.is_none() || room.height >= icon_height + line {
            let slot = block.take_bottom(line);
            ui.text_on_paper(label, slot.centered(ui.measure(label), line), self.shade);
            block = block.take_top(icon_height);
        }
        let area = match icon {
            None => block,
            Some(icon) if end != End::Mark => {
                ui.bitmap(&icon, block, self.shade);
                Area::default()
            }
            Some(icon) => {
                let icon_width = dots(icon.size().width);
                let width = width.min((block.width - icon_width - gap).max(2 * LEAST_MARK));
                let pair = block.centered(icon_width + gap + width, block.height);
                ui.bitmap(&icon, { pair }.take_left(icon_width), self.shade);
                let mut mark = { pair }.take_right(width);
                if pair.width < icon_width + width {
                    mark = mark.take_top(LEAST_MARK);
                    ui.fill(mark.inset(-1, -1), Shade::Paper);
                }
                mark.inset(0, (mark.height - LEAST_MARK).min(0) / 2)
            }
        };
        if self.is_locked {
            self.show_padlock(ui, room.inset(0, 1).take_top(8).take_right(7));
        }
        area
    }
}
