//! Where a menu's title and cells are on the screen. The menu has all the free room.

use core::ops::Range;

use dianzhen_fonts::Text;

use crate::input::key::Key;
use crate::state::step::Step;
use crate::state::viewport::Viewport;
use crate::ui::area::{Area, times};
use crate::ui::part::Ui;
use crate::ui::shapes::thumb;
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

impl Ui<'_> {
    /// Works out the run's viewport, scrolled to where the cursor was last seen.
    pub(super) fn lay_out_cells(&mut self, title: &dyn Text, tiles: Option<&Tiles>) {
        let (mut width, mut height) = (self.free.width, self.free.height);
        let row_height = self.row_height();
        let (columns, least_height, least_room) = match tiles {
            Some(tiles) => (times(width, tiles.width).max(1), tiles.height, tiles.height),
            None => (1, row_height, 2 * row_height),
        };
        let (bar_height, is_wide) = (self.bar_height(), width >= 2 * self.line);
        let has_title = self.theme.title != TitleStyle::Hidden
            && is_wide
            && height >= bar_height + least_room
            && self.measure(title) > 0;
        let title_height = if has_title { bar_height } else { 0 };
        height -= title_height;
        let lines = times(height, least_height).clamp(1, u8::MAX.into());
        let total_lines = times(i32::from(self.memory.rows) + columns - 1, columns);
        let has_scrollbar = total_lines > lines && is_wide && self.scrollbar_width() > 0;
        if has_scrollbar {
            width = (width - self.scrollbar_width()).max(0);
        }
        let (cell_width, cell_height) = (times(width, columns), times(height, lines));
        self.run.viewport = Viewport {
            title_height,
            cell_width,
            cell_height,
            columns,
            lines,
            total_lines,
            offsets: self.memory.motion.offsets(cell_width, cell_height),
            ..Viewport::NONE
        };
        let (_, line) = self.run.viewport.place_of(self.cursor().index());
        self.scroll_from(line - i32::from(self.cursor().line));
        let viewport = &mut self.run.viewport;
        viewport.scrollbar = has_scrollbar.then(|| {
            thumb(
                height,
                viewport.top as u32,
                lines as u32,
                total_lines as u32,
            )
        });
    }

    /// See [`Viewport::scroll_from`].
    pub(super) fn scroll_from(&mut self, top: i32) {
        let (rows, peek) = (self.memory.rows, self.memory.peek);
        let cursor = self.memory.cursor_mut(self.depth);
        self.run.viewport.scroll_from(top, cursor, rows, peek);
    }

    /// The room of the cells that are in sight.
    pub(super) fn room_of_cells(&self) -> Area {
        let viewport = &self.run.viewport;
        Area {
            x: self.free.x,
            y: self.free.y + viewport.title_height,
            width: viewport.columns * viewport.cell_width,
            height: viewport.lines * viewport.cell_height,
        }
    }

    /// The top of the first cell, which may have scrolled far out of sight.
    fn top_of_cells(&self) -> i32 {
        let viewport = &self.run.viewport;
        self.room_of_cells().y - viewport.top * viewport.cell_height - viewport.offsets.scroll
    }

    pub(super) fn cell_at(&self, index: u32) -> Area {
        let viewport = &self.run.viewport;
        let (column, line) = viewport.place_of(index);
        Area {
            x: self.free.x + column * viewport.cell_width,
            y: self.top_of_cells() + line * viewport.cell_height,
            width: viewport.cell_width,
            height: viewport.cell_height,
        }
    }

    /// The cells that reach into the strip.
    pub(super) fn visible_cells(&self) -> Range<u32> {
        let (room, strip) = (self.room_of_cells(), self.canvas.visible_rows());
        let (top, bottom) = (room.y.max(strip.start), room.bottom().min(strip.end));
        if top >= bottom {
            return 0..0;
        }
        let Viewport {
            cell_height,
            columns,
            ..
        } = self.run.viewport;
        let first_cell =
            |y: i32| (times((y - self.top_of_cells()).max(0), cell_height) * columns) as u32;
        first_cell(top)..first_cell(bottom + cell_height - 1)
    }

    /// Where the mark of the cursor is, on its way to this cell.
    pub(super) fn mark_at(&self, index: u32) -> Area {
        let (mut area, offsets) = (self.cell_at(index), self.run.viewport.offsets);
        area.x += offsets.cursor_x;
        area.y += offsets.cursor_y + offsets.scroll;
        area
    }
}
