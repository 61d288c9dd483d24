use core::cell::Cell;

use dianzhen_core::Power;

use super::dialogs::Open;
use super::id::Name;
use super::memory::MAX_DEPTH;
use super::wrapping::Wrappings;
use crate::input::key::Key;

/// Why the view runs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Purpose {
    /// To learn how things stand, before or after a key.
    #[default]
    Look,
    /// To handle an event.
    Input,
    Paint,
    /// To tell a test of the text.
    Report,
}

/// What a run for input is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Event {
    Key(Key),
    /// Gives up the pending edit.
    Cancel,
    /// Selects the row, field or tab with this name.
    Select(Name),
    /// The same, and opens it if it opens.
    Open(Name),
}

/// Where the view asked to go. The screen goes there after the run, once any edit is cancelled.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Jump {
    /// To the menu at this depth.
    Back(u8),
    /// Out of the page at this depth, or out of the folder that is open on it.
    Leave(u8),
    /// To the row with this name on the page on show.
    Select(Name),
    /// Home, and then along the first `len` of these rows.
    Open {
        len: u8,
        names: [Name; MAX_DEPTH + 1],
    },
}

impl Jump {
    pub(crate) const HOME: Self = Self::Open {
        len: 0,
        names: [Name::EMPTY; MAX_DEPTH + 1],
    };
}

/// What a row or a field has to do.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Turn {
    Skip,
    Show,
    Pressed,
    /// Its page or its edit is open.
    Open,
}

/// What the widgets share during one run of the view.
#[derive(Debug, Default)]
pub(crate) struct Run {
    pub(crate) purpose: Purpose,
    /// `None` once a widget has taken it.
    pub(crate) event: Option<Event>,
    /// The key is not for the view: a dialog is on top, or what it was meant for has gone.
    pub(crate) is_withheld: bool,
    /// The view has changed the key into another.
    pub(crate) is_mapped: bool,
    /// Set after a picture's first strip: from then on nothing may change.
    pub(crate) is_settled: bool,
    /// A menu on the focus path may be another than in the last run.
    pub(crate) is_in_doubt: bool,
    /// The number of levels whose menu or form this run has met.
    pub(crate) levels: u8,
    pub(crate) dialogs: Open,
    /// The key has pressed a row or written a value.
    pub(crate) has_acted: bool,
    /// A tab or a folder has been opened, so a path goes on at the same depth.
    pub(crate) has_stepped_in: bool,
    pub(crate) jump: Option<Jump>,
    /// Something has changed that the view may have read already, so it must run once more.
    pub(crate) is_outdated: bool,
    pub(crate) has_read_focus: Cell<bool>,
    pub(crate) timeout: Timeout,
    pub(crate) power: Power,
    pub(crate) is_moving: bool,
    pub(crate) wake_in: Option<u32>,
    pub(crate) wrappings: Wrappings,
}

/// How far a picture has got with a timeout.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Timeout {
    #[default]
    Over,
    /// One that is longer than this has not passed in an earlier picture.
    Unless(u32),
    /// This one has asked to go home.
    Going(u32),
    /// The screen is home for this one, and the view is yet to be told.
    Gone(u32),
}

impl Run {
    /// Forgets what the last run of the view has counted.
    pub(crate) fn start(&mut self) {
        (self.levels, self.dialogs) = (0, Open::default());
        (self.is_outdated, self.is_moving) = (false, false);
        (self.power, self.wake_in) = (Power::Awake, self.wake_in.filter(|_| self.is_settled));
    }

    /// Whether the strip may show something that depends on where the user was so far.
    pub(crate) fn is_painting_with_focus(&self) -> bool {
        self.purpose == Purpose::Paint && self.has_read_focus.get()
    }

    /// The key, if it is for the view and no widget has taken it.
    pub(crate) fn key(&self) -> Option<Key> {
        self.any_key().filter(|_| !self.is_withheld)
    }

    /// The key, whoever it is for.
    pub(crate) fn any_key(&self) -> Option<Key> {
        match self.event {
            Some(Event::Key(key)) if self.purpose == Purpose::Input => Some(key),
            _ => None,
        }
    }

    /// Takes the key if an editor has a use for it. Being cancelled is the same as `Back`.
    pub(crate) fn take_for_editor(&mut self) -> Option<Key> {
        if self.event == Some(Event::Cancel)
            || self
                .jump
                .is_some_and(|jump| !matches!(jump, Jump::Leave(0)))
        {
            return Some(Key::Back);
        }
        let key = self.key().filter(|key| !key.is_for_the_application())?;
        self.event = None;
        Some(key)
    }

    pub(crate) fn is_leaving(&self, depth: u8) -> bool {
        matches!(self.jump, Some(Jump::Leave(page)) if page == depth)
    }

    /// Whether what the view asks for in this run can still be done.
    pub(crate) fn can_steer(&self) -> bool {
        !self.is_settled && self.purpose != Purpose::Report
    }
}
