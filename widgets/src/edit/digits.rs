//! Editing a number digit by digit.

use core::ops::Range;

use super::scale::{Act, Manner, Scale};
use crate::input::key::Key;
use crate::state::draft::NumberDraft;

pub(super) const BY_DIGIT: Manner = Manner {
    name: "by digit",
    act,
    watch: None,
    cursor: Some(cursor),
};

/// The number of digits of the widest value.
fn places(scale: &Scale<'_>) -> u8 {
    let [min, max] = [scale.min, scale.max].map(|end| scale.decimal(end).places());
    min.max(max).try_into().unwrap_or(u8::MAX)
}

/// The last digit that a step can change, counted from the first.
fn last_digit(scale: &Scale<'_>) -> u8 {
    let finer = scale.stride().checked_ilog10().unwrap_or(0) as u8;
    places(scale).saturating_sub(finer + 1)
}

fn act(draft: &mut NumberDraft, scale: &Scale<'_>, rank: u32, key: Key) -> Act {
    let last = last_digit(scale);
    let digit = draft.digit.min(last);
    draft.digit = match key {
        Key::Left => digit.saturating_sub(1),
        Key::Right => last.min(digit + 1),
        Key::Ok if digit < last => digit + 1,
        _ => {
            let power = 10u32.saturating_pow((places(scale) - 1 - digit).into());
            let steps = (power / scale.stride()).max(1);
            return scale.moved(rank, steps * scale.stride(), key);
        }
    };
    Act::Nothing
}

fn cursor(draft: &NumberDraft, scale: &Scale<'_>, rank: u32) -> (u8, Range<u8>) {
    let (places, digit) = (places(scale), draft.digit.min(last_digit(scale)));
    // A value that the application has put out of range may have more digits.
    let surplus = scale.decimal(rank).places().saturating_sub(places.into()) as u8;
    let is_decimal = places - digit <= scale.style.decimals;
    let start = digit.saturating_add(surplus + u8::from(rank < scale.zero) + u8::from(is_decimal));
    (places, start..start.saturating_add(1))
}
