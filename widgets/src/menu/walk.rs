use core::{fmt, num::NonZeroU16, ops::Range};

use dianzhen_core::Bitmap;
use dianzhen_fonts::Text;

use crate::state::focus::Focus;
use crate::state::id::{Kind, Name, Site};
use crate::state::memory::MAX_DEPTH;
use crate::state::run::Turn;
use crate::state::search::{Candidate, Search, Trait, Traits};
use crate::ui::part::Ui;
use crate::widgets::cell::{Cell, Icon};

/// What the body of a menu is running for.
pub(super) enum Walk {
    Find,
    /// To give the cursor's row this turn.
    Act(Turn, Site),
    Show,
    /// To show the help of the cursor's row, which has this index.
    Help(u32),
    /// A page has borrowed the menu, and the rows after it have nothing to do.
    Over,
}

/// What adds a menu's rows, without its type: see [`View`](crate::ui::part::View).
pub(super) trait Rows {
    fn add_to(&mut self, menu: &mut Menu<'_>);
}

impl<F: FnMut(&mut Menu<'_>)> Rows for F {
    fn add_to(&mut self, menu: &mut Menu<'_>) {
        self(menu);
    }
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
// One of these serves all open levels, so that a level costs little stack.
pub struct Menu<'a> {
    pub(super) ui: Ui<'a>,
    pub(super) walk: Walk,
    pub(super) search: Search,
    /// The number of the row to come.
    pub(super) index: u32,
    /// The rows that this walk is about.
    window: Range<u32>,
    /// The length of the list whose item is being described.
    list_len: Option<NonZeroU16>,
    /// What was said of the row to come.
    pub(super) next: Traits,
    id: Name,
    /// The row being shown.
    pub(super) cell: Cell,
}

impl<'a> Menu<'a> {
    /// How many levels a menu can have, the outermost included. A deeper page is shown disabled.
    pub const MAX_DEPTH: usize = MAX_DEPTH;

    /// How many rows a menu can have. Those past it are left out.
    pub const MAX_ROWS: usize = u16::MAX as usize;

    /// Sets whether the next row can be used. A disabled row ignores `Ok`. It is dim on a gray
    /// display, and has a padlock on a mono one.
    pub fn enabled(&mut self, is_enabled: bool) -> &mut Self {
        self.next.set(Trait::Disabled, !is_enabled);
        self
    }

    /// Gives the next row an icon.
    pub fn icon(&mut self, icon: Bitmap<'static>) -> &mut Self {
        self.cell.icon = Some(Icon::new(icon));
        self.next.set(Trait::Icon, true);
        self
    }

    /// Names the next row, in place of its label, for the cursor and for
    /// [`Screen::open`](crate::Screen::open).
    ///
    /// Rows from a loop need one if their labels change or repeat, or if a row can be replaced
    /// by another at one stroke, which would otherwise pass for a change of label. So do
    /// rows that one helper function makes for different settings, unless it is `#[track_caller]`.
    pub fn id(&mut self, id: impl Text) -> &mut Self {
        if matches!(self.walk, Walk::Find) {
            self.id = Name::of(&id);
            self.next.set(Trait::Id, true);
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

    /// Where the user is.
    pub fn focus(&self) -> Focus<'_> {
        self.ui.focus()
    }

    /// Does what [`Ui::select`] does. Call it once, as after an action.
    pub fn select(&mut self, name: impl Text) {
        self.ui.select(name);
    }

    /// A menu in all the free room of `ui`.
    pub(super) fn new(ui: &'a mut Ui<'_>) -> Self {
        let area = ui.free.take_all();
        Self {
            ui: ui.within(area),
            walk: Walk::Over,
            search: Search::new(),
            index: 0,
            window: 0..0,
            list_len: None,
            next: Traits::default(),
            id: Name::EMPTY,
            cell: Cell::NOWHERE,
        }
    }

    /// Runs `body` for the walk that is set, and returns the number of its rows.
    pub(super) fn run_walk(&mut self, window: Range<u32>, body: &mut dyn Rows) -> u16 {
        self.window = window.start..window.end.min(Self::MAX_ROWS as u32);
        (self.index, self.list_len) = (0, None);
        self.forget_modifiers();
        body.add_to(self);
        self.index.min(Self::MAX_ROWS as u32) as u16
    }

    fn walk_list(&mut self, len: usize, item: &mut dyn FnMut(&mut Menu<'_>, usize)) {
        let (first, window, outer) = (self.index, self.window.clone(), self.list_len);
        // Other rows are described anyway, so only in a list does a search keep to its reach.
        let wanted = match self.walk {
            Walk::Find if outer.is_none() => self.search.window(),
            _ => window.clone(),
        };
        let len = len.min(Self::MAX_ROWS) as u16;
        let end = first.saturating_add(len.into()).min(Self::MAX_ROWS as u32);
        self.list_len = NonZeroU16::new(len);
        for index in wanted.start.max(first)..wanted.end.min(end) {
            self.forget_modifiers();
            // A second row from one item falls outside this window.
            (self.index, self.window) = (index, index..index + 1);
            item(self, (index - first) as usize);
        }
        self.forget_modifiers();
        (self.index, self.window, self.list_len) = (end, window, outer);
    }

    /// Makes the rest of this walk pass over all rows.
    pub(super) fn end_walk(&mut self) {
        (self.walk, self.window) = (Walk::Over, 0..0);
    }

    fn forget_modifiers(&mut self) {
        self.next = Traits::default();
    }

    /// Counts a row, and says what it has to do.
    #[track_caller]
    pub(super) fn visit(&mut self, label: &dyn Text, kind: Kind) -> Turn {
        match self.skip() {
            true => Turn::Skip,
            false => self.take_turn(label, Site::of_caller(kind)),
        }
    }

    /// Counts the row to come if this walk is not about it, and returns whether it did.
    pub(super) fn skip(&mut self) -> bool {
        let is_skipped = !self.window.contains(&self.index);
        if is_skipped {
            self.count_row();
        }
        is_skipped
    }

    fn count_row(&mut self) {
        self.index = self.index.wrapping_add(1);
        self.forget_modifiers();
    }

    // Out of line, so that a row outside the window costs a few instructions.
    #[inline(never)]
    pub(super) fn take_turn(&mut self, label: &dyn Text, site: Site) -> Turn {
        let turn = self.turn_of(label, site);
        self.count_row();
        turn
    }

    fn turn_of(&mut self, label: &dyn Text, site: Site) -> Turn {
        let (ui, index) = (&mut self.ui, self.index);
        if site.kind == Kind::Page && usize::from(ui.depth) + 1 >= MAX_DEPTH {
            self.next.set(Trait::Disabled, true);
        }

        match &self.walk {
            Walk::Find => self.search.offer(&Candidate {
                index,
                site,
                label,
                id: self.id,
                traits: self.next,
                list_len: self.list_len,
            }),
            Walk::Show => {
                let is_cursor = ui.run.viewport.cursor == Some(index as u16);
                self.cell
                    .place(ui, ui.cell_at(index), self.next.has(Trait::Disabled));
                self.cell.icon.take_if(|_| !self.next.has(Trait::Icon));
                ui.is_selected = is_cursor && ui.has_cursor;
                return if is_cursor && ui.memory.draft.is_some() {
                    Turn::Open
                } else {
                    Turn::Show
                };
            }
            Walk::Act(turn, wanted) if site == *wanted => return *turn,
            _ => {}
        }
        Turn::Skip
    }
}

impl fmt::Debug for Menu<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Menu")
            .field("cursor", &self.ui.memory.cursor(self.ui.depth).index())
            .finish_non_exhaustive()
    }
}
