//! Typing a number on a keypad.

use super::scale::Scale;
use crate::state::draft::NumberDraft;

/// Adds a digit, a point or a sign, if the number can have it.
pub(super) fn add(draft: &mut NumberDraft, scale: &Scale<'_>, character: u8) {
    let typed = &mut draft.typed;
    let decimals = typed.iter().rev().position(|&byte| byte == b'.');
    let has_room = decimals.is_none_or(|typed| typed < scale.style.decimals.into());
    match character {
        b'-' => draft.is_negative ^= scale.min < scale.zero,
        b'.' if decimals.is_some() || scale.style.decimals == 0 => {}
        _ if has_room => _ = typed.push(character),
        _ => {}
    }
}

/// Empties what was typed. If it has a digit, returns the rank at or below it that steps can reach, and
/// whether that is the very number.
pub(super) fn take(draft: &mut NumberDraft, scale: &Scale<'_>) -> Option<(u32, bool)> {
    let (mut magnitude, is_negative) = (None, core::mem::take(&mut draft.is_negative));
    let (mut decimals_left, mut is_after_point) = (scale.style.decimals, false);
    let shifted = |number: u64| (number * 10).min(1 << 40);
    for &byte in &draft.typed {
        match byte {
            b'.' => is_after_point = true,
            _ => {
                magnitude = Some(shifted(magnitude.unwrap_or(0)) + u64::from(byte & 0xf));
                decimals_left = decimals_left.saturating_sub(is_after_point.into());
            }
        }
    }
    draft.typed.clear();
    let magnitude = (0..decimals_left).fold(magnitude?, |number, _| shifted(number)) as i64;
    let exact = i64::from(scale.zero) + if is_negative { -magnitude } else { magnitude };
    let mut rank = exact.min(scale.max.into()).max(scale.min.into()) as u32;
    if rank != scale.max {
        rank -= (rank - scale.min) % scale.stride();
    }
    Some((rank, exact == rank.into()))
}
