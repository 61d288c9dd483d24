//! Typing a number on a keypad.

use super::scale::{Act, Scale};
use crate::input::key::Key;
use crate::state::draft::{NumberDraft, Typed};

/// See [`Keypad`](super::scale::Keypad).
pub(super) fn press(draft: &mut NumberDraft, scale: &Scale<'_>, key: Key) -> Option<Act> {
    let (typed, decimals) = (&mut draft.typed, scale.style.decimals);
    match key {
        Key::Digit(digit) => add_digit(typed, digit, decimals),
        Key::Point if decimals > 0 => _ = typed.decimals.get_or_insert(0),
        Key::Point => {}
        Key::Sign => typed.is_negative ^= scale.min < scale.zero,
        Key::Delete => delete(typed),
        _ if typed.is_empty() => return None,
        _ => {
            let typed = core::mem::take(typed);
            let (rank, is_exact) = nearest(&typed, scale);
            if typed.has_digit {
                (draft.rank, draft.is_touched) = (rank, true);
            }
            // The user first sees what has become of a number that cannot be had.
            let act = if typed.has_digit && is_exact {
                Act::Confirm
            } else {
                Act::Nothing
            };
            return (key == Key::Ok).then_some(act);
        }
    }
    Some(Act::Nothing)
}

fn add_digit(typed: &mut Typed, digit: u8, most_decimals: u8) {
    let longer = typed
        .magnitude
        .checked_mul(10)
        .and_then(|tens| tens.checked_add(digit.into()));
    let has_room = digit <= 9
        && typed
            .decimals
            .is_none_or(|decimals| decimals < most_decimals);
    if let Some(magnitude) = longer.filter(|_| has_room) {
        (typed.magnitude, typed.has_digit) = (magnitude, true);
        typed.decimals = typed.decimals.map(|decimals| decimals + 1);
    }
}

fn delete(typed: &mut Typed) {
    match typed.decimals {
        Some(0) => typed.decimals = None,
        None if !typed.has_digit => typed.is_negative = false,
        _ => {
            typed.magnitude /= 10;
            typed.decimals = typed.decimals.map(|decimals| decimals - 1);
            typed.has_digit = typed.magnitude > 0 || typed.decimals.is_some_and(|left| left > 0);
        }
    }
}

/// The rank in range, at or below what was typed, that steps can reach; and whether it is that.
fn nearest(typed: &Typed, scale: &Scale<'_>) -> (u32, bool) {
    let untyped = scale
        .style
        .decimals
        .saturating_sub(typed.decimals.unwrap_or(0));
    let magnitude = i64::from(typed.magnitude).saturating_mul(10i64.saturating_pow(untyped.into()));
    let exact = i64::from(scale.zero).saturating_add(if typed.is_negative {
        -magnitude
    } else {
        magnitude
    });
    let mut rank = exact.min(scale.max.into()).max(scale.min.into()) as u32;
    if rank != scale.max {
        rank -= (rank - scale.min) % scale.stride();
    }
    (rank, exact == rank.into())
}
