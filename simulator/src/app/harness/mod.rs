//! Tests of a screen, with no window.

mod snapshot;

use std::{
    fmt,
    ops::{Deref, DerefMut},
    path::Path,
};

use dianzhen_drivers::Power;
use dianzhen_widgets::Key;
use embedded_graphics::geometry::Point;
use ref_cast::{RefCastCustom, ref_cast_custom};

use super::{
    script::{Script, Step},
    session::{Session, describe_missing},
    setup::Setup,
    text::ShownText,
};
use crate::{Error, Model, Picture, bus::Traffic};

/// Drives a view in a test, in simulated time. [`Simulator::harness`](crate::Simulator::harness)
/// makes one.
///
/// Every method that does something renders afterwards, and panics if the chip model reports a
/// mistake.
///
/// ```
/// use dianzhen_drivers::{Jlx12864Oled, Module};
/// use dianzhen_simulator::Simulator;
/// use dianzhen_widgets::{Key, Ui};
///
/// fn view(ui: &mut Ui<'_>, [backlight, beeper]: &mut [bool; 2]) {
///     ui.menu("设置", |m| {
///         m.toggle("背光", backlight);
///         m.toggle("蜂鸣器", beeper);
///     });
/// }
///
/// let mut harness = Simulator::new(Jlx12864Oled::PANEL, [false; 2], view).harness();
/// harness.deny_missing_glyphs().deny_clipped_text();
/// harness.press(Key::Down).assert_selected("蜂鸣器");
///
/// harness.take_traffic();
/// harness.press(Key::Ok);
/// assert_eq!(harness.state(), &[false, true]);
/// assert!(harness.take_traffic().bytes < 1024);
/// ```
pub struct Harness<S> {
    session: Session<S>,
    denies_missing: bool,
    denies_clipped: bool,
}

#[track_caller]
fn or_fail<T>(result: Result<T, impl fmt::Display>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}

/// Doing things.
impl<S> Harness<S> {
    #[track_caller]
    pub(super) fn new(setup: Setup<S>) -> Self {
        let mut harness = Self {
            session: or_fail(Session::start(setup, false)),
            denies_missing: false,
            denies_clipped: false,
        };
        harness.settle();
        harness
    }

    /// Presses a key, and waits for the movement that it starts to end.
    #[track_caller]
    pub fn press(&mut self, key: Key) -> &mut Chain<S> {
        self.act(|session| session.play(&Script(vec![Step::Press(key)]), &mut ()))
    }

    /// Plays a script such as `down down ok wait:500`. Each key is [`press`](Self::press)ed.
    ///
    /// The keys are `up`, `down`, `left`, `right`, `ok`, `back` and `soft:N`; one of those after
    /// `held:` or `released:`, or two as a chord such as `up+down`; `next`, `previous` and
    /// `cycle`; `digit:N`, `point`, `sign` and `delete`.
    #[track_caller]
    pub fn keys(&mut self, script: &str) -> &mut Chain<S> {
        for step in or_fail(script.parse::<Script>()).0 {
            match step {
                Step::Press(key) => self.press(key),
                Step::Wait(ms) => self.advance(ms),
            };
        }
        Chain::of(self)
    }

    /// Presses a key and lets no time pass, so that a movement can be watched or interrupted.
    #[track_caller]
    pub fn input(&mut self, key: Key) -> &mut Chain<S> {
        self.session.input(key);
        self.act(|session| session.render(&mut ()))
    }

    /// Lets `ms` milliseconds pass, with a render at each time that was asked for.
    #[track_caller]
    pub fn advance(&mut self, ms: u32) -> &mut Chain<S> {
        self.act(|session| session.advance(ms, &mut ()))
    }

    /// Lets time pass until the cursor and the list are at rest, or for ten seconds at most.
    #[track_caller]
    pub fn settle(&mut self) -> &mut Chain<S> {
        self.act(|session| session.settle(&mut ()))
    }

    /// Changes the state, as the rest of the firmware would. No time passes.
    #[track_caller]
    pub fn update(&mut self, change: impl FnOnce(&mut S)) -> &mut Chain<S> {
        change(&mut self.session.state);
        self.act(|session| session.render(&mut ()))
    }

    /// Goes home and then along these rows, as
    /// [`Screen::open`](dianzhen_widgets::Screen::open) does, and fails if one is not there.
    #[track_caller]
    pub fn open(&mut self, path: &[&str]) -> &mut Chain<S> {
        assert!(self.session.open(path), "there is no way to {path:?}");
        self.act(|session| session.render(&mut ())).settle()
    }

    /// Fails if any frame, so far or from now on, shows a character that its font lacks.
    #[track_caller]
    pub fn deny_missing_glyphs(&mut self) -> &mut Chain<S> {
        self.denies_missing = true;
        self.act(|_| Ok(()))
    }

    /// Fails if a text does not fit its place, now or after any later step that ends at rest.
    #[track_caller]
    pub fn deny_clipped_text(&mut self) -> &mut Chain<S> {
        self.denies_clipped = true;
        self.act(|_| Ok(()))
    }

    #[track_caller]
    fn act(&mut self, action: impl FnOnce(&mut Session<S>) -> Result<(), Error>) -> &mut Chain<S> {
        or_fail(action(&mut self.session));
        let session = &self.session;
        let reports = session.model().reports();
        let mut faults: Vec<_> = reports.iter().map(|report| report.to_string()).collect();
        if self.denies_missing {
            let missing = session.missing.iter();
            faults.extend(missing.map(|(&c, text)| describe_missing(c, text)));
        }
        if self.denies_clipped && !session.screen.is_moving() {
            let clipped = session.shown.iter().filter(|shown| shown.is_clipped);
            faults.extend(clipped.map(|shown| format!("{:?} is clipped", shown.text)));
        }
        assert!(faults.is_empty(), "{}", faults.join("\n"));
        Chain::of(self)
    }
}

/// Looking at the result.
impl<S> Harness<S> {
    /// The application's state.
    pub fn state(&self) -> &S {
        &self.session.state
    }

    /// Whether the cursor or a list is still gliding.
    pub fn is_moving(&self) -> bool {
        self.session.screen.is_moving()
    }

    /// The simulated time in milliseconds. It starts at 0, and wraps.
    pub fn now(&self) -> u32 {
        self.session.now
    }

    /// When the next render is due; `None` if the MCU could sleep until a key.
    pub fn wake_at(&self) -> Option<u32> {
        (self.session.wake_in).map(|wait| self.now().wrapping_add(wait))
    }

    /// The power that the view asked for in the last render.
    pub fn power(&self) -> Power {
        self.session.display.driver.power
    }

    /// The text on the screen, in the order of drawing.
    pub fn shown(&self) -> &[ShownText] {
        &self.session.shown
    }

    /// The same, as strings.
    pub fn texts(&self) -> Vec<&str> {
        self.shown().iter().map(|shown| &*shown.text).collect()
    }

    /// The upright glass, dot by dot.
    pub fn picture(&self) -> Picture {
        self.model().picture()
    }

    /// The glass of a new module on which only the present frame is rendered. It differs from
    /// [`picture`](Self::picture) if the view draws something else each time that it runs, or
    /// changes with time and does not ask to be woken.
    #[track_caller]
    pub fn fresh_picture(&mut self) -> Picture {
        or_fail(self.session.render_afresh())
    }

    /// What has crossed the bus since the last call, or since before the display's `init`.
    pub fn take_traffic(&mut self) -> Traffic {
        self.model().take_traffic()
    }

    /// The modelled module, for its photo, its settings, or a trace of the bytes.
    pub fn model(&self) -> &Model {
        self.session.model()
    }

    /// Fails unless a text on the screen contains `text`.
    #[track_caller]
    pub fn assert_shows(&self, text: &str) -> &Self {
        let texts = self.texts();
        let is_shown = texts.iter().any(|shown| shown.contains(text));
        assert!(is_shown, "{text:?} is not shown; the screen has {texts:?}");
        self
    }

    /// Fails if a text on the screen contains `text`.
    #[track_caller]
    pub fn assert_hides(&self, text: &str) -> &Self {
        let texts = self.texts();
        let is_shown = texts.iter().any(|shown| shown.contains(text));
        assert!(!is_shown, "{text:?} is shown; the screen has {texts:?}");
        self
    }

    /// Fails unless the cursor is on a text that contains `text`.
    #[track_caller]
    pub fn assert_selected(&self, text: &str) -> &Self {
        let selected = self.shown().iter().filter(|shown| shown.is_selected);
        let selected: Vec<_> = selected.map(|shown| &shown.text).collect();
        assert!(
            selected.iter().any(|shown| shown.contains(text)),
            "{text:?} is not selected; the cursor is on {selected:?}"
        );
        self
    }

    /// Fails unless the glass equals the snapshot at `path`: a `.png` with a pixel a dot, or ASCII
    /// art in a `.txt`. Under `cargo test`, a relative path starts at the crate's folder.
    ///
    /// A mismatch or a missing file writes `PATH.diff.png`. With `DIANZHEN_ACCEPT=1` in the
    /// environment, the glass becomes the snapshot instead.
    #[track_caller]
    pub fn assert_snapshot(&self, path: impl AsRef<Path>) -> &Self {
        or_fail(snapshot::check(&self.picture(), path.as_ref()));
        self
    }

    /// Fails unless the part of the upright glass from `top_left` on equals `art`, in which `.`,
    /// `-`, `+` and `#` go from blank to full ink. Indentation and empty lines are ignored.
    #[track_caller]
    pub fn assert_art(&self, top_left: Point, art: &str) -> &Self {
        let (expected, glass) = (or_fail(snapshot::parse_art(art)), self.picture());
        let fits = |start: i32, length: u32, room: u32| {
            start >= 0 && i64::from(start) + i64::from(length) <= room.into()
        };
        assert!(
            fits(top_left.x, expected.width(), glass.width())
                && fits(top_left.y, expected.height(), glass.height()),
            "the art reaches past the edge of the glass"
        );
        let actual = Picture::from_fn(expected.width(), expected.height(), |x, y| {
            glass.level(x + top_left.x as u32, y + top_left.y as u32)
        });
        assert!(
            actual == expected,
            "{}\nexpected:\n{expected}\non the glass:\n{actual}",
            snapshot::mismatch(&expected, &actual)
        );
        self
    }
}

/// A [`Harness`] that has just done something. It has all of the harness's methods and passes for
/// a `&mut Harness`, and further keys can follow its assertions.
///
/// ```
/// # use dianzhen_drivers::{Jlx12864Oled, Module};
/// # let mut harness = dianzhen_simulator::Simulator::new(Jlx12864Oled::PANEL, (), |ui, ()| {
/// #     ui.menu("设置", |m| m.submenu("网络", |m| m.value("状态", "在线")));
/// # })
/// # .harness();
/// harness.keys("ok").assert_shows("在线").keys("back").assert_hides("在线");
/// ```
// A type of its own, since the harness's assertions must work through a shared reference.
#[derive(RefCastCustom)]
#[repr(transparent)]
pub struct Chain<S>(Harness<S>);

impl<S> Chain<S> {
    #[ref_cast_custom]
    fn of(harness: &mut Harness<S>) -> &mut Self;

    /// See [`Harness::assert_shows`].
    #[track_caller]
    pub fn assert_shows(&mut self, text: &str) -> &mut Self {
        self.0.assert_shows(text);
        self
    }

    /// See [`Harness::assert_hides`].
    #[track_caller]
    pub fn assert_hides(&mut self, text: &str) -> &mut Self {
        self.0.assert_hides(text);
        self
    }

    /// See [`Harness::assert_selected`].
    #[track_caller]
    pub fn assert_selected(&mut self, text: &str) -> &mut Self {
        self.0.assert_selected(text);
        self
    }

    /// See [`Harness::assert_snapshot`].
    #[track_caller]
    pub fn assert_snapshot(&mut self, path: impl AsRef<Path>) -> &mut Self {
        self.0.assert_snapshot(path);
        self
    }

    /// See [`Harness::assert_art`].
    #[track_caller]
    pub fn assert_art(&mut self, top_left: Point, art: &str) -> &mut Self {
        self.0.assert_art(top_left, art);
        self
    }
}

impl<S> Deref for Chain<S> {
    type Target = Harness<S>;

    fn deref(&self) -> &Harness<S> {
        &self.0
    }
}

impl<S> DerefMut for Chain<S> {
    fn deref_mut(&mut self) -> &mut Harness<S> {
        &mut self.0
    }
}

impl<S> fmt::Debug for Chain<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<S> fmt::Debug for Harness<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Harness")
            .field("display", &self.session.display)
            .field("now", &self.now())
            .field("texts", &self.texts())
            .finish_non_exhaustive()
    }
}
