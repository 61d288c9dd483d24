//! A keyboard on the screen, after a key that confirms and one that erases.

use dianzhen_core::Shade;
use dianzhen_fonts::{Face, Text};
use embedded_graphics::text::Alignment;

use super::keyboard::{Keyboard, Pick};
use crate::input::key::Key;
use crate::state::draft::TextDraft;
use crate::state::step::step;
use crate::ui::area::{Area, share, times};
use crate::ui::part::Ui;
use crate::ui::shapes::Pointing;
use crate::value::text::Written;

pub(super) const DONE: u16 = 0;
pub(super) const FIRST_CHAR: u16 = 2;

pub(super) struct Picker<'a> {
    keyboard: &'a dyn Keyboard,
    draft: &'a TextDraft,
    font: &'a dyn Face,
    count: u16,
    cursor: u16,
    columns: i32,
    key_width: i32,
    line: i32,
}

impl<'a> Picker<'a> {
    /// The keys in rows of this width.
    pub(super) fn new(
        ui: &Ui<'a>,
        keyboard: &'a dyn Keyboard,
        draft: &'a TextDraft,
        width: i32,
    ) -> Self {
        let (mut count, mut widest) = (FIRST_CHAR, ui.line / 2);
        keyboard.for_each(draft, ui.font, &mut |pick| {
            count = count.saturating_add(1);
            widest = widest.max(ui.measure(&caption(pick)));
        });
        let columns = times(width, widest + 2 * ui.gap()).min(count.into()).max(1);
        Self {
            keyboard,
            draft,
            font: ui.font,
            count,
            cursor: draft.cursor.min(count - 1),
            columns,
            key_width: times(width, columns).min(widest + ui.line),
            line: ui.line,
        }
    }

    /// Room for two lines of keys, or for the only one.
    pub(super) fn least_height(&self) -> i32 {
        self.line * self.total_lines().min(2)
    }

    pub(super) fn picked(&self) -> Pick {
        let mut picked = Pick::Done;
        self.for_each(|index, pick| {
            if index == self.cursor.into() {
                picked = pick;
            }
        });
        picked
    }

    /// The cursor after `key`. It always wraps around.
    pub(super) fn moved(&self, key: Key) -> u16 {
        step(key, self.cursor, self.count, self.columns as u16)
            .map_or(self.cursor, |step| step.to.unwrap_or(step.other_end))
    }

    pub(super) fn show(&self, ui: &mut Ui<'_>, room: Area) {
        if !ui.shows(&room) {
            return;
        }
        // Rows of hanzi would touch, so they get a dot between them if that leaves two.
        let spaced = times(room.height, self.line + 1);
        let lines = spaced
            .max(times(room.height, self.line).min(2))
            .min(self.total_lines())
            .max(1);
        let key_height = times(room.height, lines).min(self.line + 2 * ui.gap());
        let keys = room.centered(self.columns * self.key_width, lines * key_height);
        let top = (times(self.cursor.into(), self.columns) - lines / 2)
            .min(self.total_lines() - lines)
            .max(0);
        if lines < self.total_lines() {
            let (mut track, total) = ({ room }.take_right(1), self.total_lines() as u32);
            track.take_top(share(room.height, top as u32, total));
            ui.fill(
                track.take_top(share(room.height, lines as u32, total).max(2)),
                Shade::Ink,
            );
        }
        self.for_each(|index, pick| {
            let line = times(index, self.columns);
            if (top..top + lines).contains(&line) {
                let x = keys.x + (index - line * self.columns) * self.key_width;
                let y = keys.y + (line - top) * key_height;
                ui.is_selected = index == self.cursor.into();
                show_key(ui, Area::new(x, y, self.key_width, key_height), pick);
            }
        });
    }

    fn total_lines(&self) -> i32 {
        times(i32::from(self.count) + self.columns - 1, self.columns)
    }

    fn for_each(&self, mut f: impl FnMut(i32, Pick)) {
        let mut indices = 0..self.count.into();
        let mut next = |pick| _ = indices.next().map(|index| f(index, pick));
        next(Pick::Done);
        next(Pick::Erase);
        self.keyboard.for_each(self.draft, self.font, &mut next);
    }
}

fn caption(pick: Pick) -> impl Text {
    Written::by(move |f| match pick {
        Pick::Char(c) | Pick::Switch(c) => f(c.encode_utf8(&mut [0; 4])),
        Pick::Spelling(start, from) => f(start.get(from.into()..).unwrap_or_default()),
        Pick::Done | Pick::Erase => {}
    })
}

fn show_key(ui: &mut Ui<'_>, key: Area, pick: Pick) {
    if !ui.shows(&key) {
        return;
    }
    let side = (ui.line / 2 + 1).max(5);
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
        // Several letters may be wider than narrow glass, and then scroll.
        Pick::Spelling(..) => {
            let text = caption(pick);
            ui.text_on_paper(
                &text,
                key.centered(ui.measure(&text), key.height),
                Shade::Ink,
            );
        }
        _ => ui.text(&caption(pick), key, Alignment::Center, Shade::Ink),
    }
    if pick == Pick::Char(' ') {
        let mut tray = symbol.inset(1, 0).take_bottom(3);
        ui.fill(tray, Shade::Ink);
        ui.fill(tray.take_top(2).inset(1, 0), Shade::Paper);
    }
    if ui.is_selected {
        ui.highlight(key);
    } else if let Pick::Switch(_) = pick {
        ui.frame(key, 1, Shade::Ink);
    }
}
