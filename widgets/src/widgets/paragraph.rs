use dianzhen_core::Shade;
use dianzhen_fonts::Text;
use dianzhen_fonts::layout::{Line, Paragraph};
use embedded_graphics::text::Alignment;

use crate::state::wrapping::{Bookmark, Wrapping, mix};
use crate::ui::area::{Area, dots, times};
use crate::ui::part::{Fit, Ui};
use crate::value::text::Written;

/// Wrapped text.
impl Ui<'_> {
    /// Text wrapped by the rules of [`Paragraph`], on as many lines as it needs. If the room ends
    /// first, the last line ends in `…`.
    pub fn paragraph(&mut self, text: impl Text) {
        let height = self.wrapped(&text, self.free, Alignment::Left);
        self.free.take_top(height);
    }

    /// Draws `text` from the top of `area`, and returns its height; more than the area's, if it is cut.
    pub(crate) fn wrapped(&mut self, text: &dyn Text, area: Area, alignment: Alignment) -> i32 {
        let paragraph = Paragraph::new(self.font, text, area.width as u32);
        let slots = times(area.height, self.line).max(1) as u32;
        let (key, mut lines) = (
            self.key_of(&paragraph, &area),
            self.slots_on_show(&area, slots),
        );
        let known = self.run.wrappings.get(key).filter(|_| self.run.is_settled);
        let mut wrapping = known.unwrap_or(Wrapping {
            key,
            ..Wrapping::default()
        });
        if known.is_none() {
            // Counts, and draws on the way. The last slot waits to learn whether the text is cut.
            let drawn = lines.start..lines.end.min(slots - 1);
            Bookmark::START.read_on(&paragraph, |mark, line| {
                if drawn.contains(&mark.line) {
                    self.whole_line(line, self.slot(area, mark.line), alignment);
                }
                if mark.line < lines.end {
                    wrapping.bookmark = mark;
                }
                wrapping.count = mark.line + 1;
                mark.line < slots
            });
            lines.start = lines.start.max(drawn.end);
        }
        lines.end = lines.end.min(wrapping.count);
        if !lines.is_empty() {
            let cut = (wrapping.count > slots).then_some(slots - 1);
            wrapping
                .bookmark
                .read_lines(&paragraph, lines, |number, line| {
                    let slot = self.slot(area, number);
                    match cut == Some(number) {
                        true => self.cut_line(line, slot),
                        false => self.whole_line(line, slot, alignment),
                    }
                });
        }
        self.run.wrappings.keep(wrapping);
        dots(wrapping.count) * self.line
    }

    /// What a text is known by in the later strips of a picture: its room, its font and its length.
    fn key_of(&self, paragraph: &Paragraph<'_>, area: &Area) -> u32 {
        let room = [area.x, area.y, area.width, area.height, self.line];
        let mut key = room.iter().fold(0, |key, &part| mix(key, part as u32));
        paragraph.read_bytes(&mut |bytes| key = mix(key, bytes.len() as u32));
        key.max(1)
    }

    fn whole_line(&mut self, line: &Line<'_>, slot: Area, alignment: Alignment) {
        match alignment {
            // Its width is known, so it need not be measured again.
            Alignment::Left if dots(line.width()) <= slot.width => {
                self.text_at(line, &slot, 0, Shade::Ink);
            }
            _ => self.text(line, slot, alignment, Shade::Ink),
        }
    }

    /// Pads the line until it cannot fit, so that it counts as clipped and gets its ellipsis.
    fn cut_line(&mut self, line: &Line<'_>, slot: Area) {
        let spare = (slot.width - dots(line.width())).max(0);
        let spaces = times(spare, self.measure(&" ")) + 1;
        let padded = Written::by(|f| {
            line.for_each_chunk(f);
            (0..spaces).for_each(|_| f(" "));
        });
        if !self.report(&padded, &slot, Fit::Measured) {
            self.ellipsized(&padded, &slot, Shade::Ink);
        }
    }
}
