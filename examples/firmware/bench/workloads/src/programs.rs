//! The programs whose flash and RAM are measured.

use core::hint::black_box;

use dianzhen_widgets::fonts::{CJK16, Font};
use dianzhen_widgets::{Key, Present, ProgressBar, Screen, Theme, Ui};

use crate::SMALL_STRIP;

/// The font of every program. Its file is not counted as the program's flash.
pub static FONT: &Font<'static> = &CJK16;

/// An application, with all the state that it keeps.
pub trait Program {
    fn new() -> Self;

    fn run<D: Present>(&mut self, display: &mut D) -> Result<(), D::Error>;
}

/// One line of text.
pub struct Minimal(Screen<SMALL_STRIP>);

impl Program for Minimal {
    fn new() -> Self {
        Self(Screen::with_strip(Theme::new(FONT)))
    }

    fn run<D: Present>(&mut self, display: &mut D) -> Result<(), D::Error> {
        let view = |ui: &mut Ui<'_>| ui.label(black_box("你好，世界"));
        self.0.render(black_box(0), display, view).map(drop)
    }
}

/// A menu in the default theme, and a visit to each of its rows.
pub struct SettingsMenu {
    screen: Screen<SMALL_STRIP>,
    settings: Settings,
}

struct Settings {
    backlight: bool,
    contrast: u8,
    baud: u32,
}

const BAUD_RATES: [(u32, &str); 3] = [(9600, "9600"), (57_600, "57600"), (115_200, "115200")];

const KEYS: &[Key] = {
    use Key::*;
    &[Ok, Down, Ok, Up, Up, Ok, Down, Ok, Ok, Down, Ok, Back, Up]
};

fn view(ui: &mut Ui<'_>, s: &mut Settings) {
    ui.bottom(10, |ui| ProgressBar::new(s.contrast.into(), 63).show(ui));
    ui.menu("设置", |m| {
        m.toggle("背光", &mut s.backlight);
        m.number("对比度", &mut s.contrast, 0..=63);
        m.submenu("通信", |m| {
            m.choice("波特率", &mut s.baud, &BAUD_RATES);
        });
    });
}

impl Program for SettingsMenu {
    fn new() -> Self {
        Self {
            screen: Screen::with_strip(Theme::new(FONT)),
            settings: black_box(Settings {
                backlight: false,
                contrast: 32,
                baud: 9600,
            }),
        }
    }

    fn run<D: Present>(&mut self, display: &mut D) -> Result<(), D::Error> {
        let Self { screen, settings } = self;
        let mut view = |ui: &mut Ui<'_>| view(ui, settings);
        let (mut keys, mut now) = (black_box(KEYS).iter(), black_box(0));
        loop {
            match screen.render(now, display, &mut view)? {
                Some(wake_at) if screen.is_moving() => now = wake_at,
                _ => match keys.next() {
                    Some(&key) => _ = screen.input(key, &mut view),
                    None => return Ok(()),
                },
            }
        }
    }
}
