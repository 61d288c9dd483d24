//! Breaks a stream of characters into lines, looking at each character once.

use super::rules::{are_joined, punctuation_allows};

/// A place between two characters, counted from the start of the text. All three counts wrap.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Place {
    pub(super) bytes: usize,
    pub(super) chars: usize,
    pub(super) x: u32,
}

/// Where one line would end and the next start. Spaces lie between the two.
#[derive(Clone, Copy)]
struct Break {
    end: Place,
    resume: Place,
}

#[derive(Default)]
pub(super) struct Breaker {
    max_width: u32,
    here: Place,
    start: Place,
    /// The line's last character that is not a space, and its end.
    last: Option<(char, Place)>,
    /// The latest break that keeps every rule.
    good: Option<Break>,
    /// The latest break that keeps the punctuation's rules, for a word longer than the line.
    tolerable: Option<Break>,
    follows_return: bool,
}

type Emit<'a> = &'a mut dyn FnMut(Place, Place);

impl Breaker {
    pub(super) fn new(max_width: u32) -> Self {
        Self {
            max_width,
            ..Self::default()
        }
    }

    /// Takes the next character, and emits the start and end of each line that it completes.
    pub(super) fn push(&mut self, c: char, width: u32, emit: Emit<'_>) {
        let follows_return = core::mem::replace(&mut self.follows_return, c == '\r');
        let next = Place {
            bytes: self.here.bytes.wrapping_add(c.len_utf8()),
            chars: self.here.chars.wrapping_add(1),
            x: self.here.x.wrapping_add(width),
        };
        match c {
            '\n' if follows_return => self.start = next,
            '\n' | '\r' => {
                emit(self.start, self.last.map_or(self.start, |(_, end)| end));
                (self.start, self.last, self.good, self.tolerable) = (next, None, None, None);
            }
            ' ' | '\t' => {}
            _ => {
                self.make_room(c, next, emit);
                self.last = Some((c, next));
            }
        }
        self.here = next;
    }

    /// Emits the last line, unless the text ended with a line end.
    pub(super) fn finish(self, emit: Emit<'_>) {
        if self.here != self.start {
            emit(self.start, self.last.map_or(self.start, |(_, end)| end));
        }
    }

    /// Ends lines until `c`, which ends at `next`, fits or is alone.
    fn make_room(&mut self, c: char, next: Place, emit: Emit<'_>) {
        let max_width = self.max_width;
        let overflows = |start: Place| next.x.wrapping_sub(start.x) > max_width;
        let Some((before, end)) = self.last else {
            if overflows(self.start) {
                // An indent that leaves no room is dropped.
                self.start = self.here;
            }
            return;
        };
        let right_here = Break {
            end,
            resume: self.here,
        };
        if punctuation_allows(before, c) {
            if end != self.here || !are_joined(before, c) {
                (self.good, self.tolerable) = (Some(right_here), None);
            } else {
                self.tolerable = Some(right_here);
            }
        }
        while self.start != self.here && overflows(self.start) {
            let chosen = self
                .good
                .take()
                .or_else(|| self.tolerable.take())
                .unwrap_or(right_here);
            emit(self.start, chosen.end);
            self.start = chosen.resume;
        }
    }
}
