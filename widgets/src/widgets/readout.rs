use dianzhen_fonts::{Text, layout};
use embedded_graphics::text::Alignment;

use super::joined::joined;
use super::segments::Segments;
use crate::ui::area::Area;
use crate::{Shade, Ui};

/// A number in seven-segment digits, as large as the free room allows. It needs no font.
///
/// It spells digits, `+`, `-`, `.`, `:`, space, `A` to `F`, and the letters `H L O P n o r`. A space is
/// as wide as a digit: pad the number, and it keeps its size and place as it changes.
///
/// ```
/// use dianzhen_widgets::{Decimal, Readout, Ui};
///
/// fn view(ui: &mut Ui<'_>, centivolts: u16) {
///     Readout::new(Decimal::new(centivolts).with_decimals(2).with_digits(4)).with_unit("V").show(ui);
/// }
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use = "a widget appears only once it is shown"]
pub struct Readout<'a, T> {
    number: T,
    unit: &'a str,
    has_plus_sign: bool,
}

impl<'a, T: Text> Readout<'a, T> {
    /// A readout with no unit.
    pub const fn new(number: T) -> Self {
        Self {
            number,
            unit: "",
            has_plus_sign: false,
        }
    }

    /// Sets what follows the number, in the ordinary font.
    pub const fn with_unit(mut self, unit: &'a str) -> Self {
        self.unit = unit;
        self
    }

    /// Puts `+` before a number that has no sign, so that it keeps its size as it passes zero.
    pub const fn with_plus_sign(mut self) -> Self {
        self.has_plus_sign = true;
        self
    }

    /// Takes all the free room, and stands in its middle.
    pub fn show(self, ui: &mut Ui<'_>) {
        let room = ui.free.take_all();
        match self.has_plus_sign {
            true => ui.readout(&Signed(&self.number), self.unit, room),
            false => ui.readout(&self.number, self.unit, room),
        }
    }
}

/// A text with a `+` before its first digit or point, unless more than spaces come before that.
struct Signed<'a>(&'a dyn Text);

impl Text for Signed<'_> {
    fn for_each_chunk(&self, f: &mut dyn FnMut(&str)) {
        let mut has_begun = false;
        self.0.for_each_chunk(&mut |chunk| {
            let rest = chunk.trim_start_matches(' ');
            if !has_begun && rest.starts_with(|c: char| c.is_ascii_digit() || c == '.') {
                f(chunk.strip_suffix(rest).unwrap_or_default());
                f("+");
                f(rest);
            } else {
                f(chunk);
            }
            has_begun |= !rest.is_empty();
        });
    }
}

/// Where a number in big digits and its unit stand in their room.
pub(crate) struct BigDigits {
    /// As a `Face`, it gives the width of any of the characters.
    pub(crate) face: Segments,
    /// Exactly as wide as the digits, unless even the smallest do not fit.
    pub(crate) digits: Area,
    pub(crate) unit: Area,
    is_cut: bool,
}

impl Ui<'_> {
    pub(crate) fn readout(&mut self, number: &dyn Text, unit: &str, room: Area) {
        if !self.shows(&room) {
            return;
        }
        joined(number, |number| {
            let layout = self.lay_out_digits(number, unit, room);
            self.big_digits(number, unit, &layout);
        });
    }

    /// As large as `room` allows, and in its middle.
    pub(crate) fn lay_out_digits(&self, number: &dyn Text, unit: &str, room: Area) -> BigDigits {
        let unit_width = self.measure(&unit);
        let available = (room.width - unit_width).max(0);
        let (face, width) = Segments::fitting(number, available, room.height);
        let mut digits = room.centered(width + unit_width, face.height.max(self.line));
        BigDigits {
            face,
            unit: digits.take_right(unit_width).take_bottom(self.line),
            digits,
            is_cut: width > available || face.height > room.height,
        }
    }

    pub(crate) fn big_digits(&mut self, number: &dyn Text, unit: &str, layout: &BigDigits) {
        if self.is_painting() && !layout.is_cut {
            if !unit.is_empty() && self.shows(&layout.unit) {
                self.text_at(&unit, &layout.unit, 0, Shade::Ink);
            }
            // They fit, so there is nothing to clip or to shorten.
            let corner = layout
                .digits
                .centered(layout.digits.width, layout.face.height)
                .corner();
            layout::draw(&layout.face, number, &mut self.canvas, corner, Shade::Ink);
            return;
        }
        if !unit.is_empty() {
            self.text(&unit, layout.unit, Alignment::Left, Shade::Ink);
        }
        let mut part = self.within(layout.digits);
        part.set_font(&layout.face);
        part.text(number, layout.digits, Alignment::Left, Shade::Ink);
    }
}
