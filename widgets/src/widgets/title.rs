use dianzhen_fonts::Text;
use embedded_graphics::text::Alignment;

use crate::ui::area::{Area, times};
use crate::{Shade, TitleStyle, Ui};

/// Titles.
impl Ui<'_> {
    /// A title like a menu's, for a page that is not one.
    pub fn title(&mut self, text: impl Text) {
        self.title_of_height(&text, self.bar_height());
    }

    pub(crate) fn title_of_height(&mut self, text: &dyn Text, height: i32) {
        if self.theme.title != TitleStyle::Hidden {
            let bar = self.free.take_top(height);
            self.title_bar(text, bar);
        }
    }

    pub(crate) fn title_bar(&mut self, text: &dyn Text, mut bar: Area) {
        if !self.shows(&bar) {
            return;
        }
        // A blank line keeps the bar apart from a selected first row.
        bar.take_bottom((bar.height - self.line).min(1));
        let slot = bar.centered(self.measure(text), bar.height);
        let is_ruled = self.theme.title == TitleStyle::Ruled;
        if is_ruled && self.is_gray() {
            self.fill(bar, Shade::Light);
        } else if is_ruled {
            let mut rule = Area {
                y: bar.y + times(bar.height, 2),
                height: 1,
                ..bar
            };
            let length = slot.x - bar.x - 2 * self.gap();
            self.fill(rule.take_left(length), Shade::Ink);
            self.fill(rule.take_right(length), Shade::Ink);
        }
        self.text(text, slot, Alignment::Left, Shade::Ink);
        if !is_ruled {
            self.invert(bar);
        }
    }
}
