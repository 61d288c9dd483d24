//! What menus and forms share: bringing their cursor up to date with what they describe now.

use super::part::Ui;
use crate::input::key::Key;
use crate::state::cursor::{Candidates, Circumstances, Cursor, Fate};
use crate::state::event::Event;
use crate::state::id::{Call, Name};
use crate::state::memory::Memory;
use crate::state::run::{Purpose, Run};
use crate::state::search::{Goal, Trait};

/// A menu or a form, with its body.
pub(crate) trait Focusable: Candidates {
    fn is_form(&self) -> bool;

    /// With the depth of its page.
    fn state(&mut self) -> (&mut Memory, &mut Run, u8);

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
pub(crate) fn settle(all: &mut dyn Focusable, owner: Call) {
    let (memory, run, depth) = all.state();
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
    cursor.is_in_form = all.is_form();

    let (memory, run, _) = all.state();
    *memory.cursor_mut(depth) = cursor;
    let is_lost = had_row && fate == Fate::Gone;
    let is_in_doubt = is_other_owner || fate == Fate::InDoubt;
    let is_disabled = cursor
        .row
        .is_some_and(|row| row.traits.has(Trait::Disabled));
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

/// Moves the cursor to the row nearest to `origin` that meets `goal`, if there is one.
pub(crate) fn seek(all: &mut dyn Focusable, goal: Goal, origin: u32) -> bool {
    let mut cursor = *cursor_of(all);
    let is_found = cursor.seek(all, goal, origin);
    *cursor_of(all) = cursor;
    is_found
}

/// Moves the cursor to the row with this name, and takes the event if the row can do what it asks.
/// Returns whether the row is then to be pressed.
pub(crate) fn select(all: &mut dyn Focusable, name: Name, opens: bool) -> Option<bool> {
    let is_found = seek(all, Goal::Named(name), 0);
    let row = cursor_of(all).row?;
    if !is_found || opens && row.traits.has(Trait::Disabled) {
        return None;
    }
    all.state().1.event = None;
    Some(opens && row.id.site.kind.opens())
}

fn cursor_of(all: &mut dyn Focusable) -> &mut Cursor {
    let (memory, _, depth) = all.state();
    memory.cursor_mut(depth)
}

/// Puts a cursor whose row has gone on the nearest one.
fn land(cursor: &mut Cursor, all: &mut dyn Focusable) {
    let origin = cursor.index();
    if !cursor.seek(all, Goal::Forward, origin) {
        let last = origin.min(all.end());
        if !cursor.seek(all, Goal::Backward, last) {
            cursor.start_over();
        }
    }
}
