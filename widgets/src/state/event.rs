use super::id::Name;
use crate::input::key::Key;

/// What a run for input is about.
#[derive(Clone, Copy, Debug)]
#[repr(u8)]
pub(crate) enum Event {
    // From 1, so that a new run is all zeros.
    Key(Key) = 1,
    /// Gives up the pending edit.
    Cancel,
    /// Selects the row, field or tab with this name, and may open it.
    Select {
        name: Name,
        opens: bool,
    },
}
