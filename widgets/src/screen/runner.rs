use dianzhen_core::{Canvas, Depth, Format, Power};
use embedded_graphics::geometry::Size;

use crate::input::key::Key;
use crate::state::dialogs::Moment;
use crate::state::event::Event;
use crate::state::idle::Idle;
use crate::state::jump::{Outcome, Stage};
use crate::state::memory::Memory;
use crate::state::run::{Purpose, Run, Timeout};
use crate::state::wrapping::Wrappings;
use crate::ui::part::{Ui, View};
use crate::ui::theme::Theme;

/// How often the first strip is painted at most, so that a view that steers in every run ends too.
const ATTEMPTS: u8 = 4;

/// The screen without its size parameter, so that flash holds one copy.
#[derive(Clone, Debug)]
pub(super) struct State {
    pub(super) theme: Theme,
    pub(super) memory: Memory,
}

impl State {
    pub(super) fn with<'a>(&'a mut self, view: &'a mut dyn View) -> Runner<'a> {
        Runner { state: self, view }
    }

    pub(super) fn start_picture(&mut self, run: &mut Run, now: u32, format: Format) {
        let memory = &mut self.memory;
        (run.purpose, run.timeout) = (Purpose::Paint, Timeout::Unless(memory.idle.milliseconds));
        memory.idle.advance(memory.now, now);
        memory.motion.advance(now);
        (memory.now, memory.format) = (now, format);
        memory.picture = memory.picture.wrapping_add(1);
    }

    /// The picture has been sent. Returns when the next is due.
    pub(super) fn finish_picture(&mut self, run: &Run) -> Option<u32> {
        self.memory.is_rendered = true;
        self.memory.dialogs.mark_seen();
        run.wake_in.map(|delay| self.memory.now.wrapping_add(delay))
    }
}

/// A screen with its view.
pub(super) struct Runner<'a> {
    state: &'a mut State,
    view: &'a mut dyn View,
}

impl Stage for Runner<'_> {
    fn memory(&mut self) -> &mut Memory {
        &mut self.state.memory
    }

    fn handle(&mut self, event: Event) -> Outcome {
        let mut run = Run::NEW;
        self.run_unseen(&mut run, Purpose::Input, event);
        match run.event {
            Some(_) => Outcome::Ignored,
            None if run.has_entered => Outcome::Entered,
            None => Outcome::Taken,
        }
    }
}

impl Runner<'_> {
    pub(super) fn input(&mut self, key: Key) -> bool {
        // What a held button has switched on must go off, awake or not.
        let is_waking = self.memory().power == Power::Asleep && !matches!(key, Key::Released(_));
        let is_taken = is_waking || self.deliver(Event::Key(key));
        let memory = self.memory();
        (memory.idle, memory.power) = (Idle::RESTARTED, Power::Awake);
        is_taken
    }

    fn deliver(&mut self, key: Event) -> bool {
        let mut run = Run::NEW;
        let run = &mut run;
        if self.memory().is_rendered {
            // Only a look before the key tells a dialog that it opens from one that the data has.
            self.run_unseen(run, Purpose::Look, key);
            run.is_withheld |= self.steer(run);
        }
        run.is_withheld |= self
            .memory()
            .dialogs
            .follow(Moment::BeforeKey, &run.dialogs);
        self.run_unseen(run, Purpose::Input, key);
        if self.memory().is_rendered {
            self.memory().dialogs.follow(Moment::AfterKey, &run.dialogs);
        }
        let is_taken = run.event.is_none() || run.is_withheld;
        if !self.steer(run) && run.is_outdated {
            self.run_unseen(run, Purpose::Look, key);
            self.steer(run);
        }
        is_taken
    }

    /// Goes where the view has asked to, and returns whether it had.
    fn steer(&mut self, run: &mut Run) -> bool {
        let has_jump = run.jump.as_ref().map(|jump| jump.go(self)).is_some();
        run.jump = None;
        has_jump
    }

    /// Paints a strip. The first one starts again if painting it has changed what it should show.
    pub(super) fn paint(&mut self, run: &mut Run, canvas: &mut Canvas<'_>) {
        for attempt in 1.. {
            self.run(run, canvas);
            if run.is_settled || !self.catch_up(run) || attempt == ATTEMPTS {
                break;
            }
            canvas.erase();
            run.wrappings = Wrappings::NONE;
        }
        run.is_settled = true;
    }

    /// Acts on what the first strip of a picture has found. Returns whether that outdates it.
    fn catch_up(&mut self, run: &mut Run) -> bool {
        let memory = self.memory();
        if memory
            .dialogs
            .follow(Moment::Picture(memory.now), &run.dialogs)
        {
            run.is_outdated |= core::mem::take(&mut memory.idle.milliseconds) > 0;
        }
        memory.power = run.power;
        self.steer(run) | run.is_outdated
    }

    fn run_unseen(&mut self, run: &mut Run, purpose: Purpose, event: Event) {
        self.memory().guess_format();
        (run.purpose, run.event, run.is_mapped) = (purpose, Some(event), false);
        self.run(
            run,
            &mut Canvas::without_bytes(Format::new(Size::zero(), Depth::Mono)),
        );
        let memory = self.memory();
        if !memory.is_rendered {
            memory.dialogs.follow(Moment::Blind, &run.dialogs);
        }
    }

    pub(super) fn run(&mut self, run: &mut Run, canvas: &mut Canvas<'_>) {
        let State { memory, theme } = &mut *self.state;
        run.start();
        self.view.describe(&mut Ui::new(memory, run, canvas, theme));
        let is_away = run.levels == 0;
        run.is_outdated |= is_away != memory.was_away && run.is_painting_with_focus();
        (memory.was_away, memory.has_acted) = (is_away, core::mem::take(&mut run.has_acted));
        memory.is_moving = run.is_moving;
    }
}
