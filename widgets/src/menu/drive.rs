//! One run of a menu: find the cursor's row, then handle the key or show the rows.

use dianzhen_core::Shade;
use dianzhen_fonts::Text;
use embedded_graphics::{geometry::Size, text::Alignment};

use super::viewport::{Tiles, Viewport};
use super::walk::{Menu, Rows, Walk};
use crate::input::key::Key;
use crate::state::cursor::{Candidates, Cursor};
use crate::state::id::{Kind, Site};
use crate::state::memory::Memory;
use crate::state::motion::Offsets;
use crate::state::run::{Event, Purpose, Run, Turn};
use crate::state::search::{Goal, Search};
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
        self.run_menu(&title, None, Site::of_caller(Kind::Page), &mut body);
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
        self.run_menu(&title, Some(&tiles), Site::of_caller(Kind::Page), &mut body);
    }

    pub(super) fn run_menu(
        &mut self,
        title: &dyn Text,
        tiles: Option<&Tiles>,
        site: Site,
        body: &mut dyn Rows,
    ) {
        let area = self.free.take_all();
        Menu::new(self.within(area)).run_level(title, tiles, site, body);
    }
}

impl Menu<'_> {
    /// Runs the menu of the page at the present depth.
    pub(super) fn run_level(
        &mut self,
        title: &dyn Text,
        tiles: Option<&Tiles>,
        site: Site,
        body: &mut dyn Rows,
    ) {
        if !self.ui.claim_cursor() {
            return;
        }
        let depth = self.ui.depth;
        let mut level = Level { menu: self, body };
        settle(&mut level, depth, site);
        let ui = &level.menu.ui;
        if ui.memory.covers(depth) || ui.is_input() && ui.memory.is_open(depth) {
            level.act(Turn::Open);
        } else if !ui.is_input() {
            level.show(title, tiles);
        } else if ui.run.purpose == Purpose::Input {
            level.handle(title, tiles);
        }
    }
}

/// A menu with the body of one of its levels.
struct Level<'a, 'b> {
    menu: &'a mut Menu<'b>,
    body: &'a mut dyn Rows,
}

impl Candidates for Level<'_, '_> {
    fn search(&mut self, goal: Goal, origin: u32, reach: u16) -> Search {
        let search = Search::new(goal, origin, reach);
        self.menu.walk = Walk::Find(search);
        self.menu.ui.memory.rows = self.menu.run_walk(search.window(), self.body);
        match self.menu.walk {
            Walk::Find(result) => result,
            _ => search,
        }
    }
}

impl Focusable for Level<'_, '_> {
    fn state(&mut self) -> (&mut Memory, &mut Run) {
        (self.menu.ui.memory, self.menu.ui.run)
    }

    fn end(&self) -> u32 {
        self.menu.ui.memory.rows.saturating_sub(1).into()
    }
}

impl Level<'_, '_> {
    fn cursor(&mut self) -> &mut Cursor {
        self.menu.ui.memory.cursor_mut(self.menu.ui.depth)
    }

    fn seek(&mut self, goal: Goal, origin: u32) -> bool {
        let mut cursor = *self.cursor();
        let is_found = cursor.seek(self, goal, origin);
        *self.cursor() = cursor;
        is_found
    }

    fn walk_to_cursor(&mut self, walk: Walk) {
        let index = self.cursor().index();
        self.menu.walk = walk;
        self.menu.run_walk(index..index + 1, self.body);
    }

    /// Gives the cursor's row a turn.
    fn act(&mut self, turn: Turn) {
        self.menu.ui.run.has_acted |= turn == Turn::Pressed;
        self.walk_to_cursor(Walk::Act(turn));
    }

    fn handle(&mut self, title: &dyn Text, tiles: Option<&Tiles>) {
        // An empty page has nothing else to do with `Ok` than to close.
        let Some(mut row) = self.cursor().row else {
            return;
        };
        let is_pressed = match self.menu.ui.run.event {
            Some(event @ (Event::Select(name) | Event::Open(name))) => {
                if !self.seek(Goal::Named(name), 0) {
                    return;
                }
                row = self.cursor().row.unwrap_or(row);
                let is_opening = event == Event::Open(name);
                if is_opening {
                    self.cursor().line = u8::MAX;
                    if row.traits.is_disabled {
                        return;
                    }
                }
                self.menu.ui.run.event = None;
                is_opening && row.id.site.kind.opens()
            }
            _ => self.handle_key(title, tiles, row.id.site.kind, row.traits.is_disabled),
        };
        if is_pressed && !row.traits.is_disabled {
            self.act(Turn::Pressed);
        }
    }

    /// Returns whether the key presses the cursor's row.
    fn handle_key(
        &mut self,
        title: &dyn Text,
        tiles: Option<&Tiles>,
        kind: Kind,
        is_disabled: bool,
    ) -> bool {
        let mut viewport = Viewport::new(&mut self.menu.ui, title, tiles);
        let is_in_sight = viewport.shows_cursor;
        if kind == Kind::Listener && is_in_sight && !is_disabled {
            self.act(Turn::Open);
        }
        let ui = &mut self.menu.ui;
        let Some(key) = ui.run.key() else {
            return false;
        };
        let (index, count) = (ui.memory.cursor(ui.depth).index() as u16, ui.memory.rows);
        let step = match (key, tiles) {
            // The key stays, for the editor that it opens.
            _ if key.typed().is_some() => return is_in_sight && kind.is_typed_into(),
            (Key::Ok, _) => None,
            (Key::Right, None) if kind.opens() => None,
            (Key::Left | Key::Right, None) => return false,
            _ => {
                let step = match tiles {
                    Some(tiles) => (tiles.step)(key, index, count, viewport.columns as u16),
                    None => step_in_list(key, index, count),
                };
                let Some(step) = step else { return false };
                Some(step)
            }
        };
        ui.run.event = None;
        match step {
            Some(step) => self.take_step(&step, key == Key::Cycle, &mut viewport),
            // A key acts on no row that the user cannot see; it brings the row back.
            None => ui.memory.peek *= i8::from(is_in_sight),
        }
        step.is_none() && is_in_sight
    }

    fn take_step(&mut self, step: &Step, always_wraps: bool, viewport: &mut Viewport) {
        let (before, top) = (*self.cursor(), viewport.top);
        let (goal, direction) = match step.is_onward {
            true => (Goal::Forward, 1),
            false => (Goal::Backward, -1),
        };
        let wraps = always_wraps || self.menu.ui.theme.has(Theme::WRAP_AROUND);
        let peek = self.menu.ui.memory.peek;
        let is_returning = !viewport.shows_cursor && (peek < 0) == step.is_onward;
        self.menu.ui.memory.peek =
            if !is_returning && step.to.is_some_and(|to| self.seek(goal, to.into())) {
                0
            } else if is_returning || viewport.can_scroll(step.is_onward) {
                // Only headings lie that way.
                peek.saturating_add(direction)
            } else if wraps && self.seek(goal, step.other_end.into()) {
                0
            } else {
                return;
            };
        let ui = &mut self.menu.ui;
        viewport.scroll_from(top - i32::from(peek), ui);
        let [(old_column, old_line), (column, line)] =
            [&before, ui.memory.cursor(ui.depth)].map(|cursor| viewport.place_of(cursor.index()));
        let jump = Offsets {
            cursor_x: old_column - column,
            cursor_y: (old_line - top) - (line - viewport.top),
            scroll: top - viewport.top,
        };
        let is_animated = ui.theme.has(Theme::ANIMATION);
        ui.memory.motion.push(if is_animated {
            jump
        } else {
            Offsets::default()
        });
        ui.memory.has_moved = true;
    }

    fn show(&mut self, title: &dyn Text, tiles: Option<&Tiles>) {
        let ui = &mut self.menu.ui;
        let (room, viewport) = (ui.free, Viewport::new(ui, title, tiles));
        ui.follow(viewport.offsets);
        if viewport.title_height > 0 {
            ui.title_of_height(title, viewport.title_height);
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
        let row = ui
            .memory
            .cursor(ui.depth)
            .row
            .filter(|_| viewport.shows_cursor);
        let mark = viewport.cursor(row.map_or(0, |row| row.index));
        let visible = ui.visible_part(&viewport.area);
        // At rest the rows keep to their room by themselves, and help may cover the title.
        if viewport.offsets != Offsets::default() {
            ui.canvas.confine(&viewport.area.rectangle());
        }
        if !visible.is_empty() {
            let window = viewport.window(&visible);
            self.menu.cell.layout = tiles.map_or(Cell::lay_out_row, |tiles| tiles.layout);
            self.menu.walk = Walk::Show(viewport);
            self.menu.run_walk(window, self.body);
            self.menu.ui.is_selected = false;
        }
        if let Some(row) = row {
            self.menu.ui.show_cursor(mark, tiles.is_none());
            if row.traits.has_help {
                self.walk_to_cursor(Walk::Help(mark));
            }
        }
    }
}
