//! What the strips of one picture tell each other of its wrapped texts.

use core::ops::Range;

use dianzhen_fonts::layout::{Line, Paragraph};

/// A line's number, and the byte of the text that it starts at.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Bookmark {
    pub(crate) line: u32,
    pub(crate) offset: usize,
}

impl Bookmark {
    pub(crate) const START: Self = Self { line: 0, offset: 0 };

    /// Calls `f` with each line from this one on, until it returns `false`.
    pub(crate) fn read_on(
        self,
        paragraph: &Paragraph<'_>,
        mut f: impl FnMut(Self, &Line<'_>) -> bool,
    ) {
        let mut number = self.line;
        paragraph.break_from(self.offset, &mut |line| {
            let mark = Self {
                line: number,
                offset: line.offset(),
            };
            number = number.saturating_add(1);
            f(mark, line)
        });
    }

    /// Calls `f` with each of these lines. It ends at the last of them, which the next strip may
    /// have a part of too.
    pub(crate) fn read_lines(
        &mut self,
        paragraph: &Paragraph<'_>,
        lines: Range<u32>,
        mut f: impl FnMut(u32, &Line<'_>),
    ) {
        if self.line > lines.start {
            *self = Self::START;
        }
        self.read_on(paragraph, |mark, line| {
            if lines.contains(&mark.line) {
                f(mark.line, line);
            }
            *self = mark;
            mark.line.saturating_add(1) < lines.end
        });
    }
}

/// One wrapped text.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Wrapping {
    /// What the text is known by; 0 if there is none.
    pub(crate) key: u32,
    /// The number of its lines, or one more than have room.
    pub(crate) count: u32,
    /// The width of the widest line, if that was asked for.
    pub(crate) widest: u32,
    /// Where the last strip ended.
    pub(crate) bookmark: Bookmark,
}

/// The first wrapped texts of a picture. Any more are broken from their start for each strip.
#[derive(Debug)]
pub(crate) struct Wrappings([Wrapping; 2]);

impl Wrappings {
    pub(crate) const NONE: Self = Self(
        [Wrapping {
            key: 0,
            count: 0,
            widest: 0,
            bookmark: Bookmark::START,
        }; 2],
    );

    pub(crate) fn get(&self, key: u32) -> Option<Wrapping> {
        self.0.iter().copied().find(|known| known.key == key)
    }

    pub(crate) fn keep(&mut self, wrapping: Wrapping) {
        let is_its_place = |known: &&mut Wrapping| known.key == wrapping.key || known.key == 0;
        if let Some(place) = self.0.iter_mut().find(is_its_place) {
            *place = wrapping;
        }
    }
}

/// Adds a word to a checksum.
pub(crate) fn mix(sum: u32, word: u32) -> u32 {
    (sum.rotate_left(5) ^ word).wrapping_mul(0x9e37_79b9)
}
