pub(crate) mod area;
mod layout;
mod shapes;
pub(crate) mod shown;
mod text;
pub(crate) mod theme;

use core::fmt;

use dianzhen_core::{Canvas, Depth, Format};
use dianzhen_fonts::{Face, Text};
use embedded_graphics::primitives::Rectangle;

pub(crate) use shapes::Pointing;

use crate::state::memory::Memory;
use crate::state::motion::{FRAME_MS, Motion};
use crate::state::run::{Jump, Run};
use crate::ui::area::{Area, dots, times};
use crate::{Key, Theme};

/// A view without its type. A `dyn FnMut` would put a second copy of a small one in flash.
pub(crate) trait View {
    fn describe(&mut self, ui: &mut Ui<'_>);
}

impl<F: FnMut(&mut Ui<'_>)> View for F {
    fn describe(&mut self, ui: &mut Ui<'_>) {
        self(ui);
    }
}

/// Why the view runs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Purpose {
    Input,
    Paint,
    Report,
}

/// Is told of each line of text, and of its slot.
pub(crate) type Reporter<'a> = &'a dyn Fn(&Ui<'_>, &dyn Text, &Area);

/// The part of the screen that a view describes.
///
/// Widgets take their room from the top of what is free. A menu, a chart and the like take all
/// that is left, so what goes under or beside them comes first, with [`bottom`](Self::bottom),
/// [`left`](Self::left) or [`right`](Self::right).
///
/// A widget of your own is a function that takes room and paints it:
///
/// ```
/// use dianzhen_widgets::{Key, Screen, Shade, Theme, Ui, fonts::CJK16};
///
/// fn lamp(ui: &mut Ui<'_>, is_lit: &mut bool) {
///     *is_lit ^= ui.pressed(Key::Ok);
///     let area = ui.allocate(8);
///     ui.paint(|canvas| canvas.fill(&area, if *is_lit { Shade::Ink } else { Shade::Light }));
/// }
///
/// let mut is_lit = false;
/// Screen::new(Theme::new(&CJK16)).input(Key::Ok, |ui| lamp(ui, &mut is_lit));
/// assert!(is_lit);
/// ```
// Small fields first, since Thumb's short instructions reach only the first 32 bytes.
#[repr(C)]
pub struct Ui<'a> {
    pub(crate) free: Area,
    pub(crate) memory: &'a mut Memory,
    pub(crate) run: &'a mut Run,
    /// The number of pages around this part.
    pub(crate) depth: u8,
    /// Whether the text being drawn has the cursor.
    pub(crate) is_selected: bool,
    pub(crate) purpose: Purpose,
    pub(crate) theme: Theme,
    pub(crate) font: &'a dyn Face,
    /// The height of the font.
    pub(crate) line: i32,
    gap: i32,
    /// Unless the run paints, it has a clip and no dots.
    pub(crate) canvas: Canvas<'a>,
    pub(crate) reporter: Option<Reporter<'a>>,
}

impl<'a> Ui<'a> {
    #[inline(always)]
    pub(crate) fn new(
        memory: &'a mut Memory,
        run: &'a mut Run,
        canvas: &'a mut Canvas<'_>,
        purpose: Purpose,
        theme: &Theme,
    ) -> Self {
        let (free, line) = (
            Area::of_size(memory.format.size()),
            dots(theme.font().height()),
        );
        Self {
            canvas: canvas.with_clip(&free.rectangle()),
            free,
            memory,
            run,
            depth: 0,
            is_selected: false,
            purpose,
            theme: *theme,
            font: theme.font(),
            line,
            gap: gap_for(line),
            reporter: None,
        }
    }

    /// The room that is still free, in the coordinates of the screen.
    pub fn area(&self) -> Rectangle {
        self.free.rectangle()
    }

    /// Takes `height` dots from the top of the free room, or as many as are left.
    pub fn allocate(&mut self, height: u32) -> Rectangle {
        self.free.take_top(dots(height)).rectangle()
    }

    /// Draws on the strip that is being painted. In a run for a key, `painter` is not called.
    ///
    /// The canvas has the coordinates of the screen, and is clipped to this part of it.
    pub fn paint(&mut self, painter: impl FnOnce(&mut Canvas<'_>)) {
        if self.is_painting() {
            painter(&mut self.canvas);
        }
    }

    /// Takes `key`, if it was pressed and no widget before this call has taken it.
    pub fn pressed(&mut self, key: Key) -> bool {
        let is_pressed = self.run.key() == Some(key);
        if is_pressed {
            self.run.event = None;
        }
        is_pressed
    }

    /// The time of the picture, in milliseconds. In a run for a key, that of the last picture.
    pub fn now(&self) -> u32 {
        self.memory.now
    }

    /// Asks for another picture in at most `milliseconds`.
    #[inline(never)]
    pub fn wake_in(&mut self, milliseconds: u32) {
        self.run.wake_in = Some(milliseconds.min(self.run.wake_in.unwrap_or(u32::MAX)));
    }

    /// The size and depth of the whole screen.
    pub fn format(&self) -> Format {
        self.memory.format
    }

    /// The font of text that is drawn here.
    pub fn font(&self) -> &'a dyn Face {
        self.font
    }

    /// The theme of what is drawn here.
    pub fn theme(&self) -> Theme {
        self.theme
    }

    /// Changes the theme, and with it the font, for the rest of this part of the view.
    ///
    /// A view that starts with this can take its look and language from the application's data.
    pub fn set_theme(&mut self, theme: Theme) {
        self.theme = theme;
        self.set_font(theme.font());
    }

    /// Runs `content` with another font. Unlike a theme's, it need not be `'static`.
    pub fn with_font<R>(&mut self, font: &dyn Face, content: impl FnOnce(&mut Ui<'_>) -> R) -> R {
        let mut inner = self.within(self.free);
        inner.set_font(font);
        let result = content(&mut inner);
        self.free = inner.free;
        result
    }

    /// Leaves the page that this part is on. It acts only in a run for a key.
    pub fn go_back(&mut self) {
        if let Some(depth) = self.depth.checked_sub(1) {
            self.run.jump = Some(Jump::Back(depth));
        }
    }

    /// Closes all pages, and selects the first row. It acts only in a run for a key.
    pub fn go_home(&mut self) {
        self.run.jump = Some(Jump::Home);
    }

    /// A part with `area` as its free room and its clip.
    #[inline(never)]
    pub(crate) fn within(&mut self, area: Area) -> Ui<'_> {
        Ui {
            canvas: self.canvas.with_clip(&area.rectangle()),
            free: area,
            memory: self.memory,
            run: self.run,
            ..*self
        }
    }

    /// Makes `area` the free room, and confines drawing to it from now on.
    #[inline]
    pub(crate) fn confine(&mut self, area: &Area) {
        self.free = *area;
        self.canvas.confine(&area.rectangle());
    }

    #[inline]
    pub(crate) fn set_font(&mut self, font: &'a dyn Face) {
        self.font = font;
        self.line = dots(font.height());
        self.gap = gap_for(self.line);
    }

    /// Whether drawing in `area` is worth the work.
    #[inline(never)]
    pub(crate) fn shows(&self, area: &Area) -> bool {
        self.canvas.is_visible(&area.rectangle()) || self.purpose == Purpose::Report
    }

    /// The part of `area` where drawing has an effect.
    #[inline(never)]
    pub(crate) fn visible_part(&self, area: &Area) -> Area {
        Area::of_visible(&self.canvas.visible_part(&area.rectangle()))
    }

    #[inline]
    pub(crate) fn is_input(&self) -> bool {
        self.purpose == Purpose::Input
    }

    #[inline]
    pub(crate) fn is_painting(&self) -> bool {
        self.purpose == Purpose::Paint
    }

    #[inline]
    pub(crate) fn is_gray(&self) -> bool {
        self.memory.format.depth() == Depth::Gray
    }

    /// The least height of a menu's rows.
    #[inline]
    pub(crate) fn row_height(&self) -> i32 {
        match self.theme.row_height {
            0 => (self.line + 7) & !7,
            height => self.line.max(height.into()),
        }
    }

    /// The height of a title or of soft keys: a row's, unless rows are very tall.
    pub(crate) fn bar_height(&self) -> i32 {
        self.row_height().min(self.line + times(self.line, 3))
    }

    /// The space that keeps text off an edge or a neighbour.
    #[inline]
    pub(crate) fn gap(&self) -> i32 {
        self.gap
    }

    /// Keeps the pictures coming until `motion` ends.
    pub(crate) fn follow(&mut self, motion: Motion) {
        if motion.is_moving() {
            self.run.is_moving = true;
            self.wake_in(FRAME_MS);
        }
    }
}

#[inline]
fn gap_for(line: i32) -> i32 {
    times(line + 2, 6).max(2)
}

impl fmt::Debug for Ui<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Ui")
            .field("area", &self.area())
            .finish_non_exhaustive()
    }
}
