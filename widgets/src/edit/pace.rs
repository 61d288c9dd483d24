//! Larger steps while keys come fast. A key brings no time, so the pictures between keys tell.

use super::scale::{Act, Manner, Scale};
use crate::input::key::Key;
use crate::state::draft::{NumberDraft, Pace};

/// Keys that are further apart are single ones. Nobody taps this fast; a held key gets faster.
const PAUSE_MS: u32 = 130;
const KEYS_PER_FACTOR: u8 = 4;
const FACTORS: [u32; 10] = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000];
/// Even at full speed the range takes this many keys.
const LEAST_KEYS: u32 = 20;

pub(super) const ACCELERATED: Manner = Manner {
    name: "accelerated",
    act,
    watch: Some(watch),
    cursor: None,
};

fn act(draft: &mut NumberDraft, scale: &Scale<'_>, rank: u32, key: Key) -> Act {
    let pace = &mut draft.pace;
    let Some(is_increase) = key.is_increase() else {
        return scale.step(rank, key);
    };
    if is_increase != pace.is_increase {
        (pace.is_increase, pace.streak) = (is_increase, 0);
    }
    let most = (scale.max - scale.min) / scale.stride() / LEAST_KEYS;
    let earned = FACTORS
        .into_iter()
        .take(usize::from(pace.streak / KEYS_PER_FACTOR) + 1);
    pace.streak = pace.streak.saturating_add(1);
    pace.unseen = pace.unseen.saturating_add(1);
    match earned.rev().find(|&factor| factor <= most) {
        Some(factor @ 2..) => scale.moved(rank, factor * scale.stride(), key),
        _ => scale.step(rank, key),
    }
}

fn watch(draft: &mut NumberDraft, now: u32) -> Option<u32> {
    let Pace {
        streak,
        unseen,
        since,
        ..
    } = &mut draft.pace;
    // A slow picture has let several keys gather.
    if now.wrapping_sub(*since) >= PAUSE_MS * u32::from(*unseen).max(1) {
        *streak = (*streak).min(*unseen);
    }
    if core::mem::take(unseen) > 0 {
        *since = now;
    }
    (*streak > 0).then(|| PAUSE_MS.saturating_sub(now.wrapping_sub(*since)))
}
