//! Wrapped text whose lines scroll by themselves if they do not all fit.

use core::ops::Range;

use dianzhen_core::Shade;
use dianzhen_fonts::{Text, layout::Paragraph};
use embedded_graphics::text::Alignment;

use super::area::{Area, dots, times};
use super::part::{Fit, Ui};
use crate::state::wrapping::{Bookmark, Wrapping, mix};

/// The time to read a line is this, and some more for each dot of its width.
const LINE_MS: u32 = 400;
const MS_PER_DOT: u32 = 8;

impl Ui<'_> {
    /// Prose, wrapped and centred in `area`. `elapsed` is how long it has been on show.
    pub(crate) fn prose(&mut self, text: &dyn Text, area: Area, elapsed: u32) {
        let mut wrapping = self.measure_prose(text, area.width);
        let count = dots(wrapping.count);
        let (shown, room) = self.lines_in_sight(count, area, elapsed);
        let slots = self.slots_on_show(&room, shown.len() as u32);
        if slots.is_empty() {
            return;
        }
        let paragraph = Paragraph::new(self.font, text, area.width as u32);
        let top = shown.start as u32;
        let lines = top + slots.start..top + slots.end;
        wrapping
            .bookmark
            .read_lines(&paragraph, lines, |number, line| {
                let slot = self.slot(room, number - top);
                let is_continued = number as i32 + 1 == shown.end && shown.end < count;
                if !(is_continued && self.report(line, &slot, Fit::Continued)) {
                    self.text(line, slot, Alignment::Center, Shade::Ink);
                }
            });
        self.run.wrappings.keep(wrapping);
    }

    /// Counts and measures the lines of a short text, or recalls that from the first strip.
    pub(crate) fn measure_prose(&mut self, text: &dyn Text, width: i32) -> Wrapping {
        let paragraph = Paragraph::new(self.font, text, width as u32);
        // Dialogs lie on top of each other, so only their words tell them apart.
        let mut key = mix(mix(0, width as u32), self.line as u32);
        paragraph.read_bytes(&mut |bytes| {
            key = bytes.iter().fold(key, |key, &byte| mix(key, byte.into()));
        });
        let key = key.max(1);
        if let Some(known) = self.run.wrappings.get(key).filter(|_| self.run.is_settled) {
            return known;
        }
        let mut wrapping = Wrapping {
            key,
            ..Wrapping::default()
        };
        Bookmark::START.read_on(&paragraph, |mark, line| {
            wrapping.count = mark.line.saturating_add(1);
            wrapping.widest = wrapping.widest.max(line.width());
            true
        });
        self.run.wrappings.keep(wrapping);
        wrapping
    }

    /// The room of a line of `area`.
    pub(crate) fn slot(&self, mut area: Area, number: u32) -> Area {
        area.take_top(number as i32 * self.line);
        area.take_top(self.line)
    }

    /// Which of the `count` lines of `area` are worth drawing.
    pub(crate) fn slots_on_show(&self, area: &Area, count: u32) -> Range<u32> {
        let visible = self.visible_part(area);
        let slot_at = |y: i32| times(y - area.y, self.line) as u32;
        match self.is_painting() {
            true if visible.is_empty() => 0..0,
            true => slot_at(visible.y)..count.min(slot_at(visible.bottom() - 1) + 1),
            false if self.is_input() => 0..0,
            false => 0..count,
        }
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
