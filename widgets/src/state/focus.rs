use core::fmt;

use dianzhen_fonts::Text;

use super::id::Name;
use super::memory::Memory;
use super::search::Hit;

/// Where the user is: from `ui.focus()` in a view, and from `screen.focus()` outside.
///
/// Rows, fields and pages are named by their labels, or by their ids if they have one.
///
/// ```
/// use dianzhen_widgets::{Key, Screen, Theme, Ui, Visit, fonts::CJK16};
///
/// let mut level = 3u8;
/// let mut view = |ui: &mut Ui<'_>| {
///     ui.menu("设置", |m| m.submenu("声音", |m| _ = m.number("音量", &mut level, 0..=9)));
/// };
/// let (mut screen, mut was_open) = (Screen::new(Theme::new(&CJK16)), false);
/// screen.open(&["声音", "音量"], &mut view);
/// assert!(screen.focus().is_on("音量") && screen.focus().is_editing());
/// assert_eq!(screen.focus().visit("声音", &mut was_open), Some(Visit::Entered));
///
/// screen.go_home(&mut view);
/// assert_eq!(screen.focus().visit("声音", &mut was_open), Some(Visit::Left));
/// ```
#[derive(Clone, Copy)]
pub struct Focus<'a>(pub(crate) &'a Memory);

/// What has become of a page: see [`Focus::visit`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Visit {
    /// It has been opened.
    Entered,
    /// It has been closed, in whatever way.
    Left,
}

impl Focus<'_> {
    /// The number of open pages. It is 0 in the outermost menu.
    pub fn depth(&self) -> usize {
        match self.0.was_away {
            true => 0,
            false => self.0.page_depth().into(),
        }
    }

    /// Whether the cursor is on the row or field with this name, on the page on show.
    pub fn is_on(&self, name: impl Text) -> bool {
        self.is_named(self.depth(), &name)
    }

    /// The index of the selected row in the menu on show, headings counted. A form has none.
    pub fn row(&self) -> Option<usize> {
        let is_menu = !self.0.cursor(self.depth() as u8).is_in_form;
        let row = self.row_at(self.depth()).filter(|_| is_menu)?;
        Some(row.index as usize)
    }

    /// Whether an editor, or the list of a choice, is open.
    pub fn is_editing(&self) -> bool {
        !self.0.was_away && self.0.is_open(self.0.page_depth())
    }

    /// Whether the page or submenu with this name is open, even under further pages.
    pub fn is_in(&self, name: impl Text) -> bool {
        (0..self.depth()).any(|depth| self.is_named(depth, &name))
    }

    /// Says once that a page has been entered, and once that it has been left.
    ///
    /// The application keeps `was_open` for this, from `false`.
    pub fn visit(&self, name: impl Text, was_open: &mut bool) -> Option<Visit> {
        let is_open = self.is_in(name);
        let visit = if is_open { Visit::Entered } else { Visit::Left };
        (core::mem::replace(was_open, is_open) != is_open).then_some(visit)
    }

    fn is_named(&self, depth: usize, name: &dyn Text) -> bool {
        self.row_at(depth)
            .is_some_and(|row| row.id.name == Name::of(name))
    }

    fn row_at(&self, depth: usize) -> Option<Hit> {
        self.0.cursor(depth as u8).row.filter(|_| !self.0.was_away)
    }
}

impl fmt::Debug for Focus<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Focus")
            .field("depth", &self.depth())
            .field("row", &self.row())
            .field("is_editing", &self.is_editing())
            .finish_non_exhaustive()
    }
}
