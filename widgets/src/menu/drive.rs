//! One run of a menu: find the cursor's row, then handle the key or show the rows.

use core::ops::Range;

use dianzhen_core::Shade;
use dianzhen_fonts::Text;
use embedded_graphics::{geometry::Size, text::Alignment};

use super::cells::Tiles;
use super::walk::{Menu, Rows, Walk};
use crate::input::key::Key;
use crate::state::cursor::Candidates;
use crate::state::event::Event;
use crate::state::id::{Call, Kind, Name};
use crate::state::memory::Memory;
use crate::state::motion::Offsets;
use crate::state::run::{Purpose, Run, Turn};
use crate::state::search::{Goal, Hit, Search, Trait};
use crate::state::step::{Step, step, step_in_list};
use crate::ui::area::dots;
use crate::ui::part::Ui;
use crate::ui::settle::{Focusable, seek, select, settle};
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
        let mut level = Level {
            menu: self,
            body,
            title,
            tiles,
        };
        settle(&mut level, call);
        let (depth, ui) = (level.menu.ui.depth, &mut level.menu.ui);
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
    fn is_form(&self) -> bool {
        false
    }

    fn state(&mut self) -> (&mut Memory, &mut Run, u8) {
        (self.menu.ui.memory, self.menu.ui.run, self.menu.ui.depth)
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
        seek(self, goal, origin.into())
    }

    #[inline(never)]
    fn handle(&mut self) {
        self.menu.ui.lay_out_cells(self.title, self.tiles);
        let is_pressed = match self.menu.ui.run.event {
            Some(Event::Select { name, opens }) => self.select(name, opens),
            _ => self.handle_key(),
        };
        if is_pressed {
            self.menu.ui.run.has_acted = true;
            self.act(Turn::Pressed);
        }
    }

    /// Returns whether the row with this name is to be pressed.
    fn select(&mut self, name: Name, opens: bool) -> bool {
        let Some(is_pressed) = select(self, name, opens) else {
            return false;
        };
        let ui = &mut self.menu.ui;
        match opens {
            true => ui.cursor_mut().line = u8::MAX,
            false => ui.scroll_from(ui.run.viewport.top),
        }
        is_pressed
    }

    /// Returns whether the key presses the cursor's row.
    fn handle_key(&mut self) -> bool {
        // An empty page has nothing else to do with `Ok` than to close.
        let Some(Hit {
            id, index, traits, ..
        }) = self.menu.ui.cursor().row
        else {
            return false;
        };
        // A key acts on no row that the user cannot see.
        let can_act = self.menu.ui.run.viewport.cursor.is_some() && !traits.has(Trait::Disabled);
        if id.site.kind == Kind::Listener && can_act {
            self.act(Turn::Open);
        }
        let ui = &mut self.menu.ui;
        let Some(key) = ui.run.key() else {
            return false;
        };
        if key == Key::Ok || key == Key::Right && self.tiles.is_none() && id.site.kind.opens() {
            // It brings back a row that is out of sight.
            (ui.run.event, ui.memory.peek) = (None, 0);
            return can_act;
        }
        let (count, columns) = (ui.memory.rows, ui.run.viewport.columns as u16);
        let step = match self.tiles {
            Some(tiles) => (tiles.step)(key, index as u16, count, columns),
            None => step_in_list(key, index as u16, count).filter(|_| key.is_step()),
        };
        if let Some(step) = step {
            ui.run.event = None;
            self.take_step(step, index, key == Key::Cycle);
        }
        // Such a key stays, for the editor that it opens.
        key.is_typing() && traits.has(Trait::Typing) && can_act
    }

    fn take_step(&mut self, step: Step, from: u32, always_wraps: bool) {
        let (goal, direction) = match step.is_onward {
            true => (Goal::Forward, 1),
            false => (Goal::Backward, -1),
        };
        let (viewport, peek) = (&self.menu.ui.run.viewport, self.menu.ui.memory.peek);
        let (top, can_scroll) = (viewport.top, viewport.can_scroll(step.is_onward));
        let wraps = always_wraps || self.menu.ui.theme.has(Theme::WRAP_AROUND);
        let is_returning = viewport.cursor.is_none() && (peek < 0) == step.is_onward;
        let has_row = !is_returning && step.to.is_some_and(|to| self.seek(goal, to));
        // Where no row lies that way, headings may.
        let is_peeking = !has_row && (is_returning || can_scroll);
        if !(has_row || is_peeking || wraps && self.seek(goal, step.other_end)) {
            return;
        }
        let ui = &mut self.menu.ui;
        ui.memory.peek = if is_peeking {
            peek.saturating_add(direction)
        } else {
            0
        };
        ui.scroll_from(top - i32::from(peek));
        let mut jump = Offsets::NONE;
        if ui.theme.has(Theme::ANIMATION) {
            let viewport = &ui.run.viewport;
            let (before, after) = (
                viewport.place_of(from),
                viewport.place_of(ui.cursor().index()),
            );
            jump.scroll = top - viewport.top;
            (jump.cursor_x, jump.cursor_y) = (before.0 - after.0, before.1 - after.1 - jump.scroll);
        }
        ui.memory.motion.push(jump);
        ui.memory.has_moved = true;
    }

    #[inline(never)]
    fn show(&mut self) {
        let window = self.show_surroundings();
        let menu = &mut *self.menu;
        if !window.is_empty() {
            menu.cell.layout = self.tiles.map_or(Cell::lay_out_row, |tiles| tiles.layout);
            menu.walk = Walk::Show;
            menu.run_walk(window, self.body);
            menu.ui.is_selected = false;
        }
        if let Some(index) = menu.ui.run.viewport.cursor.map(u32::from) {
            let mark = menu.ui.mark_at(index);
            menu.ui.show_cursor(mark, self.tiles.is_none());
            let row = &menu.ui.cursor().row;
            if row.is_some_and(|row| row.traits.has(Trait::Help)) {
                menu.walk = Walk::Help(index);
                menu.run_walk(index..index + 1, self.body);
            }
        }
    }

    /// Shows all but the rows, and returns those that are visible.
    #[inline(never)]
    fn show_surroundings(&mut self) -> Range<u32> {
        let ui = &mut self.menu.ui;
        if !ui.run.is_settled {
            ui.lay_out_cells(self.title, self.tiles);
        }
        let mut room = ui.free;
        let title = room.take_top(ui.run.viewport.title_height);
        if title.height > 0 && (ui.canvas.visible_rows().start < room.y || !ui.is_painting()) {
            ui.title_bar(self.title, title);
        }
        if let Some(thumb) = ui.run.viewport.scrollbar {
            ui.scrollbar(room, thumb);
        }
        if ui.memory.rows == 0 {
            room.height = ui.room_of_cells().height;
            ui.text(&ui.theme.words.empty, room, Alignment::Center, Shade::Ink);
            return 0..0;
        }
        // At rest the rows keep to their room by themselves, and help may cover the title.
        if ui.follow(ui.run.viewport.offsets) {
            ui.canvas.confine(&ui.room_of_cells().rectangle());
        }
        ui.visible_cells()
    }
}
