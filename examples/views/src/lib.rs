//! The demo screens. The desktop shows all of them, and the boards show the [`instrument`].

#![no_std]

mod classic;
mod fonts;
mod gallery;
mod icons;
pub mod instrument;
mod reader;

use dianzhen_widgets::fonts::{CJK12, CJK16};
use dianzhen_widgets::{Format, TextScroll, Theme, Ui};

use instrument::{Readings, Settings};

/// A demo screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Demo {
    /// The settings of an instrument.
    Menu,
    /// Its readings.
    Dashboard,
    /// A long text.
    Reader,
    /// Every widget.
    Gallery,
    /// Every bundled font.
    Fonts,
    /// The kind of screen that the modules' manuals show.
    Classic,
}

impl Demo {
    /// All demos, the default first.
    pub const ALL: [Self; 6] = [
        Self::Menu,
        Self::Dashboard,
        Self::Reader,
        Self::Gallery,
        Self::Fonts,
        Self::Classic,
    ];

    /// The name that `--screen` takes.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Menu => "menu",
            Self::Dashboard => "dashboard",
            Self::Reader => "reader",
            Self::Gallery => "gallery",
            Self::Fonts => "fonts",
            Self::Classic => "classic",
        }
    }

    /// Describes the screen.
    pub fn view(self, ui: &mut Ui<'_>, state: &mut State) {
        match self {
            Self::Menu => instrument::menu(ui, &mut state.settings),
            Self::Dashboard => instrument::dashboard(ui, &state.readings),
            Self::Reader => reader::view(ui, &mut state.reader),
            Self::Gallery => gallery::view(ui, &mut state.gallery, &state.readings),
            Self::Fonts => fonts::view(ui, &mut state.font),
            Self::Classic => classic::view(ui, &mut state.classic, &state.readings),
        }
    }
}

/// The data of all demos.
#[derive(Clone, Debug, Default)]
pub struct State {
    /// What the menu edits.
    pub settings: Settings,
    readings: Readings,
    reader: TextScroll,
    gallery: gallery::Gallery,
    font: usize,
    classic: classic::Classic,
}

impl State {
    /// The data at power-on.
    pub fn new() -> Self {
        Self::default()
    }

    /// Brings the readings up to `now`, and returns when they next change.
    pub fn tick(&mut self, now: u32) -> Option<u32> {
        Some(self.readings.tick(now))
    }
}

/// The theme that suits a screen of this size.
pub fn theme(format: Format) -> Theme {
    match (format.size().width, format.size().height) {
        (192.., 96..) => Theme::new(&CJK16).with_row_height(20),
        (..96, _) => Theme::new(&CJK12).with_row_height(28),
        _ => Theme::new(&CJK12),
    }
}
