//! What keys and the application's writes do to the draft of a number.

use core::ops::Range;

use dianzhen_fonts::Text;
use heapless::Vec;

use super::scale::{Act, Reading, Scale};
use super::typed;
use crate::input::key::Key;
use crate::state::draft::{Draft, NumberDraft, Pace, Preview};
use crate::state::run::Turn;
use crate::ui::part::Ui;
use crate::widgets::cell::Cell;

/// Shows a number in its cell. If it is being edited there, these characters have the cursor.
pub(crate) type Show = fn(&Cell, &mut Ui<'_>, &dyn Text, &Reading<'_>, Option<Range<u8>>);

/// As text at the end of the cell.
pub(crate) const AS_TEXT: Show = |cell, ui, label, reading, marked| match marked {
    Some(marked) => cell.show_draft(ui, label, reading, marked),
    None => cell.show_value(ui, label, reading),
};

/// As a bar at the end of the cell.
pub(crate) const AS_BAR: Show = |cell, ui, label, reading, marked| {
    if marked.is_some() {
        return AS_TEXT(cell, ui, label, reading, marked);
    }
    let (bar, (part, whole)) = (
        cell.show_mark(ui, label, 9),
        reading.scale.progress(reading.rank),
    );
    ui.bar(bar.inset(0, 1), part, whole, cell.shade);
};

/// A number's place on the screen.
pub(crate) struct Place<'a> {
    pub(crate) turn: Turn,
    pub(crate) cell: &'a Cell,
    pub(crate) label: &'a dyn Text,
    pub(crate) show: Show,
}

impl Ui<'_> {
    /// Takes a number's turn, and returns whether an edit was confirmed.
    pub(crate) fn run_number(
        &mut self,
        place: &Place<'_>,
        value: &mut u32,
        scale: &Scale<'_>,
    ) -> bool {
        let rank = scale.values.rank_of(*value);
        match place.turn {
            Turn::Skip => return false,
            Turn::Show => {
                (place.show)(
                    place.cell,
                    self,
                    place.label,
                    &Reading::of(scale, rank),
                    None,
                );
                return false;
            }
            Turn::Pressed => {
                let draft = Draft::Number(begin(scale.clamp(rank), *value));
                self.memory.begin_edit(draft, scale.style.is_in_place);
            }
            Turn::Open => {}
        }
        let Some(Draft::Number(draft)) = &mut self.memory.draft else {
            return false;
        };
        follow(draft, *value, scale);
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
        let draft = &draft.clone();
        if let Some(milliseconds) = wake_in {
            self.wake_in(milliseconds);
        }
        let mut reading = Reading::of(scale, shown(draft, scale));
        let mut marked = None;
        if draft.is_typing() {
            reading.typing = Some(draft);
        } else if let Some(cursor) = manner.cursor {
            let (digits, digit) = cursor(draft, scale, reading.rank);
            (reading.digits, marked) = (digits, Some(digit));
        }
        match self.memory.is_in_place {
            true => (place.show)(
                place.cell,
                self,
                place.label,
                &reading,
                marked.or(Some(0..u8::MAX)),
            ),
            false => self.show_number_page(place.label, reading, marked.unwrap_or(0..0)),
        }
    }
}

fn begin(rank: u32, value: u32) -> NumberDraft {
    NumberDraft {
        rank,
        is_touched: false,
        seen: value,
        original: value,
        preview: Preview::Untried,
        typed: Vec::new(),
        is_negative: false,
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
fn follow(draft: &mut NumberDraft, value: u32, scale: &Scale<'_>) {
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
    if scale.style.is_live {
        draft.typed.clear();
        (draft.is_touched, draft.is_negative) = (false, false);
    }
    if !draft.is_touched {
        draft.rank = scale.values.rank_of(value);
    }
}

/// Returns whether `key` has confirmed the edit.
fn press(draft: &mut NumberDraft, value: &mut u32, scale: &Scale<'_>, key: Key) -> bool {
    if let Some(character) = key.typed() {
        if scale.is_typable {
            typed::add(draft, scale, character);
        }
        return false;
    }
    if key == Key::Delete {
        draft.is_negative &= draft.typed.pop().is_some();
        return false;
    }
    let was_typing = draft.is_typing();
    let typed = typed::take(draft, scale);
    if let Some((rank, _)) = typed {
        (draft.rank, draft.is_touched) = (rank, true);
    }
    let act = match typed {
        Some((_, true)) if key == Key::Ok => Act::Confirm,
        // The user first sees what has become of a number that cannot be had.
        _ if was_typing && key == Key::Ok => Act::Nothing,
        _ => (scale.style.manner.act)(draft, scale, scale.clamp(draft.rank), key),
    };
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
