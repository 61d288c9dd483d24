//! Picking one row out of a walk.

use core::{mem, num::NonZeroU16, ops::Range, panic::Location};

use dianzhen_fonts::Text;

use super::Kind;

/// The FNV-1a hash of a label or an id.
pub(crate) fn name_of(text: &dyn Text) -> u32 {
    #[inline(never)]
    fn add(hash: &mut u32, chunk: &str) {
        for byte in chunk.bytes() {
            *hash = (*hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
        }
    }
    let mut hash = 0x811c_9dc5;
    text.for_each_chunk(&mut |chunk| add(&mut hash, chunk));
    hash
}

/// A hash of a row's place in the source, and its kind. It outlives a change of label.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Site(u16);

impl Site {
    /// That of no row.
    pub(crate) const NONE: Self = Self(0);

    /// Inlined, so that it is mostly a constant.
    #[track_caller]
    #[inline(always)]
    pub(super) fn of_caller(kind: Kind) -> Self {
        let place = Location::caller();
        let place = place.line().wrapping_mul(37).wrapping_add(place.column());
        Self((place as u16) << 3 | (kind as u16 + 1))
    }

    #[inline(always)]
    pub(super) fn is(self, kind: Kind) -> bool {
        self.0 & 7 == kind as u16 + 1
    }
}

/// A row, as it offers itself.
pub(super) struct Candidate<'a> {
    pub(super) index: u16,
    pub(super) label: &'a dyn Text,
    pub(super) id: Option<u32>,
    pub(super) site: Site,
    pub(super) is_enabled: bool,
    pub(super) list_len: Option<NonZeroU16>,
}

/// Which row is wanted. Of several, the nearest wins; a heading never does.
#[derive(Clone, Copy)]
pub(super) enum Goal {
    /// One from the cursor's site, and with its name if there is one.
    Same,
    /// One with the cursor's name, from any site.
    Named,
    Forward,
    Backward,
}

/// What the menu needs to know of the cursor's row.
#[derive(Clone, Copy)]
#[repr(align(4))]
pub(super) struct Row {
    pub(super) has_id: bool,
    pub(super) is_enabled: bool,
    pub(super) follows_heading: bool,
}

impl Row {
    /// Stands in until a search has found a row.
    pub(super) const NONE: Self = Self {
        has_id: false,
        is_enabled: false,
        follows_heading: false,
    };
}

/// The best row so far.
#[derive(Clone, Copy)]
pub(super) struct Hit {
    /// The distance from the origin, and more than any distance if the name differs.
    pub(super) cost: u32,
    pub(super) index: u16,
    pub(super) site: Site,
    /// Set only when the goal has a name, since hashing is the dear part.
    pub(super) name: u32,
    pub(super) row: Row,
}

pub(super) struct Search {
    goal: Goal,
    site: Site,
    name: u32,
    origin: u16,
    /// How far from the origin the items of a list are described.
    reach: u16,
    follows_heading: bool,
    pub(super) best: Option<Hit>,
    /// The number of rows from the goal's site.
    pub(super) siblings: u16,
}

impl Search {
    pub(super) fn new(goal: Goal, site: Site, name: u32, origin: u16, reach: u16) -> Self {
        Self {
            goal,
            site,
            name,
            origin,
            reach,
            follows_heading: false,
            best: None,
            siblings: 0,
        }
    }

    /// The rows within reach, and one before them that may be a heading.
    pub(super) fn window(&self) -> Range<u32> {
        let (origin, reach) = (u32::from(self.origin), u32::from(self.reach));
        let (before, after) = match self.goal {
            Goal::Forward => (0, reach),
            Goal::Backward => (reach, 0),
            _ => (reach + 1, reach),
        };
        origin.saturating_sub(before)..origin + after + 1
    }

    pub(super) fn offer(&mut self, row: &Candidate<'_>) {
        let follows_heading = mem::replace(&mut self.follows_heading, row.site.is(Kind::Heading));
        let mut cost = u32::from(row.index.abs_diff(self.origin));
        let mut name = 0;
        match self.goal {
            _ if row.site.is(Kind::Heading) => return,
            Goal::Forward if row.index >= self.origin => {}
            Goal::Backward if row.index <= self.origin => {}
            Goal::Named => {}
            Goal::Same if row.site == self.site => {
                self.siblings = (row.list_len).map_or(self.siblings.wrapping_add(1), u16::from);
                if self.reach == 0 && cost > 0 {
                    return;
                }
            }
            _ => return,
        }
        if let Goal::Same | Goal::Named = self.goal {
            name = row.id.unwrap_or_else(|| name_of(row.label));
            cost |= u32::from(name != self.name) << u16::BITS;
        }
        if self.best.is_none_or(|best| cost < best.cost) {
            self.best = Some(Hit {
                cost,
                index: row.index,
                site: row.site,
                name,
                row: Row {
                    has_id: row.id.is_some(),
                    is_enabled: row.is_enabled,
                    follows_heading,
                },
            });
        }
    }
}
