//! One run of a menu: find the cursor's row, then handle the key or show the rows.

use core::panic::Location;

use dianzhen_fonts::Text;
use embedded_graphics::{geometry::Size, text::Alignment};

use super::search::{Goal, Hit, site_of};
use super::step::{Step, step};
use super::viewport::{Tiles, Viewport};
use super::{Body, Kind, Menu, Walk};
use crate::area::Area;
use crate::memory::Level;
use crate::motion::Offsets;
use crate::run::Event;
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
            size: Area::of_size(tile),
            show: |menu, label| menu.show_tile(label),
        };
        self.run_menu(&title, Some(tiles), &mut body);
    }

    #[track_caller]
    pub(super) fn run_menu(&mut self, title: &dyn Text, tiles: Option<Tiles>, body: Body<'_>) {
        let (area, depth) = (self.free.take_all(), self.depth);
        let level = self.memory.levels.get(usize::from(depth));
        let Some(&level) = level.filter(|_| self.run.menus <= depth) else {
            return;
        };
        self.run.menus = depth + 1;
        let mut menu = Menu::new(self.within(area), level);
        let hit = match menu.ui.run.is_settled {
            true => None,
            false => menu.settle(site_of(Location::caller(), Kind::Page), body),
        };
        if menu.ui.memory.covers(depth) {
            menu.walk_to_cursor(Walk::Open, body);
        } else {
            let mut viewport = Viewport::new(&menu.ui, title, tiles);
            let (_, line) = viewport.place_of(menu.level.cursor);
            let follows_heading = hit.is_some_and(|hit| hit.follows_heading);
            viewport.scroll_from(
                line - i32::from(menu.level.line),
                &mut menu.level,
                follows_heading,
            );
            match menu.ui.is_input() {
                true => menu.handle(&mut viewport, hit, body),
                false => menu.show(title, &viewport, body),
            }
            menu.ui.follow(menu.ui.memory.motion);
        }
        if let Some(level) = menu.ui.memory.levels.get_mut(usize::from(depth)) {
            *level = menu.level;
        }
    }
}

impl Menu<'_> {
    /// Brings the cursor up to date with the rows as they are now.
    fn settle(&mut self, site: u16, body: Body<'_>) -> Option<Hit> {
        let depth = self.ui.depth;
        let is_other_root =
            depth == 0 && core::mem::replace(&mut self.ui.memory.root_site, site) != site;
        let had_row = self.level.site != 0;
        let hit = self.recover(body);
        let was_covered = self.ui.memory.covers(depth);
        if had_row && hit.is_none_or(|hit| was_covered && !hit.is_enabled) {
            self.ui.memory.return_to(depth);
            // The key was meant for something that has gone; it must not act on what came instead.
            if matches!(self.ui.run.key(), Some(key) if was_covered || matches!(key, Key::Ok | Key::Right))
            {
                self.ui.run.event = None;
            }
        }
        hit.or_else(|| {
            if is_other_root {
                self.level = Level::at(0);
            }
            self.land(body)
        })
    }

    fn walk_to_cursor(&mut self, walk: Walk, body: Body<'_>) {
        let cursor = u32::from(self.level.cursor);
        self.walk(walk, cursor..cursor + 1, body);
    }

    fn handle(&mut self, viewport: &mut Viewport, hit: Option<Hit>, body: Body<'_>) {
        let opens = |hit: &Hit| hit.kind != Kind::Plain;
        let is_list = viewport.tiles.is_none();
        let is_pressed = match self.ui.run.event {
            Some(Event::Key(Key::Ok)) => hit.is_some(),
            Some(Event::Key(Key::Right)) if is_list => match hit.filter(opens) {
                Some(_) => true,
                None => return,
            },
            Some(Event::Key(Key::Left)) if is_list => return,
            Some(Event::Key(key)) => {
                let Some(step) = step(
                    key,
                    self.level.cursor,
                    self.ui.memory.rows,
                    viewport.columns as u16,
                ) else {
                    return;
                };
                self.take_step(step, key == Key::Cycle, viewport, body);
                false
            }
            Some(Event::Open(name)) => match self.seek(Goal::Named(name), 0, body) {
                Some(hit) if hit.is_enabled => {
                    self.level.line = u8::MAX;
                    opens(&hit)
                }
                _ => return,
            },
            _ => return,
        };
        // An empty page has nothing else to do with `Ok` than to close.
        if hit.is_some() {
            self.ui.run.event = None;
        }
        if is_pressed {
            self.walk_to_cursor(Walk::Press, body);
        }
    }

    fn take_step(
        &mut self,
        step: Step,
        always_wraps: bool,
        viewport: &mut Viewport,
        body: Body<'_>,
    ) {
        let (before, top) = (self.level, viewport.top);
        let goal = if step.is_onward {
            Goal::Forward
        } else {
            Goal::Backward
        };
        let mut hit = step.to.and_then(|to| self.seek(goal, to, body));
        if hit.is_none() && (always_wraps || self.ui.theme.has(Theme::WRAP_AROUND)) {
            hit = self.seek(goal, step.other_end, body);
        }
        let Some(hit) = hit else { return };
        viewport.scroll_from(top, &mut self.level, hit.follows_heading);
        let jump = Offsets {
            cursor_x: viewport.place_of(before.cursor).0 - viewport.place_of(hit.index).0,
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

    fn show(&mut self, title: &dyn Text, viewport: &Viewport, body: Body<'_>) {
        let ui = &mut self.ui;
        if viewport.title_height > 0 {
            ui.title_of_height(title, viewport.title_height);
        }
        if viewport.scrollbar.width > 0 {
            let [top, lines, total] =
                [viewport.top, viewport.lines, viewport.total_lines].map(|n| n as u32);
            ui.scrollbar(viewport.scrollbar, top, lines, total);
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
        let mut rows = Menu::new(ui.within(viewport.area), self.level);
        rows.walk(Walk::Show(*viewport), viewport.window(&visible), body);
        if self.level.site != 0 {
            rows.show_cursor(viewport.cursor(&self.level), viewport.tiles.is_some());
        }
    }
}
