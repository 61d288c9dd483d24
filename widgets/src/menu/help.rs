use dianzhen_core::Shade;
use dianzhen_fonts::Text;

use super::walk::{Menu, Walk};
use crate::state::search::Trait;
use crate::ui::area::{Area, dots};
use crate::ui::part::Ui;

/// Help.
impl Menu<'_> {
    /// Gives the next row a text that appears when the cursor has rested on it for
    /// [a while](crate::Theme::with_help_delay_ms). Any key hides it, and acts as usual.
    pub fn help(&mut self, text: impl Text) -> &mut Self {
        self.next.set(Trait::Help, true);
        if let Walk::Help(index) = self.walk
            && self.index == index
        {
            self.ui.show_help(&text, self.ui.mark_at(index));
        }
        self
    }
}

impl Ui<'_> {
    /// Covers the larger part of the menu, above or below the cursor's row. Only where neither
    /// holds a line does it cover the row.
    fn show_help(&mut self, text: &dyn Text, row: Area) {
        let delay = self.theme.help_delay.into();
        if !self.has_cursor || self.memory.draft.is_some() || !self.is_idle_for(delay) {
            return;
        }
        let (menu, line) = (self.free, self.line);
        let above = { menu }.take_top(row.y - menu.y);
        let below = { menu }.take_bottom(menu.bottom() - row.bottom());
        let mut room = if above.height > below.height {
            above
        } else {
            below
        };
        if room.height < line {
            room = menu;
        }
        let margin = if room.width >= 5 * line {
            self.gap() + 1
        } else {
            0
        };
        let lines = self.measure_prose(text, room.width - 2 * margin).count;
        // Whole rows are covered, since a sliver of one would look like dirt.
        let rows = (dots(lines) * line + 4 + row.height - 1) / row.height.max(1);
        let area = match room == above {
            true => room.take_bottom(rows * row.height),
            false if room == below => room.take_top(rows * row.height),
            false => room,
        };
        self.fill(area, Shade::Paper);
        let border = i32::from(margin > 0 && area.height % line >= 2);
        if border > 0 {
            self.frame(area, 1, Shade::Ink);
        }
        self.prose(text, area.inset(margin, border), self.idle_ms() - delay);
    }
}
