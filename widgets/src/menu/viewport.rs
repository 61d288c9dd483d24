//! Where a menu's title and cells are on the screen.

use core::ops::Range;

use dianzhen_fonts::Text;

use super::{Menu, step::Step};
use crate::state::memory::Level;
use crate::state::motion::Offsets;
use crate::ui::area::{Area, times};
use crate::{Key, TitleStyle, Ui};

/// What makes a menu a grid. With pointers, a program that has no grid has no code for one.
pub(super) struct Tiles {
    /// The least size of a cell.
    pub(super) width: i32,
    pub(super) height: i32,
    pub(super) step: fn(Key, u16, u16, u16) -> Option<Step>,
    pub(super) show: fn(&mut Menu<'_>, &dyn Text) -> Area,
}

pub(super) struct Viewport<'a> {
    pub(super) title_height: i32,
    /// The room of the cells.
    pub(super) area: Area,
    pub(super) has_scrollbar: bool,
    pub(super) tiles: Option<&'a Tiles>,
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

impl<'a> Viewport<'a> {
    pub(super) fn new(ui: &Ui<'_>, title: &dyn Text, tiles: Option<&'a Tiles>) -> Self {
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
            && ui.measure(title) > 0;
        let title_height = if has_title { bar_height } else { 0 };
        area.y += title_height;
        area.height -= title_height;
        let lines = times(area.height, least_height).clamp(1, u8::MAX.into());
        let total_lines = times(i32::from(ui.memory.rows) + columns - 1, columns);
        let has_scrollbar = total_lines > lines && ui.scrollbar_width() > 0;
        if has_scrollbar {
            area.width = (area.width - ui.scrollbar_width()).max(0);
        }
        let (width, height) = (times(area.width, columns), times(area.height, lines));
        area.height = lines * height;
        let offsets = ui.memory.motion.offsets(width, height);
        Self {
            title_height,
            area,
            has_scrollbar,
            tiles,
            columns,
            lines,
            total_lines,
            width,
            height,
            top: 0,
            offsets,
        }
    }

    /// The column and the line of a cell.
    #[inline]
    pub(super) fn place_of(&self, index: u16) -> (i32, i32) {
        let line = times(index.into(), self.columns);
        (i32::from(index) - line * self.columns, line)
    }

    /// Scrolls as little as it takes from `top` to have the cursor in sight, with its heading.
    #[inline(never)]
    pub(super) fn scroll_from(&mut self, top: i32, level: &mut Level, follows_heading: bool) {
        let (_, line) = self.place_of(level.cursor);
        let top = top
            .min(line - i32::from(follows_heading))
            .min(self.total_lines - self.lines);
        self.top = top.max(line + 1 - self.lines).max(0);
        level.line = (line - self.top) as u8;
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
    #[inline(never)]
    pub(super) fn cell(&self, index: u32) -> Area {
        let (column, line) = self.place_of(index as u16);
        Area {
            x: self.area.x + column * self.width,
            y: self.area.y + (line - self.top) * self.height - self.offsets.scroll,
            width: self.width,
            height: self.height,
        }
    }

    /// Where the mark of the cursor is.
    pub(super) fn cursor(&self, level: &Level) -> Area {
        let mut area = self.cell(level.cursor.into());
        area.x += self.offsets.cursor_x;
        area.y += self.offsets.cursor_y + self.offsets.scroll;
        area
    }
}
