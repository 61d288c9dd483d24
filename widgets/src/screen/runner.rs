use dianzhen_core::{Canvas, Depth, Format, Power, Shade};
use embedded_graphics::geometry::Size;

use crate::input::key::Key;
use crate::state::id::Name;
use crate::state::idle::Idle;
use crate::state::memory::Memory;
use crate::state::run::{Event, Jump, Purpose, Run, Timeout};
use crate::ui::part::{Ui, View};
use crate::ui::theme::Theme;

/// How often a picture starts again at most, so that a view that steers in every run ends too.
const RESTARTS: u8 = 3;

/// The screen without its size parameter, so that flash holds one copy.
#[derive(Clone, Debug)]
pub(super) struct Runner {
    pub(super) theme: Theme,
    pub(super) memory: Memory,
}

impl Runner {
    pub(super) fn input(&mut self, key: Key, view: &mut dyn View) -> bool {
        // What a held button has switched on must go off, awake or not.
        let is_waking = self.memory.power == Power::Asleep && !matches!(key, Key::Released(_));
        let is_taken = is_waking || self.deliver(key, view);
        (self.memory.idle, self.memory.power) = (Idle::RESTARTED, Power::Awake);
        is_taken
    }

    fn deliver(&mut self, key: Key, view: &mut dyn View) -> bool {
        let mut run = Run::default();
        if self.memory.is_rendered {
            // Only a look before the key tells a dialog that it opens from one that the data has.
            run.event = Some(Event::Key(key));
            self.run_unseen(&mut run, view);
            run.is_withheld |= self.steer(&mut run, view);
        }
        let before = run.dialogs;
        run.is_withheld |= !self.memory.dialogs.leave_keys_to_view(&before);
        (run.purpose, run.event, run.is_mapped) = (Purpose::Input, Some(Event::Key(key)), false);
        self.run_unseen(&mut run, view);
        match self.memory.is_rendered {
            true => self.memory.dialogs.follow_key(&before, &run.dialogs),
            false => self.memory.dialogs.follow_blindly(&run.dialogs),
        }
        if !self.steer(&mut run, view) && run.is_outdated {
            self.handle(None, view);
        }
        run.event.is_none() || run.is_withheld
    }

    /// Goes where the view has asked to, and returns whether it had.
    fn steer(&mut self, run: &mut Run, view: &mut dyn View) -> bool {
        match run.jump.take() {
            None | Some(Jump::Leave(0)) => return false,
            Some(Jump::Leave(depth)) => self.return_to(depth - 1, view),
            Some(Jump::Back(depth)) => self.return_to(depth, view),
            Some(Jump::Select(name)) => _ = self.select(name, view),
            Some(Jump::Open { len, names }) => {
                self.open(&mut names.iter().copied().take(len.into()), view);
            }
        }
        true
    }

    fn return_to(&mut self, depth: u8, view: &mut dyn View) {
        if self.memory.has_preview() {
            self.handle(Some(Event::Cancel), view);
        }
        self.memory.return_to(depth);
    }

    pub(super) fn select(&mut self, name: Name, view: &mut dyn View) -> bool {
        self.return_to(self.memory.page_depth(), view);
        self.handle(Some(Event::Select(name)), view).event.is_none()
    }

    /// Goes home, and then along `path`.
    pub(super) fn open(
        &mut self,
        path: &mut impl Iterator<Item = Name>,
        view: &mut dyn View,
    ) -> bool {
        self.return_to(0, view);
        self.memory.go_home();
        let mut can_go_on = true;
        path.all(|name| {
            let depth = self.memory.depth;
            can_go_on && {
                let run = self.handle(Some(Event::Open(name)), view);
                can_go_on = self.memory.depth > depth || run.has_stepped_in;
                run.event.is_none()
            }
        })
    }

    fn handle(&mut self, event: Option<Event>, view: &mut dyn View) -> Run {
        let mut run = Run {
            purpose: if event.is_some() {
                Purpose::Input
            } else {
                Purpose::Look
            },
            event,
            ..Run::default()
        };
        self.run_unseen(&mut run, view);
        if !self.memory.is_rendered {
            self.memory.dialogs.follow_blindly(&run.dialogs);
        }
        run
    }

    pub(super) fn start_picture(&mut self, now: u32, format: Format) -> Run {
        let memory = &mut self.memory;
        let timeout = Timeout::Unless(memory.idle.milliseconds);
        memory.idle.advance(memory.now, now);
        memory.motion.advance(now);
        (memory.now, memory.format) = (now, format);
        memory.picture = memory.picture.wrapping_add(1);
        Run {
            purpose: Purpose::Paint,
            timeout,
            ..Run::default()
        }
    }

    /// Paints a strip. The first one starts again if painting it has changed what it should show.
    pub(super) fn paint(&mut self, run: &mut Run, canvas: &mut Canvas<'_>, view: &mut dyn View) {
        for restarts in 0.. {
            self.run(run, canvas, view);
            if run.is_settled || !self.catch_up(run, view) || restarts == RESTARTS {
                break;
            }
            canvas.fill(&canvas.visible(), Shade::Paper);
            run.wrappings = Default::default();
        }
        run.is_settled = true;
        run.timeout = Timeout::Over;
    }

    /// Acts on what the first strip of a picture has found. Returns whether that outdates it.
    fn catch_up(&mut self, run: &mut Run, view: &mut dyn View) -> bool {
        let memory = &mut self.memory;
        if memory.dialogs.follow_picture(&run.dialogs, memory.now) && memory.idle.milliseconds > 0 {
            memory.idle.milliseconds = 0;
            run.is_outdated = true;
        }
        memory.power = run.power;
        run.timeout = match run.timeout {
            Timeout::Going(milliseconds) => Timeout::Gone(milliseconds),
            _ => Timeout::Over,
        };
        self.steer(run, view) | run.is_outdated
    }

    /// The picture has been sent.
    pub(super) fn finish_picture(&mut self, run: &Run) -> Option<u32> {
        self.memory.is_rendered = true;
        self.memory.dialogs.mark_seen();
        run.wake_in.map(|delay| self.memory.now.wrapping_add(delay))
    }

    fn run_unseen(&mut self, run: &mut Run, view: &mut dyn View) {
        let nowhere = &mut Canvas::without_bytes(Format::new(Size::zero(), Depth::Mono));
        self.run(run, nowhere, view);
    }

    pub(super) fn run(&mut self, run: &mut Run, canvas: &mut Canvas<'_>, view: &mut dyn View) {
        run.start();
        view.describe(&mut Ui::new(&mut self.memory, run, canvas, &self.theme));
        let memory = &mut self.memory;
        let is_away = run.levels == 0;
        run.is_outdated |= is_away != memory.was_away && run.is_painting_with_focus();
        (memory.was_away, memory.has_acted) = (is_away, run.has_acted);
        memory.is_moving = run.is_moving;
    }
}
