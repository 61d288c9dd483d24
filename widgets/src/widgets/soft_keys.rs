use embedded_graphics::text::Alignment;

use crate::ui::area::Area;
use crate::{Key, Shade, Ui};

/// Soft keys.
impl Ui<'_> {
    /// Labels for the buttons under the glass, taken from the bottom of the free room.
    ///
    /// Returns the index of the label whose [`Key::Soft`] was pressed. An empty label leaves a gap
    /// and takes no key. Where the buttons are `Ok` and `Back`, the result can be ignored.
    ///
    /// ```
    /// use dianzhen_widgets::{Key, Screen, Theme, fonts::CJK16};
    ///
    /// Screen::new(Theme::new(&CJK16)).input(Key::Soft(2), |ui| {
    ///     assert_eq!(ui.soft_keys(&["开始", "", "停止"]), Some(2));
    /// });
    /// ```
    pub fn soft_keys(&mut self, labels: &[&str]) -> Option<usize> {
        let bar = self.free.take_bottom(self.bar_height());
        let mut pressed = None;
        for (index, label) in labels
            .iter()
            .enumerate()
            .filter(|(_, label)| !label.is_empty())
        {
            self.soft_key(label, bar.column(index, labels.len()).inset(1, 0));
            if u8::try_from(index).is_ok_and(|index| self.pressed(Key::Soft(index))) {
                pressed = Some(index);
            }
        }
        pressed
    }

    fn soft_key(&mut self, label: &str, mut key: Area) {
        // A blank line keeps the key apart from a selected last row.
        key.take_top((key.height - self.line).min(1));
        let is_framed = !self.is_gray() && key.height >= self.line + 3;
        if self.is_gray() {
            self.fill(key, Shade::Light);
        } else if is_framed {
            self.frame(key, 1, Shade::Ink);
        }
        self.text(&label, key, Alignment::Center, Shade::Ink);
        if !self.is_gray() && !is_framed {
            self.highlight(key);
        }
    }
}
