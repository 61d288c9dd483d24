//! The interactive window.

mod controls;
mod desktop;
mod keyboard;
mod scene;
mod update;

use std::{
    collections::{HashSet, VecDeque},
    thread,
    time::{Duration, Instant},
};

use dianzhen_drivers::{Depth, Power};
use dianzhen_widgets::Key;

pub(super) use self::desktop::Desktop;
use self::{
    controls::{Command, Press},
    keyboard::Keyboard,
    scene::Scene,
    update::{Meter, Update},
};
use super::{
    options::Options,
    screenshot::screenshot,
    session::{Observer, Session},
};
use crate::{Error, Photo, Picture, photo::Look};

/// embedded-graphics-simulator cannot wait for an event, so this is how often it is asked.
const POLL: Duration = Duration::from_millis(20);
const FLASH: Duration = Duration::from_millis(300);
const NOTICE: Duration = Duration::from_secs(3);

/// Runs the session in real time until the window is closed.
pub(super) fn run<S>(
    mut desktop: Desktop,
    session: &mut Session<S>,
    options: &Options,
) -> Result<(), Error> {
    let mut window = Window::new(session, options)?;
    let module = window.session.model().module();
    let title = format!("dianzhen: {module}");
    let (opened, opened_at) = (Instant::now(), window.session.now);
    let mut shown = None;
    let mut keyboard = Keyboard::default();
    loop {
        for command in keyboard.read(desktop.poll(), Instant::now()) {
            match command {
                Command::Quit => return Ok(()),
                Command::Repaint => shown = None,
                command => window.obey(command),
            }
        }
        let clock = || opened_at.wrapping_add(opened.elapsed().as_millis() as u32);
        window.step(clock())?;
        let appearance = window.appearance();
        if shown.as_ref() != Some(&appearance) || appearance.is_sending {
            desktop.show(&title, window.compose(&appearance))?;
            shown = Some(appearance);
        } else {
            let dues = [window.due_in(clock()), keyboard.due_in(Instant::now())];
            let due = dues.into_iter().flatten().min().unwrap_or(POLL);
            thread::sleep(due.clamp(Duration::from_millis(1), POLL));
        }
    }
}

/// What the image depends on. It is drawn again only when this changes.
#[derive(Clone, Default, PartialEq)]
struct Appearance {
    last_update: Option<Instant>,
    scale: u32,
    quarter_turns: u32,
    help: bool,
    flashes: bool,
    real_speed: bool,
    is_flashing: bool,
    is_sending: bool,
    power: Power,
    notice: Option<(String, Instant)>,
}

struct Window<'a, S> {
    session: &'a mut Session<S>,
    meter: Meter,
    chosen: Appearance,
    keys: VecDeque<Press>,
    warned: HashSet<String>,
}

impl<'a, S> Window<'a, S> {
    fn new(session: &'a mut Session<S>, options: &Options) -> Result<Self, Error> {
        let mut meter = Meter::new(session.display.bus, options.clock);
        meter.rendered(session.model())?;
        session.play(&options.keys, &mut meter)?;
        Ok(Self {
            meter,
            chosen: Appearance {
                scale: options.scale(&session.model().module()),
                real_speed: options.real_speed,
                ..Appearance::default()
            },
            session,
            keys: VecDeque::new(),
            warned: HashSet::new(),
        })
    }

    fn obey(&mut self, command: Command) {
        let chosen = &mut self.chosen;
        match command {
            Command::Press(Press::Key(Key::Back)) | Command::Help if chosen.help => {
                chosen.help = false
            }
            Command::Help => chosen.help = true,
            Command::Press(press) => self.keys.push_back(press),
            Command::Flash => chosen.flashes ^= true,
            Command::RealSpeed => chosen.real_speed ^= true,
            Command::Turn => chosen.quarter_turns = (chosen.quarter_turns + 1) % 4,
            Command::Zoom(step) => {
                chosen.scale =
                    (chosen.scale.saturating_add_signed(step)).clamp(1, Photo::MAX_SCALE);
            }
            Command::Screenshot => {
                let photo = self.photo(&self.session.model().picture());
                let notice = match screenshot(&photo) {
                    Ok(path) => {
                        println!("Wrote {}", path.display());
                        format!("Wrote {}", path.file_name().unwrap_or_default().display())
                    }
                    Err(error) => {
                        eprintln!("error: {error}");
                        "No screenshot: see the terminal".into()
                    }
                };
                self.chosen.notice = Some((notice, Instant::now()));
            }
            Command::Repaint | Command::Quit => {}
        }
    }

    /// How long until the application wants to run, if it does.
    fn due_in(&self, now: u32) -> Option<Duration> {
        let slept = now.wrapping_sub(self.session.now);
        let wait = self.session.wake_in?.saturating_sub(slept);
        Some(Duration::from_millis(wait.into()))
    }

    /// Runs the application if it has work, unless it is still held up by the bus.
    fn step(&mut self, now: u32) -> Result<(), Error> {
        let has_work = !self.keys.is_empty() || self.due_in(now) == Some(Duration::ZERO);
        if has_work && !self.is_sending() {
            self.session.now = now;
            while let Some(press) = self.keys.pop_front() {
                self.press(press);
            }
            self.session.render(&mut self.meter)?;
        }
        for warning in self.session.take_warnings() {
            if self.warned.insert(warning.clone()) {
                eprintln!("warning: {warning}");
            }
        }
        Ok(())
    }

    fn press(&mut self, press: Press) {
        match press {
            Press::Key(key) => _ = self.session.input(key),
            Press::DigitOrSoft(digit) => {
                if !self.session.input(Key::Digit(digit)) {
                    self.session.input(Key::Soft(digit - 1));
                }
            }
            Press::SignOrZoom => {
                if !self.session.input(Key::Sign) {
                    self.obey(Command::Zoom(-1));
                }
            }
        }
    }

    fn is_sending(&self) -> bool {
        let is_under_way = |update: &Update| update.began.elapsed() < update.duration;
        self.chosen.real_speed && self.meter.last.as_ref().is_some_and(is_under_way)
    }

    fn appearance(&self) -> Appearance {
        let is_fresh =
            (self.meter.last.as_ref()).is_some_and(|update| update.began.elapsed() < FLASH);
        let is_sending = self.is_sending();
        Appearance {
            last_update: self.meter.last.as_ref().map(|update| update.began),
            is_sending,
            power: self.session.display.driver.power,
            is_flashing: self.chosen.flashes && (is_fresh || is_sending),
            notice: (self.chosen.notice.clone()).filter(|(_, since)| since.elapsed() < NOTICE),
            ..self.chosen.clone()
        }
    }

    fn turned(&self, picture: &Picture) -> Picture {
        (0..self.chosen.quarter_turns).fold(picture.clone(), |picture, _| {
            let (width, height) = (picture.width(), picture.height());
            Picture::from_fn(height, width, |x, y| picture.level(width - 1 - y, x))
        })
    }

    fn photo(&self, picture: &Picture) -> Photo {
        let look = Look::of(&self.session.model().board().device);
        Photo::new(&self.turned(picture), &look, self.chosen.scale)
    }

    fn compose(&self, appearance: &Appearance) -> Photo {
        let (model, last) = (self.session.model(), self.meter.last.as_ref());
        let picture = match last {
            Some(update) if appearance.is_sending => update.so_far(model),
            _ => model.picture(),
        };
        let cost = last.map_or_else(String::new, |update| {
            let ms = update.duration.as_secs_f64() * 1e3;
            format!("Last update: {} bytes, {ms:.2} ms", update.bytes)
        });
        let modes = [
            (appearance.power == Power::Dimmed, "dimmed"),
            (appearance.power == Power::Asleep, "asleep"),
            (appearance.flashes, "flash"),
            (appearance.real_speed, "real speed"),
        ];
        let modes: Vec<_> = modes
            .iter()
            .filter(|mode| mode.0)
            .map(|mode| mode.1)
            .collect();
        let about = match &appearance.notice {
            Some((notice, _)) => notice.clone(),
            None => self.describe_hardware(),
        };
        let flash = last.filter(|_| appearance.is_flashing);
        Scene {
            photo: self.photo(&picture),
            scale: appearance.scale,
            flash: flash.map(|update| self.turned(&update.written)),
            status: [[&cost, &modes.join(", ")], [&about, "H: help"]],
            help: appearance.help,
        }
        .compose()
    }

    fn describe_hardware(&self) -> String {
        let display = &self.session.display;
        let module = display.model.module();
        let gray = if display.panel().depth() == Depth::Gray {
            " gray"
        } else {
            ""
        };
        let clock = match f64::from(self.meter.hertz) {
            hertz @ 1e6.. => format!("{} MHz", hertz / 1e6),
            hertz => format!("{} kHz", hertz / 1e3),
        };
        let (width, height) = (module.width(), module.height());
        let bus = display.bus.name().to_uppercase();
        format!("{module} {width}x{height}{gray}, {bus} at {clock}")
    }
}
