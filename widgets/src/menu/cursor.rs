//! Keeping the cursor on its row, and moving it to another.

use super::search::{Goal, Hit, Search};
use super::{Body, Menu, Walk};
use crate::memory::Level;

/// A search widens in these steps, so that a long list is read whole only if it has to be.
const REACHES: [u16; 3] = [0, NEAR, u16::MAX];
const NEAR: u16 = 16;

impl Menu<'_> {
    /// Finds the cursor's row again, if it is still there.
    pub(super) fn recover(&mut self, body: Body<'_>) -> Option<Hit> {
        let Level {
            site,
            name,
            cursor,
            siblings,
            ..
        } = self.level;
        if site == 0 {
            return None;
        }
        for reach in REACHES {
            let search = self.find(Search::new(Goal::Same { site, name }, cursor, reach), body);
            let Some(hit) = search.best else { continue };
            // If no row of this site came or went, the row has only changed its label.
            let is_renamed = reach == NEAR
                && !hit.has_id
                && search.siblings == siblings
                && (siblings == 1 || hit.index == cursor);
            if hit.name == name || is_renamed {
                return self.adopt(&search);
            }
        }
        None
    }

    /// Moves the cursor to the row nearest to `origin` that meets `goal`.
    pub(super) fn seek(&mut self, goal: Goal, origin: u16, body: Body<'_>) -> Option<Hit> {
        for reach in REACHES {
            match self.find(Search::new(goal, origin, reach), body).best {
                Some(Hit {
                    cost,
                    index,
                    site,
                    name,
                    ..
                }) if cost <= reach.into() => {
                    let search = self.find(Search::new(Goal::Same { site, name }, index, 0), body);
                    return self.adopt(&search);
                }
                _ => {}
            }
        }
        None
    }

    /// Puts a cursor that has no row on the nearest one.
    pub(super) fn land(&mut self, body: Body<'_>) -> Option<Hit> {
        let origin = self.level.cursor;
        let hit = self.seek(Goal::Forward, origin, body).or_else(|| {
            let last = self.ui.memory.rows.saturating_sub(1);
            self.seek(Goal::Backward, origin.min(last), body)
        });
        if hit.is_none() {
            self.level = Level::at(0);
        }
        hit
    }

    fn find(&mut self, search: Search, body: Body<'_>) -> Search {
        self.ui.memory.rows = self.walk(Walk::Find(search), search.window(), body);
        match self.walk {
            Walk::Find(done) => done,
            _ => search,
        }
    }

    fn adopt(&mut self, search: &Search) -> Option<Hit> {
        let Hit {
            index: cursor,
            name,
            site,
            ..
        } = search.best?;
        self.level = Level {
            name,
            site,
            siblings: search.siblings,
            cursor,
            ..self.level
        };
        search.best
    }
}
