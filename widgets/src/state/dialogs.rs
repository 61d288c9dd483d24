//! Which dialog, if any, gets the next key: the one that the user knows of.

use super::id::Id;

/// The dialogs that one run has found open.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Open {
    pub(crate) top: Option<Id>,
    pub(crate) count: u8,
    /// One more was open, and the key has closed it.
    pub(crate) is_answered: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    /// Keys go to the known dialog, or to the view if there is none.
    Known,
    /// A key has closed the last dialog. One that turns up before the next picture may be its
    /// sequel, and the next key meant for that.
    Answered,
    /// The user cannot know what is on top, so keys go nowhere until a picture shows it.
    Unseen,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Dialogs {
    known: Option<Id>,
    phase: Phase,
    pub(crate) is_ok_focused: bool,
    /// When the known dialog was first drawn.
    pub(crate) since: Option<u32>,
}

impl Dialogs {
    pub(crate) const NONE: Self = Self::of(None, Phase::Known);

    const fn of(known: Option<Id>, phase: Phase) -> Self {
        Self {
            known,
            phase,
            is_ok_focused: false,
            since: None,
        }
    }

    /// Whether `id` is the dialog whose cursor and clock these are.
    pub(crate) fn is_about(&self, id: Id) -> bool {
        self.known == Some(id)
    }

    pub(crate) fn gives_keys_to(&self, id: Id) -> bool {
        self.phase == Phase::Known && self.is_about(id)
    }

    /// Whether a key is for the view, now that `open` are.
    pub(crate) fn leave_keys_to_view(&self, open: &Open) -> bool {
        match self.phase {
            Phase::Known => self.known.is_none(),
            Phase::Answered => open.top.is_none(),
            Phase::Unseen => false,
        }
    }

    /// Takes note of what a key has opened or closed.
    pub(crate) fn follow_key(&mut self, before: &Open, after: &Open) {
        let has_opened = after.count + u8::from(after.is_answered) > before.count;
        let is_on_top = after.top != before.top || before.count == u8::from(after.is_answered);
        *self = match after.top {
            Some(_) if has_opened && is_on_top => Self::of(after.top, Phase::Known),
            Some(_) if has_opened || after.is_answered => Self::of(None, Phase::Unseen),
            None if after.is_answered => Self::of(None, Phase::Answered),
            _ => return,
        };
    }

    /// With no display there is nothing to have seen, and the dialog on top gets the keys.
    pub(crate) fn follow_blindly(&mut self, open: &Open) {
        if open.is_answered || self.known != open.top {
            *self = Self::of(open.top, Phase::Known);
        }
    }

    /// Takes note of a picture that is being painted. Returns whether a new dialog is on top.
    pub(crate) fn follow_picture(&mut self, open: &Open, now: u32) -> bool {
        let is_other = self.known != open.top;
        if is_other {
            *self = Self::of(open.top, Phase::Unseen);
        }
        self.since.get_or_insert(now);
        is_other && open.top.is_some()
    }

    /// The picture has reached the display.
    pub(crate) fn mark_seen(&mut self) {
        self.phase = Phase::Known;
    }
}
