//! What keys and the application's writes do to the draft of a number.

use super::number_cell::Place;
use super::scale::{Act, Optional, Reading, Scale};
use crate::input::key::Key;
use crate::state::draft::{Draft, NumberDraft, Pace, Preview, Typed};
use crate::state::id::Name;
use crate::state::run::Turn;
use crate::ui::part::Ui;

impl Ui<'_> {
    /// Takes a number's turn, and returns whether an edit was confirmed.
    pub(crate) fn run_number(
        &mut self,
        place: &Place<'_>,
        value: &mut u32,
        scale: &Scale<'_>,
    ) -> bool {
        if place.turn != Turn::Show {
            return self.edit_number(place, value, scale);
        }
        let reading = Reading::of(scale, scale.values.rank_of(*value));
        (place.show)(place.cell, self, place.label, &reading);
        false
    }

    // Out of line, or each row that is merely shown would have the editor's frame under it.
    #[inline(never)]
    fn edit_number(&mut self, place: &Place<'_>, value: &mut u32, scale: &Scale<'_>) -> bool {
        if place.turn == Turn::Pressed {
            let draft = begin(scale.clamp(scale.values.rank_of(*value)), *value);
            self.memory
                .begin_edit(Draft::Number(draft), scale.style.in_place.is_some());
        }
        let Some(Draft::Number(draft)) = &mut self.memory.draft else {
            return false;
        };
        if place.turn == Turn::Open {
            follow(
                draft,
                *value,
                Name::of(place.label).after(self.run.captions),
                scale,
            );
        }
        let key = self.run.take_for_editor();
        if key == Some(Key::Back) {
            *value = draft.original;
            self.end_edit();
        } else if let Some(key) = key {
            let is_confirmed = press(draft, value, scale, key);
            self.run.has_acted = true;
            // One more run shows whether the write has lasted.
            self.run.is_outdated |= draft.preview == Preview::Tried;
            if is_confirmed {
                self.end_edit();
            }
            return is_confirmed;
        } else if !self.is_input() {
            self.show_number_draft(place, scale);
        }
        false
    }

    fn show_number_draft(&mut self, place: &Place<'_>, scale: &Scale<'_>) {
        let Some(Draft::Number(draft)) = &mut self.memory.draft else {
            return;
        };
        let manner = scale.style.manner;
        let wake_in = manner.watch.and_then(|watch| watch(draft, self.memory.now));
        let mut reading = Reading::of(scale, shown(draft, scale));
        let (mut marked, typed) = (0..0, draft.typed);
        if !typed.is_empty() {
            reading.typing = Some(&typed);
            // In place, a draft is inverted anyway.
            marked.end = if self.memory.is_in_place { 0 } else { u8::MAX };
        } else if let Some(cursor) = manner.cursor {
            (reading.digits, marked) = cursor(draft, scale, reading.rank);
        }
        if let Some(milliseconds) = wake_in {
            self.wake_in(milliseconds);
        }
        match scale.style.in_place.filter(|_| self.memory.is_in_place) {
            Some(Optional(show)) => show(place.cell, self, place.label, &reading, marked),
            None => self.show_number_page(place.label, &mut reading, marked),
        }
    }
}

fn begin(rank: u32, value: u32) -> NumberDraft {
    NumberDraft {
        rank,
        is_touched: false,
        seen: value,
        original: value,
        captions: None,
        preview: Preview::Untried,
        typed: Typed::default(),
        digit: 0,
        pace: Pace::default(),
    }
}

/// The user's number keeps to the range as that changes; the application's is shown as it is.
fn shown(draft: &NumberDraft, scale: &Scale<'_>) -> u32 {
    if draft.is_touched {
        scale.clamp(draft.rank)
    } else {
        draft.rank
    }
}

/// Takes note of any write by the application.
fn follow(draft: &mut NumberDraft, value: u32, captions: Name, scale: &Scale<'_>) {
    let is_relabelled = draft
        .captions
        .replace(captions)
        .is_some_and(|old| old != captions);
    if draft.preview == Preview::Tried {
        let is_copy = value == draft.original;
        draft.preview = if is_copy {
            Preview::Untried
        } else {
            Preview::Lasts
        };
        if is_copy {
            draft.seen = value;
        }
    }
    if value == draft.seen {
        return;
    }
    (draft.seen, draft.original) = (value, value);
    // Another value under another label may be another setting, described by the same line.
    if scale.style.is_live || is_relabelled {
        (draft.is_touched, draft.typed) = (false, Typed::default());
    }
    if !draft.is_touched {
        draft.rank = scale.values.rank_of(value);
    }
}

/// Returns whether `key` has confirmed the edit.
fn press(draft: &mut NumberDraft, value: &mut u32, scale: &Scale<'_>, key: Key) -> bool {
    let typed = scale
        .style
        .keypad
        .and_then(|Optional(press)| press(draft, scale, key));
    let act = typed
        .unwrap_or_else(|| (scale.style.manner.act)(draft, scale, scale.clamp(draft.rank), key));
    match act {
        Act::Nothing => {}
        Act::TurnTo(rank) => {
            (draft.rank, draft.is_touched) = (rank, true);
            let bits = scale.values.bits_of(rank);
            if scale.style.is_live && bits != *value {
                (*value, draft.seen) = (bits, bits);
                if draft.preview == Preview::Untried {
                    draft.preview = Preview::Tried;
                }
            }
        }
        Act::Confirm => {
            if draft.is_touched || draft.rank != scale.values.rank_of(*value) {
                *value = scale.values.bits_of(scale.clamp(draft.rank));
            }
            return true;
        }
    }
    false
}
