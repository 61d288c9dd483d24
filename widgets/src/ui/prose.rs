//! Wrapped text whose lines scroll by themselves if they do not all fit.

use core::ops::Range;

use dianzhen_core::Shade;
use dianzhen_fonts::{Text, layout::Paragraph};
use embedded_graphics::text::Alignment;

use super::area::{Area, dots, times};
use super::part::{Fit, Ui};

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
            let dwell = LINE_MS + MS_PER_DOT * (area.width as u32).min(u16::MAX.into());
            self.animate_in(dwell - elapsed % dwell);
            top = (elapsed / dwell % hidden.saturating_add(2)).min(hidden) as i32;
        }
        (
            top..top + lines,
            area.centered(area.width, lines * self.line),
        )
    }
}
