use core::net::Ipv4Addr;

use dianzhen_widgets::{Date, Selection, Time, Toast};

/// The language of the menu.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    /// Simplified Chinese.
    Chinese,
    /// English.
    English,
}

/// What the menu edits.
#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    /// Whether the backlight is on.
    pub backlight: bool,
    /// 0 to 100, for the display.
    pub contrast: u8,
    /// The module's usual contrast is its highest, so the menu ends there, and calls that 100%.
    pub is_contrast_capped: bool,
    /// Whether the display shows the negative.
    pub inverse: bool,
    /// The language of the menu.
    pub language: Language,
    pub(super) selection: Selection,
    pub(super) is_animated: bool,
    pub(super) baud: u32,
    pub(super) address: u8,
    pub(super) uses_dhcp: bool,
    pub(super) ip: Ipv4Addr,
    pub(super) has_alarm: bool,
    /// In tenths of a degree.
    pub(super) alarm_above: i16,
    pub(super) beeps: bool,
    pub(super) date: Date,
    pub(super) time: Time,
    pub(super) is_asking_reset: bool,
    pub(super) reset_done: Toast,
}

impl Settings {
    /// The contrast on the driver's scale. The middle of the menu's scale is the module's `usual`.
    pub fn contrast_level(&self, usual: u8) -> u8 {
        let usual = u32::from(usual);
        let level = match u32::from(self.contrast.min(100)) {
            percent @ ..50 => usual * percent / 50,
            percent => usual + (255 - usual) * (percent - 50) / 50,
        };
        level as u8
    }
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            backlight: true,
            contrast: 50,
            is_contrast_capped: false,
            inverse: false,
            language: Language::Chinese,
            selection: Selection::Inverted,
            is_animated: true,
            baud: 9600,
            address: 1,
            uses_dhcp: false,
            ip: Ipv4Addr::new(192, 168, 1, 20),
            has_alarm: true,
            alarm_above: 600,
            beeps: true,
            date: Date::new(2026, 1, 1),
            time: Time::new(8, 30, 0),
            is_asking_reset: false,
            reset_done: Toast::new(),
        }
    }
}
