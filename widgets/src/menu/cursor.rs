//! Keeping the cursor on its row, and moving it to another. Each way says whether it found a row.

use super::search::{Goal, Hit, Search, Site};
use super::{Body, Menu, Walk};
use crate::state::memory::Level;

/// A search widens in these steps, so that a long list is read whole only if it has to be.
const REACHES: [u16; 3] = [0, NEAR, u16::MAX];
const NEAR: u16 = 16;

impl Menu<'_> {
    #[inline(always)]
    pub(super) fn has_row(&self) -> bool {
        self.level.site != Site::NONE
    }

    /// Finds the cursor's row again, if it is still there.
    pub(super) fn recover(&mut self, body: Body<'_>) -> bool {
        if !self.has_row() {
            return false;
        }
        for &reach in &REACHES {
            let Level {
                name,
                cursor,
                siblings,
                ..
            } = self.level;
            let Some((hit, now)) = self.find(Goal::Same, cursor, reach, body) else {
                continue;
            };
            // If no row of this site came or went, the row has only changed its label.
            let is_renamed = reach == NEAR
                && !hit.row.has_id
                && now == siblings
                && (siblings == 1 || hit.index == cursor);
            if hit.name == name || is_renamed {
                return self.adopt();
            }
        }
        false
    }

    /// Moves the cursor to the row nearest to `origin` that meets `goal`.
    pub(super) fn seek(&mut self, goal: Goal, origin: u16, body: Body<'_>) -> bool {
        for &reach in &REACHES {
            if let Some((&hit, _)) = self.find(goal, origin, reach, body)
                && hit.cost <= reach.into()
            {
                // Once more, for its name and its siblings.
                (self.level.site, self.level.name) = (hit.site, hit.name);
                self.find(Goal::Same, hit.index, 0, body);
                return self.adopt();
            }
        }
        false
    }

    /// Puts a cursor that has no row on the nearest one.
    pub(super) fn land(&mut self, body: Body<'_>) -> bool {
        let origin = self.level.cursor;
        let is_found = self.seek(Goal::Forward, origin, body) || {
            let last = self.ui.memory.rows.saturating_sub(1);
            self.seek(Goal::Backward, origin.min(last), body)
        };
        if !is_found {
            self.level = Level::at(0);
        }
        is_found
    }

    #[inline(never)]
    fn find(&mut self, goal: Goal, origin: u16, reach: u16, body: Body<'_>) -> Option<(&Hit, u16)> {
        let search = Search::new(goal, self.level.site, self.level.name, origin, reach);
        let window = search.window();
        self.walk = Walk::Find(search);
        self.ui.memory.rows = self.walk(window, body);
        self.found()
    }

    /// The best row of the last search, and the number of rows from its site.
    #[inline(always)]
    fn found(&self) -> Option<(&Hit, u16)> {
        match &self.walk {
            Walk::Find(search) => Some((search.best.as_ref()?, search.siblings)),
            _ => None,
        }
    }

    /// Puts the cursor on the row that was found last.
    #[inline(never)]
    fn adopt(&mut self) -> bool {
        let Some((&hit, siblings)) = self.found() else {
            return false;
        };
        self.level = Level {
            name: hit.name,
            site: hit.site,
            siblings,
            cursor: hit.index,
            ..self.level
        };
        self.row = hit.row;
        true
    }
}
