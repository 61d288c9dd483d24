//! Finds any line of a long text without breaking all those above it.

use core::ops::Range;

use dianzhen_fonts::Face;
use dianzhen_fonts::layout::{Line, Paragraph};

use super::checksum::{self, CHECKED_AT_EACH_END};
use crate::state::wrapping::{Bookmark, mix};

const LEVELS: usize = 5;

/// What a reader knows of its text at one width and in one font.
#[derive(Clone, Copy, Debug)]
pub(super) struct LineIndex {
    len: usize,
    width: i32,
    font: u32,
    checksum: u32,
    total: u32,
    /// The first line in sight, and lines ever further above it: on the way down, the last multiples
    /// of 8, 64 and so on. Lines can only be broken forwards, so a step back starts from one of these.
    marks: [Bookmark; LEVELS],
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
        marks: [Bookmark::START; LEVELS],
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
            self.seek(paragraph, self.top().line.saturating_sub(2));
            self.tail = self.top();
        } else {
            self.forget_below(self.tail.line, self.tail);
        }
        self.count(paragraph);
        (self.len, self.width, self.font) = (len, text.width, font);
        (self.checksum, self.strip) = (checksum::of_text(paragraph, len), Bookmark::START);
    }

    /// Makes `line` the first in sight, or the last line if there is no such.
    pub(super) fn seek(&mut self, paragraph: &Paragraph<'_>, line: u32) {
        let top = self.top();
        if line == top.line {
            return;
        }
        let above = self.marks.iter().copied().find(|mark| mark.line <= line);
        let mut from = above.unwrap_or(Bookmark::START);
        if line < top.line && top.line - line < line - from.line {
            from = back_by_paragraphs(paragraph, top, line, from);
        }
        self.forget_below(line, from);
        from.read_on(paragraph, |mark, _| {
            let levels = mark.line.trailing_zeros() as usize / 3 + 1;
            for kept in self.marks.iter_mut().take(levels) {
                *kept = mark;
            }
            mark.line < line
        });
    }

    /// Calls `f` with each of these lines, which are in sight, and with its number.
    pub(super) fn read(
        &mut self,
        paragraph: &Paragraph<'_>,
        lines: Range<u32>,
        f: impl FnMut(u32, &Line<'_>),
    ) {
        if !(self.top().line..=lines.start).contains(&self.strip.line) {
            self.strip = self.top();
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

    fn forget_below(&mut self, line: u32, instead: Bookmark) {
        for mark in self.marks.iter_mut().filter(|mark| mark.line > line) {
            *mark = instead;
        }
    }

    fn top(&self) -> Bookmark {
        let [top, ..] = self.marks;
        top
    }

    /// Whether a change that the checksum does not cover has left a character at the top's start.
    fn has_top_line(&self, paragraph: &Paragraph<'_>) -> bool {
        let mut has_line = false;
        self.top().read_on(paragraph, |_, _| {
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

/// Goes back from `mark` to the start of the paragraph that has `line`, but not past `limit`.
fn back_by_paragraphs(
    paragraph: &Paragraph<'_>,
    mut mark: Bookmark,
    line: u32,
    limit: Bookmark,
) -> Bookmark {
    while mark.line > line {
        let Some(offset) = after_line_feed(paragraph, limit.offset..mark.offset.saturating_sub(1))
        else {
            return limit;
        };
        let (end, mut lines) = (mark.offset, 0);
        paragraph.break_from(offset, &mut |line| {
            lines += u32::from(line.offset() < end);
            line.offset() < end
        });
        mark = Bookmark {
            line: mark.line.saturating_sub(lines),
            offset,
        };
    }
    mark
}

/// The byte after the last LF among these bytes of the text.
fn after_line_feed(paragraph: &Paragraph<'_>, among: Range<usize>) -> Option<usize> {
    let (mut found, mut offset) = (None, 0usize);
    paragraph.read_bytes(&mut |bytes| {
        let within = |place: usize| place.saturating_sub(offset).min(bytes.len());
        let part = bytes
            .get(within(among.start)..within(among.end))
            .unwrap_or_default();
        if let Some(place) = part.iter().rposition(|&byte| byte == b'\n') {
            found = Some(among.start.max(offset) + place + 1);
        }
        offset = offset.saturating_add(bytes.len());
    });
    found
}

/// Tells fonts apart by their measures. Their addresses would not do: one on the stack moves.
fn signature(font: &dyn Face) -> u32 {
    let widths = ["i1 .", "Wm", "中"].map(|sample| font.width(sample));
    widths.into_iter().fold(font.height(), mix)
}
