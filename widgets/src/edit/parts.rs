//! What keys do to the draft of a time, a date or an address.

use dianzhen_fonts::Text;

use super::shape::Shape;
use crate::input::key::Key;
use crate::state::draft::{Draft, Parts, PartsDraft};
use crate::state::run::Turn;
use crate::ui::part::Ui;
use crate::value::text::Written;
use crate::widgets::cell::Cell;

impl Ui<'_> {
    /// Takes the turn of a value in parts, and returns them when an edit is confirmed.
    pub(crate) fn run_parts(
        &mut self,
        (turn, cell): (Turn, &Cell),
        label: &dyn Text,
        value: Parts,
        shape: &Shape,
    ) -> Option<Parts> {
        match turn {
            Turn::Skip => return None,
            Turn::Show => {
                cell.show_value(self, label, &Written::by(|f| shape.write(value, f)));
                return None;
            }
            Turn::Pressed => {
                let draft = PartsDraft {
                    parts: None,
                    current: 0,
                    typed: 0,
                };
                self.memory.begin_edit(Draft::Parts(draft), false);
            }
            Turn::Open => {}
        }
        let Some(Draft::Parts(draft)) = &mut self.memory.draft else {
            return None;
        };
        let mut editor = Editor {
            parts: draft.parts.unwrap_or(shape.clamp(value)),
            draft,
            shape,
        };
        match self.run.take_for_editor() {
            None => {
                let (parts, PartsDraft { current, typed, .. }) = (editor.shown(), *editor.draft);
                self.show_parts(label, shape, parts, current, typed);
            }
            Some(Key::Back) => self.end_edit(),
            Some(key) => {
                let confirmed = editor.press(key)?;
                self.end_edit();
                return Some(confirmed);
            }
        }
        None
    }
}

struct Editor<'a> {
    draft: &'a mut PartsDraft,
    parts: Parts,
    shape: &'a Shape,
}

impl Editor<'_> {
    /// The parts in their ranges, but for one that is being typed.
    fn shown(&self) -> Parts {
        let mut shown = self.shape.clamp(self.parts);
        if let Some(part) = shown.get_mut(usize::from(self.draft.current))
            && self.draft.typed > 0
        {
            *part = self.value();
        }
        shown
    }

    /// Returns the parts if `key` confirms them.
    fn press(&mut self, key: Key) -> Option<Parts> {
        let PartsDraft { current, typed, .. } = *self.draft;
        let (min, max) = (self.shape.range)(&self.shape.clamp(self.parts), current);
        match key {
            Key::Digit(digit @ 0..=9) => self.type_digit(digit.into(), min, max),
            Key::Delete if typed > 1 => self.set(self.value() / 10, typed - 1),
            Key::Delete if typed == 1 => self.set(min, 0),
            // The user first sees what has become of a part that was left unfinished.
            _ if typed > 0 && self.value() < min => self.set(min, 0),
            Key::Ok if current + 1 == self.shape.count => {
                return Some(self.shape.clamp(self.parts));
            }
            Key::Ok | Key::Right => self.go_to(current + 1),
            // A full part has gone on by itself.
            Key::Point if typed > 0 => self.go_to(current + 1),
            Key::Left | Key::Delete => self.go_to(current.saturating_sub(1)),
            _ => {
                self.parts = self.shape.stepped(self.parts, current, key.is_increase()?);
                self.set(self.value(), 0);
            }
        }
        None
    }

    /// Takes a digit if the part can still come to lie in its range.
    fn type_digit(&mut self, digit: u16, min: u16, max: u16) {
        let places = max.checked_ilog10().unwrap_or(0) as u8 + 1;
        let (start, typed) = match self.draft.typed {
            0 => (0, 1),
            typed if typed >= places => return,
            typed => (self.value(), typed + 1),
        };
        let value = u32::from(start) * 10 + u32::from(digit);
        let rest = 10u32.pow((places - typed).into());
        let (min, max) = (u32::from(min), u32::from(max));
        let can_go_on = |rest: u32| rest > 1 && value * rest <= max && (value + 1) * rest > min;
        let can_go_on = can_go_on(rest) || can_go_on(rest.min(10));
        if can_go_on || (min..=max).contains(&value) {
            self.set(value as u16, typed);
            if !can_go_on && self.draft.current + 1 < self.shape.count {
                self.go_to(self.draft.current + 1);
            }
        }
    }

    fn value(&self) -> u16 {
        self.parts
            .get(usize::from(self.draft.current))
            .copied()
            .unwrap_or(0)
    }

    fn set(&mut self, value: u16, typed: u8) {
        if let Some(part) = self.parts.get_mut(usize::from(self.draft.current)) {
            *part = value;
        }
        (self.draft.parts, self.draft.typed) = (Some(self.parts), typed);
    }

    fn go_to(&mut self, part: u8) {
        (self.draft.current, self.draft.typed) = (part.min(self.shape.count - 1), 0);
    }
}
