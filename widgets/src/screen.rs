use core::cell::RefCell;

use dianzhen_core::{Canvas, Depth, Format, Present, PresentAsync, paint, paint_async};
use dianzhen_fonts::Text;
use embedded_graphics::geometry::Size;

use crate::menu::name_of;
use crate::state::memory::Memory;
use crate::state::run::{Event, Jump, Run};
use crate::ui::area::Area;
use crate::ui::{Purpose, View};
use crate::{Key, Shown, Theme, Ui};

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
pub struct Screen<const STRIP: usize = 512>(Runner);

impl Screen {
    /// A screen that paints in strips of 512 bytes.
    pub const fn new(theme: Theme) -> Self {
        Self::with_strip(theme)
    }
}

impl<const STRIP: usize> Screen<STRIP> {
    /// A screen with another size of strip, from 32 bytes: `Screen::<128>::with_strip(theme)`.
    pub const fn with_strip(theme: Theme) -> Self {
        Self(Runner {
            theme,
            memory: Memory::new(),
        })
    }

    /// Runs the view once, without painting, and returns whether a widget took the key.
    ///
    /// Only here does a value change, or an action return `true`.
    pub fn input(&mut self, key: Key, mut view: impl FnMut(&mut Ui<'_>)) -> bool {
        let event = match self.0.memory.dialogs {
            0 => Event::Key(key),
            _ => Event::DialogKey(key),
        };
        self.0.handle(event, &mut view)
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
        let mut run = self.0.start_picture(now, display.format());
        paint(display, &mut [0; STRIP], |canvas| {
            self.0.paint(&mut run, canvas, &mut view)
        })?;
        Ok(run.wake_in.map(|delay| now.wrapping_add(delay)))
    }

    /// The async twin of [`render`](Self::render).
    pub async fn render_async<D: PresentAsync + ?Sized>(
        &mut self,
        now: u32,
        display: &mut D,
        mut view: impl FnMut(&mut Ui<'_>),
    ) -> Result<Option<u32>, D::Error> {
        let mut run = self.0.start_picture(now, display.format());
        paint_async(display, &mut [0; STRIP], |canvas| {
            self.0.paint(&mut run, canvas, &mut view)
        })
        .await?;
        Ok(run.wake_in.map(|delay| now.wrapping_add(delay)))
    }

    /// Whether the cursor or a scroll position is still gliding after a key.
    pub fn is_moving(&self) -> bool {
        self.0.memory.is_moving
    }

    /// Cancels any edit, closes all pages, and selects the first row.
    pub fn go_home(&mut self, mut view: impl FnMut(&mut Ui<'_>)) {
        self.0.handle(Event::Cancel, &mut view);
        self.0.memory.enter(0, 0);
    }

    /// Goes home, and then along the rows with these labels or [ids](crate::Menu::id).
    ///
    /// Pages and editors open; any other row is only selected. If a row is missing or disabled,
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
        self.go_home(&mut view);
        path.iter().enumerate().all(|(depth, label)| {
            usize::from(self.0.memory.depth) == depth
                && self.0.handle(Event::Open(name_of(label)), &mut view)
        })
    }

    /// Calls `each` with every line of text that the view draws, for tests.
    ///
    /// The size of the display and the time are those of the last picture.
    pub fn inspect(&mut self, mut view: impl FnMut(&mut Ui<'_>), each: impl FnMut(&Shown<'_>)) {
        let each = RefCell::new(each);
        let report = |ui: &Ui<'_>, text: &dyn Text, slot: &Area| {
            if let Ok(mut each) = each.try_borrow_mut() {
                each(&Shown::new(ui, text, *slot));
            }
        };
        let mut reported = |ui: &mut Ui<'_>| {
            let mut ui = ui.within(ui.free);
            ui.reporter = Some(&report);
            view(&mut ui);
        };
        let canvas = &mut Canvas::without_bytes(self.0.memory.format);
        (self.0).run(&mut Run::default(), canvas, Purpose::Report, &mut reported);
    }
}

/// The screen without its size parameter, so that flash holds one copy.
#[derive(Clone, Debug)]
struct Runner {
    theme: Theme,
    memory: Memory,
}

impl Runner {
    fn handle(&mut self, event: Event, view: &mut dyn View) -> bool {
        let mut run = Run {
            event: Some(event),
            ..Run::default()
        };
        let nowhere = &mut Canvas::without_bytes(Format::new(Size::zero(), Depth::Mono));
        self.run(&mut run, nowhere, Purpose::Input, view);
        match run.jump {
            Some(Jump::Back(depth)) => self.memory.return_to(depth),
            Some(Jump::Home) => self.memory.enter(0, 0),
            None => {}
        }
        run.event.is_none()
    }

    fn start_picture(&mut self, now: u32, format: Format) -> Run {
        self.memory.now = now;
        self.memory.format = format;
        self.memory.motion.advance(now);
        Run::default()
    }

    fn paint(&mut self, run: &mut Run, canvas: &mut Canvas<'_>, view: &mut dyn View) {
        self.run(run, canvas, Purpose::Paint, view);
        run.is_settled = true;
    }

    #[inline(never)]
    fn run(
        &mut self,
        run: &mut Run,
        canvas: &mut Canvas<'_>,
        purpose: Purpose,
        view: &mut dyn View,
    ) {
        (run.menus, run.dialogs) = (0, 0);
        view.describe(&mut Ui::new(
            &mut self.memory,
            run,
            canvas,
            purpose,
            &self.theme,
        ));
        self.memory.is_ok_focused &= self.memory.dialogs == run.dialogs;
        self.memory.dialogs = run.dialogs;
        self.memory.is_moving = run.is_moving;
    }
}
