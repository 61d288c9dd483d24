//! A number's range, step and look, without its type: all values are ranks.

use core::ops::Range;

use dianzhen_fonts::Text;

use crate::input::key::Key;
use crate::state::draft::{NumberDraft, Typed};
use crate::ui::part::Ui;
use crate::value::decimal::Decimal;
use crate::widgets::cell::Cell;

/// What does depend on the type.
pub(crate) trait Values {
    fn rank_of(&self, bits: u32) -> u32;

    fn bits_of(&self, rank: u32) -> u32;

    /// Writes a value, and returns `true`, unless it is to be written as a plain number.
    fn write(&self, rank: u32, f: &mut dyn FnMut(&str)) -> bool;
}

/// What a key does to a draft.
pub(super) enum Act {
    Nothing,
    TurnTo(u32),
    Confirm,
}

/// One way for keys to change a number. With pointers, a program links only the ways that it uses.
#[derive(Debug)]
pub(super) struct Manner {
    pub(super) name: &'static str,
    /// What a key does to a draft that stands at this rank.
    pub(super) act: fn(&mut NumberDraft, &Scale<'_>, u32, Key) -> Act,
    /// Is told the time of each picture, and says how soon it needs the next.
    pub(super) watch: Option<fn(&mut NumberDraft, u32) -> Option<u32>>,
    /// The number of digits to show, and the characters that have the cursor.
    pub(super) cursor: Option<DigitCursor>,
}

type DigitCursor = fn(&NumberDraft, &Scale<'_>, u32) -> (u8, Range<u8>);

impl PartialEq for Manner {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for Manner {}

/// A step for each key.
pub(super) const STEPS: Manner = Manner {
    name: "steps",
    act: |_, scale, rank, key| scale.step(rank, key),
    watch: None,
    cursor: None,
};

/// A pointer to code that only some programs need. Each place has one such function at most.
#[derive(Clone, Copy, Debug)]
pub(super) struct Optional<F>(pub(super) F);

impl<F> PartialEq for Optional<F> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl<F> Eq for Optional<F> {}

/// Types a key, or makes what was typed the draft. Returns what the key does, unless it goes on to
/// the manner.
pub(super) type Keypad = fn(&mut NumberDraft, &Scale<'_>, Key) -> Option<Act>;

/// Shows a draft in its cell, after a label, with the cursor on these characters.
pub(crate) type ShowDraft = fn(&Cell, &mut Ui<'_>, &dyn Text, &Reading<'_>, Range<u8>);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Style {
    pub(super) step: u32,
    pub(super) unit: &'static str,
    pub(super) decimals: u8,
    pub(super) is_live: bool,
    pub(super) in_place: Option<Optional<ShowDraft>>,
    pub(super) keypad: Option<Optional<Keypad>>,
    pub(super) manner: &'static Manner,
}

impl Style {
    pub(super) const PLAIN: Self = Self {
        step: 1,
        unit: "",
        decimals: 0,
        is_live: false,
        in_place: None,
        keypad: None,
        manner: &STEPS,
    };
}

pub(crate) struct Scale<'a> {
    pub(super) min: u32,
    pub(super) max: u32,
    pub(super) zero: u32,
    pub(super) style: &'a Style,
    pub(super) values: &'a dyn Values,
}

impl Scale<'_> {
    pub(super) fn clamp(&self, rank: u32) -> u32 {
        rank.min(self.max).max(self.min)
    }

    /// How far into the range a rank is, and how long the range is.
    pub(super) fn progress(&self, rank: u32) -> (u32, u32) {
        (self.clamp(rank) - self.min, self.max - self.min)
    }

    pub(super) fn stride(&self) -> u32 {
        self.style.step.max(1)
    }

    /// The digits of a rank, with no unit.
    pub(super) fn decimal(&self, rank: u32) -> Decimal<'static> {
        Decimal::of_rank(rank, self.zero).with_decimals(self.style.decimals)
    }

    /// What a key does if each moves by one step.
    pub(super) fn step(&self, rank: u32, key: Key) -> Act {
        let step = self.stride();
        let past_mark = (rank - self.min) % step;
        match key.is_increase() {
            Some(false) if past_mark > 0 => self.moved(rank, past_mark, key),
            Some(true) => self.moved(rank, step - past_mark, key),
            _ => self.moved(rank, step, key),
        }
    }

    /// What a key does if it moves by `distance`.
    pub(super) fn moved(&self, rank: u32, distance: u32, key: Key) -> Act {
        Act::TurnTo(self.clamp(match key.is_increase() {
            _ if key == Key::Cycle && rank == self.max => self.min,
            Some(true) => rank.saturating_add(distance),
            Some(false) => rank.saturating_sub(distance),
            None if key == Key::Ok => return Act::Confirm,
            None => return Act::Nothing,
        }))
    }
}

/// A rank as the user reads it.
#[derive(Clone, Copy)]
pub(crate) struct Reading<'a> {
    pub(super) scale: &'a Scale<'a>,
    pub(super) rank: u32,
    /// Pads it with zeros to this many digits, and passes over any formatter, unless it is 0.
    pub(super) digits: u8,
    /// What stands in for the rank while a keypad types.
    pub(super) typing: Option<&'a Typed>,
    pub(crate) unit: &'static str,
}

impl<'a> Reading<'a> {
    pub(super) fn of(scale: &'a Scale<'a>, rank: u32) -> Self {
        let unit = scale.style.unit;
        Self {
            scale,
            rank,
            digits: 0,
            typing: None,
            unit,
        }
    }

    pub(super) fn is_formatted(&self) -> bool {
        self.write_formatted(&mut |_| ())
    }

    fn write_formatted(&self, f: &mut dyn FnMut(&str)) -> bool {
        self.typing.is_none() && self.digits == 0 && self.scale.values.write(self.rank, f)
    }
}

impl Text for Reading<'_> {
    fn for_each_chunk(&self, f: &mut dyn FnMut(&str)) {
        if self.write_formatted(f) {
            return;
        }
        let decimal = match self.typing {
            Some(typed) => Decimal::of_magnitude(typed.magnitude, typed.is_negative)
                .with_decimals(typed.decimals.unwrap_or(0)),
            None => self.scale.decimal(self.rank).with_digits(self.digits),
        };
        if self.typing.is_some_and(|typed| typed.decimals == Some(0)) {
            decimal.with_unit(".").for_each_chunk(f);
            f(self.unit);
        } else {
            decimal.with_unit(self.unit).for_each_chunk(f);
        }
    }
}
