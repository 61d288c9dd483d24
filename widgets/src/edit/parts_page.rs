//! The page on which a time, a date or an address is edited.

use dianzhen_core::Shade;
use dianzhen_fonts::Text;
use embedded_graphics::text::Alignment;

use super::shape::Shape;
use crate::state::draft::Parts;
use crate::ui::area::Area;
use crate::ui::part::Ui;
use crate::ui::shapes::Pointing;
use crate::value::decimal::Decimal;

impl Ui<'_> {
    /// Shows as many whole parts as fit on a line, the current one among them. `typed` digits of
    /// that one have come from a keypad.
    pub(super) fn show_parts(
        &mut self,
        label: &dyn Text,
        shape: &Shape,
        parts: Parts,
        current: u8,
        typed: u8,
    ) {
        let text_of = |part: u8| {
            let text = shape.texts(parts).nth(part.into());
            let text = text.map_or(Decimal::new(0), |(_, text)| text);
            if part == current && typed > 0 {
                text.with_digits(typed)
            } else {
                text
            }
        };
        // A part keeps the width of its greatest value, so that the others stay in place.
        let width_of =
            |ui: &Self, part| ui.measure(&Decimal::new((shape.range)(&parts, part).1)) + 2;
        let separator = self.measure(&shape.separator);
        let width_from = |ui: &Self, first, end| {
            (first..end)
                .map(|part| width_of(ui, part) + separator)
                .sum::<i32>()
                - separator
        };
        let fits = |ui: &Self, first, end| width_from(ui, first, end) <= ui.free.width;
        let Some(first) = (0..=current).find(|&first| fits(self, first, current + 1)) else {
            self.is_selected = true;
            return self.figure(&text_of(current), self.free, &(0..u8::MAX));
        };
        let end = (current + 1..=shape.count)
            .rfind(|&end| fits(self, first, end))
            .unwrap_or(first);

        self.editor_title(label, self.line + 2);
        let mut room = self
            .free
            .centered(width_from(self, first, end), self.line + 2);
        // What is left of the line tells that there is more.
        let edge = Area {
            width: separator,
            ..room
        };
        for (is_more, x) in [
            (first > 0, room.x - separator),
            (end < shape.count, room.right()),
        ] {
            if is_more && room.width + 2 * separator <= self.free.width {
                self.text(
                    &shape.separator,
                    Area { x, ..edge },
                    Alignment::Center,
                    Shade::Ink,
                );
            }
        }
        for part in first..end {
            if part > first {
                let slot = room.take_left(separator);
                self.text(&shape.separator, slot, Alignment::Center, Shade::Ink);
            }
            let slot = room.take_left(width_of(self, part));
            self.is_selected = part == current;
            self.text(&text_of(part), slot, Alignment::Center, Shade::Ink);
            if core::mem::take(&mut self.is_selected) {
                self.highlight(slot);
                self.show_spinner_arrows(slot);
            }
        }
    }

    fn show_spinner_arrows(&mut self, part: Area) {
        let height = self.triangle_length() + 2 * self.gap();
        if part.y - height >= self.free.y {
            self.triangle(
                Area {
                    y: part.y - height,
                    height,
                    ..part
                },
                Pointing::Up,
                Shade::Ink,
            );
            self.triangle(
                Area {
                    y: part.bottom(),
                    height,
                    ..part
                },
                Pointing::Down,
                Shade::Ink,
            );
        }
    }
}
