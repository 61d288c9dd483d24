use core::cell::Cell;

use dianzhen_core::Power;

use super::dialogs::Open;
use super::event::Event;
use super::id::Name;
use super::jump::Jump;
use super::viewport::Viewport;
use super::wrapping::Wrappings;
use crate::input::key::Key;

/// Why the view runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Purpose {
    /// To learn how things stand, before or after a key.
    Look,
    /// To handle an event.
    Input,
    Paint,
    /// To tell a test of the text.
    Report,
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
#[derive(Debug)]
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
    /// The titles and labels on the way to an open edit, as one name.
    pub(crate) captions: Name,
    /// The number of levels whose menu or form this run has met.
    pub(crate) levels: u8,
    pub(crate) dialogs: Open,
    /// The key has pressed a row or written a value.
    pub(crate) has_acted: bool,
    /// The event has opened a page, a tab or a folder.
    pub(crate) has_entered: bool,
    /// The key has made the page at this depth ask to be left.
    pub(crate) leaving: Option<u8>,
    pub(crate) jump: Option<Jump>,
    /// Something has changed that the view may have read already, so it must run once more.
    pub(crate) is_outdated: bool,
    pub(crate) has_read_focus: Cell<bool>,
    pub(crate) timeout: Timeout,
    pub(crate) power: Power,
    pub(crate) is_moving: bool,
    pub(crate) wake_in: Option<u32>,
    /// That of the menu on show.
    pub(crate) viewport: Viewport,
    pub(crate) wrappings: Wrappings,
}

/// How far a picture has got with a timeout.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Timeout {
    Over,
    /// One that is longer than this has not passed in an earlier picture.
    Unless(u32),
    /// This one has asked to go home, and the view is yet to be told.
    Going(u32),
}

impl Run {
    /// All zeros, so that it takes one call to make.
    #[expect(
        clippy::declare_interior_mutable_const,
        reason = "each use is a new run"
    )]
    pub(crate) const NEW: Self = Self {
        purpose: Purpose::Look,
        event: None,
        is_withheld: false,
        is_mapped: false,
        is_settled: false,
        is_in_doubt: false,
        captions: Name::NONE,
        levels: 0,
        dialogs: Open::NONE,
        has_acted: false,
        has_entered: false,
        leaving: None,
        jump: None,
        is_outdated: false,
        has_read_focus: Cell::new(false),
        timeout: Timeout::Over,
        power: Power::Awake,
        is_moving: false,
        wake_in: None,
        viewport: Viewport::NONE,
        wrappings: Wrappings::NONE,
    };

    /// Forgets what the last run of the view has counted.
    pub(crate) fn start(&mut self) {
        (self.levels, self.dialogs, self.captions) = (0, Open::NONE, Name::NONE);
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
        if matches!(self.event, Some(Event::Cancel)) || self.jump.is_some() {
            return Some(Key::Back);
        }
        let key = self.key().filter(|key| !key.is_for_the_application())?;
        self.event = None;
        Some(key)
    }

    /// Asks to return to the menu at `depth`, unless the view has asked for something else.
    pub(crate) fn return_to(&mut self, depth: u8) {
        if self.jump.is_none() {
            self.jump = Some(Jump::back(depth));
        }
    }

    /// Whether what the view asks for in this run can still be done.
    pub(crate) fn can_steer(&self) -> bool {
        !self.is_settled && self.purpose != Purpose::Report
    }
}
