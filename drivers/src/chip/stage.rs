macro_rules! stages {
    ($($(#[$doc:meta])* $name:ident,)*) => {
        /// One piece of work in bringing a chip up to date. Those that are due run in this order.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Stage {
            $($(#[$doc])* $name,)*
        }

        impl Stage {
            const COUNT: usize = [$(Self::$name,)*].len();

            const fn numbered(number: u32) -> Option<Self> {
                $(if number == Self::$name as u32 {
                    return Some(Self::$name);
                })*
                None
            }
        }
    };
}

stages! {
    /// Let the bytes leave that a dropped future may have left in the MCU's FIFO.
    Drain,
    /// Return the bus to idle, from wherever it was left.
    Recover,
    ResetLow,
    ResetHigh,
    /// End a command that may still be waiting for arguments.
    Resync,
    /// Begins whatever is sent.
    Select,
    Unlock,
    /// Turn the display off and bring the chip to life.
    ColdStart,
    StopScroll,
    /// The settings that never change.
    Setup,
    GrayLevels,
    Orientation,
    Contrast,
    /// The supplies come up one by one after a reset.
    Booster,
    Regulator,
    Power,
    Inverse,
    ScrollArea,
    StartLine,
    /// Blank the whole RAM, off the glass too.
    Clear,
    /// Count the whole picture as damaged. Done before anything is sent.
    Repaint,
    Pixels,
    /// The first of the stages that wait for the whole picture.
    Wake,
    /// End the display modes that a reset ends too, where that takes commands of its own.
    NormalMode,
    /// Display on or off, sleep, and what else decides whether RAM shows.
    Show,
    /// Wait for a panel that may just have been lit.
    Settle,
    StartScroll,
    Lock,
}

/// A set of stages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Stages(u32);

impl Stages {
    pub(crate) const NONE: Self = Self(0);
    const ALL: Self = Self((1 << Stage::COUNT) - 1);
    /// What a chip needs from its reset on.
    pub(crate) const COLD: Self = Self::ALL.without(Self::of(&[Stage::Drain, Stage::NormalMode]));
    /// What a chip needs that has not been reset, but may have got half of something.
    pub(crate) const WARM: Self = Self::ALL.without(Self::of(&[
        Stage::ResetLow,
        Stage::ResetHigh,
        Stage::ColdStart,
        Stage::Booster,
        Stage::Regulator,
        Stage::Clear,
    ]));
    /// What starting, changing or stopping the SSD1309's scroll takes, but for the pixels.
    pub(crate) const SCROLL: Self = Self::of(&[
        Stage::StopScroll,
        Stage::ScrollArea,
        Stage::StartLine,
        Stage::StartScroll,
    ]);
    pub(crate) const NEW_SCROLL: Self = Self::SCROLL.with(Self::of(&[Stage::Repaint]));
    pub(crate) const ON_OR_OFF: Self = Self::of(&[Stage::Show, Stage::Settle]);
    pub(crate) const SHOW: Self = Self::of(&[Stage::Show]);
    /// What a change of all-on or of partial display takes.
    pub(crate) const MODE: Self = Self::of(&[Stage::NormalMode, Stage::Show]);
    pub(crate) const SELECT: Self = Self::of(&[Stage::Select]);
    pub(crate) const PIXELS: Self = Self::of(&[Stage::Pixels]);
    pub(crate) const AFTER_PIXELS: Self = Self(u32::MAX << Stage::Wake as u32);

    pub(crate) const fn of(mut stages: &[Stage]) -> Self {
        let mut set = Self::NONE;
        while let [stage, rest @ ..] = stages {
            set.insert(*stage);
            stages = rest;
        }
        set
    }

    pub(crate) const fn insert(&mut self, stage: Stage) {
        self.0 |= 1 << stage as u32;
    }

    pub(crate) const fn contains(self, stage: Stage) -> bool {
        self.0 & 1 << stage as u32 != 0
    }

    pub(crate) const fn overlaps(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    /// Takes a stage out, and says whether it was there.
    pub(crate) const fn remove(&mut self, stage: Stage) -> bool {
        let was_there = self.contains(stage);
        self.0 &= !(1 << stage as u32);
        was_there
    }

    pub(crate) const fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub(crate) const fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    /// Takes the earliest stage out.
    pub(crate) fn pop(&mut self) -> Option<Stage> {
        let stage = Stage::numbered(self.0.trailing_zeros())?;
        self.remove(stage);
        Some(stage)
    }
}
