//! Values that are edited a field at a time.

use core::net::Ipv4Addr;

use dianzhen_fonts::Text;
use embedded_graphics::text::Alignment;

use super::{Edit, is_increase};
use crate::menu::{Kind, Turn};
use crate::ui::Pointing;
use crate::ui::area::Area;
use crate::value::calendar::days_in_month;
use crate::value::decimal::Written;
use crate::{Date, Decimal, Key, Menu, Shade, Time, Ui};

type Values = [u16; 4];

/// How a kind of value is split and written.
struct Shape {
    count: u8,
    separator: &'static str,
    /// The least number of digits in a field.
    digits: u8,
    /// The least and the greatest value of a field, given those before it.
    range: fn(&Values, u8) -> (u16, u16),
}

const TIME: Shape = Shape {
    count: 3,
    separator: ":",
    digits: 2,
    range: |_, field| (0, if field == 0 { 23 } else { 59 }),
};

const DATE: Shape = Shape {
    count: 3,
    separator: "-",
    digits: 2,
    range: |&[year, month, ..], field| match field {
        0 => (2000, 2099),
        1 => (1, 12),
        _ => (1, days_in_month(year, month)),
    },
};

const IPV4: Shape = Shape {
    count: 4,
    separator: ".",
    digits: 1,
    range: |_, _| (0, 255),
};

impl Shape {
    fn fields(&self, values: Values) -> impl Iterator<Item = (u8, Decimal<'static>)> {
        (0..self.count).zip(values.map(|value| Decimal::new(value).with_digits(self.digits)))
    }

    fn write(&self, values: Values, f: &mut dyn FnMut(&str)) {
        for (field, text) in self.fields(values) {
            if field > 0 {
                f(self.separator);
            }
            text.for_each_chunk(f);
        }
    }

    fn clamp(&self, mut values: Values) -> Values {
        for field in 0..self.count {
            let (min, max) = (self.range)(&values, field);
            if let Some(value) = values.get_mut(usize::from(field)) {
                *value = (*value).min(max).max(min);
            }
        }
        values
    }

    /// The values after a step of one field, which wraps around.
    fn stepped(&self, mut values: Values, field: u8, is_increase: bool) -> Values {
        let (min, max) = (self.range)(&values, field);
        if let Some(value) = values.get_mut(usize::from(field)) {
            *value = match is_increase {
                true if *value >= max => min,
                true => *value + 1,
                false if *value <= min => max,
                false => *value - 1,
            };
        }
        self.clamp(values)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Draft {
    values: Values,
    field: u8,
}

/// Rows that are edited a field at a time. `Ok` goes to the next field, and confirms at the last.
impl Menu<'_> {
    /// Hours and minutes; the seconds stay as they are. Returns `true` when an edit is confirmed.
    #[track_caller]
    pub fn time(&mut self, label: impl Text, value: &mut Time) -> bool {
        self.run_time(&label, value, &Shape { count: 2, ..TIME })
    }

    /// Hours, minutes and seconds. Returns `true` when an edit is confirmed.
    #[track_caller]
    pub fn time_with_seconds(&mut self, label: impl Text, value: &mut Time) -> bool {
        self.run_time(&label, value, &TIME)
    }

    /// A date from 2000 to 2099. Returns `true` when an edit is confirmed.
    #[track_caller]
    pub fn date(&mut self, label: impl Text, value: &mut Date) -> bool {
        let values = [value.year, value.month.into(), value.day.into(), 0];
        let confirmed = self.run_fields(&label, values, &DATE);
        confirmed
            .map(|[year, month, day, _]| *value = Date::new(year, month as u8, day as u8))
            .is_some()
    }

    /// An IPv4 address. Returns `true` when an edit is confirmed.
    #[track_caller]
    pub fn ipv4(&mut self, label: impl Text, value: &mut Ipv4Addr) -> bool {
        let confirmed = self.run_fields(&label, value.octets().map(u16::from), &IPV4);
        confirmed
            .map(|octets| *value = octets.map(|octet| octet as u8).into())
            .is_some()
    }

    #[track_caller]
    fn run_time(&mut self, label: &dyn Text, value: &mut Time, shape: &Shape) -> bool {
        let values = [value.hour, value.minute, value.second, 0].map(u16::from);
        let Some([hour, minute, second, _]) = self.run_fields(label, values, shape) else {
            return false;
        };
        let second = if shape.count == TIME.count {
            second as u8
        } else {
            value.second
        };
        *value = Time::new(hour as u8, minute as u8, second);
        true
    }

    #[track_caller]
    fn run_fields(&mut self, label: &dyn Text, values: Values, shape: &Shape) -> Option<Values> {
        match self.visit(label, Kind::Fields) {
            Turn::Skip => {}
            Turn::Show => self.show_value(label, &Written::by(|f| shape.write(values, f))),
            Turn::Pressed => {
                self.ui.memory.edit = Edit::Fields(Draft {
                    values: shape.clamp(values),
                    field: 0,
                })
            }
            Turn::Open => return self.ui.edit_fields(label, shape),
        }
        None
    }
}

impl Ui<'_> {
    fn edit_fields(&mut self, label: &dyn Text, shape: &Shape) -> Option<Values> {
        let Edit::Fields(draft) = &mut self.memory.edit else {
            return None;
        };
        let (Draft { values, field }, last) = (*draft, shape.count - 1);
        match self.run.take_for_editor() {
            None => self.show_fields(label, values, field, shape),
            Some(Key::Ok) if field >= last => {
                self.end_edit();
                return Some(shape.clamp(values));
            }
            Some(Key::Back) => self.end_edit(),
            Some(Key::Ok | Key::Right) => draft.field = (field + 1).min(last),
            Some(Key::Left) => draft.field = field.saturating_sub(1),
            Some(key) => draft.values = shape.stepped(values, field, is_increase(key)?),
        }
        None
    }

    fn show_fields(&mut self, label: &dyn Text, values: Values, current: u8, shape: &Shape) {
        self.editor_title(label, self.line + 2);
        // A field keeps the width of its greatest value, so that the others stay in place.
        let width_of =
            |ui: &Self, field| ui.measure(&Decimal::new((shape.range)(&values, field).1)) + 2;
        let separator = self.measure(&shape.separator);
        let start_of = |ui: &Self, field| {
            (0..field)
                .map(|field| width_of(ui, field) + separator)
                .sum::<i32>()
        };
        let total = start_of(self, shape.count) - separator;
        let room = self.free.centered(total, self.line + 2);
        // On a narrow screen the line scrolls to the current field.
        let left = room
            .x
            .min(room.right() - start_of(self, current) - width_of(self, current));

        for (field, text) in shape.fields(values) {
            let slot = Area {
                x: left + start_of(self, field),
                width: width_of(self, field),
                ..room
            };
            if field > 0 {
                let before = Area {
                    x: slot.x - separator,
                    width: separator,
                    ..slot
                };
                self.text(&shape.separator, before, Alignment::Center, Shade::Ink);
            }
            self.is_selected = field == current;
            self.text(&text, slot, Alignment::Center, Shade::Ink);
            self.is_selected = false;
            if field == current {
                self.highlight(slot);
                self.show_spinner_arrows(slot);
            }
        }
    }

    fn show_spinner_arrows(&mut self, field: Area) {
        let height = self.triangle_length() + 2 * self.gap();
        if field.y - height >= self.free.y {
            self.triangle(
                Area {
                    y: field.y - height,
                    height,
                    ..field
                },
                Pointing::Up,
                Shade::Ink,
            );
            self.triangle(
                Area {
                    y: field.bottom(),
                    height,
                    ..field
                },
                Pointing::Down,
                Shade::Ink,
            );
        }
    }
}
