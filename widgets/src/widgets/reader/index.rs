//! Finds any line of a long text without breaking all those above it.

use dianzhen_fonts::Face;
use dianzhen_fonts::layout::{Line, Paragraph};

use super::checksum::{self, CHECKED_AT_EACH_END};
use crate::state::wrapping::{Bookmark, mix};

const LEVELS: usize = 8;

/// What a reader knows of its text at one width and in one font.
#[derive(Clone, Copy, Debug)]
pub(super) struct LineIndex {
    len: usize,
    width: i32,
    font: u32,
    checksum: u32,
    total: u32,
    /// The first line in sight.
    top: u32,
    /// Where `top` starts, and the last multiples of 4, 16, 64 and so on that are not past it. Lines
    /// can only be broken forwards, so a step back starts from one of these: on average a near one.
    starts: [usize; LEVELS],
    /// Near the end, and before any line that more text could change.
    tail: Bookmark,
    /// Where the last strip began.
    strip: Bookmark,
}

impl LineIndex {
    /// That of an empty text.
    pub(super) const EMPTY: Self = Self {
        len: 0,
        width: 0,
        font: 0,
        checksum: 0,
        total: 0,
        top: 0,
        starts: [0; LEVELS],
        tail: Bookmark::START,
        strip: Bookmark::START,
    };

    /// The number of lines.
    pub(super) fn total(&self) -> u32 {
        self.total
    }

    /// Catches up with the text, of which `line` is wanted next. One that is as long and as wide
    /// as before is taken to be the same, unless `is_thorough`.
    pub(super) fn update(&mut self, text: &Wrapped<'_>, line: u32, is_thorough: bool) {
        let (paragraph, mut len) = (&text.paragraph, 0usize);
        paragraph.read_bytes(&mut |bytes| len = len.saturating_add(bytes.len()));
        if (len, text.width) == (self.len, self.width) && !is_thorough {
            return;
        }
        let font = signature(text.font);
        let starts_the_same = (text.width, font) == (self.width, self.font)
            && len >= self.len
            && checksum::of_text(paragraph, self.len) == self.checksum
            && (self.len <= 2 * CHECKED_AT_EACH_END || self.has_top_line(paragraph));
        if starts_the_same && len == self.len {
            return;
        }
        if !starts_the_same {
            *self = Self::EMPTY;
            // On the way to the end, so that one pass serves both.
            self.seek(paragraph, line);
            self.seek(paragraph, self.top.saturating_sub(2));
            self.tail = self.top_mark();
        } else if self.top > self.tail.line {
            self.seek(paragraph, self.tail.line);
        }
        self.count(paragraph);
        (self.len, self.width, self.font) = (len, text.width, font);
        (self.checksum, self.strip) = (checksum::of_text(paragraph, len), Bookmark::START);
    }

    /// Makes `line` the first in sight, or the last line if there is no such.
    pub(super) fn seek(&mut self, paragraph: &Paragraph<'_>, line: u32) {
        if line == self.top {
            return;
        }
        let mut marks = self
            .starts
            .iter()
            .zip(0..)
            .map(|(&offset, level)| Bookmark {
                line: self.top & !level_mask(level),
                offset,
            });
        let from = marks.find(|mark| mark.line <= line);
        from.unwrap_or(Bookmark::START)
            .read_on(paragraph, |mark, _| {
                self.top = mark.line;
                let levels = mark.line.trailing_zeros() as usize / 2 + 1;
                for start in self.starts.iter_mut().take(levels) {
                    *start = mark.offset;
                }
                mark.line < line
            });
    }

    /// Calls `f` with each of these lines, which are in sight, and with its number.
    pub(super) fn read(
        &mut self,
        paragraph: &Paragraph<'_>,
        lines: core::ops::Range<u32>,
        f: impl FnMut(u32, &Line<'_>),
    ) {
        if !(self.top..=lines.start).contains(&self.strip.line) {
            self.strip = self.top_mark();
        }
        self.strip.read_lines(paragraph, lines, f);
    }

    /// Counts the lines from the tail on, and moves that to the last but two: half a character of
    /// GB2312 at the end may have broken the two before it wrongly.
    fn count(&mut self, paragraph: &Paragraph<'_>) {
        let mut last = [self.tail; 3];
        self.tail.read_on(paragraph, |mark, _| {
            let [_, second, third] = last;
            (last, self.total) = ([second, third, mark], mark.line.saturating_add(1));
            true
        });
        [self.tail, ..] = last;
    }

    fn top_mark(&self) -> Bookmark {
        let (line, [offset, ..]) = (self.top, self.starts);
        Bookmark { line, offset }
    }

    /// Whether a change that the checksum does not cover has left a character at the top's start.
    fn has_top_line(&self, paragraph: &Paragraph<'_>) -> bool {
        let mut has_line = false;
        self.top_mark().read_on(paragraph, |_, _| {
            has_line = true;
            false
        });
        has_line
    }
}

/// A text as a reader sets it.
pub(super) struct Wrapped<'a> {
    pub(super) paragraph: Paragraph<'a>,
    pub(super) font: &'a dyn Face,
    pub(super) width: i32,
}

/// The low bits that are clear in the number of a line that has a mark of this level.
fn level_mask(level: u32) -> u32 {
    (1 << (2 * level)) - 1
}

/// Tells fonts apart by their measures. Their addresses would not do: one on the stack moves.
fn signature(font: &dyn Face) -> u32 {
    let widths = ["i1 .", "Wm", "中"].map(|sample| font.width(sample));
    widths.into_iter().fold(font.height(), mix)
}
