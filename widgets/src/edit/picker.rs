//! A keyboard of characters, after a key that confirms and one that erases.

use embedded_graphics::text::Alignment;

use crate::menu::step;
use crate::ui::Pointing;
use crate::ui::area::{Area, times};
use crate::{Key, Shade, Ui};

pub(super) enum Pick {
    Done,
    Erase,
    Char(char),
}

pub(super) struct Picker<'a> {
    alphabet: &'a str,
    count: u16,
    cursor: u16,
    columns: i32,
    key_width: i32,
    line: i32,
}

impl<'a> Picker<'a> {
    pub(super) const FIRST_CHAR: u16 = 2;

    pub(super) fn new(ui: &Ui<'_>, alphabet: &'a str, cursor: u16) -> Self {
        let (mut count, mut widest) = (Self::FIRST_CHAR, ui.line / 2);
        for c in alphabet.chars() {
            count = count.saturating_add(1);
            widest = widest.max(ui.measure(&&*c.encode_utf8(&mut [0; 4])));
        }
        let columns = times(ui.free.width, widest + 2 * ui.gap())
            .min(count.into())
            .max(1);
        let key_width = times(ui.free.width, columns).min(widest + ui.line);
        Self {
            alphabet,
            count,
            cursor: cursor.min(count - 1),
            columns,
            key_width,
            line: ui.line,
        }
    }

    /// Room for two lines of keys, or for the only one.
    pub(super) fn least_height(&self) -> i32 {
        self.line * self.total_lines().min(2)
    }

    pub(super) fn picked(&self) -> Pick {
        self.pick(self.cursor)
    }

    /// The cursor after `key`. It always wraps around.
    pub(super) fn moved(&self, key: Key) -> u16 {
        step(key, self.cursor, self.count, self.columns as u16)
            .map_or(self.cursor, |step| step.to.unwrap_or(step.other_end))
    }

    pub(super) fn show(&self, ui: &mut Ui<'_>) {
        let room = ui.free.take_all();
        let lines = times(room.height, self.line).min(self.total_lines()).max(1);
        let key_height = times(room.height, lines).min(self.line + 2 * ui.gap());
        let keys = room.centered(self.columns * self.key_width, lines * key_height);
        let top = (times(self.cursor.into(), self.columns) - lines / 2)
            .min(self.total_lines() - lines)
            .max(0);
        let first = top * self.columns;
        for index in first..(first + lines * self.columns).min(self.count.into()) {
            let line = times(index - first, self.columns);
            let x = keys.x + (index - first - line * self.columns) * self.key_width;
            let key = Area::new(x, keys.y + line * key_height, self.key_width, key_height);
            if ui.shows(&key) {
                ui.is_selected = index == self.cursor.into();
                show_key(ui, key, self.pick(index as u16));
            }
        }
    }

    fn total_lines(&self) -> i32 {
        times(i32::from(self.count) + self.columns - 1, self.columns)
    }

    fn pick(&self, index: u16) -> Pick {
        match index.checked_sub(Self::FIRST_CHAR) {
            Some(nth) => self
                .alphabet
                .chars()
                .nth(nth.into())
                .map_or(Pick::Done, Pick::Char),
            None if index == 0 => Pick::Done,
            None => Pick::Erase,
        }
    }
}

fn show_key(ui: &mut Ui<'_>, key: Area, pick: Pick) {
    let side = ui.line / 2 + 1;
    let mut symbol = key.centered(side, side);
    match pick {
        Pick::Done => ui.tick(symbol, Shade::Ink),
        Pick::Erase => {
            ui.triangle(
                symbol.take_left(ui.triangle_length()),
                Pointing::Left,
                Shade::Ink,
            );
            ui.fill(symbol.centered(side, (side / 3) | 1), Shade::Ink);
        }
        Pick::Char(c) => {
            ui.text(
                &&*c.encode_utf8(&mut [0; 4]),
                key,
                Alignment::Center,
                Shade::Ink,
            );
            if c == ' ' {
                let mut tray = symbol.inset(1, 0).take_bottom(3);
                ui.fill(tray, Shade::Ink);
                ui.fill(tray.take_top(2).inset(1, 0), Shade::Paper);
            }
        }
    }
    if ui.is_selected {
        ui.highlight(key);
    }
}
