//! The page on which a number is edited. All else on it gives way before the digits do.

use core::ops::Range;

use dianzhen_core::Shade;
use dianzhen_fonts::Text;
use embedded_graphics::text::Alignment;

use super::scale::{Reading, Scale};
use crate::ui::area::{Area, times};
use crate::ui::part::Ui;
use crate::ui::shapes::Pointing;

impl Ui<'_> {
    pub(super) fn show_number_page(
        &mut self,
        label: &dyn Text,
        number: &mut Reading<'_>,
        marked: Range<u8>,
    ) {
        let digits = self.show_all_but_digits(label, number, &marked);
        self.is_selected = true;
        self.figure(number, digits, &marked);
    }

    /// Returns the room for the digits. A unit that gets a line of its own is taken from `number`.
    // Out of line, or its frame would lie under the drawing of the digits.
    #[inline(never)]
    fn show_all_but_digits(
        &mut self,
        label: &dyn Text,
        number: &mut Reading<'_>,
        marked: &Range<u8>,
    ) -> Area {
        let (line, gap, scale) = (self.line, self.gap(), number.scale);
        let mut unit = "";
        if self.measure(number) > self.free.width {
            unit = core::mem::take(&mut number.unit);
        }
        let height = self.lay_out_figure(number, self.free.width, marked).height;
        let has_unit = !unit.is_empty() && self.free.height >= height + line;
        let needed = height + if has_unit { line } else { 0 };
        let bar_height = times(line, 2).max(5);
        self.editor_title(label, needed + bar_height + 1);

        let with_bar = needed + 2 * gap + bar_height;
        let has_bar = self.free.height >= needed + 4;
        let has_limits = self.free.height >= with_bar + 3 * gap + line;
        let total = match has_limits {
            true => with_bar + gap + line,
            false if has_bar => with_bar,
            false => needed,
        };
        let mut room = self.free.centered(self.free.width, total);
        let digits = room.take_top(height);
        if has_unit {
            self.text(&unit, room.take_top(line), Alignment::Center, Shade::Ink);
        }
        let mut block = room
            .inset(gap.min(room.width / 16) * 2, 0)
            .centered(12 * line, room.height);
        if has_limits {
            let limits = block.take_bottom(line);
            block.take_bottom(gap);
            self.show_limits(scale, limits);
        }
        if has_bar {
            let (part, whole) = scale.progress(number.rank);
            self.bar(block.take_bottom(bar_height), part, whole, Shade::Ink);
        }

        let (arrow, mut slot) = (self.triangle_length(), digits.centered(block.width, line));
        let is_stepping = marked.is_empty() && number.typing.is_none();
        if is_stepping && self.measure(number) + 2 * (arrow + 1) <= slot.width {
            if number.rank > scale.min {
                self.triangle(slot.take_left(arrow), Pointing::Left, Shade::Ink);
            }
            if number.rank < scale.max {
                self.triangle(slot.take_right(arrow), Pointing::Right, Shade::Ink);
            }
        }
        digits
    }

    /// Shows both ends of the range, if they fit in one line.
    fn show_limits(&mut self, scale: &Scale<'_>, slot: Area) {
        let (min, max) = (Reading::of(scale, scale.min), Reading::of(scale, scale.max));
        if self.measure(&min) + self.line + self.measure(&max) <= slot.width {
            self.text(&min, slot, Alignment::Left, Shade::Ink);
            self.text(&max, slot, Alignment::Right, Shade::Ink);
        }
    }
}
