//! One run of a form: find the focused field, run the body, then move the focus.

use embedded_graphics::primitives::Rectangle;

use super::walk::{Form, Walk};
use crate::input::key::Key;
use crate::state::cursor::Candidates;
use crate::state::event::Event;
use crate::state::id::Call;
use crate::state::memory::Memory;
use crate::state::motion::Motion;
use crate::state::run::{Purpose, Run};
use crate::state::search::{Goal, Search};
use crate::ui::area::Area;
use crate::ui::part::Ui;
use crate::ui::settle::{Focusable, seek, select, settle};
use crate::ui::theme::Theme;

/// After any field's place in reading order.
const END: u32 = 1 << 28;

/// Forms.
impl Ui<'_> {
    /// Runs `body`, in which any widgets and any layout may surround the [fields](Form).
    ///
    /// The arrows move one focus over the fields in reading order, and `Ok` edits one in place.
    /// `body` may run several times in one run of the view. A screen or a page has one cursor: a
    /// menu in or after a form is not shown, and the fields of a second form take no keys.
    #[track_caller]
    pub fn form(&mut self, mut body: impl FnMut(&mut Ui<'_>, &mut Form)) {
        let call = Call::of_caller();
        self.free = Fields {
            ui: self,
            body: &mut body,
            form: Form::new(),
        }
        .run(call);
    }
}

/// A form with its body.
struct Fields<'a, 'b> {
    ui: &'a mut Ui<'b>,
    body: &'a mut dyn FnMut(&mut Ui<'_>, &mut Form),
    form: Form,
}

impl Candidates for Fields<'_, '_> {
    fn search(&mut self, goal: Goal, origin: u32, reach: u16) -> &Search {
        self.form.walk = Walk::Find;
        self.form.search.restart(goal, origin, reach);
        // A run of its own, in which the other widgets draw nothing, get no key and ask in vain.
        let mut run = Run {
            purpose: Purpose::Look,
            is_settled: true,
            levels: self.ui.run.levels,
            ..Run::NEW
        };
        let mut ui = self.ui.within(self.ui.free);
        ui.canvas.confine(&Rectangle::zero());
        (ui.run, ui.reporter) = (&mut run, None);
        (self.body)(&mut ui, &mut self.form);
        &self.form.search
    }
}

impl Focusable for Fields<'_, '_> {
    fn is_form(&self) -> bool {
        true
    }

    fn state(&mut self) -> (&mut Memory, &mut Run, u8) {
        (self.ui.memory, self.ui.run, self.ui.depth)
    }

    fn end(&self) -> u32 {
        END
    }
}

impl Fields<'_, '_> {
    /// Returns the room that the body has left free.
    fn run(&mut self, call: Call) -> Area {
        if !self.ui.claim_cursor() {
            return self.walk(Walk::Unfocused);
        }
        settle(self, call);
        let is_pressing = match self.ui.run.event {
            Some(Event::Select { name, opens }) => select(self, name, opens) == Some(true),
            _ => false,
        };
        let free = self.walk(if is_pressing { Walk::Press } else { Walk::Run });
        if let Some(key) = self.ui.run.key() {
            self.move_focus(key);
        }
        free
    }

    fn walk(&mut self, walk: Walk) -> Area {
        let mut ui = self.ui.within_clip();
        self.form.walk = walk;
        (self.body)(&mut ui, &mut self.form);
        ui.free
    }

    fn move_focus(&mut self, key: Key) {
        let Some(field) = self.ui.memory.cursor(self.ui.depth).row else {
            return;
        };
        let wraps = key == Key::Cycle || self.ui.theme.has(Theme::WRAP_AROUND);
        let has_moved = match key {
            Key::Down | Key::Right | Key::Next | Key::Cycle => {
                seek(self, Goal::Forward, field.index + 1) || wraps && seek(self, Goal::Forward, 0)
            }
            Key::Up | Key::Left | Key::Previous => {
                let before = field.index.checked_sub(1);
                before.is_some_and(|before| seek(self, Goal::Backward, before))
                    || wraps && seek(self, Goal::Backward, END)
            }
            // That of a disabled field, which must not close the page.
            Key::Ok => true,
            _ => return,
        };
        // On the first field, `Left` is left to close the page.
        if has_moved || key != Key::Left {
            self.ui.run.event = None;
            self.ui.memory.motion = Motion::STILL;
        }
    }
}
