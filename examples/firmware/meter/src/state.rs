//! The meter's data and its view.

use dianzhen_drivers::{Display, Model};
use dianzhen_views::instrument::{Readings, Settings, dashboard, menu};
use dianzhen_widgets::{Key, Ui};

/// The meter's data. `Ok` opens the menu, and `Back` leaves it.
#[derive(Default)]
pub struct Meter {
    pub settings: Settings,
    readings: Readings,
    is_in_menu: bool,
}

impl Meter {
    pub fn view(&mut self, ui: &mut Ui<'_>) {
        if self.is_in_menu {
            menu(ui, &mut self.settings);
            self.is_in_menu = !ui.pressed(Key::Back);
        } else {
            let next_sample = self.readings.tick(ui.now());
            ui.wake_in(next_sample.wrapping_sub(ui.now()));
            dashboard(ui, &self.readings);
            self.is_in_menu = ui.pressed(Key::Ok);
        }
    }

    /// Passes the settings on. The display sends only those that changed, with the next picture.
    pub fn adjust<M: Model, B, R, D>(&mut self, display: &mut Display<M, B, R, D>) {
        let usual = display.panel().contrast();
        self.settings.is_contrast_capped = usual == u8::MAX;
        display.set_contrast(self.settings.contrast_level(usual));
        display.set_inverse(self.settings.inverse);
    }
}

/// Whether `time` has come, on a clock of milliseconds that wraps.
pub fn is_due(time: Option<u32>, now: u32) -> bool {
    time.is_some_and(|time| now.wrapping_sub(time).cast_signed() >= 0)
}
