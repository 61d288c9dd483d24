//! How the rows or tiles of a menu lie in its room, and how far they have scrolled.

use super::cursor::Cursor;
use super::motion::Offsets;

/// The part of a scrollbar that moves, in dots from the top of the bar.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Thumb {
    pub(crate) top: i32,
    pub(crate) length: i32,
}

/// The first strip of a picture works this out, and the others go by it.
#[derive(Debug)]
pub(crate) struct Viewport {
    pub(crate) title_height: i32,
    pub(crate) scrollbar: Option<Thumb>,
    pub(crate) cell_width: i32,
    pub(crate) cell_height: i32,
    pub(crate) columns: i32,
    /// The number of lines in sight, and in all.
    pub(crate) lines: i32,
    pub(crate) total_lines: i32,
    /// The first line in sight, once scrolling has come to rest.
    pub(crate) top: i32,
    /// The index of the cell that has the cursor, if that is in sight.
    pub(crate) cursor: Option<u16>,
    pub(crate) offsets: Offsets,
}

impl Viewport {
    pub(crate) const NONE: Self = Self {
        title_height: 0,
        scrollbar: None,
        cell_width: 0,
        cell_height: 0,
        columns: 0,
        lines: 0,
        total_lines: 0,
        top: 0,
        cursor: None,
        offsets: Offsets::NONE,
    };

    /// The column and the line of a cell.
    pub(crate) fn place_of(&self, index: u32) -> (i32, i32) {
        // Most menus are lists, and a Cortex-M0 takes long to divide.
        match self.columns as u32 {
            0 | 1 => (0, index as i32),
            columns => ((index % columns) as i32, (index / columns) as i32),
        }
    }

    /// Scrolls as little as it takes from `top` to have the cursor in sight, with the headings
    /// above it and any that end the menu's `rows`. Then it goes `peek` lines further.
    pub(crate) fn scroll_from(&mut self, mut top: i32, cursor: &mut Cursor, rows: u16, peek: i8) {
        let (index, last_top) = (cursor.index(), (self.total_lines - self.lines).max(0));
        let headings = cursor.row.map_or(0, |row| row.headings.into());
        let (_, line) = self.place_of(index);
        top = top.min(self.place_of(index.saturating_sub(headings)).1);
        if index > headings && index + 1 + u32::from(cursor.trailing_headings) >= rows.into() {
            top = last_top;
        }
        top = top
            .min(line)
            .min(last_top)
            .max(line + 1 - self.lines)
            .max(0);
        cursor.line = (line - top) as u8;

        self.top = (top + i32::from(peek)).min(last_top).max(0);
        let is_in_sight = cursor.row.is_some() && (0..self.lines).contains(&(line - self.top));
        self.cursor = is_in_sight.then_some(index as u16);
    }

    pub(crate) fn can_scroll(&self, is_onward: bool) -> bool {
        match is_onward {
            true => self.top + self.lines < self.total_lines,
            false => self.top > 0,
        }
    }
}
