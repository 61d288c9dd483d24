//! Text that must be read whole, however small its room: it breaks into lines, and those that
//! do not fit scroll by themselves.

use core::ops::Range;

use dianzhen_core::Shade;
use dianzhen_fonts::{Text, layout::Paragraph};
use embedded_graphics::text::Alignment;

use super::area::{Area, dots, times};
use super::part::{Fit, Ui};
use crate::value::text::Slice;

/// The time to read a line is this, and some more for each dot of its width.
const LINE_MS: u32 = 400;
const MS_PER_DOT: u32 = 8;

impl Ui<'_> {
    /// Prose, wrapped and centred in `area`. `elapsed` is how long it has been on show.
    pub(crate) fn prose(&mut self, text: &dyn Text, area: Area, elapsed: u32) {
        let paragraph = Paragraph::new(self.font, text, area.width as u32);
        let count = dots(paragraph.line_count());
        let (shown, mut room) = self.lines_in_sight(count, area, elapsed);
        if !self.shows(&area) {
            return;
        }
        let mut index = 0;
        paragraph.for_each_line(|line| {
            if shown.contains(&index) {
                let slot = room.take_top(self.line);
                let is_continued = index + 1 == shown.end && shown.end < count;
                if !(is_continued && self.report(line, &slot, Fit::Continued)) {
                    self.text(line, slot, Alignment::Center, Shade::Ink);
                }
            }
            index += 1;
        });
    }

    /// Which of `count` lines are in sight in `area`, and their room. They move on a line at a
    /// time, rest at the end, and start over.
    fn lines_in_sight(&mut self, count: i32, area: Area, elapsed: u32) -> (Range<i32>, Area) {
        let lines = times(area.height, self.line).min(count).max(1);
        let (hidden, mut top) = ((count - lines).max(0) as u32, 0);
        if hidden > 0 {
            let dwell = LINE_MS + MS_PER_DOT * (area.width as u32).min(1 << 16);
            self.wake_in(dwell - elapsed % dwell);
            top = (elapsed / dwell % (hidden + 2)).min(hidden) as i32;
        }
        (
            top..top + lines,
            area.centered(area.width, lines * self.line),
        )
    }

    /// The number of lines that [`figure`](Self::figure) needs at this width.
    pub(crate) fn figure_lines(&self, text: &dyn Text, width: i32) -> i32 {
        let (mut count, mut start) = (0, 0);
        while let Some(line) = self.figure_line(text, start, width) {
            (count, start) = (count + 1, line.end);
        }
        count.max(1)
    }

    /// A number, centred in `area` and broken wherever a line is full. The `marked` characters are
    /// inverted.
    pub(crate) fn figure(&mut self, text: &dyn Text, area: Area, marked: Range<u8>) {
        let count = self.figure_lines(text, area.width);
        let elapsed = self.memory.motion.elapsed(self.memory.now);
        let (shown, mut room) = self.lines_in_sight(count, area, elapsed);
        let (mut index, mut start) = (0, 0);
        while let Some(line) = self.figure_line(text, start, area.width) {
            if shown.contains(&index) {
                let part = Slice::new(text, line.clone());
                let slot = room
                    .take_top(self.line)
                    .centered(self.measure(&part), self.line);
                self.text_at(&part, &slot, 0, Shade::Ink);
                self.invert(self.span(text, line.clone(), marked.clone(), slot));
            }
            (index, start) = (index + 1, line.end);
        }
    }

    /// Where the `marked` characters are, if those of `line` start at the left of `slot`.
    pub(crate) fn span(
        &self,
        text: &dyn Text,
        line: Range<u8>,
        marked: Range<u8>,
        slot: Area,
    ) -> Area {
        let edge = |end: u8| self.measure(&Slice::new(text, line.start..end.min(line.end)));
        let left = edge(marked.start);
        Area::new(slot.x + left, slot.y, edge(marked.end) - left, slot.height)
    }

    /// The characters from `start` on that fit in `width`: at least one, if any is left.
    fn figure_line(&self, text: &dyn Text, start: u8, width: i32) -> Option<Range<u8>> {
        let mut line = start..start;
        let (mut used, mut end) = (0, start);
        Slice::new(text, start..u8::MAX).for_each_chunk(&mut |character| {
            (used, end) = (used + self.measure(&character), end + 1);
            if used <= width || line.is_empty() {
                line.end = end;
            }
        });
        Some(line).filter(|line| !line.is_empty())
    }
}
