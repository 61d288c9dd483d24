use crate::Key;

/// What an input run is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Event {
    Key(Key),
    /// A key that only the topmost dialog may take.
    DialogKey(Key),
    /// Gives up a pending edit.
    Cancel,
    /// Selects the row with this name, and opens it if it opens.
    Open(u32),
}

/// Where the view asked to go.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Jump {
    /// To the menu at this depth.
    Back(u8),
    Home,
}

/// What the widgets share during one input or one picture.
#[derive(Debug, Default)]
pub(crate) struct Run {
    /// `None` once a widget has taken it.
    pub(crate) event: Option<Event>,
    pub(crate) jump: Option<Jump>,
    /// Set after a picture's first strip: from then on nothing may change.
    pub(crate) is_settled: bool,
    /// The number of levels whose menu this run has met.
    pub(crate) menus: u8,
    pub(crate) dialogs: u8,
    pub(crate) is_moving: bool,
    pub(crate) wake_in: Option<u32>,
}

impl Run {
    /// The key, if no widget has taken it.
    #[inline]
    pub(crate) fn key(&self) -> Option<Key> {
        match self.event {
            Some(Event::Key(key)) => Some(key),
            _ => None,
        }
    }

    /// Takes whatever key there is. Cancelling an edit is the same as `Back` to an editor.
    pub(crate) fn take_for_editor(&mut self) -> Option<Key> {
        let key = match self.event? {
            Event::Key(Key::Soft(_)) | Event::DialogKey(_) | Event::Open(_) => return None,
            Event::Key(key) => key,
            Event::Cancel => Key::Back,
        };
        self.event = None;
        Some(key)
    }
}
