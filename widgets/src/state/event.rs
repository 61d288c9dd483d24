use super::id::Name;
use crate::input::key::Key;

/// What a run for input is about.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Event {
    Key(Key),
    /// Gives up the pending edit.
    Cancel,
    /// Selects the row, field or tab with this name, and may open it.
    Select {
        name: Name,
        opens: bool,
    },
}
