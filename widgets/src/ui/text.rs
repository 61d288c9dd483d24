use dianzhen_core::Shade;
use dianzhen_fonts::{Text, layout};
use embedded_graphics::{prelude::*, text::Alignment};

use super::area::{Area, dots};
use super::part::{Fit, Report, Ui, clipped};
use super::theme::Theme;

const MARQUEE_PAUSE_MS: u32 = 900;
const MARQUEE_MS_PER_DOT: u32 = 30;

impl Ui<'_> {
    // Out of line, as is `clipped`: they have many callers, and inlined they cost 2% of a menu's flash.
    #[inline(never)]
    pub(crate) fn measure(&self, text: &dyn Text) -> i32 {
        dots(layout::width(self.font, text))
    }

    /// Draws a line in `slot`, halfway down it. If it is too long, it ends in an ellipsis.
    pub(crate) fn text(&mut self, text: &dyn Text, slot: Area, alignment: Alignment, shade: Shade) {
        if !self.shows(&slot) {
            return;
        }
        let spare = slot.width - self.measure(text);
        let indent = match alignment {
            _ if spare < 0 && self.is_painting() => return self.ellipsized(text, &slot, shade),
            Alignment::Left => 0,
            Alignment::Center => spare / 2,
            Alignment::Right => spare,
        };
        self.text_at(text, &slot, indent, shade);
    }

    /// As [`text`](Self::text) on the left, for a slot that is blank. It does not measure first,
    /// since most text fits. Text that has the cursor scrolls rather than end in an ellipsis.
    pub(crate) fn text_on_paper(&mut self, text: &dyn Text, slot: Area, shade: Shade) {
        let excess = self.text_at(text, &slot, 0, shade) - slot.width;
        if excess <= 0 {
            return;
        }
        self.fill(slot, Shade::Paper);
        if self.is_selected && self.theme.has(Theme::MARQUEE) {
            let shift = self.marquee(excess, self.memory.motion.elapsed(self.memory.now));
            self.text_at(text, &slot, -shift, shade);
        } else {
            self.ellipsized(text, &slot, shade);
        }
    }

    /// Draws a line from `indent` dots into `slot`, and returns its width; 0 in a report, and if
    /// the slot is not visible.
    pub(crate) fn text_at(
        &mut self,
        text: &dyn Text,
        slot: &Area,
        indent: i32,
        shade: Shade,
    ) -> i32 {
        if self.report(text, slot, Fit::Measured) {
            return 0;
        }
        let (font, corner) = (self.font, self.text_corner(slot, indent));
        let canvas = &mut clipped(&mut self.canvas, slot);
        if canvas.visible_rows().is_empty() {
            return 0;
        }
        dots(layout::draw(font, text, canvas, corner, shade))
    }

    /// Tells a test of a text, and returns whether this run is for that.
    pub(crate) fn report(&self, text: &dyn Text, slot: &Area, fit: Fit) -> bool {
        let report = Report { text, slot, fit };
        self.reporter
            .map(|reporter| reporter(self, &report))
            .is_some()
    }

    /// Draws a line that is too long for `slot`.
    pub(crate) fn ellipsized(&mut self, text: &dyn Text, slot: &Area, shade: Shade) {
        let (font, corner) = (self.font, self.text_corner(slot, 0));
        let canvas = &mut clipped(&mut self.canvas, slot);
        layout::draw_cut(font, text, canvas, corner, slot.width as u32, shade);
    }

    fn text_corner(&self, slot: &Area, indent: i32) -> Point {
        Point::new(
            slot.x + indent,
            slot.y + (slot.height - self.line).max(0) / 2,
        )
    }

    /// How far a marquee has scrolled. It rests at both ends, and then starts over.
    pub(crate) fn marquee(&mut self, excess: i32, elapsed: u32) -> i32 {
        let excess = excess as u32;
        let period = excess * MARQUEE_MS_PER_DOT + 2 * MARQUEE_PAUSE_MS;
        let time = elapsed % period.max(1);
        let shift = (time.saturating_sub(MARQUEE_PAUSE_MS) / MARQUEE_MS_PER_DOT).min(excess);
        let next = match shift == excess {
            true => period,
            false => MARQUEE_PAUSE_MS + (shift + 1) * MARQUEE_MS_PER_DOT,
        };
        self.animate_in(next - time);
        shift as i32
    }
}
