use dianzhen_core::Shade;
use embedded_graphics::text::Alignment;

use crate::input::key::Key;
use crate::state::cursor::Cursor;
use crate::state::event::Event;
use crate::state::id::Name;
use crate::ui::area::Area;
use crate::ui::part::Ui;
use crate::ui::shapes::Pointing;

/// Which of `N` [`tabs`](Ui::tabs) is on show, and where the cursor was on each. The application
/// keeps it.
///
/// ```
/// use dianzhen_widgets::{Key, Screen, Tabs, Theme, Ui, fonts::CJK16};
///
/// let (mut tabs, mut is_on) = (Tabs::new(), false);
/// let mut view = |ui: &mut Ui<'_>| {
///     ui.tabs(&mut tabs, &["状态", "设置"], |ui, tab| match tab {
///         0 => ui.label("运行中"),
///         _ => ui.menu("", |m| _ = m.toggle("背光", &mut is_on)),
///     });
/// };
/// Screen::new(Theme::new(&CJK16)).input(Key::Right, &mut view);
/// assert_eq!(tabs.current(), 1);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Tabs<const N: usize> {
    bar: Bar,
    cursors: [Cursor; N],
}

#[derive(Clone, Copy, Debug)]
struct Bar {
    wanted: usize,
    /// The tab that the screen's cursor belongs to.
    shown: usize,
    is_focused: bool,
    /// The screen's count of its ways home, when the tabs last ran.
    homecomings: Option<u8>,
}

impl<const N: usize> Tabs<N> {
    /// On the first tab.
    pub const fn new() -> Self {
        Self {
            bar: Bar {
                wanted: 0,
                shown: 0,
                is_focused: false,
                homecomings: None,
            },
            cursors: [Cursor::FIRST; N],
        }
    }

    /// The index of the tab on show.
    pub const fn current(&self) -> usize {
        self.bar.wanted
    }

    /// Shows another tab, and so cancels any edit on this one. Past the end means the last.
    pub fn set_current(&mut self, index: usize) {
        self.bar.wanted = index.min(N.saturating_sub(1));
    }
}

impl<const N: usize> Default for Tabs<N> {
    fn default() -> Self {
        Self::new()
    }
}

/// Tabs.
impl Ui<'_> {
    /// A bar of tabs, and under it what `content` describes for the index of the current one.
    ///
    /// `Left` and `Right` change the tab. For devices without them, a `Back` that the content leaves
    /// puts the focus on the bar, where any arrow changes the tab and `Ok` returns. A page or an
    /// editor covers the bar. Going home shows the first tab, and resets all cursors.
    pub fn tabs<const N: usize>(
        &mut self,
        tabs: &mut Tabs<N>,
        labels: &[&str; N],
        mut content: impl FnMut(&mut Ui<'_>, usize),
    ) {
        const { assert!(N > 0, "there must be a tab") };
        self.run_tabs(&mut tabs.bar, &mut tabs.cursors, labels, &mut content);
    }

    fn run_tabs(
        &mut self,
        bar: &mut Bar,
        cursors: &mut [Cursor],
        labels: &[&str],
        content: &mut dyn FnMut(&mut Ui<'_>, usize),
    ) {
        if self.run.can_steer() {
            self.follow_home(bar, cursors);
            if !self.memory.is_open(self.depth) {
                self.steer_tabs(bar, labels);
            }
            self.change_tab(bar, cursors);
        }
        let mut room = self.free.take_all();
        // On glass of one line the bar is seen only while it has the focus.
        let spare = room.height - self.line;
        if !self.memory.covers(self.depth) && (spare >= self.line || bar.is_focused) {
            // First a row of ink on each side of the current label, and then a rule.
            let extra = if spare >= 3 * self.line {
                4
            } else {
                (spare - self.line).clamp(0, 2)
            };
            let area = room.take_top(self.line + extra);
            self.show_tabs(area, labels, bar);
        }
        if room.height >= self.line || !bar.is_focused {
            let mut part = self.within(room);
            part.has_cursor &= !bar.is_focused;
            content(&mut part, bar.shown);
        }
        if !bar.is_focused && self.pressed(Key::Back) {
            bar.is_focused = true;
        }
    }

    fn follow_home(&mut self, bar: &mut Bar, cursors: &mut [Cursor]) {
        let homecomings = self.memory.homecomings;
        if bar
            .homecomings
            .replace(homecomings)
            .is_some_and(|known| known != homecomings)
        {
            // A tab that the application has asked for since then still counts.
            let wanted = if bar.wanted == bar.shown {
                0
            } else {
                bar.wanted
            };
            (bar.wanted, bar.shown, bar.is_focused) = (wanted, 0, false);
            cursors.fill(Cursor::FIRST);
        }
    }

    /// Takes the keys and the names that are for the bar.
    fn steer_tabs(&mut self, bar: &mut Bar, labels: &[&str]) {
        let (tab, last) = (bar.wanted, labels.len().saturating_sub(1));
        if let Some(Event::Select { name, .. }) = self.run.event {
            bar.is_focused = false;
            if let Some(tab) = labels.iter().position(|label| Name::of(label) == name) {
                (bar.wanted, self.run.event, self.run.has_entered) = (tab, None, true);
            }
            return;
        }
        let Some(key) = self.run.key() else { return };
        bar.wanted = match key {
            Key::Left if tab > 0 => tab - 1,
            Key::Right => last.min(tab + 1),
            _ if !bar.is_focused || key.is_for_the_application() => return,
            // These are left to close the page, which will open again on the content.
            Key::Back | Key::Left => {
                bar.is_focused = self.depth == 0;
                return;
            }
            Key::Cycle if tab == last => 0,
            Key::Down | Key::Next | Key::Cycle => last.min(tab + 1),
            Key::Up | Key::Previous => tab.saturating_sub(1),
            _ => {
                bar.is_focused = key != Key::Ok;
                tab
            }
        };
        self.run.event = None;
    }

    fn change_tab(&mut self, bar: &mut Bar, cursors: &mut [Cursor]) {
        if bar.wanted == bar.shown {
            return;
        }
        if self.memory.is_open(self.depth) {
            // The old tab must run once more, to cancel its edit.
            self.run.return_to(self.depth);
            self.run.is_withheld = true;
            return;
        }
        let cursor = self.memory.cursor_mut(self.depth);
        if let Some(old) = cursors.get_mut(bar.shown) {
            *old = *cursor;
        }
        *cursor = cursors.get(bar.wanted).copied().unwrap_or(Cursor::FIRST);
        self.memory.return_to(self.depth);
        bar.shown = bar.wanted;
    }

    /// Shows all the labels if they fit, and else the current one between arrows.
    fn show_tabs(&mut self, mut area: Area, labels: &[&str], bar: &Bar) {
        if !self.shows(&area) {
            return;
        }
        if area.height >= self.line + 4 {
            area.take_bottom(1);
            self.fill(area.take_bottom(1), Shade::Ink);
        }
        let widest = labels
            .iter()
            .map(|label| self.measure(label))
            .max()
            .unwrap_or(0);
        let arrow = self.triangle_length() + 2;
        let fits = |width| area.column(0, labels.len()).width >= width;
        let shows_all = !bar.is_focused && fits(widest + 2);
        if !shows_all && area.width >= widest + 2 * arrow {
            let ends = [
                (bar.shown > 0, area.take_left(arrow), Pointing::Left),
                (
                    bar.shown + 1 < labels.len(),
                    area.take_right(arrow),
                    Pointing::Right,
                ),
            ];
            for (_, end, pointing) in ends.into_iter().filter(|end| end.0) {
                self.triangle(end, pointing, Shade::Ink);
            }
        }
        for (index, label) in labels.iter().enumerate() {
            let is_current = index == bar.shown;
            let slot = if shows_all {
                area.column(index, labels.len())
            } else {
                area
            };
            if shows_all || is_current {
                self.is_selected = is_current && bar.is_focused;
                self.text(label, slot, Alignment::Center, Shade::Ink);
            }
            if is_current && (shows_all || bar.is_focused) {
                self.invert(slot);
            }
        }
        self.is_selected = false;
    }
}
