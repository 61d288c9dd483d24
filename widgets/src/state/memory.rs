use dianzhen_core::{Depth, Format, Power};
use embedded_graphics::geometry::Size;

use super::cursor::Cursor;
use super::dialogs::Dialogs;
use super::draft::Draft;
use super::id::Kind;
use super::idle::Idle;
use super::motion::Motion;

/// How many levels a menu can have, the outermost included.
pub(crate) const MAX_DEPTH: usize = 5;

/// All that a screen keeps between two runs of its view.
#[derive(Clone, Debug)]
pub(crate) struct Memory {
    /// The focus path. The extra level is for the options of a choice.
    pub(crate) path: [Cursor; MAX_DEPTH + 1],
    /// The number of open pages.
    pub(crate) depth: u8,
    pub(crate) draft: Option<Draft>,
    /// The draft is shown in its row or field, not on a page of its own.
    pub(crate) is_in_place: bool,
    pub(crate) dialogs: Dialogs,
    pub(crate) motion: Motion,
    pub(crate) is_moving: bool,
    /// The number of rows in the menu on show.
    pub(crate) rows: u16,
    /// How many lines that menu is scrolled past its cursor, to show headings.
    pub(crate) peek: i8,
    /// A key has moved the cursor since its page was opened.
    pub(crate) has_moved: bool,
    /// The last run was for a key that pressed a row or wrote a value.
    pub(crate) has_acted: bool,
    /// The last run met neither the outermost menu nor the outermost form.
    pub(crate) was_away: bool,
    /// Counts the ways home, for state that the application keeps.
    pub(crate) homecomings: u8,
    pub(crate) is_rendered: bool,
    pub(crate) format: Format,
    pub(crate) now: u32,
    /// Counts the pictures, for a glyph cache.
    pub(crate) picture: u8,
    pub(crate) idle: Idle,
    pub(crate) power: Power,
}

impl Memory {
    /// All zeros, which take no flash.
    pub(crate) const NEW: Self = Self {
        path: [Cursor::FIRST; MAX_DEPTH + 1],
        depth: 0,
        draft: None,
        is_in_place: false,
        dialogs: Dialogs::NONE,
        motion: Motion::STILL,
        is_moving: false,
        rows: 0,
        peek: 0,
        has_moved: false,
        has_acted: false,
        was_away: false,
        homecomings: 0,
        is_rendered: false,
        format: Self::NO_FORMAT,
        now: 0,
        picture: 0,
        idle: Idle::RESTARTED,
        power: Power::Awake,
    };

    const NO_FORMAT: Format = Format::new(Size::zero(), Depth::Mono);

    /// Gives a run that comes before the first picture a screen to lay out.
    pub(crate) fn guess_format(&mut self) {
        if self.format.size().width == 0 {
            self.format = Format::new(Size::new(128, 64), Depth::Mono);
        }
    }

    /// The cursor of the menu or form at `depth`.
    #[expect(clippy::indexing_slicing, reason = "the index is cut to the last")]
    pub(crate) fn cursor(&self, depth: u8) -> &Cursor {
        &self.path[usize::from(depth).min(MAX_DEPTH)]
    }

    #[expect(clippy::indexing_slicing, reason = "the index is cut to the last")]
    pub(crate) fn cursor_mut(&mut self, depth: u8) -> &mut Cursor {
        &mut self.path[usize::from(depth).min(MAX_DEPTH)]
    }

    /// The number of open pages, without the list of a choice.
    pub(crate) fn page_depth(&self) -> u8 {
        let below = self.depth.saturating_sub(1);
        let is_choosing = self
            .cursor(below)
            .row
            .is_some_and(|row| row.id.site.kind == Kind::Choice);
        if is_choosing { below } else { self.depth }
    }

    /// Whether the cursor's row at `depth` has a page or an edit open.
    pub(crate) fn is_open(&self, depth: u8) -> bool {
        self.depth > depth || self.draft.is_some()
    }

    /// Whether what it has open takes the room of the menu at `depth`.
    pub(crate) fn covers(&self, depth: u8) -> bool {
        self.depth > depth || self.draft.is_some() && !self.is_in_place
    }

    /// Whether a live edit has written a value that cancelling must take back.
    pub(crate) fn has_preview(&self) -> bool {
        matches!(&self.draft, Some(Draft::Number(draft)) if draft.seen != draft.original)
    }

    pub(crate) fn begin_edit(&mut self, draft: Draft, is_in_place: bool) {
        self.draft = Some(draft);
        self.is_in_place = is_in_place;
        self.motion = Motion::STILL;
    }

    /// Closes all that is open in the menu at `depth`.
    pub(crate) fn return_to(&mut self, depth: u8) {
        self.depth = self.depth.min(depth);
        self.draft = None;
        self.motion = Motion::STILL;
        self.peek = 0;
    }

    /// Shows the page at `depth`, with the cursor of its menu on this row.
    pub(crate) fn enter(&mut self, depth: u8, start: u16) {
        *self.cursor_mut(depth) = Cursor::at(start);
        self.depth = depth;
        self.has_moved = false;
        self.return_to(depth);
    }

    pub(crate) fn go_home(&mut self) {
        self.enter(0, 0);
        self.homecomings = self.homecomings.wrapping_add(1);
    }
}
