//! The menu. Its body runs in *walks*: to find a row, to act on one, or to show some.

mod cells;
mod cursor;
mod drive;
mod pages;
mod rows;
mod search;
mod step;
mod viewport;

use core::{fmt, num::NonZeroU16, ops::Range};

use dianzhen_core::{Bitmap, Shade};
use dianzhen_fonts::Text;

use search::{Candidate, Row, Search};
pub(crate) use search::{Site, name_of};
pub(crate) use step::step;
use viewport::Viewport;

use crate::{Ui, state::memory::Level, ui::area::Area};

/// What a row does with `Ok`. Rows of different kinds are never taken for each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Heading,
    Plain,
    Page,
    Choice,
    Number,
    Fields,
    Text,
}

/// What a row has to do in this walk.
pub(crate) enum Turn {
    Skip,
    Show,
    Pressed,
    /// Its page or editor covers the menu.
    Open,
}

enum Walk<'a> {
    Find(Search),
    Press,
    Open,
    Show(&'a Viewport<'a>),
}

/// The rows of a menu, one line of code each.
///
/// A row is bound to the application's own data. Those that return `bool` return `true` once,
/// when the user acts on them or confirms an edit. Rows may be under an `if` or in a loop, and the
/// cursor stays on its row when others come and go.
///
/// ```
/// use dianzhen_widgets::{Key, Number, Screen, Theme, Ui, fonts::CJK16};
///
/// let (mut is_on, mut millivolts) = (true, 3300u16);
/// let mut view = |ui: &mut Ui<'_>| {
///     ui.menu("电源", |m| {
///         m.toggle("输出", &mut is_on);
///         let volts = Number::new(0..=5000).with_step(100).with_decimals(3).with_unit("V");
///         m.enabled(is_on).number("电压", &mut millivolts, volts);
///     });
/// };
///
/// let mut screen = Screen::new(Theme::new(&CJK16));
/// for key in [Key::Down, Key::Ok, Key::Up, Key::Ok] {
///     screen.input(key, &mut view);
/// }
/// assert_eq!(millivolts, 3400);
/// ```
#[repr(C)] // With `ui` first, a pointer to one is a pointer to the other.
pub struct Menu<'a> {
    pub(crate) ui: Ui<'a>,
    level: Level,
    /// What the cursor is on, after a search that found a row.
    row: Row,
    next: Modifiers,
    /// The length of the list whose item is being described.
    list_len: Option<NonZeroU16>,
    /// The number of the row to come.
    index: u32,
    /// The rows that this walk is about.
    window: Range<u32>,
    walk: Walk<'a>,
    id: u32,
    icon: Option<Icon>,
    /// The row being shown.
    cell: Cell,
}

/// What was said of the row to come.
#[derive(Clone, Copy, Default)]
#[repr(align(4))]
struct Modifiers {
    is_disabled: bool,
    has_id: bool,
    has_icon: bool,
}

#[derive(Clone, Copy)]
struct Icon {
    bitmap: Bitmap<'static>,
    /// A pointer, so that a program with no icon has no code for one.
    show: fn(&mut Menu<'_>, &mut Area),
}

#[derive(Clone, Copy, Default)]
struct Cell {
    area: Area,
    shade: Shade,
    has_icon: bool,
    is_locked: bool,
}

impl<'a> Menu<'a> {
    /// How many levels a menu can have, the outermost included. A deeper page is shown disabled.
    pub const MAX_DEPTH: usize = 5;

    /// How many rows a menu can have. Those past it are left out.
    pub const MAX_ROWS: usize = u16::MAX as usize;

    /// Sets whether the next row can be used. A disabled row ignores `Ok`. It is dim on a gray
    /// display, and has a padlock on a mono one.
    pub fn enabled(&mut self, is_enabled: bool) -> &mut Self {
        self.next.is_disabled = !is_enabled;
        self
    }

    /// Gives the next row an icon.
    pub fn icon(&mut self, icon: Bitmap<'static>) -> &mut Self {
        self.icon = Some(Icon {
            bitmap: icon,
            show: |menu, room| menu.show_icon(room),
        });
        self.next.has_icon = true;
        self
    }

    /// Names the next row, in place of its label, for the cursor and for
    /// [`Screen::open`](crate::Screen::open).
    ///
    /// Rows from a loop need one if their labels change or repeat, or if a row can be replaced
    /// by another at one stroke, which would otherwise pass for a change of label.
    pub fn id(&mut self, id: impl Text) -> &mut Self {
        if matches!(self.walk, Walk::Find(_)) {
            (self.id, self.next.has_id) = (name_of(&id), true);
        }
        self
    }

    /// `len` rows, of which only those in sight are described: `item` adds the one row that has
    /// the index it is given. Ten thousand cost no more than ten.
    ///
    /// ```
    /// # use dianzhen_widgets::Ui;
    /// fn view(ui: &mut Ui<'_>, records: &[u16]) {
    ///     ui.menu("记录", |m| {
    ///         m.list(records.len(), |m, i| {
    ///             m.value(format_args!("第{i}次"), format_args!("{}", records[i]));
    ///         });
    ///     });
    /// }
    /// ```
    pub fn list(&mut self, len: usize, mut item: impl FnMut(&mut Menu<'_>, usize)) {
        self.walk_list(len, &mut item);
    }

    /// Leaves this menu's page. It acts only in a run for a key, as after an action.
    pub fn go_back(&mut self) {
        self.ui.go_back();
    }

    /// Closes all pages, and selects the first row. It acts only in a run for a key.
    pub fn go_home(&mut self) {
        self.ui.go_home();
    }

    #[inline(always)]
    fn new(ui: Ui<'a>, level: Level) -> Self {
        Self {
            ui,
            level,
            row: Row::NONE,
            walk: Walk::Press,
            index: 0,
            window: 0..0,
            list_len: None,
            next: Modifiers::default(),
            id: 0,
            icon: None,
            cell: Cell::default(),
        }
    }

    /// Runs `body` for the walk that is set, and returns the number of its rows.
    #[inline(never)]
    fn walk(&mut self, window: Range<u32>, body: Body<'_>) -> u16 {
        (self.window, self.index) = (window, 0);
        self.forget_modifiers();
        body.add_to(self);
        self.index.min(Self::MAX_ROWS as u32) as u16
    }

    fn walk_list(&mut self, len: usize, item: &mut dyn FnMut(&mut Menu<'_>, usize)) {
        let (first, window, outer) = (self.index, self.window.clone(), self.list_len);
        let len = len.min(Self::MAX_ROWS) as u16;
        let end = first.saturating_add(len.into());
        self.list_len = NonZeroU16::new(len);
        for index in window.start.max(first)..window.end.min(end) {
            self.forget_modifiers();
            // A second row from one item falls outside this window.
            (self.index, self.window) = (index, index..index + 1);
            item(self, (index - first) as usize);
        }
        self.forget_modifiers();
        (self.index, self.window, self.list_len) = (end, window, outer);
    }

    #[inline(always)]
    fn forget_modifiers(&mut self) {
        self.next = Modifiers::default();
    }

    /// Counts a row, and says what it has to do.
    #[track_caller]
    #[inline(always)]
    pub(crate) fn visit(&mut self, label: &dyn Text, kind: Kind) -> Turn {
        self.visit_at(label, Site::of_caller(kind))
    }

    #[inline(never)]
    fn visit_at(&mut self, label: &dyn Text, site: Site) -> Turn {
        let index = self.index;
        // Rows outside a list are described anyway, so a search may as well see them all.
        let is_searched = matches!(self.walk, Walk::Find(_)) && self.list_len.is_none();
        let turn = match is_searched || self.window.contains(&index) {
            true => self.turn_of(label, site),
            false => Turn::Skip,
        };
        self.index = index.saturating_add(1);
        self.forget_modifiers();
        turn
    }

    #[inline(never)]
    fn turn_of(&mut self, label: &dyn Text, site: Site) -> Turn {
        let index = self.index;
        if index >= Self::MAX_ROWS as u32 {
            return Turn::Skip;
        }
        let is_too_deep = site.is(Kind::Page) && usize::from(self.ui.depth) + 1 >= Self::MAX_DEPTH;
        let is_enabled = !self.next.is_disabled && !is_too_deep;
        match &mut self.walk {
            Walk::Find(search) => {
                let (id, list_len) = (self.next.has_id.then_some(self.id), self.list_len);
                search.offer(&Candidate {
                    index: index as u16,
                    label,
                    id,
                    site,
                    is_enabled,
                    list_len,
                });
                Turn::Skip
            }
            Walk::Show(viewport) => {
                // Dithered hanzi cannot be read, so mono shows a padlock instead.
                let is_dim = !is_enabled && self.ui.is_gray();
                self.cell = Cell {
                    area: viewport.cell(index),
                    shade: if is_dim { Shade::Light } else { Shade::Ink },
                    has_icon: self.next.has_icon,
                    is_locked: !is_enabled && !is_dim,
                };
                self.ui.is_selected = self.has_row() && index == self.level.cursor.into();
                Turn::Show
            }
            _ if site != self.level.site || !is_enabled => Turn::Skip,
            Walk::Press => Turn::Pressed,
            Walk::Open => Turn::Open,
        }
    }
}

/// What adds a menu's rows, without its type: see [`View`](crate::ui::View).
trait Rows {
    fn add_to(&mut self, menu: &mut Menu<'_>);
}

impl<F: FnMut(&mut Menu<'_>)> Rows for F {
    fn add_to(&mut self, menu: &mut Menu<'_>) {
        self(menu);
    }
}

type Body<'a> = &'a mut dyn Rows;

impl fmt::Debug for Menu<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Menu")
            .field("cursor", &self.level.cursor)
            .finish_non_exhaustive()
    }
}
