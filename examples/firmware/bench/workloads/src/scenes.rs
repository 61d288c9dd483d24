//! Updates of real screens: the default theme and strip, and every picture until all is at rest.

use dianzhen_widgets::Key::{self, Down, Up};
use dianzhen_widgets::fonts::{CJK12, CJK16, CJK16_COMPACT, Face, GlyphCache};
use dianzhen_widgets::{Present, Screen, Theme, Ui};

use crate::pump::{self, Pump};

type View = fn(&mut Ui<'_>, &mut Pump);

/// What a scene is shown on, over SPI.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Glass {
    /// 128x64 on an SSD1309.
    Oled,
    /// 256x128 in gray on an ST75256.
    Gray,
    /// 128x64 through the ssd1306 crate's `DrawTarget`. Its flush is not counted.
    Foreign,
}

/// One key, or one new measurement.
#[derive(Clone, Copy)]
pub struct Scene {
    pub name: &'static str,
    pub glass: Glass,
    pub theme: Theme,
    view: View,
    /// The keys that lead to the scene.
    lead_in: &'static [Key],
    key: Option<Key>,
    has_glyph_cache: bool,
}

const TO_THE_DEEPEST_EDITOR: &[Key] = &[
    Down,
    Down,
    Down,
    Down,
    Down,
    Down,
    Down,
    Down,
    Down,
    Key::Ok,
    Key::Ok,
    Key::Ok,
];

pub static SCENES: &[Scene] = &[
    scene("step", pump::menu).press(&[], Down),
    scene("step-still", pump::menu).press(&[], Down).still(),
    scene("scroll", pump::menu).press(&[Down; 4], Down),
    scene("scroll-16px", pump::menu)
        .press(&[Down; 4], Down)
        .in_font(&CJK16),
    scene("scroll-compact", pump::menu)
        .press(&[Down; 4], Down)
        .in_font(&CJK16_COMPACT)
        .cached(),
    scene("deep-edit", pump::menu).press(TO_THE_DEEPEST_EDITOR, Up),
    scene("dashboard", pump::dashboard),
    scene("paragraph", pump::help),
    scene("dialog", pump::question).press(&[], Down),
    scene("reader-600", pump::leaflet).press(&[Down], Down),
    scene("reader-6000", pump::manual).press(&[Down], Down),
    scene("reader-6000-far", pump::manual_far_down).press(&[Down], Down),
    scene("blank", pump::blank),
    scene("blank-gray", pump::blank).gray(),
    scene("step-gray", pump::menu).press(&[], Down).gray(),
    scene("scroll-gray", pump::menu)
        .press(&[Down; 7], Down)
        .gray(),
    scene("dashboard-gray", pump::dashboard).gray(),
    scene("paragraph-gray", pump::help).gray(),
    scene("dialog-gray", pump::question).press(&[], Down).gray(),
    Scene {
        glass: Glass::Foreign,
        ..scene("dashboard-any-display", pump::dashboard)
    },
];

const fn scene(name: &'static str, view: View) -> Scene {
    Scene {
        name,
        glass: Glass::Oled,
        theme: Theme::new(&CJK12),
        view,
        lead_in: &[],
        key: None,
        has_glyph_cache: false,
    }
}

impl Scene {
    const fn press(mut self, lead_in: &'static [Key], key: Key) -> Self {
        (self.lead_in, self.key) = (lead_in, Some(key));
        self
    }

    const fn in_font(mut self, font: &'static (dyn Face + Sync)) -> Self {
        self.theme = Theme::new(font);
        self
    }

    const fn cached(mut self) -> Self {
        self.has_glyph_cache = true;
        self
    }

    const fn still(mut self) -> Self {
        self.theme = self.theme.with_animation(false);
        self
    }

    const fn gray(mut self) -> Self {
        self.glass = Glass::Gray;
        self.in_font(&CJK16)
    }
}

/// The application that plays a scene.
pub struct Player<const STRIP: usize> {
    scene: &'static Scene,
    screen: Screen<STRIP>,
    cache: Option<GlyphCache<'static, dyn Face + Sync, 1500>>,
    pump: Pump,
    now: u32,
}

impl<const STRIP: usize> Player<STRIP> {
    /// `screen` is new, and has the scene's theme.
    pub fn new(scene: &'static Scene, screen: Screen<STRIP>) -> Self {
        Self {
            scene,
            screen,
            cache: (scene.has_glyph_cache).then(|| GlyphCache::new(scene.theme.font())),
            pump: Pump::default(),
            now: 0,
        }
    }

    /// Shows the screen as it is before the update.
    pub fn prepare<D: Present>(&mut self, display: &mut D) -> Result<(), D::Error> {
        self.play(None, display)?;
        (self.scene.lead_in.iter()).try_for_each(|&key| self.play(Some(key), display))
    }

    /// The part that is counted.
    pub fn update<D: Present>(&mut self, display: &mut D) -> Result<(), D::Error> {
        self.pump.readings += 1;
        self.play(self.scene.key, display)
    }

    fn play<D: Present>(&mut self, key: Option<Key>, display: &mut D) -> Result<(), D::Error> {
        let (describe, pump) = (self.scene.view, &mut self.pump);
        let mut view = |ui: &mut Ui<'_>| match &self.cache {
            Some(font) => ui.with_font(font, |ui| describe(ui, pump)),
            None => describe(ui, pump),
        };
        if let Some(key) = key {
            self.screen.input(key, &mut view);
        }
        loop {
            match (self.screen).render(self.now, display, &mut view)? {
                Some(wake_at) if self.screen.is_moving() => self.now = wake_at,
                _ => return Ok(()),
            }
        }
    }
}
