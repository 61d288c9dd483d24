//! What passes from a file's reader to a bus's decoder, and on to the model.

use crate::Record;

/// A place in the capture.
#[derive(Clone, Copy, Default)]
pub(crate) struct Moment {
    pub(crate) line: usize,
    pub(crate) seconds: f64,
}

/// Takes a channel's index and its level from a moment on.
pub(super) type Changes<'a> = &'a mut dyn FnMut(Moment, usize, bool);

pub(super) type Records<'a> = &'a mut dyn FnMut(Moment, &Record);

/// One pin across one step in time.
#[derive(Clone, Copy, Default)]
pub(super) struct Step {
    pub(super) before: Option<bool>,
    pub(super) after: Option<bool>,
}

impl Step {
    pub(super) fn is_high(self) -> bool {
        self.after == Some(true)
    }

    pub(super) fn was_high(self) -> bool {
        self.before.or(self.after) == Some(true)
    }

    pub(super) fn changes(self) -> bool {
        self.is_high() != self.was_high()
    }

    pub(super) fn rises(self) -> bool {
        self.changes() && self.is_high()
    }
}
