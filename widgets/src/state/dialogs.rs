//! Which dialog, if any, gets the next key: the one that the user knows of.

use super::id::Id;

/// The dialogs that one run has found open.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Open {
    pub(crate) top: Option<Id>,
    pub(crate) count: u8,
    /// One more was open, and the key has closed it.
    pub(crate) is_answered: bool,
}

impl Open {
    pub(crate) const NONE: Self = Self {
        top: None,
        count: 0,
        is_answered: false,
    };
}

/// When the open dialogs were counted, and what [`Dialogs::follow`] then says.
#[derive(Clone, Copy)]
pub(crate) enum Moment {
    /// Whether the key is not for the view.
    BeforeKey,
    AfterKey,
    /// Before the first picture: there is nothing to have seen, so the top one gets the keys.
    Blind,
    /// In the picture of this time. Whether a new one is on top.
    Picture(u32),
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
    /// Set by the first dialog, so that a program with none links none of this.
    follow: Option<fn(&mut Self, Moment, &Open) -> bool>,
    known: Option<Id>,
    phase: Phase,
    /// What was open before the key.
    before: Open,
    pub(crate) is_ok_focused: bool,
    /// When the known dialog was first drawn.
    pub(crate) since: Option<u32>,
}

impl Dialogs {
    pub(crate) const NONE: Self = Self {
        follow: None,
        known: None,
        phase: Phase::Known,
        before: Open::NONE,
        is_ok_focused: false,
        since: None,
    };

    pub(crate) fn begin_following(&mut self) {
        self.follow = Some(Self::take_note);
    }

    pub(crate) fn follow(&mut self, moment: Moment, open: &Open) -> bool {
        self.follow.is_some_and(|follow| follow(self, moment, open))
    }

    /// The picture has reached the display.
    pub(crate) fn mark_seen(&mut self) {
        self.phase = Phase::Known;
    }

    /// Whether `id` is the dialog whose cursor and clock these are.
    pub(crate) fn is_about(&self, id: Id) -> bool {
        self.known == Some(id)
    }

    pub(crate) fn gives_keys_to(&self, id: Id) -> bool {
        self.phase == Phase::Known && self.is_about(id)
    }

    fn take_note(&mut self, moment: Moment, open: &Open) -> bool {
        let is_other = self.known != open.top;
        match moment {
            Moment::BeforeKey => {
                self.before = *open;
                return match self.phase {
                    Phase::Known => self.known.is_some(),
                    Phase::Answered => open.top.is_some(),
                    Phase::Unseen => true,
                };
            }
            Moment::AfterKey => self.follow_key(open),
            Moment::Blind if is_other || open.is_answered => self.turn_to(open.top, Phase::Known),
            Moment::Blind => {}
            Moment::Picture(now) => {
                if is_other {
                    self.turn_to(open.top, Phase::Unseen);
                }
                self.since.get_or_insert(now);
            }
        }
        is_other && open.top.is_some()
    }

    fn follow_key(&mut self, after: &Open) {
        let (before, answered) = (self.before, u8::from(after.is_answered));
        let has_opened = after.count.saturating_add(answered) > before.count;
        let is_on_top = after.top != before.top || before.count == answered;
        match after.top {
            Some(_) if has_opened && is_on_top => self.turn_to(after.top, Phase::Known),
            Some(_) if has_opened || after.is_answered => self.turn_to(None, Phase::Unseen),
            None if after.is_answered => self.turn_to(None, Phase::Answered),
            _ => {}
        }
    }

    fn turn_to(&mut self, known: Option<Id>, phase: Phase) {
        (self.known, self.phase) = (known, phase);
        (self.is_ok_focused, self.since) = (false, None);
    }
}
