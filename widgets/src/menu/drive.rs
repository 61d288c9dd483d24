//! One run of a menu: find the cursor's row, then handle the key or show the rows.

use core::mem;

use dianzhen_fonts::Text;
use embedded_graphics::{geometry::Size, text::Alignment};

use super::search::{Goal, Site};
use super::step::{Step, step, step_in_list};
use super::viewport::{Tiles, Viewport};
use super::{Body, Kind, Menu, Walk};
use crate::state::memory::Level;
use crate::state::motion::Offsets;
use crate::state::run::Event;
use crate::ui::area::dots;
use crate::{Key, Shade, Theme, Ui};

/// Menus.
impl Ui<'_> {
    /// A scrolling menu in all the free room. Its pages and editors open in the same room.
    ///
    /// The title is left out if it is empty, or if it would leave fewer than two rows. `body` may
    /// run several times in one run of the view, so it should do nothing but add rows and answer
    /// them. A screen or a page has one cursor: a second menu on it is not shown.
    #[track_caller]
    pub fn menu(&mut self, title: impl Text, mut body: impl FnMut(&mut Menu<'_>)) {
        self.run_menu(&title, None, &mut body);
    }

    /// A [`menu`](Self::menu) whose rows are tiles of at least this size, each with its
    /// [icon](Menu::icon) above its label.
    #[track_caller]
    pub fn grid(&mut self, title: impl Text, tile: Size, mut body: impl FnMut(&mut Menu<'_>)) {
        let tiles = Tiles {
            width: dots(tile.width),
            height: dots(tile.height),
            step,
            show: |menu, label| menu.show_tile(label),
        };
        self.run_menu(&title, Some(&tiles), &mut body);
    }

    #[track_caller]
    #[inline(always)]
    pub(super) fn run_menu(&mut self, title: &dyn Text, tiles: Option<&Tiles>, body: Body<'_>) {
        self.run_menu_at(title, tiles, body, Site::of_caller(Kind::Page));
    }

    #[inline(never)]
    fn run_menu_at(&mut self, title: &dyn Text, tiles: Option<&Tiles>, body: Body<'_>, site: Site) {
        let (area, depth) = (self.free.take_all(), self.depth);
        let level = self.memory.levels.get(usize::from(depth));
        let Some(&level) = level.filter(|_| self.run.menus <= depth) else {
            return;
        };
        self.run.menus = depth + 1;
        // The menu borrows it while it shows the rows.
        let mut viewport;
        let mut menu = Menu::new(self.within(area), level);
        if !menu.ui.run.is_settled {
            menu.settle(site, body);
        }
        if menu.ui.memory.covers(depth) {
            menu.walk_to_cursor(Walk::Open, body);
        } else {
            viewport = Viewport::new(&menu.ui, title, tiles);
            let (_, line) = viewport.place_of(menu.level.cursor);
            let top = line - i32::from(menu.level.line);
            viewport.scroll_from(top, &mut menu.level, menu.row.follows_heading);
            match menu.ui.is_input() {
                true => menu.handle(&mut viewport, body),
                false => menu.show(title, &viewport, body),
            }
            menu.ui.follow(menu.ui.memory.motion);
        }
        if let Some(level) = menu.ui.memory.levels.get_mut(usize::from(depth)) {
            // Unlike an assignment, this links no `memmove`.
            mem::swap(level, &mut menu.level);
        }
    }
}

impl<'a> Menu<'a> {
    /// Brings the cursor up to date with the rows as they are now.
    fn settle(&mut self, site: Site, body: Body<'_>) {
        let depth = self.ui.depth;
        let is_other_root = depth == 0 && mem::replace(&mut self.ui.memory.root_site, site) != site;
        let is_found = self.recover(body);
        let was_covered = self.ui.memory.covers(depth);
        if self.has_row() && (!is_found || was_covered && !self.row.is_enabled) {
            self.ui.memory.return_to(depth);
            // The key was meant for something that has gone; it must not act on what came instead.
            if matches!(self.ui.run.key(), Some(key) if was_covered || matches!(key, Key::Ok | Key::Right))
            {
                self.ui.run.event = None;
            }
        }
        if !is_found {
            if is_other_root {
                self.level = Level::at(0);
            }
            self.land(body);
        }
    }

    #[inline(always)]
    fn row_opens(&self) -> bool {
        !self.level.site.is(Kind::Plain)
    }

    fn walk_to_cursor(&mut self, walk: Walk<'a>, body: Body<'_>) {
        let cursor = u32::from(self.level.cursor);
        self.walk = walk;
        self.walk(cursor..cursor + 1, body);
    }

    fn handle(&mut self, viewport: &mut Viewport<'_>, body: Body<'_>) {
        let (had_row, is_list) = (self.has_row(), viewport.tiles.is_none());
        let is_pressed = match self.ui.run.event {
            Some(Event::Key(Key::Ok)) => had_row,
            Some(Event::Key(Key::Right)) if is_list && had_row && self.row_opens() => true,
            Some(Event::Key(Key::Left | Key::Right)) if is_list => return,
            Some(Event::Key(key)) => {
                let (cursor, count) = (self.level.cursor, self.ui.memory.rows);
                let step = match viewport.tiles {
                    Some(tiles) => (tiles.step)(key, cursor, count, viewport.columns as u16),
                    None => step_in_list(key, cursor, count),
                };
                let Some(step) = step else { return };
                self.take_step(&step, key == Key::Cycle, viewport, body);
                false
            }
            Some(Event::Open(name)) => {
                let own_name = mem::replace(&mut self.level.name, name);
                if !self.seek(Goal::Named, 0, body) {
                    self.level.name = own_name;
                    return;
                }
                if !self.row.is_enabled {
                    return;
                }
                self.level.line = u8::MAX;
                self.row_opens()
            }
            _ => return,
        };
        // An empty page has nothing else to do with `Ok` than to close.
        if had_row {
            self.ui.run.event = None;
        }
        if is_pressed {
            self.walk_to_cursor(Walk::Press, body);
        }
    }

    #[inline(never)]
    fn take_step(
        &mut self,
        step: &Step,
        always_wraps: bool,
        viewport: &mut Viewport<'_>,
        body: Body<'_>,
    ) {
        let (before, top) = (self.level, viewport.top);
        let goal = if step.is_onward {
            Goal::Forward
        } else {
            Goal::Backward
        };
        let wraps = always_wraps || self.ui.theme.has(Theme::WRAP_AROUND);
        if !(step.to.is_some_and(|to| self.seek(goal, to, body))
            || wraps && self.seek(goal, step.other_end, body))
        {
            return;
        }
        viewport.scroll_from(top, &mut self.level, self.row.follows_heading);
        let jump = Offsets {
            cursor_x: viewport.place_of(before.cursor).0 - viewport.place_of(self.level.cursor).0,
            cursor_y: i32::from(before.line) - i32::from(self.level.line),
            scroll: top - viewport.top,
        };
        let is_animated = self.ui.theme.has(Theme::ANIMATION);
        self.ui.memory.motion.push(if is_animated {
            jump
        } else {
            Offsets::default()
        });
    }

    fn show(&mut self, title: &dyn Text, viewport: &'a Viewport<'a>, body: Body<'_>) {
        let ui = &mut self.ui;
        if viewport.title_height > 0 {
            ui.title_of_height(title, viewport.title_height);
        }
        if viewport.has_scrollbar {
            let (top, lines) = (viewport.top as u32, viewport.lines as u32);
            ui.scrollbar(ui.free, top, lines, viewport.total_lines as u32);
        }
        if ui.memory.rows == 0 {
            return ui.text(
                &ui.theme.words.empty,
                viewport.area,
                Alignment::Center,
                Shade::Ink,
            );
        }
        let visible = ui.visible_part(&viewport.area);
        if visible.is_empty() {
            return;
        }
        ui.confine(&viewport.area);
        self.walk = Walk::Show(viewport);
        self.walk(viewport.window(&visible), body);
        if self.has_row() {
            self.show_cursor(viewport.cursor(&self.level), viewport.tiles.is_some());
        }
    }
}
