//! The builder that programs and tests start from.

use std::{env, fmt, process::ExitCode};

use dianzhen_drivers::{Format, Panel, Rotation};
use dianzhen_widgets::{Screen, Theme, Ui, fonts::CJK16};

use super::{
    command,
    display::{Hardware, SimulatedDisplay},
    harness::Harness,
    screen,
    setup::Setup,
};
use crate::{Bus, Tint};

/// A view and its state `S` on a simulated panel. [`run`](Self::run) it as a program, or test it
/// with its [`harness`](Self::harness).
///
/// ```
/// use dianzhen_drivers::{Jlx12864Oled, Module};
/// use dianzhen_simulator::Simulator;
/// use dianzhen_widgets::Ui;
/// use std::process::ExitCode;
///
/// fn view(ui: &mut Ui<'_>, backlight: &mut bool) {
///     ui.menu("设置", |m| {
///         m.toggle("背光", backlight);
///     });
/// }
///
/// let simulator = Simulator::new(Jlx12864Oled::PANEL, false, view);
/// // A program's `main` would return `simulator.run()`.
/// assert!(*simulator.harness().keys("ok").state());
/// ```
#[must_use]
pub struct Simulator<S>(Setup<S>);

impl<S> Simulator<S> {
    /// Shows `view` on `panel`: a module's `PANEL`, or any other glass that the drivers can
    /// describe. It starts upright, with a frame, on SPI if the panel has it, in the 16 px font.
    pub fn new(panel: Panel, state: S, view: impl FnMut(&mut Ui<'_>, &mut S) + 'static) -> Self {
        Self(Setup {
            hardware: Hardware {
                panel,
                bus: None,
                rotation: Rotation::Deg0,
                frameless: false,
                tint: None,
            },
            state,
            view: Box::new(view),
            screens: Vec::new(),
            theme: Box::new(|_| Theme::new(&CJK16)),
            new_screen: |theme| Box::new(Screen::new(theme)),
            tick: Box::new(|_, _| None),
            settings: Box::new(|_, _| {}),
        })
    }

    /// Chooses the theme. It is given the screen's format, since the command line may choose
    /// another panel.
    pub fn with_theme(mut self, theme: impl Fn(Format) -> Theme + 'static) -> Self {
        self.0.theme = Box::new(theme);
        self
    }

    /// Chooses the bus.
    pub fn with_bus(mut self, bus: Bus) -> Self {
        self.0.hardware.bus = Some(bus);
        self
    }

    /// Turns the picture on the glass.
    pub fn with_rotation(mut self, rotation: Rotation) -> Self {
        self.0.hardware.rotation = rotation;
        self
    }

    /// Chooses whether the driver keeps checksums in place of a frame.
    pub fn with_frameless(mut self, frameless: bool) -> Self {
        self.0.hardware.frameless = frameless;
        self
    }

    /// Paints in strips of `STRIP` bytes, as [`Screen::with_strip`] does.
    pub fn with_strip<const STRIP: usize>(mut self) -> Self {
        self.0.new_screen = screen::with_strip::<STRIP>;
        self
    }

    /// Chooses the colours of the glass.
    pub fn with_tint(mut self, tint: Tint) -> Self {
        self.0.hardware.tint = Some(tint);
        self
    }

    /// Adds a view that `--screen NAME` shows in place of the main one.
    pub fn with_screen(
        mut self,
        name: &'static str,
        view: impl FnMut(&mut Ui<'_>, &mut S) + 'static,
    ) -> Self {
        self.0.screens.push((name, Box::new(view)));
        self
    }

    /// Lets the state change by itself, as a clock or a sensor does. `tick` runs before each
    /// render with the time in milliseconds, and returns the time at which it next has work.
    pub fn with_tick(mut self, tick: impl FnMut(&mut S, u32) -> Option<u32> + 'static) -> Self {
        self.0.tick = Box::new(tick);
        self
    }

    /// Lets the state act on the display. `apply` runs before each render; a setting that has not
    /// changed sends nothing.
    ///
    /// ```
    /// use dianzhen_drivers::{Module, Mzl05};
    /// use dianzhen_simulator::Simulator;
    ///
    /// let mut harness = Simulator::new(Mzl05::PANEL, false, |_, _| {})
    ///     .with_settings(|inverse, display| display.set_inverse(*inverse))
    ///     .harness();
    /// harness.update(|inverse| *inverse = true);
    /// assert_eq!(harness.picture().inked(), 128 * 64);
    /// ```
    pub fn with_settings(mut self, apply: impl FnMut(&S, &mut SimulatedDisplay) + 'static) -> Self {
        self.0.settings = Box::new(apply);
        self
    }

    /// Does what the program's command line says, and returns what `main` should.
    ///
    /// With no options it opens the window, which needs the feature `window`. With `--png`,
    /// `--gif`, `--pgm` or `--trace` it runs headless, and `--help` lists the rest. Options
    /// override what was chosen here. Errors go to the terminal.
    #[must_use = "return this from `main`"]
    pub fn run(self) -> ExitCode {
        command::run(self.0, env::args_os())
    }

    /// Initialises the display and renders the first frame, for a test.
    ///
    /// # Panics
    ///
    /// If the panel is impossible or lacks the bus.
    #[track_caller]
    pub fn harness(self) -> Harness<S> {
        Harness::new(self.0)
    }
}

impl<S> fmt::Debug for Simulator<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (f.debug_struct("Simulator"))
            .field("hardware", &self.0.hardware)
            .finish_non_exhaustive()
    }
}
