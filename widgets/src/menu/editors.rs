//! The rows that open an editor.

use core::net::Ipv4Addr;

use dianzhen_fonts::Text;
use heapless::string::{String, StringView};

use super::walk::Menu;
use crate::edit::keyboard::{ASCII, Keyboard};
use crate::edit::number::Number;
use crate::edit::number_cell::{AS_BAR, AS_TEXT, Place, Show};
use crate::edit::pinyin::Pinyin;
use crate::edit::shape::{DATE, HOURS_AND_MINUTES, IPV4, Shape, TIME};
use crate::edit::text::{DIGITS, Entry};
use crate::state::draft::Parts;
use crate::state::id::Kind;
use crate::state::run::Turn;
use crate::state::search::Trait;
use crate::ui::area::Area;
use crate::ui::part::Ui;
use crate::value::calendar::{Date, Time};
use crate::value::numeric::Numeric;
use crate::widgets::cell::End;

/// Rows that edit a number.
impl Menu<'_> {
    /// An integer, a fixed-point number or an `f32`. Returns `true` when an edit is confirmed.
    ///
    /// What the user sets is always in the range, whatever `value` was before.
    #[track_caller]
    pub fn number<T: Numeric>(
        &mut self,
        label: impl Text,
        value: &mut T,
        number: impl Into<Number<T>>,
    ) -> bool {
        !self.skip() && self.run_number(&label, value, &number.into(), AS_TEXT)
    }

    /// A [`number`](Self::number) that is shown as a bar, and is always [live](Number::live).
    #[track_caller]
    pub fn slider<T: Numeric>(
        &mut self,
        label: impl Text,
        value: &mut T,
        number: impl Into<Number<T>>,
    ) -> bool {
        !self.skip() && self.run_number(&label, value, &number.into().live(), AS_BAR)
    }

    // Out of line, or its frame would stay on the stack for each open level.
    #[inline(never)]
    #[track_caller]
    fn run_number<T: Numeric>(
        &mut self,
        label: &dyn Text,
        value: &mut T,
        number: &Number<T>,
        show: Show,
    ) -> bool {
        self.next.set(Trait::Typing, number.has_keypad());
        let turn = self.visit(label, Kind::Number);
        if turn == Turn::Skip {
            return false;
        }
        let place = Place {
            turn,
            cell: &self.cell,
            label,
            show,
        };
        number.erase(value, |bits, scale| self.ui.run_number(&place, bits, scale))
    }
}

/// Rows that are edited a part at a time. `Ok` goes to the next part, and confirms at the last.
impl Menu<'_> {
    /// Hours and minutes; the seconds stay as they are. Returns `true` when an edit is confirmed.
    #[track_caller]
    pub fn time(&mut self, label: impl Text, value: &mut Time) -> bool {
        let confirmed = self.run_time(&label, *value, &HOURS_AND_MINUTES);
        confirmed
            .map(|time| (value.hour, value.minute) = (time.hour, time.minute))
            .is_some()
    }

    /// Hours, minutes and seconds. Returns `true` when an edit is confirmed.
    #[track_caller]
    pub fn time_with_seconds(&mut self, label: impl Text, value: &mut Time) -> bool {
        let confirmed = self.run_time(&label, *value, &TIME);
        confirmed.map(|time| *value = time).is_some()
    }

    /// A date from 2000 to 2099. Returns `true` when an edit is confirmed.
    #[track_caller]
    pub fn date(&mut self, label: impl Text, value: &mut Date) -> bool {
        let parts = [value.year, value.month.into(), value.day.into(), 0];
        self.run_parts(&label, parts, &DATE)
            .map(|[year, month, day, _]| *value = Date::new(year, month as u8, day as u8))
            .is_some()
    }

    /// An IPv4 address. Returns `true` when an edit is confirmed.
    #[track_caller]
    pub fn ipv4(&mut self, label: impl Text, value: &mut Ipv4Addr) -> bool {
        self.run_parts(&label, value.octets().map(u16::from), &IPV4)
            .map(|octets| *value = octets.map(|octet| octet as u8).into())
            .is_some()
    }

    #[track_caller]
    fn run_time(&mut self, label: &dyn Text, time: Time, shape: &Shape) -> Option<Time> {
        let parts = [time.hour, time.minute, time.second, 0].map(u16::from);
        let [hour, minute, second, _] = self.run_parts(label, parts, shape)?;
        Some(Time::new(hour as u8, minute as u8, second as u8))
    }

    #[track_caller]
    fn run_parts(&mut self, label: &dyn Text, parts: Parts, shape: &Shape) -> Option<Parts> {
        self.next.set(Trait::Typing, true);
        let turn = self.visit(label, Kind::Parts);
        self.ui.run_parts((turn, &self.cell), label, parts, shape)
    }
}

/// Rows that are typed with a character picker, or on a keypad.
impl Menu<'_> {
    /// All printable ASCII, letters and digits first, as an alphabet for [`text`](Self::text).
    pub const ASCII: &'static str = ASCII;

    /// A text of characters from `alphabet`. Returns `true` when an edit is confirmed.
    ///
    /// One edit can erase any length, and add up to 40 bytes. If `N` is more than that, an edit
    /// starts again when the application changes the part of the text that it keeps.
    ///
    /// ```
    /// # use dianzhen_widgets::{Menu, Ui, heapless::String};
    /// fn view(ui: &mut Ui<'_>, name: &mut String<16>, code: &mut String<4>) {
    ///     ui.menu("设备", |m| {
    ///         m.text("名称", name, Menu::ASCII);
    ///         if m.pin("密码", code) && *code == "0731" {
    ///             m.go_home();
    ///         }
    ///     });
    /// }
    /// ```
    #[track_caller]
    pub fn text<const N: usize>(
        &mut self,
        label: impl Text,
        value: &mut String<N>,
        alphabet: &str,
    ) -> bool {
        self.run_text(&label, value, &alphabet, false)
    }

    /// A [`text`](Self::text) of hanzi, typed in pinyin, and of ASCII. A hanzi takes three bytes.
    ///
    /// The picker offers the letters that can continue a syllable, and then its hanzi that the font
    /// has, commonest first. On a keypad, 2 to 9 stand for their letters on a phone, and `Sign`
    /// switches to ASCII. The table of readings takes about 18 KB of flash. A subset font must be
    /// given the hanzi to offer, by `gb2312()` or `chars(..)`.
    #[track_caller]
    pub fn text_with_pinyin<const N: usize>(
        &mut self,
        label: impl Text,
        value: &mut String<N>,
    ) -> bool {
        self.run_text(&label, value, &Pinyin, false)
    }

    /// Up to `N` digits, shown as `*`. Entry starts empty, and the `N`th digit confirms it.
    /// Returns `true` when it is confirmed.
    #[track_caller]
    pub fn pin<const N: usize>(&mut self, label: impl Text, value: &mut String<N>) -> bool {
        self.run_text(&label, value, &DIGITS, true)
    }

    #[track_caller]
    fn run_text(
        &mut self,
        label: &dyn Text,
        value: &mut StringView,
        keyboard: &dyn Keyboard,
        is_secret: bool,
    ) -> bool {
        self.next.set(Trait::Typing, true);
        let (turn, capacity) = (self.visit(label, Kind::Text), value.capacity());
        let entry = Entry {
            label,
            keyboard,
            capacity,
            is_secret,
        };
        self.ui.run_text((turn, &self.cell), &entry, value)
    }
}

/// Editors of your own.
impl Menu<'_> {
    /// A value of any type, with an editor that you write. Returns `true` when an edit is confirmed.
    ///
    /// `content` draws a copy of the value in the right half of the row. While its last argument is
    /// `true`, it has a page and the keys, and what it changes goes into `draft`. An `Ok` that it
    /// leaves confirms that, and any other way out drops it.
    ///
    /// ```
    /// use dianzhen_widgets::{Key, Ui};
    ///
    /// fn outputs(ui: &mut Ui<'_>, mask: &mut u8, _is_open: bool) {
    ///     if ui.pressed(Key::Up) {
    ///         *mask = mask.rotate_left(1);
    ///     }
    ///     ui.label(format_args!("{mask:08b}"));
    /// }
    ///
    /// fn view(ui: &mut Ui<'_>, mask: &mut u8, draft: &mut Option<u8>) {
    ///     ui.menu("继电器", |m| _ = m.editor("输出", mask, draft, outputs));
    /// }
    /// ```
    #[track_caller]
    pub fn editor<T: Clone + PartialEq>(
        &mut self,
        label: impl Text,
        value: &mut T,
        draft: &mut Option<T>,
        content: impl FnOnce(&mut Ui<'_>, &mut T, bool),
    ) -> bool {
        let (turn, ui) = (self.visit(&label, Kind::OwnEditor), &mut self.ui);
        let room = match turn {
            Turn::Show => self
                .cell
                .show_label(ui, &label, self.cell.area.width / 2, End::Value),
            _ => Area::default(),
        };
        let room = room.centered(room.width, ui.line);
        ui.run_own_editor((turn, room, Some(&label)), value, draft, content)
    }
}
