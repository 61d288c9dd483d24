use core::cell::{Cell, RefCell};

use dianzhen_core::{Canvas, Power, Present, PresentAsync, paint, paint_async};
use dianzhen_fonts::Text;

use super::powered::Powered;
use super::runner::State;
use crate::input::key::Key;
use crate::state::focus::Focus;
use crate::state::id::Name;
use crate::state::jump;
use crate::state::memory::Memory;
use crate::state::run::{Purpose, Run};
use crate::ui::part::{Report, Ui};
use crate::ui::shown::Shown;
use crate::ui::theme::Theme;

/// Runs a view: for a key, and to paint it.
///
/// A screen keeps only navigation, a pending edit and animation; the values stay in the
/// application. It paints in strips of `STRIP` bytes, in a buffer on the stack, and runs the view
/// once for each strip. A larger strip is faster, and the picture is the same.
///
/// ```
/// use dianzhen_widgets::{Key, Screen, Theme, Ui, fonts::CJK16};
///
/// let mut starts = 0;
/// let mut view = |ui: &mut Ui<'_>| {
///     ui.menu("电机", |m| {
///         if m.action("启动") {
///             starts += 1;
///         }
///     });
/// };
///
/// let mut screen: Screen = Screen::new(Theme::new(&CJK16));
/// assert!(screen.input(Key::Ok, &mut view));
/// assert!(!screen.input(Key::Back, &mut view), "there is nowhere to go back to");
/// assert_eq!(starts, 1);
/// ```
#[derive(Clone, Debug)]
pub struct Screen<const STRIP: usize = 512>(State);

/// A strip is filled and compared faster if it starts on a word.
#[repr(align(4))]
struct Words<const N: usize>([u8; N]);

impl Screen {
    /// A screen that paints in strips of 512 bytes.
    pub const fn new(theme: Theme) -> Self {
        Self::with_strip(theme)
    }
}

impl<const STRIP: usize> Screen<STRIP> {
    /// A screen with another size of strip, from 32 bytes: `Screen::<128>::with_strip(theme)`.
    pub const fn with_strip(theme: Theme) -> Self {
        Self(State {
            theme,
            memory: Memory::NEW,
        })
    }

    /// Gives the view a key, without painting, and returns whether a widget took it.
    ///
    /// Only here does the user change a value, or an action return `true`. The view gets the key
    /// in one run; it may also run without it, just before and after.
    pub fn input(&mut self, key: Key, mut view: impl FnMut(&mut Ui<'_>)) -> bool {
        self.0.with(&mut view).input(key)
    }

    /// Paints the view, and sends what changed to the display.
    ///
    /// `now` is in milliseconds, and may wrap. The result is the time at which something will
    /// have moved, on the same clock. With `None`, the picture lasts until a key or the data change.
    pub fn render<D: Present + ?Sized>(
        &mut self,
        now: u32,
        display: &mut D,
        mut view: impl FnMut(&mut Ui<'_>),
    ) -> Result<Option<u32>, D::Error> {
        let mut run = Run::NEW;
        self.0.start_picture(&mut run, now, display.format());
        let (power, mut buffer) = (&Cell::new(Power::Awake), Words([0; STRIP]));
        paint(&mut Powered { display, power }, &mut buffer.0, |canvas| {
            self.0.with(&mut view).paint(&mut run, canvas);
            power.set(self.power());
        })?;
        Ok(self.0.finish_picture(&run))
    }

    /// The async twin of [`render`](Self::render).
    pub async fn render_async<D: PresentAsync + ?Sized>(
        &mut self,
        now: u32,
        display: &mut D,
        mut view: impl FnMut(&mut Ui<'_>),
    ) -> Result<Option<u32>, D::Error> {
        let mut run = Run::NEW;
        self.0.start_picture(&mut run, now, display.format());
        let (power, mut buffer) = (&Cell::new(Power::Awake), Words([0; STRIP]));
        paint_async(&mut Powered { display, power }, &mut buffer.0, |canvas| {
            self.0.with(&mut view).paint(&mut run, canvas);
            power.set(self.power());
        })
        .await?;
        Ok(self.0.finish_picture(&run))
    }

    /// Whether the cursor or a scroll position is still gliding after a key.
    pub fn is_moving(&self) -> bool {
        self.0.memory.is_moving
    }

    /// Where the user is, as of the last key or picture.
    pub fn focus(&self) -> Focus<'_> {
        Focus(&self.0.memory)
    }

    /// Whether the view has [dimmed](Ui::dim_after) the display or put it to
    /// [sleep](Ui::sleep_after). The drivers follow by themselves; a backlight is yours to switch.
    pub fn power(&self) -> Power {
        self.0.memory.power
    }

    /// Cancels any edit, closes all pages, and selects the first row.
    pub fn go_home(&mut self, view: impl FnMut(&mut Ui<'_>)) {
        self.open(&[], view);
    }

    /// Cancels any edit, and selects the row, field or tab with this label or
    /// [id](crate::Menu::id) on the page on show. Returns whether there is one.
    pub fn select(&mut self, name: impl Text, mut view: impl FnMut(&mut Ui<'_>)) -> bool {
        jump::select(&mut self.0.with(&mut view), Name::of(&name))
    }

    /// Goes home, and then along the rows with these labels or [ids](crate::Menu::id).
    ///
    /// Pages, tabs and editors open; any other row is only selected. If a row is missing or disabled,
    /// the walk ends there and the result is `false`.
    ///
    /// ```
    /// # use dianzhen_widgets::{Screen, Theme, Ui, fonts::CJK16};
    /// let view = |ui: &mut Ui<'_>| {
    ///     ui.menu("设置", |m| m.submenu("报警", |m| m.value("温度", "85℃")));
    /// };
    /// let mut screen = Screen::new(Theme::new(&CJK16));
    /// assert!(screen.open(&["报警", "温度"], view));
    /// assert!(!screen.open(&["网络"], view));
    /// ```
    pub fn open(&mut self, path: &[&str], mut view: impl FnMut(&mut Ui<'_>)) -> bool {
        let names = path.iter().map(|name| Name::of(name));
        jump::open(&mut self.0.with(&mut view), names)
    }

    /// Calls `each` with every line of text that the view draws, for tests.
    ///
    /// The size of the display and the time are those of the last picture.
    pub fn inspect(&mut self, mut view: impl FnMut(&mut Ui<'_>), each: impl FnMut(&Shown<'_>)) {
        let each = RefCell::new(each);
        let report = |ui: &Ui<'_>, report: &Report<'_>| {
            if let Ok(mut each) = each.try_borrow_mut() {
                each(&Shown::new(ui, report));
            }
        };
        let mut reported = |ui: &mut Ui<'_>| {
            let mut ui = ui.within(ui.free);
            ui.reporter = Some(&report);
            view(&mut ui);
        };
        self.0.memory.guess_format();
        let canvas = &mut Canvas::without_bytes(self.0.memory.format);
        let mut run = Run {
            purpose: Purpose::Report,
            ..Run::NEW
        };
        self.0.with(&mut reported).run(&mut run, canvas);
    }
}
