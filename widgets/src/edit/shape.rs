//! The kinds of value that are edited a part at a time.

use dianzhen_fonts::Text;

use crate::state::draft::Parts;
use crate::value::calendar::days_in_month;
use crate::value::decimal::Decimal;

/// How a kind of value is split and written.
pub(crate) struct Shape {
    pub(super) count: u8,
    pub(super) separator: &'static str,
    /// The least number of digits in a part.
    digits: u8,
    /// The least and the greatest value of a part, given those before it.
    pub(super) range: fn(&Parts, u8) -> (u16, u16),
}

pub(crate) const TIME: Shape = Shape {
    count: 3,
    separator: ":",
    digits: 2,
    range: |_, part| (0, if part == 0 { 23 } else { 59 }),
};

pub(crate) const HOURS_AND_MINUTES: Shape = Shape { count: 2, ..TIME };

pub(crate) const DATE: Shape = Shape {
    count: 3,
    separator: "-",
    digits: 2,
    range: |&[year, month, ..], part| match part {
        0 => (2000, 2099),
        1 => (1, 12),
        _ => (1, days_in_month(year, month)),
    },
};

pub(crate) const IPV4: Shape = Shape {
    count: 4,
    separator: ".",
    digits: 1,
    range: |_, _| (0, 255),
};

impl Shape {
    pub(super) fn texts(&self, parts: Parts) -> impl Iterator<Item = (u8, Decimal<'static>)> {
        (0..self.count).zip(parts.map(|value| Decimal::new(value).with_digits(self.digits)))
    }

    pub(super) fn write(&self, parts: Parts, f: &mut dyn FnMut(&str)) {
        for (part, text) in self.texts(parts) {
            if part > 0 {
                f(self.separator);
            }
            text.for_each_chunk(f);
        }
    }

    pub(super) fn clamp(&self, mut parts: Parts) -> Parts {
        for part in 0..self.count {
            let (min, max) = (self.range)(&parts, part);
            if let Some(value) = parts.get_mut(usize::from(part)) {
                *value = (*value).min(max).max(min);
            }
        }
        parts
    }

    /// The parts after a step of one, which wraps around. The others are not clamped to it, so that
    /// the 31st is still there after February has gone by.
    pub(super) fn stepped(&self, mut parts: Parts, part: u8, is_increase: bool) -> Parts {
        let (min, max) = (self.range)(&self.clamp(parts), part);
        if let Some(value) = parts.get_mut(usize::from(part)) {
            *value = (*value).min(max).max(min);
            *value = match is_increase {
                true if *value >= max => min,
                true => *value + 1,
                false if *value <= min => max,
                false => *value - 1,
            };
        }
        parts
    }
}
