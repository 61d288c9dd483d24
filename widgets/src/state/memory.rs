use dianzhen_core::{Depth, Format};
use embedded_graphics::geometry::Size;

use crate::{Menu, edit::Edit, menu::Site, state::motion::Motion};

/// Where the cursor is in one menu, and how to know its row again when rows come and go.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Level {
    /// A hash of the row's id or label.
    pub(crate) name: u32,
    /// `NONE` until the cursor has a row.
    pub(crate) site: Site,
    /// How many rows came from that place.
    pub(crate) siblings: u16,
    pub(crate) cursor: u16,
    /// The line of the screen that the cursor is on.
    pub(crate) line: u8,
}

impl Level {
    /// The cursor takes the first row that it can, from `cursor` on.
    pub(crate) const fn at(cursor: u16) -> Self {
        Self {
            name: 0,
            site: Site::NONE,
            siblings: 0,
            cursor,
            line: u8::MAX,
        }
    }
}

/// All that a screen keeps between two runs of its view.
#[derive(Clone, Debug)]
#[repr(C)] // Small fields first, as in `Ui`.
pub(crate) struct Memory {
    /// The number of open pages.
    pub(crate) depth: u8,
    /// The number of dialogs that the last run had open.
    pub(crate) dialogs: u8,
    pub(crate) is_ok_focused: bool,
    pub(crate) is_moving: bool,
    /// The number of rows in the menu on show.
    pub(crate) rows: u16,
    /// Where in the source the outermost menu is.
    pub(crate) root_site: Site,
    pub(crate) format: Format,
    pub(crate) now: u32,
    pub(crate) edit: Edit,
    /// Between the two large fields, where it keeps `new` from needing `memcpy`.
    pub(crate) motion: Motion,
    /// The extra level is for the options of a choice.
    pub(crate) levels: [Level; Menu::MAX_DEPTH + 1],
}

impl Memory {
    #[inline(always)]
    pub(crate) const fn new() -> Self {
        // All zeros. A level is set before it is used.
        const UNUSED: Level = Level {
            line: 0,
            ..Level::at(0)
        };
        Self {
            depth: 0,
            dialogs: 0,
            is_ok_focused: false,
            is_moving: false,
            rows: 0,
            root_site: Site::NONE,
            // A guess for keys that come before the first picture.
            format: Format::new(Size::new(128, 64), Depth::Mono),
            now: 0,
            edit: Edit::None,
            motion: Motion::STILL,
            levels: const { [UNUSED; Menu::MAX_DEPTH + 1] },
        }
    }

    /// Whether a page or an editor covers the menu at `depth`.
    #[inline]
    pub(crate) fn covers(&self, depth: u8) -> bool {
        self.depth > depth || !matches!(self.edit, Edit::None)
    }

    /// Closes all that covers the menu at `depth`.
    #[inline(never)]
    pub(crate) fn return_to(&mut self, depth: u8) {
        self.depth = self.depth.min(depth);
        self.edit = Edit::None;
        self.motion = Motion::STILL;
    }

    /// Shows the page at `depth`, with the cursor of its menu on this row.
    #[inline(never)]
    pub(crate) fn enter(&mut self, depth: u8, cursor: u16) {
        if let Some(level) = self.levels.get_mut(usize::from(depth)) {
            *level = Level::at(cursor);
            self.depth = depth;
            self.return_to(depth);
        }
    }
}
