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

/// Where each row or tile is.
#[derive(Clone, Copy)]
pub(super) struct Cells {
    /// The first one, which may have scrolled far out of sight.
    first: Area,
    pub(super) columns: i32,
    /// The index of the one that has the cursor, if that is in sight.
    pub(super) cursor: Option<u32>,
}

impl Cells {
    /// The column and the line of a cell.
    pub(super) fn place_of(&self, index: u32) -> (i32, i32) {
        let line = times(index as i32, self.columns);
        (index as i32 - line * self.columns, line)
    }

    pub(super) fn at(&self, index: u32) -> Area {
        let (column, line) = self.place_of(index);
        Area {
            x: self.first.x + column * self.first.width,
            y: self.first.y + line * self.first.height,
            ..self.first
        }
    }

    /// The cells that reach into `visible`.
    pub(super) fn window(&self, visible: &Area) -> Range<u32> {
        if visible.is_empty() {
            return 0..0;
        }
        let Area { y: top, height, .. } = self.first;
        let first_cell = |y: i32| (times((y - top).max(0), height) * self.columns) as u32;
        first_cell(visible.y)..first_cell(visible.bottom() + height - 1)
    }
}

pub(super) struct Viewport {
    pub(super) title_height: i32,
    /// The room of the cells.
    pub(super) area: Area,
    pub(super) has_scrollbar: bool,
    pub(super) cells: Cells,
    /// The number of lines in sight, and in all.
    pub(super) lines: i32,
    pub(super) total_lines: i32,
    /// The first line in sight, once scrolling has come to rest.
    pub(super) top: i32,
    pub(super) offsets: Offsets,
}

impl Viewport {
    /// The layout in the free room, before any scrolling.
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
        let (bar_height, is_wide) = (ui.bar_height(), area.width >= 2 * ui.line);
        if !ui.run.is_settled {
            ui.run.has_title = ui.theme.title != TitleStyle::Hidden
                && is_wide
                && area.height >= bar_height + least_room
                && ui.measure(title) > 0;
        }
        let title_height = if ui.run.has_title { bar_height } else { 0 };
        area.y += title_height;
        area.height -= title_height;
        let lines = times(area.height, least_height).clamp(1, u8::MAX.into());
        let total_lines = times(i32::from(ui.memory.rows) + columns - 1, columns);
        let has_scrollbar = total_lines > lines && is_wide && ui.scrollbar_width() > 0;
        if has_scrollbar {
            area.width = (area.width - ui.scrollbar_width()).max(0);
        }
        let (width, height) = (times(area.width, columns), times(area.height, lines));
        area.height = lines * height;
        Self {
            title_height,
            area,
            has_scrollbar,
            cells: Cells {
                first: Area {
                    width,
                    height,
                    ..area
                },
                columns,
                cursor: None,
            },
            lines,
            total_lines,
            top: 0,
            offsets: ui.memory.motion.offsets(width, height),
        }
    }

    /// Scrolls to where the cursor was last seen.
    pub(super) fn scroll_to_cursor(&mut self, ui: &mut Ui<'_>) {
        let cursor = ui.cursor();
        let (_, line) = self.cells.place_of(cursor.index());
        let top = line - i32::from(cursor.line);
        match ui.run.is_settled {
            true => self.scroll_to(top, ui),
            false => self.scroll_from(top, ui),
        }
    }

    /// Scrolls as little as it takes from `top` to have the cursor in sight, with the headings
    /// above it and any that end the menu.
    pub(super) fn scroll_from(&mut self, mut top: i32, ui: &mut Ui<'_>) {
        let (rows, cursor) = (ui.memory.rows, ui.cursor_mut());
        let (index, last_top) = (cursor.index(), self.last_top());
        let headings = cursor.row.map_or(0, |row| row.headings.into());
        let (_, line) = self.cells.place_of(index);
        top = top.min(self.cells.place_of(index.saturating_sub(headings)).1);
        if index > headings && index + 1 + u32::from(cursor.trailing_headings) >= rows.into() {
            top = last_top;
        }
        top = top
            .min(line)
            .min(last_top)
            .max(line + 1 - self.lines)
            .max(0);
        cursor.line = (line - top) as u8;
        self.scroll_to(top, ui);
    }

    /// Scrolls to `top`, which has the cursor on its line, and then as far as the user is peeking.
    fn scroll_to(&mut self, top: i32, ui: &Ui<'_>) {
        let (cursor, peeked) = (ui.cursor(), top + i32::from(ui.memory.peek));
        self.top = peeked.min(self.last_top()).max(0);
        let is_in_sight = (0..self.lines).contains(&(top + i32::from(cursor.line) - self.top));
        self.cells.cursor = cursor.row.filter(|_| is_in_sight).map(|row| row.index);
        self.cells.first.y = self.area.y - self.top * self.cells.first.height - self.offsets.scroll;
    }

    fn last_top(&self) -> i32 {
        (self.total_lines - self.lines).max(0)
    }

    pub(super) fn can_scroll(&self, is_onward: bool) -> bool {
        match is_onward {
            true => self.top + self.lines < self.total_lines,
            false => self.top > 0,
        }
    }

    /// Where the mark of the cursor is, on its way to this cell.
    pub(super) fn mark(&self, index: u32) -> Area {
        let mut area = self.cells.at(index);
        area.x += self.offsets.cursor_x;
        area.y += self.offsets.cursor_y + self.offsets.scroll;
        area
    }
}
