//! The loop that a firmware would run: input, tick, render, sleep.

use std::collections::BTreeMap;

use dianzhen_drivers::Surface;
use dianzhen_widgets::{Key, fonts::layout};

use super::{
    display::SimulatedDisplay,
    screen::AnyScreen,
    script::{Script, Step},
    setup::{ApplySettings, Setup, Tick, View},
    text::ShownText,
};
use crate::{Error, Model, Picture};

/// A movement that lasts longer than this is taken to be endless, and not waited for.
const LONGEST_MOVEMENT_MS: u32 = 10_000;

/// Watches simulated time go by.
pub(super) trait Observer {
    /// A key is about to be pressed.
    fn before_key(&mut self) {}
    /// The glass has stayed as it is for `ms`.
    fn waited(&mut self, _ms: u32) {}
    fn rendered(&mut self, _model: &Model) -> Result<(), Error> {
        Ok(())
    }
}

impl Observer for () {}

pub(super) struct Session<S> {
    pub(super) state: S,
    pub(super) screen: Box<dyn AnyScreen>,
    pub(super) display: SimulatedDisplay,
    pub(super) now: u32,
    /// The milliseconds until the screen or the application wants to run again.
    pub(super) wake_in: Option<u32>,
    /// The text that the last render showed.
    pub(super) shown: Vec<ShownText>,
    /// Each character that a font has lacked, with the first text that it was in.
    pub(super) missing: BTreeMap<char, String>,
    view: View<S>,
    tick: Tick<S>,
    settings: ApplySettings<S>,
}

impl<S> Session<S> {
    /// Initialises the display and shows the first frame.
    pub(super) fn start(mut setup: Setup<S>, traced: bool) -> Result<Self, Error> {
        let mut display = SimulatedDisplay::new(&setup.hardware)?;
        if traced {
            display.model.start_trace();
        }
        display.driver.start()?;
        // The settings may turn the screen, and the theme depends on that.
        (setup.settings)(&setup.state, &mut display);
        let mut session = Self {
            state: setup.state,
            screen: (setup.new_screen)((setup.theme)(display.driver.format())),
            display,
            now: 0,
            wake_in: None,
            shown: Vec::new(),
            missing: BTreeMap::new(),
            view: setup.view,
            tick: setup.tick,
            settings: setup.settings,
        };
        session.render(&mut ())?;
        Ok(session)
    }

    pub(super) fn model(&self) -> &Model {
        &self.display.model
    }

    /// Returns whether a widget took the key.
    pub(super) fn input(&mut self, key: Key) -> bool {
        let Self { view, state, .. } = self;
        self.screen.input(key, &mut |ui| view(ui, state))
    }

    pub(super) fn open(&mut self, path: &[&str]) -> bool {
        let Self { view, state, .. } = self;
        self.screen.open(path, &mut |ui| view(ui, state))
    }

    /// The present frame, on a module that has shown nothing before it.
    pub(super) fn render_afresh(&mut self) -> Result<Picture, Error> {
        let Self { view, state, .. } = self;
        let mut display = SimulatedDisplay::new(&self.display.hardware)?;
        display.driver.start()?;
        (self.settings)(state, &mut display);
        let mut screen = self.screen.duplicate();
        screen.render(self.now, &mut display.driver, &mut |ui| view(ui, state))?;
        Ok(display.model.picture())
    }

    pub(super) fn render(&mut self, observer: &mut dyn Observer) -> Result<(), Error> {
        let Self { view, state, .. } = self;
        let now = self.now;
        let tick_at = (self.tick)(state, now);
        (self.settings)(state, &mut self.display);
        let driver = &mut self.display.driver;
        let render_at = self.screen.render(now, driver, &mut |ui| view(ui, state))?;
        // A time that has come already still lets the clock move, or this would never end.
        let tick_in = tick_at.map(|time| (time.wrapping_sub(now) as i32).max(1) as u32);
        let render_in = render_at.map(|time| time.wrapping_sub(now).max(1));
        self.wake_in = tick_in.into_iter().chain(render_in).min();
        self.model().mark_frame();
        self.read_text();
        observer.rendered(self.model())
    }

    fn read_text(&mut self) {
        let Self { view, state, .. } = self;
        self.shown.clear();
        // On a copy, so that looking changes nothing that a board would not.
        self.screen
            .duplicate()
            .inspect(&mut |ui| view(ui, state), &mut |shown| {
                let mut text = String::new();
                shown
                    .text()
                    .for_each_chunk(&mut |chunk| text.push_str(chunk));
                layout::missing(shown.font(), &&text, |c| {
                    self.missing.entry(c).or_insert_with(|| text.clone());
                });
                self.shown.push(ShownText {
                    text,
                    area: shown.area(),
                    is_clipped: shown.is_clipped(),
                    is_selected: shown.is_selected(),
                });
            });
    }

    /// Lets `ms` pass, and renders whenever that was asked for.
    pub(super) fn advance(
        &mut self,
        mut ms: u32,
        observer: &mut dyn Observer,
    ) -> Result<(), Error> {
        while ms > 0 {
            let step = self.wake_in.map_or(ms, |wake_in| wake_in.min(ms));
            ms -= step;
            self.now = self.now.wrapping_add(step);
            self.wake_in = self.wake_in.map(|wake_in| wake_in - step);
            observer.waited(step);
            if self.wake_in == Some(0) {
                self.render(observer)?;
            }
        }
        Ok(())
    }

    /// Lets time pass until the cursor and the list have come to rest.
    pub(super) fn settle(&mut self, observer: &mut dyn Observer) -> Result<(), Error> {
        let mut patience = LONGEST_MOVEMENT_MS;
        while let Some(step) = self.wake_in.filter(|&step| step <= patience)
            && self.screen.is_moving()
        {
            patience -= step;
            self.advance(step, observer)?;
        }
        Ok(())
    }

    pub(super) fn play(
        &mut self,
        script: &Script,
        observer: &mut dyn Observer,
    ) -> Result<(), Error> {
        self.settle(observer)?;
        for step in &script.0 {
            match *step {
                Step::Wait(ms) => self.advance(ms, observer)?,
                Step::Press(key) => {
                    self.settle(observer)?;
                    observer.before_key();
                    self.input(key);
                    self.render(observer)?;
                    self.settle(observer)?;
                }
            }
        }
        Ok(())
    }

    /// The model's reports and the missing glyphs since the last call, a line each.
    pub(super) fn take_warnings(&mut self) -> Vec<String> {
        let reports = self.model().take_reports().into_iter();
        let reports = reports.map(|report| format!("the chip reports: {report}"));
        let missing = std::mem::take(&mut self.missing).into_iter();
        reports
            .chain(missing.map(|(c, text)| describe_missing(c, &text)))
            .collect()
    }
}

pub(super) fn describe_missing(c: char, text: &str) -> String {
    format!("the font lacks {c:?} (U+{:04X}) in {text:?}", u32::from(c))
}
