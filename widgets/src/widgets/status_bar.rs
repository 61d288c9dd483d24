use dianzhen_fonts::Text;
use embedded_graphics::text::Alignment;

use crate::ui::area::{Area, share};
use crate::{Shade, Ui};

/// A line of text with signal and battery icons at its end.
///
/// ```
/// use dianzhen_widgets::{StatusBar, Ui};
///
/// fn view(ui: &mut Ui<'_>) {
///     StatusBar::new("12:34").with_signal(3).with_battery(80).with_charging(true).show(ui);
/// }
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use = "a widget appears only once it is shown"]
pub struct StatusBar<T> {
    text: T,
    icons: Icons,
}

#[derive(Clone, Copy, Debug)]
struct Icons {
    signal: Option<u8>,
    battery: Option<u8>,
    is_charging: bool,
}

impl<T: Text> StatusBar<T> {
    /// A bar with no icons.
    pub const fn new(text: T) -> Self {
        Self {
            text,
            icons: Icons {
                signal: None,
                battery: None,
                is_charging: false,
            },
        }
    }

    /// Adds a signal icon with 0 to 4 bars.
    pub const fn with_signal(mut self, bars: u8) -> Self {
        self.icons.signal = Some(bars);
        self
    }

    /// Adds a battery that is 0 to 100 percent full.
    pub const fn with_battery(mut self, percent: u8) -> Self {
        self.icons.battery = Some(percent);
        self
    }

    /// Sets whether a bolt shows that the battery is charging.
    pub const fn with_charging(mut self, is_charging: bool) -> Self {
        self.icons.is_charging = is_charging;
        self
    }

    /// Takes the font's height and two more dots from the top of the free room.
    pub fn show(self, ui: &mut Ui<'_>) {
        ui.status_bar(&self.text, self.icons);
    }
}

impl Ui<'_> {
    fn status_bar(&mut self, text: &dyn Text, icons: Icons) {
        let mut bar = self.free.take_top(self.line + 2);
        if !self.shows(&bar) {
            return;
        }
        if self.is_gray() {
            self.fill(bar, Shade::Light);
        } else {
            self.fill(bar.take_bottom(1), Shade::Ink);
        }
        let (gap, height) = (self.gap(), (self.line * 2 / 3).clamp(7, 31));
        let mut room = bar.inset(gap, 0);
        let mut take_icon = |width| {
            let icon = room.take_right(width).centered(width, height);
            room.take_right(gap + 1);
            icon
        };
        if let Some(percent) = icons.battery {
            self.battery(take_icon(2 * height + 1), percent);
        }
        if icons.is_charging {
            self.bolt(take_icon(height / 2 + 1));
        }
        if let Some(bars) = icons.signal {
            let pitch = height / 4 + 1;
            self.signal(take_icon(4 * pitch - 1), pitch, bars);
        }
        self.text(text, room, Alignment::Left, Shade::Ink);
    }

    fn battery(&mut self, mut icon: Area, percent: u8) {
        self.fill(icon.take_right(2).inset(0, icon.height / 4), Shade::Ink);
        self.frame(icon, 0, Shade::Ink);
        let mut inside = icon.inset(2, 2);
        // Rounded up, so that only a flat battery looks empty.
        inside.take_right(share(
            inside.width,
            100u32.saturating_sub(percent.into()),
            100,
        ));
        self.fill(inside, Shade::Ink);
    }

    /// Two slanting wedges, one the other turned around.
    fn bolt(&mut self, icon: Area) {
        let (half, middle) = (icon.height / 2, icon.width / 2);
        for row in 0..=half {
            let start = middle + 1 - share(middle + 1, row as u32, half as u32);
            let width = (middle + 1 - start).max(1);
            self.fill(
                Area::new(icon.x + start, icon.y + row, width, 1),
                Shade::Ink,
            );
            self.fill(
                Area::new(
                    icon.right() - start - width,
                    icon.bottom() - 1 - row,
                    width,
                    1,
                ),
                Shade::Ink,
            );
        }
    }

    fn signal(&mut self, mut icon: Area, pitch: i32, bars: u8) {
        for bar in 1..=4 {
            let height = if bar <= bars {
                icon.height * i32::from(bar) / 4
            } else {
                1
            };
            self.fill(icon.take_left(pitch - 1).take_bottom(height), Shade::Ink);
            icon.take_left(1);
        }
    }
}
