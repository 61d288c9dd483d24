//! Keeping the cursor on its row or field as others come and go, and moving it to another.

use super::id::Call;
use super::search::{Goal, Hit, Search, Trait};

/// Searches widen in steps, so that a long list is read whole only if it has to be.
const NEAR: u16 = 16;
const EVERYWHERE: u16 = u16::MAX;
/// How far up and down a list rows of the cursor's name are looked for.
const TWIN_REACH: u16 = 4;

/// A menu or a form.
pub(crate) trait Candidates {
    /// Offers each row or field to a new search, and returns that.
    fn search(&mut self, goal: Goal, origin: u32, reach: u16) -> &Search;
}

/// What bears on how a row with a new label is told from another row.
#[derive(Clone, Copy)]
pub(crate) struct Circumstances {
    /// The last key acted on the row, and so is the likely cause of a new label.
    pub(crate) has_acted: bool,
    /// A draft is at stake, which is worth reading a whole list for.
    pub(crate) is_editing: bool,
}

/// What became of the cursor's row.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Fate {
    Same,
    /// It has another place or label.
    Changed,
    /// Rows of its name came or went, and it may be any of them.
    InDoubt,
    Gone,
}

/// The cursor of one menu or form: one step of the focus path.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cursor {
    /// The menu or form that it was last in, for a key and for a picture. They differ where the
    /// application has written the call twice.
    owners: [Option<Call>; 2],
    pub(crate) is_in_form: bool,
    pub(crate) row: Option<Hit>,
    /// Where to start looking if it has no row.
    start: u16,
    /// How many rows came from the row's site.
    siblings: u16,
    /// Another of those had the same name, which then says nothing of where the row went.
    has_twin: bool,
    /// Only headings follow the row.
    pub(crate) trailing_headings: u8,
    /// The line of the screen that the row is on.
    pub(crate) line: u8,
}

impl Cursor {
    /// The same as `at(0)`, since the first row is never scrolled. It is all zeros, which take no
    /// flash.
    pub(crate) const FIRST: Self = Self {
        line: 0,
        ..Self::at(0)
    };

    /// It takes the first row that it can, from `start` on.
    pub(crate) const fn at(start: u16) -> Self {
        Self {
            owners: [None; 2],
            is_in_form: false,
            row: None,
            start,
            siblings: 0,
            has_twin: false,
            trailing_headings: 0,
            line: u8::MAX,
        }
    }

    pub(crate) fn index(&self) -> u32 {
        self.row.map_or(self.start.into(), |row| row.index)
    }

    /// Notes which menu or form it is in, and returns whether that is another than before.
    pub(crate) fn belong_to(&mut self, owner: Call, is_for_picture: bool) -> bool {
        let [for_key, for_picture] = &mut self.owners;
        let (known, other) = if is_for_picture {
            (for_picture, for_key)
        } else {
            (for_key, for_picture)
        };
        let is_other = known.replace(owner).is_some_and(|known| known != owner);
        if is_other {
            *other = None;
        }
        is_other
    }

    /// Leaves its row, to land on the first.
    pub(crate) fn start_over(&mut self) {
        (self.row, self.start, self.line) = (None, 0, u8::MAX);
    }

    /// Finds the cursor's row again.
    pub(crate) fn recover(&mut self, all: &mut dyn Candidates, now: Circumstances) -> Fate {
        let Some(Hit { id, index, .. }) = self.row else {
            return Fate::Gone;
        };
        let near = if now.has_acted { TWIN_REACH } else { NEAR };
        for reach in [0, near, EVERYWHERE] {
            let search = all.search(Goal::Same(id), index, reach);
            let Some(hit) = search.best else { continue };
            let is_as_many = search.siblings == self.siblings;
            let is_in_its_place = is_as_many
                && !hit.traits.has(Trait::Id)
                && (hit.index == index || self.siblings == 1);
            let fate = match hit.id.name == id.name {
                true if reach == 0 && is_as_many => Fate::Same,
                true if reach == 0 => continue,
                true if self.has_twin || search.namesakes > 1 => Fate::InDoubt,
                true => Fate::Changed,
                // A new label, unless the name may yet turn up further off.
                false if !is_in_its_place => continue,
                false if self.has_twin || self.siblings == 1 || reach == EVERYWHERE => {
                    Fate::Changed
                }
                false if reach == near && (now.has_acted || !now.is_editing) => Fate::Changed,
                false => continue,
            };
            self.adopt(search);
            return fate;
        }
        Fate::Gone
    }

    /// Moves to the row nearest to `origin` that meets `goal`, if there is one.
    pub(crate) fn seek(&mut self, all: &mut dyn Candidates, goal: Goal, origin: u32) -> bool {
        for reach in [0, NEAR, EVERYWHERE] {
            let search = all.search(goal, origin, reach);
            if let Some(hit) = search.best
                && search.is_conclusive()
            {
                // Once more, for its name and its siblings.
                self.adopt(all.search(Goal::Same(hit.id), hit.index, 0));
                self.look_for_twin(all);
                return true;
            }
        }
        false
    }

    /// Notes whether another row from the same site has the same name.
    pub(crate) fn look_for_twin(&mut self, all: &mut dyn Candidates) {
        self.has_twin = self.siblings > 1
            && self.row.is_some_and(|row| {
                all.search(Goal::Same(row.id), row.index, TWIN_REACH)
                    .namesakes
                    > 1
            });
    }

    fn adopt(&mut self, search: &Search) {
        self.row = search.best;
        self.siblings = search.siblings;
        self.trailing_headings = search.headings;
    }
}
