//! Picking one row or field out of all that a body describes.

use core::{num::NonZeroU16, ops::Range};

use dianzhen_fonts::Text;

use super::id::{Id, Kind, Name, Site};

/// What was said of the row or field to come.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Traits(u8);

#[derive(Clone, Copy)]
pub(crate) enum Trait {
    Disabled = 1,
    Id = 2,
    Help = 4,
    /// A key of a keypad opens its editor, and is the first to be typed.
    Typing = 8,
    Icon = 16,
}

impl Traits {
    pub(crate) fn has(self, one: Trait) -> bool {
        self.0 & one as u8 != 0
    }

    pub(crate) fn set(&mut self, one: Trait, has_it: bool) {
        self.0 = self.0 & !(one as u8) | if has_it { one as u8 } else { 0 };
    }
}

/// A row or a field, as it offers itself.
pub(crate) struct Candidate<'a> {
    /// A row's index, or a field's place in reading order.
    pub(crate) index: u32,
    pub(crate) site: Site,
    pub(crate) label: &'a dyn Text,
    /// It counts in place of the label if `traits` says that there is one.
    pub(crate) id: Name,
    pub(crate) traits: Traits,
    /// The length of the list that it is an item of.
    pub(crate) list_len: Option<NonZeroU16>,
}

/// Which one is wanted. Of several, the nearest to the origin wins; a heading never does.
#[derive(Clone, Copy)]
pub(crate) enum Goal {
    /// One from this site, and with this name if there is one.
    Same(Id),
    /// One with this name, from any site.
    Named(Name),
    Forward,
    Backward,
}

/// The best candidate so far.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Hit {
    /// The name is set only if the goal has one, since hashing is the dear part.
    pub(crate) id: Id,
    pub(crate) index: u32,
    pub(crate) traits: Traits,
    /// The number of headings right above it.
    pub(crate) headings: u8,
}

/// More than any distance.
const OTHER_NAME: u32 = 1 << 31;

#[derive(Clone, Copy)]
pub(crate) struct Search {
    goal: Goal,
    origin: u32,
    /// How far from the origin the items of a list are described. With 0, only the name of the
    /// candidate at the origin is looked at.
    reach: u16,
    /// The distance of the best from the origin, with `OTHER_NAME` if its name differs.
    cost: u32,
    pub(crate) best: Option<Hit>,
    /// The number of headings since the last other candidate.
    pub(crate) headings: u8,
    /// The number of candidates from the goal's site.
    pub(crate) siblings: u16,
    /// The number of those with the goal's name.
    pub(crate) namesakes: u8,
}

impl Search {
    pub(crate) const fn new() -> Self {
        Self {
            goal: Goal::Forward,
            origin: 0,
            reach: 0,
            cost: u32::MAX,
            best: None,
            headings: 0,
            siblings: 0,
            namesakes: 0,
        }
    }

    /// Forgets what it has found, and looks for something else.
    pub(crate) fn restart(&mut self, goal: Goal, origin: u32, reach: u16) {
        (self.goal, self.origin, self.reach) = (goal, origin, reach);
        (self.cost, self.best) = (u32::MAX, None);
        (self.headings, self.siblings, self.namesakes) = (0, 0, 0);
    }

    /// The rows within reach. A search for the same one also sees a heading before them.
    pub(crate) fn window(&self) -> Range<u32> {
        let reach = u32::from(self.reach);
        let (before, after) = match self.goal {
            Goal::Forward => (0, reach),
            Goal::Backward => (reach, 0),
            _ => (reach + 1, reach),
        };
        self.origin.saturating_sub(before)..self.origin.saturating_add(after + 1)
    }

    /// Whether the best has the goal's name, and no item that was left out could be nearer.
    pub(crate) fn is_conclusive(&self) -> bool {
        self.cost <= self.reach.into() || self.reach == u16::MAX && self.cost < OTHER_NAME
    }

    pub(crate) fn offer(&mut self, candidate: &Candidate<'_>) {
        let &Candidate {
            index,
            site,
            traits,
            ..
        } = candidate;
        if site.kind == Kind::Heading {
            self.headings = self.headings.saturating_add(1);
            return;
        }
        let headings = core::mem::take(&mut self.headings);
        let mut cost = index.abs_diff(self.origin);
        let wanted = match self.goal {
            Goal::Forward if index >= self.origin => None,
            Goal::Backward if index <= self.origin => None,
            Goal::Named(name) => Some(name),
            Goal::Same(id) if site == id.site => {
                let one_more = self.siblings.wrapping_add(1);
                self.siblings = candidate.list_len.map_or(one_more, u16::from);
                if self.reach == 0 && cost > 0 {
                    return;
                }
                Some(id.name)
            }
            _ => return,
        };
        let mut name = candidate.id;
        if let Some(wanted) = wanted {
            if !traits.has(Trait::Id) {
                name = Name::of(candidate.label);
            }
            match name == wanted {
                true => self.namesakes = self.namesakes.saturating_add(1),
                false => cost |= OTHER_NAME,
            }
        }
        if cost < self.cost {
            self.cost = cost;
            let id = Id { site, name };
            self.best = Some(Hit {
                id,
                index,
                traits,
                headings,
            });
        }
    }
}
