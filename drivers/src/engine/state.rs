//! What the application wants of the chip, and what the chip has yet to get.

use dianzhen_core::{Changes, Checksums, Frame, Power};

use super::{scan::Scan, transpose};
use crate::{
    chip::{
        protocol::Context,
        stage::{Stage, Stages},
    },
    panel::Panel,
    settings::{Rotation, Settings, Sleep},
};

/// What is known of the chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Link {
    /// Nothing: it needs a reset.
    Cold,
    /// A portion has stopped between the reset and the end of blanking the RAM. Only the next
    /// portion goes on from there; any other job starts again.
    Starting,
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
    pub(super) pending: Stages,
    pub(super) link: Link,
    /// Where the last portion stopped in its scan.
    pub(super) cursor: u16,
    /// Set by a quarter turn. A pointer, so that programs that never turn do not link it.
    pub(super) turned: Option<&'static Scan>,
}

impl Engine {
    pub(crate) const NEW: Self = Self {
        settings: Settings::DEFAULT,
        pending: Stages::NONE,
        link: Link::Cold,
        cursor: 0,
        turned: None,
    };

    /// The cursor after the last of the pixels, while the stages that follow them are pending.
    pub(super) const SWEPT: u16 = u16::MAX;

    /// Has the next job run these stages.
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

    /// Has a start also end what only a reset pulse would, on a board that gives none.
    pub(crate) fn expect_leftovers(&mut self) {
        if self.link == Link::Cold {
            self.pending.insert(Stage::NormalMode);
        }
    }

    /// Has the next job send every setting and the whole picture.
    #[inline]
    pub(crate) fn distrust(&mut self) {
        self.link = match self.link {
            Link::Cold | Link::Starting => Link::Cold,
            Link::Unsure | Link::InStep => Link::Unsure,
        };
    }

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
            self.request(const { Stages::of(&[Stage::Wake, Stage::Show, Stage::Settle]) });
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
        let is_scrolling =
            self.settings.scroll.is_some() && !self.pending.contains(Stage::StartScroll);
        if is_scrolling && (is_all_damaged || frame.is_damaged()) {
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
        let mut checksums = Checksums::new(memory, self.settings.format(&panel.glass));
        if repaint && self.link != Link::Cold {
            checksums.damage_all();
        }
        checksums
    }

    /// Requests what the link calls for, and says whether the picture must be sent anew.
    fn catch_up(&mut self) -> bool {
        match self.link {
            Link::Cold | Link::Starting => {
                self.link = Link::Cold;
                self.request(Stages::COLD);
            }
            Link::Unsure => self.request(Stages::WARM),
            Link::InStep => {}
        }
        self.pending.remove(Stage::Repaint)
    }

    /// Takes the stages that are due, but for those `held` back, along with what must go around
    /// them. From here on the chip counts as out of step, unless there are none.
    pub(super) fn take_stages(&mut self, held: Stages) -> Stages {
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

    pub(super) fn context<'a>(&'a self, panel: &'a Panel) -> Context<'a> {
        Context {
            glass: &panel.glass,
            settings: &self.settings,
            cold: self.link == Link::Cold,
        }
    }
}
