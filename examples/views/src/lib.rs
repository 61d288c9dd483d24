//! The demo screens. The desktop shows all of them, and the boards show the [`instrument`].

#![no_std]

mod classic;
mod fonts;
mod gallery;
mod icons;
pub mod instrument;
mod iron;
mod printer;
mod reader;
mod supply;
mod ticker;

use core::cell::Cell;

use dianzhen_widgets::fonts::{CJK8, CJK12, CJK16};
use dianzhen_widgets::{Format, TextScroll, Theme, Ui};

use instrument::{Readings, Settings};
pub use {iron::Iron, printer::Printer, supply::Supply};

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
    /// A soldering iron with two buttons.
    Iron,
    /// A 3D printer with a knob.
    Printer,
    /// A bench supply with a keypad.
    Supply,
}

impl Demo {
    /// All demos, the default first.
    pub const ALL: [Self; 9] = [
        Self::Menu,
        Self::Dashboard,
        Self::Reader,
        Self::Gallery,
        Self::Fonts,
        Self::Classic,
        Self::Iron,
        Self::Printer,
        Self::Supply,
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
            Self::Iron => "iron",
            Self::Printer => "printer",
            Self::Supply => "supply",
        }
    }

    /// Describes the screen.
    pub fn view(self, ui: &mut Ui<'_>, state: &mut State) {
        match self {
            Self::Menu => {
                state.settings.is_contrast_capped = state.is_contrast_capped.get();
                instrument::menu(ui, &mut state.settings);
            }
            Self::Dashboard => instrument::dashboard(ui, &state.readings),
            Self::Reader => reader::view(ui, &mut state.reader),
            Self::Gallery => gallery::view(ui, &mut state.gallery, &state.readings),
            Self::Fonts => fonts::view(ui, &mut state.font),
            Self::Classic => classic::view(ui, &mut state.classic, &state.readings),
            Self::Iron => iron::view(ui, &mut state.iron),
            Self::Printer => printer::view(ui, &mut state.printer),
            Self::Supply => supply::view(ui, &mut state.supply),
        }
    }
}

/// The data of all demos.
#[derive(Clone, Debug, Default)]
pub struct State {
    /// What the menu edits.
    pub settings: Settings,
    /// What the menu is to know of the panel on show, which can change while a demo runs.
    pub is_contrast_capped: Cell<bool>,
    /// The soldering iron.
    pub iron: Iron,
    /// The 3D printer.
    pub printer: Printer,
    /// The bench supply.
    pub supply: Supply,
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
        (_, ..32) => Theme::new(&CJK8),
        (..96, ..64) => Theme::new(&CJK8).with_row_height(10),
        (..96, _) => Theme::new(&CJK12).with_row_height(28),
        _ => Theme::new(&CJK12),
    }
}
