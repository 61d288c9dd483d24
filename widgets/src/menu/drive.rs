//! One run of a menu: find the cursor's row, then handle the key or show the rows.

use dianzhen_core::Shade;
use dianzhen_fonts::Text;
use embedded_graphics::{geometry::Size, text::Alignment};

use super::viewport::{Tiles, Viewport};
use super::walk::{Menu, Rows, Walk};
use crate::input::key::Key;
use crate::state::cursor::{Candidates, Cursor};
use crate::state::event::Event;
use crate::state::id::{Call, Kind, Name, Site};
use crate::state::memory::Memory;
use crate::state::motion::Offsets;
use crate::state::run::{Purpose, Run, Turn};
use crate::state::search::{Goal, Hit, Search};
use crate::state::step::{Step, step, step_in_list};
use crate::ui::area::dots;
use crate::ui::part::Ui;
use crate::ui::settle::{Focusable, settle};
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
        let area = self.free.take_all();
        Menu::new(self.within(area)).run_level(title, tiles, call, body);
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
        if self.ui.memory.draft.is_some() {
            self.ui.run.captions = Name::of(title).after(self.ui.run.captions);
        }
        let depth = self.ui.depth;
        let mut level = Level {
            menu: self,
            body,
            title,
            tiles,
        };
        settle(&mut level, depth, call);
        let ui = &level.menu.ui;
        if !ui.memory.is_open(depth) || !ui.memory.covers(depth) && !ui.is_input() {
            level.run_uncovered();
        } else if let Some(row) = &ui.memory.cursor(depth).row {
            level.act(Turn::Open, row.index, row.id.site);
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
    fn search(&mut self, goal: Goal, origin: u32, reach: u16) -> &Search {
        let menu = &mut *self.menu;
        (menu.walk, menu.search) = (Walk::Find, Search::new(goal, origin, reach));
        menu.ui.memory.rows = menu.run_walk(menu.search.window(), self.body);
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

impl Level<'_, '_> {
    /// Gives the cursor's row a turn.
    fn act(&mut self, turn: Turn, index: u32, site: Site) {
        self.menu.walk = Walk::Act(turn, site);
        self.menu.run_walk(index..index + 1, self.body);
    }

    // Out of line, or its frame would stay on the stack for each open level.
    #[inline(never)]
    fn run_uncovered(&mut self) {
        let (ui, depth) = (&self.menu.ui, self.menu.ui.depth);
        if ui.run.purpose == Purpose::Look {
            return;
        }
        let mut cursor = *ui.memory.cursor(depth);
        let mut viewport = Viewport::new(ui, self.title, self.tiles, &mut cursor);
        let is_pressed = match ui.is_input() {
            true => self.handle(&mut cursor, &mut viewport),
            false => {
                self.show(&cursor, &viewport);
                false
            }
        };
        *self.menu.ui.memory.cursor_mut(depth) = cursor;
        if let Some(row) = cursor
            .row
            .filter(|row| is_pressed && !row.traits.is_disabled)
        {
            self.menu.ui.run.has_acted = true;
            self.act(Turn::Pressed, row.index, row.id.site);
        }
    }

    /// Returns whether the event presses the cursor's row.
    fn handle(&mut self, cursor: &mut Cursor, viewport: &mut Viewport) -> bool {
        let Some(Event::Select { name, opens }) = self.menu.ui.run.event else {
            // An empty page has nothing else to do with `Ok` than to close.
            return cursor
                .row
                .is_some_and(|row| self.handle_key(&row, cursor, viewport));
        };
        let is_found = cursor.seek(self, Goal::Named(name), 0);
        match cursor.row {
            Some(row) if is_found && !(opens && row.traits.is_disabled) => {
                match opens {
                    true => cursor.line = u8::MAX,
                    false => viewport.scroll_from(viewport.top, &self.menu.ui, cursor),
                }
                self.menu.ui.run.event = None;
                opens && row.id.site.kind.opens()
            }
            _ => false,
        }
    }

    fn handle_key(&mut self, row: &Hit, cursor: &mut Cursor, viewport: &mut Viewport) -> bool {
        let (kind, is_in_sight) = (row.id.site.kind, viewport.cells.cursor.is_some());
        if kind == Kind::Listener && is_in_sight && !row.traits.is_disabled {
            self.act(Turn::Open, row.index, row.id.site);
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
            self.take_step(step, key == Key::Cycle, cursor, viewport);
        }
        // Such a key stays, for the editor that it opens.
        key.is_typing() && row.traits.takes_typing && is_in_sight
    }

    fn take_step(
        &mut self,
        step: Step,
        always_wraps: bool,
        cursor: &mut Cursor,
        viewport: &mut Viewport,
    ) {
        let (before, top) = (viewport.cells.place_of(cursor.index()), viewport.top);
        let (goal, direction) = match step.is_onward {
            true => (Goal::Forward, 1),
            false => (Goal::Backward, -1),
        };
        let wraps = always_wraps || self.menu.ui.theme.has(Theme::WRAP_AROUND);
        let peek = self.menu.ui.memory.peek;
        let is_returning = viewport.cells.cursor.is_none() && (peek < 0) == step.is_onward;
        let has_row = !is_returning && step.to.is_some_and(|to| cursor.seek(self, goal, to.into()));
        // Where no row lies that way, headings may.
        let is_peeking = !has_row && (is_returning || viewport.can_scroll(step.is_onward));
        if !(has_row || is_peeking || wraps && cursor.seek(self, goal, step.other_end.into())) {
            return;
        }
        let ui = &mut self.menu.ui;
        ui.memory.peek = if is_peeking {
            peek.saturating_add(direction)
        } else {
            0
        };
        viewport.scroll_from(top - i32::from(peek), ui, cursor);
        let after = viewport.cells.place_of(cursor.index());
        let mut jump = Offsets::default();
        if ui.theme.has(Theme::ANIMATION) {
            jump.scroll = top - viewport.top;
            (jump.cursor_x, jump.cursor_y) = (before.0 - after.0, before.1 - after.1 - jump.scroll);
        }
        ui.memory.motion.push(jump);
        ui.memory.has_moved = true;
    }

    fn show(&mut self, cursor: &Cursor, viewport: &Viewport) {
        let (room, menu) = (self.menu.ui.free, &mut *self.menu);
        let ui = &mut menu.ui;
        if viewport.title_height > 0 {
            ui.title_of_height(self.title, viewport.title_height);
        }
        if viewport.has_scrollbar {
            let (top, lines) = (viewport.top as u32, viewport.lines as u32);
            ui.scrollbar(ui.free, top, lines, viewport.total_lines as u32);
        }
        ui.free = room;
        if ui.memory.rows == 0 {
            return ui.text(
                &ui.theme.words.empty,
                viewport.area,
                Alignment::Center,
                Shade::Ink,
            );
        }
        // At rest the rows keep to their room by themselves, and help may cover the title.
        if ui.follow(viewport.offsets) {
            ui.canvas.confine(&viewport.area.rectangle());
        }
        let visible = ui.visible_part(&viewport.area);
        if !visible.is_empty() {
            menu.cell.layout = self.tiles.map_or(Cell::lay_out_row, |tiles| tiles.layout);
            menu.walk = Walk::Show(viewport.cells);
            menu.run_walk(viewport.cells.window(&visible), self.body);
            menu.ui.is_selected = false;
        }
        if let Some(index) = viewport.cells.cursor {
            let mark = viewport.mark(index);
            menu.ui.show_cursor(mark, self.tiles.is_none());
            if cursor.row.is_some_and(|row| row.traits.has_help) {
                menu.walk = Walk::Help(index, mark);
                menu.run_walk(index..index + 1, self.body);
            }
        }
    }
}
