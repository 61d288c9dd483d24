//! What menus and forms share: bringing their cursor up to date with what they describe now.

use super::part::Ui;
use crate::input::key::Key;
use crate::state::cursor::{Candidates, Circumstances, Cursor, Fate};
use crate::state::event::Event;
use crate::state::id::Call;
use crate::state::memory::Memory;
use crate::state::run::{Purpose, Run};
use crate::state::search::Goal;

/// A menu or a form, with its body.
pub(crate) trait Focusable: Candidates {
    const IS_FORM: bool;

    fn state(&mut self) -> (&mut Memory, &mut Run);

    /// An index at or after that of the last row or field, as of the last search.
    fn end(&self) -> u32;
}

impl Ui<'_> {
    /// The cursor of this page.
    pub(crate) fn cursor(&self) -> &Cursor {
        self.memory.cursor(self.depth)
    }

    pub(crate) fn cursor_mut(&mut self) -> &mut Cursor {
        self.memory.cursor_mut(self.depth)
    }

    /// Takes this page's cursor for a menu or a form. Only the first to ask gets it.
    pub(crate) fn claim_cursor(&mut self) -> bool {
        let is_free = self.run.levels <= self.depth;
        self.run.levels = self.run.levels.max(self.depth + 1);
        is_free
    }
}

/// Finds the cursor's row again, or closes what it had open and lands on a neighbour.
// Out of line, or its frame would stay on the stack for each open level.
#[inline(never)]
pub(crate) fn settle<F: Focusable>(all: &mut F, depth: u8, owner: Call) {
    let (memory, run) = all.state();
    if run.is_settled {
        return;
    }
    let (mut cursor, was_open) = (*memory.cursor(depth), memory.is_open(depth));
    let is_for_key = run.purpose == Purpose::Input;
    let circumstances = Circumstances {
        has_acted: memory.has_acted,
        is_editing: memory.draft.is_some(),
    };
    let is_other_owner = cursor.belong_to(
        owner,
        matches!(run.purpose, Purpose::Paint | Purpose::Report),
    );
    let had_row = cursor.row.is_some();

    let fate = cursor.recover(all, circumstances);
    if fate == Fate::Gone {
        if is_other_owner {
            cursor.start_over();
        }
        land(&mut cursor, all);
    } else if fate != Fate::Same || was_open || is_for_key {
        cursor.look_for_twin(all);
    }
    cursor.is_in_form = F::IS_FORM;

    let (memory, run) = all.state();
    *memory.cursor_mut(depth) = cursor;
    let is_lost = had_row && fate == Fate::Gone;
    let is_in_doubt = is_other_owner || fate == Fate::InDoubt;
    let is_disabled = cursor.row.is_some_and(|row| row.traits.is_disabled);
    if is_lost {
        memory.return_to(depth);
    } else if is_in_doubt && memory.draft.is_some() {
        (memory.draft, run.is_in_doubt) = (None, true);
    } else if was_open && is_disabled {
        // The row is still there, so its edit can be cancelled properly.
        run.return_to(depth);
    } else {
        run.is_in_doubt |= is_in_doubt;
        run.is_outdated |=
            fate != Fate::Same && cursor.row.is_some() && run.is_painting_with_focus();
        return;
    }
    // The key was meant for something that has gone; it must not act on what came instead.
    let only_moves = |key: Key| key == Key::Back || key.is_for_the_application() || key.is_step();
    run.is_withheld |= was_open || !matches!(run.event, Some(Event::Key(key)) if only_moves(key));
    run.is_outdated |= run.purpose == Purpose::Paint;
}

/// Moves the cursor at `depth` to the row nearest to `origin` that meets `goal`, if there is one.
pub(crate) fn seek(all: &mut impl Focusable, depth: u8, goal: Goal, origin: u32) -> bool {
    let mut cursor = *all.state().0.cursor(depth);
    let is_found = cursor.seek(all, goal, origin);
    *all.state().0.cursor_mut(depth) = cursor;
    is_found
}

/// Puts a cursor whose row has gone on the nearest one.
fn land(cursor: &mut Cursor, all: &mut impl Focusable) {
    let origin = cursor.index();
    if !cursor.seek(all, Goal::Forward, origin) {
        let last = origin.min(all.end());
        if !cursor.seek(all, Goal::Backward, last) {
            cursor.start_over();
        }
    }
}
