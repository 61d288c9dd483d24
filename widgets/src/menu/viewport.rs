//! Where a menu's title and cells are on the screen.

use core::ops::Range;

use dianzhen_fonts::Text;

use crate::input::key::Key;
use crate::state::motion::Offsets;
use crate::state::step::Step;
use crate::ui::area::{Area, times};
use crate::ui::part::Ui;
use crate::ui::theme::TitleStyle;
use crate::widgets::cell::Layout;

/// What makes a menu a grid. With pointers, a program that has no grid has no code for one.
pub(super) struct Tiles {
    /// The least size of a cell.
    pub(super) width: i32,
    pub(super) height: i32,
    pub(super) step: fn(Key, u16, u16, u16) -> Option<Step>,
    pub(super) layout: Layout,
}

pub(super) struct Viewport {
    pub(super) title_height: i32,
    /// The room of the cells.
    pub(super) area: Area,
    pub(super) has_scrollbar: bool,
    /// Scrolling to headings can take the cursor out of sight.
    pub(super) shows_cursor: bool,
    pub(super) columns: i32,
    /// The number of lines in sight, and in all.
    pub(super) lines: i32,
    pub(super) total_lines: i32,
    pub(super) width: i32,
    pub(super) height: i32,
    /// The first line in sight, once scrolling has come to rest.
    pub(super) top: i32,
    pub(super) offsets: Offsets,
}

impl Viewport {
    /// The layout in the free room, scrolled to where the cursor was last seen.
    pub(super) fn new(ui: &mut Ui<'_>, title: &dyn Text, tiles: Option<&Tiles>) -> Self {
        let (mut area, row_height) = (ui.free, ui.row_height());
        let (columns, least_height, least_room) = match tiles {
            Some(tiles) => (
                times(area.width, tiles.width).max(1),
                tiles.height,
                tiles.height,
            ),
            None => (1, row_height, 2 * row_height),
        };
        let bar_height = ui.bar_height();
        let has_title = ui.theme.title != TitleStyle::Hidden
            && area.height >= bar_height + least_room
            && area.width >= 2 * ui.line
            && ui.measure(title) > 0;
        let title_height = if has_title { bar_height } else { 0 };
        area.y += title_height;
        area.height -= title_height;
        let lines = times(area.height, least_height).clamp(1, u8::MAX.into());
        let total_lines = times(i32::from(ui.memory.rows) + columns - 1, columns);
        let has_scrollbar =
            total_lines > lines && ui.scrollbar_width() > 0 && area.width >= 2 * ui.line;
        if has_scrollbar {
            area.width = (area.width - ui.scrollbar_width()).max(0);
        }
        let (width, height) = (times(area.width, columns), times(area.height, lines));
        area.height = lines * height;
        let offsets = ui.memory.motion.offsets(width, height);
        let mut viewport = Self {
            title_height,
            area,
            has_scrollbar,
            shows_cursor: true,
            columns,
            lines,
            total_lines,
            width,
            height,
            top: 0,
            offsets,
        };
        let cursor = ui.memory.cursor(ui.depth);
        viewport.scroll_from(
            viewport.place_of(cursor.index()).1 - i32::from(cursor.line),
            ui,
        );
        viewport
    }

    /// The column and the line of a cell.
    pub(super) fn place_of(&self, index: u32) -> (i32, i32) {
        let line = times(index as i32, self.columns);
        (index as i32 - line * self.columns, line)
    }

    /// Scrolls as little as it takes from `top` to have the cursor in sight, with the headings
    /// above it and any that end the menu, and then as far as the user is peeking.
    pub(super) fn scroll_from(&mut self, mut top: i32, ui: &mut Ui<'_>) {
        let (rows, peek) = (u32::from(ui.memory.rows), i32::from(ui.memory.peek));
        let cursor = ui.memory.cursor_mut(ui.depth);
        let (index, last_top) = (cursor.index(), (self.total_lines - self.lines).max(0));
        let headings = cursor.row.map_or(0, |row| row.headings.into());
        let (_, line) = self.place_of(index);
        top = top.min(self.place_of(index.saturating_sub(headings)).1);
        if index > headings && index + 1 + u32::from(cursor.trailing_headings) >= rows {
            top = last_top;
        }
        top = top
            .min(line)
            .min(last_top)
            .max(line + 1 - self.lines)
            .max(0);
        cursor.line = (line - top) as u8;
        self.top = (top + peek).min(last_top).max(0);
        self.shows_cursor = (self.top..self.top + self.lines).contains(&line);
    }

    pub(super) fn can_scroll(&self, is_onward: bool) -> bool {
        match is_onward {
            true => self.top + self.lines < self.total_lines,
            false => self.top > 0,
        }
    }

    /// The cells that reach into `visible`.
    pub(super) fn window(&self, visible: &Area) -> Range<u32> {
        // Counted from a line that is above any that can glide into sight.
        const MARGIN: i32 = 8;
        let origin = self.area.y - self.offsets.scroll - MARGIN * self.height;
        let first_cell = |y: i32| {
            let line = self.top - MARGIN + times(y - origin, self.height);
            (line.max(0) * self.columns) as u32
        };
        first_cell(visible.y)..first_cell(visible.bottom() + self.height - 1)
    }

    /// Where a cell of the window is.
    pub(super) fn cell(&self, index: u32) -> Area {
        let (column, line) = self.place_of(index);
        Area {
            x: self.area.x + column * self.width,
            y: self.area.y + (line - self.top) * self.height - self.offsets.scroll,
            width: self.width,
            height: self.height,
        }
    }

    /// Where the mark of the cursor is.
    pub(super) fn cursor(&self, index: u32) -> Area {
        let mut area = self.cell(index);
        area.x += self.offsets.cursor_x;
        area.y += self.offsets.cursor_y + self.offsets.scroll;
        area
    }
}
