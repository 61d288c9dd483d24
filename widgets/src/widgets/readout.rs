use dianzhen_fonts::{Text, layout};
use embedded_graphics::text::Alignment;

use super::segments::Segments;
use crate::ui::area::{dots, share};
use crate::{Shade, Ui};

/// Smaller segments run into each other.
const LEAST_HEIGHT: i32 = 7;

/// A number in seven-segment digits, as large as the free room allows. It needs no font.
///
/// It spells digits, `-`, `.`, `:`, space, `A` to `F`, and the letters `H L O P n o r`. A space is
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
}

impl<'a, T: Text> Readout<'a, T> {
    /// A readout with no unit.
    pub const fn new(number: T) -> Self {
        Self { number, unit: "" }
    }

    /// Sets what follows the number, in the ordinary font.
    pub const fn with_unit(mut self, unit: &'a str) -> Self {
        self.unit = unit;
        self
    }

    /// Takes all the free room, and stands in its middle.
    pub fn show(self, ui: &mut Ui<'_>) {
        ui.readout(&self.number, self.unit);
    }
}

impl Ui<'_> {
    fn readout(&mut self, number: &dyn Text, unit: &str) {
        let room = self.free.take_all();
        if !self.shows(&room) {
            return;
        }
        let unit_width = self.measure(&unit);
        let width_at = |height| dots(layout::width(&Segments { height }, number));
        let available = (room.width - unit_width).max(0);
        // The width is nearly in proportion to the height, so this guess is close.
        let guess = share(room.height, available as u32, width_at(room.height) as u32) + 4;
        let mut heights = (LEAST_HEIGHT..=guess.min(room.height)).rev();
        let height = heights
            .find(|&height| width_at(height) <= available)
            .unwrap_or(LEAST_HEIGHT);

        let mut block = room.centered(width_at(height) + unit_width, height.max(self.line));
        if unit_width > 0 {
            let slot = block.take_right(unit_width).take_bottom(self.line);
            self.text(&unit, slot, Alignment::Left, Shade::Ink);
        }
        let (segments, mut digits) = (Segments { height }, self.within(block));
        digits.set_font(&segments);
        digits.text(number, block, Alignment::Left, Shade::Ink);
    }
}
