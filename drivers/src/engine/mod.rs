//! Decides what to send. Nothing here is generic or does I/O, so that there is one copy of it
//! for every bus, blocking or async.

mod job;
mod scan;
mod transpose;

use dianzhen_core::{Changes, Checksums, Frame, Power};
pub(crate) use job::{Job, Step};
use scan::Scan;

use crate::{
    Panel, Rotation,
    chip::{Stage, Stages},
    settings::{Settings, Sleep},
};

/// What is known of the chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Link {
    /// Nothing: it needs a reset.
    Cold,
    /// It is running, but may have got half of something. A job sets this before its first byte
    /// and undoes it after its last, so an error and a dropped future both leave it behind.
    Unsure,
    /// It has all that is not pending or damaged.
    InStep,
}

/// The wanted state of a chip, and how far the chip is behind it.
#[derive(Debug)]
pub(crate) struct Engine {
    pub(crate) settings: Settings,
    pending: Stages,
    link: Link,
    /// Set by a quarter turn. A pointer, so that programs that never turn do not link it.
    turned: Option<&'static Scan>,
}

impl Engine {
    pub(crate) const NEW: Self = Self {
        settings: Settings::DEFAULT,
        pending: Stages::NONE,
        link: Link::Cold,
        turned: None,
    };

    /// Has the next job run these stages.
    #[inline(always)]
    pub(crate) fn request(&mut self, stages: Stages) {
        self.pending = self.pending.with(stages);
    }

    #[inline]
    pub(crate) fn is_in_step(&self) -> bool {
        self.link == Link::InStep
    }

    /// Has the next job start with a reset.
    #[inline]
    pub(crate) fn restart(&mut self) {
        self.link = Link::Cold;
    }

    /// Has the next job send every setting and the whole picture.
    #[inline]
    pub(crate) fn distrust(&mut self) {
        if self.link == Link::InStep {
            self.link = Link::Unsure;
        }
    }

    #[inline(always)]
    pub(crate) fn set_rotation(&mut self, rotation: Rotation) {
        self.settings.rotation = rotation;
        self.settings.update_flips();
        self.turned = match rotation.is_quarter() {
            true => Some(&transpose::TURNED),
            false => None,
        };
    }

    pub(crate) fn set_sleep(&mut self, sleep: Sleep) {
        if self.settings.is_asleep() != (sleep != Sleep::Awake) {
            self.request(const { Stages::of(&[Stage::Wake, Stage::Show]) });
        }
        self.settings.sleep = sleep;
    }

    /// Follows a change in what the view asks for. It does not end the application's own sleep.
    pub(crate) fn request_power(&mut self, power: Power) {
        if power == self.settings.power {
            return;
        }
        self.settings.power = power;
        self.pending.insert(Stage::Contrast);
        if self.settings.sleep != Sleep::ForApplication {
            self.set_sleep(match power {
                Power::Asleep => Sleep::ForView,
                _ => Sleep::Awake,
            });
        }
    }

    /// Brings a frame's damage in line with what is known of the chip.
    pub(crate) fn review_frame<'a>(&mut self, mut frame: Frame<'a>) -> Changes<'a> {
        let repaint = self.catch_up();
        // A reset is followed by blanking the RAM.
        let mut is_all_damaged = repaint && !(self.link == Link::Cold && frame.is_blank());
        // RAM is closed while the chip scrolls, and is left shifted when it stops.
        if self.settings.scroll.is_some() && (is_all_damaged || frame.is_damaged()) {
            self.request(Stages::SCROLL);
            is_all_damaged = true;
        }
        if is_all_damaged {
            frame.damage_all();
        }
        frame.into_changes()
    }

    /// Brings checksums in line with what is known of the chip.
    pub(crate) fn review_checksums<'a>(
        &mut self,
        panel: &Panel,
        memory: &'a mut [u8],
    ) -> Checksums<'a> {
        let repaint = self.catch_up();
        if self.link == Link::Cold {
            memory.fill(0);
        }
        let mut checksums = Checksums::new(memory, self.settings.format(panel));
        if repaint && self.link != Link::Cold {
            checksums.damage_all();
        }
        checksums
    }

    /// Requests what the link calls for, and says whether the picture must be sent anew.
    #[inline(always)]
    fn catch_up(&mut self) -> bool {
        match self.link {
            Link::Cold => self.request(Stages::ALL),
            Link::Unsure => self.request(Stages::WARM),
            Link::InStep => {}
        }
        self.pending.remove(Stage::Repaint)
    }

    /// Takes the stages that are due, but for those `held` back, along with what must go around
    /// them. From here on the chip counts as out of step, unless there are none.
    fn take_stages(&mut self, held: Stages) -> Stages {
        if self.pending.without(held) == Stages::NONE {
            return Stages::NONE;
        }
        self.distrust();
        self.pending.insert(Stage::Select);
        // While locking is still to come, the chip is open already.
        if self.settings.locked && !self.pending.contains(Stage::Lock) {
            self.request(const { Stages::of(&[Stage::Unlock, Stage::Lock]) });
        }
        let due = self.pending.without(held);
        self.pending = self.pending.without(due);
        due
    }
}
