//! One run of a menu: find the cursor's row, then handle the key or show the rows.

use core::ops::Range;

use dianzhen_core::Shade;
use dianzhen_fonts::Text;
use embedded_graphics::{geometry::Size, text::Alignment};

use super::viewport::{Tiles, Viewport};
use super::walk::{Menu, Rows, Walk};
use crate::input::key::Key;
use crate::state::cursor::Candidates;
use crate::state::event::Event;
use crate::state::id::{Call, Kind, Name};
use crate::state::memory::Memory;
use crate::state::motion::Offsets;
use crate::state::run::{Purpose, Run, Turn};
use crate::state::search::{Goal, Hit, Search};
use crate::state::step::{Step, step, step_in_list};
use crate::ui::area::{Area, dots};
use crate::ui::part::Ui;
use crate::ui::settle::{Focusable, seek, settle};
use crate::ui::theme::Theme;
use crate::widgets::cell::Cell;

/// Menus.
impl Ui<'_> {
    /// A scrolling menu in all the free room. Its pages and editors open in the same room.
    ///
    /// The title is left out if it is empty, or if it would leave fewer than two rows. `body` may
    /// run several times in one run of the view, so it should do nothing but add rows and answer
    /// them. A screen or a page has one cursor: a second menu or form on it is not shown.
    #[track_caller]
    pub fn menu(&mut self, title: impl Text, mut body: impl FnMut(&mut Menu<'_>)) {
        self.run_menu(&title, None, Call::of_caller(), &mut body);
    }

    /// A [`menu`](Self::menu) whose rows are tiles of at least this size, each with its
    /// [icon](Menu::icon) above its label.
    #[track_caller]
    pub fn grid(&mut self, title: impl Text, tile: Size, mut body: impl FnMut(&mut Menu<'_>)) {
        let tiles = Tiles {
            width: dots(tile.width),
            height: dots(tile.height),
            step,
            layout: Cell::lay_out_tile,
        };
        self.run_menu(&title, Some(&tiles), Call::of_caller(), &mut body);
    }

    pub(super) fn run_menu(
        &mut self,
        title: &dyn Text,
        tiles: Option<&Tiles>,
        call: Call,
        body: &mut dyn Rows,
    ) {
        Menu::new(self).run_level(title, tiles, call, body);
    }
}

impl Menu<'_> {
    /// Runs the menu of the page at the present depth.
    pub(super) fn run_level(
        &mut self,
        title: &dyn Text,
        tiles: Option<&Tiles>,
        call: Call,
        body: &mut dyn Rows,
    ) {
        if !self.ui.claim_cursor() {
            return;
        }
        let depth = self.ui.depth;
        let mut level = Level {
            menu: self,
            body,
            title,
            tiles,
        };
        settle(&mut level, depth, call);
        let ui = &mut level.menu.ui;
        if ui.memory.draft.is_some() {
            ui.run.captions = Name::of(level.title).after(ui.run.captions);
        }
        if ui.memory.covers(depth) || ui.memory.is_open(depth) && ui.is_input() {
            level.act(Turn::Open);
        } else if ui.run.purpose == Purpose::Input {
            level.handle();
        } else if !ui.is_input() {
            level.show();
        }
    }
}

/// A menu with what describes one of its levels.
struct Level<'a, 'b> {
    menu: &'a mut Menu<'b>,
    body: &'a mut dyn Rows,
    title: &'a dyn Text,
    tiles: Option<&'a Tiles>,
}

impl Candidates for Level<'_, '_> {
    // Out of line, or flash would hold a copy for each step of a search.
    #[inline(never)]
    fn search(&mut self, goal: Goal, origin: u32, reach: u16) -> &Search {
        let menu = &mut *self.menu;
        menu.walk = Walk::Find;
        menu.search.restart(goal, origin, reach);
        menu.ui.memory.rows = menu.run_walk(0..u32::MAX, self.body);
        &menu.search
    }
}

impl Focusable for Level<'_, '_> {
    const IS_FORM: bool = false;

    fn state(&mut self) -> (&mut Memory, &mut Run) {
        (self.menu.ui.memory, self.menu.ui.run)
    }

    fn end(&self) -> u32 {
        self.menu.ui.memory.rows.saturating_sub(1).into()
    }
}

// What is out of line here would otherwise keep its frame on the stack: for each open level, or
// under each row that is shown.
impl Level<'_, '_> {
    /// Gives the cursor's row a turn.
    fn act(&mut self, turn: Turn) {
        if let Some(Hit { id, index, .. }) = self.menu.ui.cursor().row {
            self.menu.walk = Walk::Act(turn, id.site);
            self.menu.run_walk(index..index + 1, self.body);
        }
    }

    fn seek(&mut self, goal: Goal, origin: u16) -> bool {
        seek(self, self.menu.ui.depth, goal, origin.into())
    }

    #[inline(never)]
    fn handle(&mut self) {
        let viewport = &mut Viewport::new(&mut self.menu.ui, self.title, self.tiles);
        viewport.scroll_to_cursor(&mut self.menu.ui);
        let is_pressed = match self.menu.ui.run.event {
            Some(Event::Select { name, opens }) => self.select(name, opens, viewport),
            _ => self.handle_key(viewport),
        };
        let ui = &mut self.menu.ui;
        if is_pressed && ui.cursor().row.is_some_and(|row| !row.traits.is_disabled) {
            ui.run.has_acted = true;
            self.act(Turn::Pressed);
        }
    }

    /// Returns whether the row with this name is to be pressed.
    fn select(&mut self, name: Name, opens: bool, viewport: &mut Viewport) -> bool {
        let is_found = self.seek(Goal::Named(name), 0);
        let ui = &mut self.menu.ui;
        match ui.cursor().row {
            Some(row) if is_found && !(opens && row.traits.is_disabled) => {
                match opens {
                    true => ui.cursor_mut().line = u8::MAX,
                    false => viewport.scroll_from(viewport.top, ui),
                }
                ui.run.event = None;
                opens && row.id.site.kind.opens()
            }
            _ => false,
        }
    }

    /// Returns whether the key presses the cursor's row.
    fn handle_key(&mut self, viewport: &mut Viewport) -> bool {
        // An empty page has nothing else to do with `Ok` than to close.
        let Some(row) = self.menu.ui.cursor().row else {
            return false;
        };
        let (kind, is_in_sight) = (row.id.site.kind, viewport.cells.cursor.is_some());
        if kind == Kind::Listener && is_in_sight && !row.traits.is_disabled {
            self.act(Turn::Open);
        }
        let ui = &mut self.menu.ui;
        let Some(key) = ui.run.key() else {
            return false;
        };
        let (index, count) = (row.index as u16, ui.memory.rows);
        if key == Key::Ok || key == Key::Right && self.tiles.is_none() && kind.opens() {
            // A key acts on no row that the user cannot see; it brings the row back.
            (ui.run.event, ui.memory.peek) = (None, 0);
            return is_in_sight;
        }
        let step = match self.tiles {
            Some(tiles) => (tiles.step)(key, index, count, viewport.cells.columns as u16),
            None => step_in_list(key, index, count).filter(|_| key.is_step()),
        };
        if let Some(step) = step {
            ui.run.event = None;
            self.take_step(step, row.index, key == Key::Cycle, viewport);
        }
        // Such a key stays, for the editor that it opens.
        key.is_typing() && row.traits.takes_typing && is_in_sight
    }

    fn take_step(&mut self, step: Step, from: u32, always_wraps: bool, viewport: &mut Viewport) {
        let (before, top) = (viewport.cells.place_of(from), viewport.top);
        let (goal, direction) = match step.is_onward {
            true => (Goal::Forward, 1),
            false => (Goal::Backward, -1),
        };
        let wraps = always_wraps || self.menu.ui.theme.has(Theme::WRAP_AROUND);
        let peek = self.menu.ui.memory.peek;
        let is_returning = viewport.cells.cursor.is_none() && (peek < 0) == step.is_onward;
        let has_row = !is_returning && step.to.is_some_and(|to| self.seek(goal, to));
        // Where no row lies that way, headings may.
        let is_peeking = !has_row && (is_returning || viewport.can_scroll(step.is_onward));
        if !(has_row || is_peeking || wraps && self.seek(goal, step.other_end)) {
            return;
        }
        let ui = &mut self.menu.ui;
        ui.memory.peek = if is_peeking {
            peek.saturating_add(direction)
        } else {
            0
        };
        viewport.scroll_from(top - i32::from(peek), ui);
        let after = viewport.cells.place_of(ui.cursor().index());
        let mut jump = Offsets::default();
        if ui.theme.has(Theme::ANIMATION) {
            jump.scroll = top - viewport.top;
            (jump.cursor_x, jump.cursor_y) = (before.0 - after.0, before.1 - after.1 - jump.scroll);
        }
        ui.memory.motion.push(jump);
        ui.memory.has_moved = true;
    }

    #[inline(never)]
    fn show(&mut self) {
        let (window, cursor) = self.show_surroundings();
        let menu = &mut *self.menu;
        if !window.is_empty() {
            menu.run_walk(window, self.body);
            menu.ui.is_selected = false;
        }
        if let Some((index, mark)) = cursor {
            menu.ui.show_cursor(mark, self.tiles.is_none());
            if menu.ui.cursor().row.is_some_and(|row| row.traits.has_help) {
                menu.walk = Walk::Help(index, mark);
                menu.run_walk(index..index + 1, self.body);
            }
        }
    }

    /// Shows all but the rows, and readies the walk over those. Returns the rows that are visible,
    /// and the index and the mark of the cursor if that is in sight.
    #[inline(never)]
    fn show_surroundings(&mut self) -> (Range<u32>, Option<(u32, Area)>) {
        let (room, ui) = (self.menu.ui.free, &mut self.menu.ui);
        let viewport = &mut Viewport::new(ui, self.title, self.tiles);
        viewport.scroll_to_cursor(ui);
        let visible = Area::of_visible(&ui.canvas.visible());
        let is_below_title = ui.is_painting() && visible.y >= viewport.area.y;
        if viewport.title_height > 0 && !is_below_title {
            ui.title_of_height(self.title, viewport.title_height);
            ui.free = room;
        }
        if viewport.has_scrollbar {
            let beside = Area {
                y: viewport.area.y,
                height: room.height - viewport.title_height,
                ..room
            };
            let (top, lines) = (viewport.top as u32, viewport.lines as u32);
            ui.scrollbar(beside, top, lines, viewport.total_lines as u32);
        }
        if ui.memory.rows == 0 {
            let empty = &ui.theme.words.empty;
            ui.text(empty, viewport.area, Alignment::Center, Shade::Ink);
            return (0..0, None);
        }
        // At rest the rows keep to their room by themselves, and help may cover the title.
        if ui.follow(viewport.offsets) {
            ui.canvas.confine(&viewport.area.rectangle());
        }
        let window = viewport.cells.window(&visible.intersection(&viewport.area));
        self.menu.cell.layout = self.tiles.map_or(Cell::lay_out_row, |tiles| tiles.layout);
        self.menu.walk = Walk::Show(viewport.cells);
        let cursor = viewport.cells.cursor;
        (window, cursor.map(|index| (index, viewport.mark(index))))
    }
}
