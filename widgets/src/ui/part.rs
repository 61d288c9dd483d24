use core::fmt;

use dianzhen_core::{Canvas, Depth, Format};
use dianzhen_fonts::{Face, Text};
use embedded_graphics::primitives::Rectangle;

use super::area::{Area, dots, times};
use super::theme::Theme;
use crate::state::memory::Memory;
use crate::state::run::{Purpose, Run};

/// A view without its type. A `dyn FnMut` would put a second copy of a small one in flash.
pub(crate) trait View {
    fn describe(&mut self, ui: &mut Ui<'_>);
}

impl<F: FnMut(&mut Ui<'_>)> View for F {
    fn describe(&mut self, ui: &mut Ui<'_>) {
        self(ui);
    }
}

/// A line of text, as a test is told of it.
pub(crate) struct Report<'a> {
    pub(crate) text: &'a dyn Text,
    pub(crate) slot: &'a Area,
    pub(crate) fit: Fit,
}

/// Whether all of a text is there to be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fit {
    /// If its slot is large enough.
    Measured,
    /// All of it is there, in several lines or as a symbol.
    Whole,
    /// More lines follow that are not in sight.
    Continued,
}

pub(crate) type Reporter<'a> = &'a dyn Fn(&Ui<'_>, &Report<'_>);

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
pub struct Ui<'a> {
    pub(crate) free: Area,
    pub(crate) memory: &'a mut Memory,
    pub(crate) run: &'a mut Run,
    /// The number of pages around this part.
    pub(crate) depth: u8,
    /// Whether the text being drawn has the cursor.
    pub(crate) is_selected: bool,
    /// Unset while the focus is on a bar of tabs above this part.
    pub(crate) has_cursor: bool,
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
    pub(crate) fn new(
        memory: &'a mut Memory,
        run: &'a mut Run,
        canvas: &'a mut Canvas<'_>,
        theme: &Theme,
    ) -> Self {
        let (free, line) = (
            Area::of_size(memory.format.size()),
            dots(theme.font().height()),
        );
        Self {
            canvas: canvas.reborrow(),
            free,
            memory,
            run,
            depth: 0,
            is_selected: false,
            has_cursor: true,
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
        font.enter_picture(self.memory.picture);
        let mut inner = self.within(self.free);
        inner.set_font(font);
        let result = content(&mut inner);
        self.free = inner.free;
        result
    }

    /// A part with `area` as its free room and its clip.
    pub(crate) fn within(&mut self, area: Area) -> Ui<'_> {
        self.part(area, &area)
    }

    /// A part with the same free room and clip, whose theme and room are its own to change.
    pub(crate) fn within_clip(&mut self) -> Ui<'_> {
        self.part(self.free, &Area::of_visible(&self.canvas.visible()))
    }

    fn part(&mut self, free: Area, clip: &Area) -> Ui<'_> {
        Ui {
            canvas: clipped(&mut self.canvas, clip),
            free,
            memory: self.memory,
            run: self.run,
            ..*self
        }
    }

    pub(crate) fn set_font(&mut self, font: &'a dyn Face) {
        self.font = font;
        self.line = dots(font.height());
        self.gap = gap_for(self.line);
    }

    /// Whether drawing in `area` is worth the work.
    pub(crate) fn shows(&self, area: &Area) -> bool {
        self.canvas.is_visible(&area.rectangle()) || self.run.purpose == Purpose::Report
    }

    /// The part of `area` where drawing has an effect.
    pub(crate) fn visible_part(&self, area: &Area) -> Area {
        Area::of_visible(&self.canvas.visible_part(&area.rectangle()))
    }

    /// Whether nothing that this run draws will be seen or reported.
    pub(crate) fn is_input(&self) -> bool {
        matches!(self.run.purpose, Purpose::Look | Purpose::Input)
    }

    pub(crate) fn is_painting(&self) -> bool {
        self.run.purpose == Purpose::Paint
    }

    pub(crate) fn is_gray(&self) -> bool {
        self.memory.format.depth() == Depth::Gray
    }

    /// The least height of a menu's rows.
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
    pub(crate) fn gap(&self) -> i32 {
        self.gap
    }
}

/// The canvas, with drawing confined to `area` as well.
#[inline(never)]
pub(super) fn clipped<'a>(canvas: &'a mut Canvas<'_>, area: &Area) -> Canvas<'a> {
    canvas.with_clip(&area.rectangle())
}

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
