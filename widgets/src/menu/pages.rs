//! The rows that open a page.

use dianzhen_fonts::Text;

use super::{Kind, Menu, Turn};
use crate::ui::{Pointing, View};
use crate::{Key, Ui};

/// The options of a choice, without the type of their values.
trait Names {
    fn count(&self) -> usize;

    fn at(&self, index: usize) -> &str;
}

impl<T> Names for &[(T, &str)] {
    fn count(&self) -> usize {
        self.len()
    }

    fn at(&self, index: usize) -> &str {
        self.get(index).map_or("?", |(_, name)| name)
    }
}

/// Rows that open a page.
impl Menu<'_> {
    /// A menu inside this one, with the label as its title.
    #[track_caller]
    pub fn submenu(&mut self, label: impl Text, mut body: impl FnMut(&mut Menu<'_>)) {
        self.run_page(&label, &mut |ui: &mut Ui<'_>| {
            ui.run_menu(&label, None, &mut body)
        });
    }

    /// A page with any view on it. `Back`, `Left` and `Ok` leave it, unless a widget takes them.
    #[track_caller]
    pub fn page(&mut self, label: impl Text, mut view: impl FnMut(&mut Ui<'_>)) {
        self.run_page(&label, &mut view);
    }

    /// One of some values, each with its name, picked from a list. Returns `true` when one is
    /// picked. A value that is not among them is shown as `?`.
    ///
    /// ```
    /// # use dianzhen_widgets::Ui;
    /// fn view(ui: &mut Ui<'_>, baud: &mut u32) {
    ///     ui.menu("串口", |m| {
    ///         m.choice("波特率", baud, &[(9600, "9600"), (115_200, "115200")]);
    ///     });
    /// }
    /// ```
    #[track_caller]
    pub fn choice<T: PartialEq + Clone>(
        &mut self,
        label: impl Text,
        value: &mut T,
        options: &[(T, &str)],
    ) -> bool {
        let turn = self.visit(&label, Kind::Choice);
        if let Turn::Skip = turn {
            return false;
        }
        let current = options.iter().position(|(option, _)| option == value);
        let picked = self.run_choice(turn, &label, current.unwrap_or(usize::MAX), &options);
        let picked = picked.and_then(|index| options.get(index));
        picked.map(|(option, _)| value.clone_from(option)).is_some()
    }

    #[track_caller]
    fn run_page(&mut self, label: &dyn Text, view: &mut dyn View) {
        match self.visit(label, Kind::Page) {
            Turn::Skip => {}
            Turn::Show => {
                let end = self.show_label(label, self.ui.triangle_length());
                self.ui.triangle(end, Pointing::Right, self.cell.shade);
            }
            Turn::Pressed => self.ui.memory.enter(self.ui.depth + 1, 0),
            Turn::Open => self.run_open_page(view),
        }
    }

    fn run_choice(
        &mut self,
        turn: Turn,
        label: &dyn Text,
        current: usize,
        names: &dyn Names,
    ) -> Option<usize> {
        let mut picked = None;
        match turn {
            Turn::Skip => {}
            Turn::Show => self.show_value(label, &names.at(current)),
            Turn::Pressed => self
                .ui
                .memory
                .enter(self.ui.depth + 1, current.try_into().unwrap_or(0)),
            Turn::Open => self.run_open_page(&mut |ui: &mut Ui<'_>| {
                ui.run_menu(label, None, &mut |options: &mut Menu<'_>| {
                    options.list(names.count(), |row, index| {
                        if row.plain(&names.at(index), |row, name| {
                            row.show_radio(name, index == current)
                        }) {
                            picked = Some(index);
                            row.go_back();
                        }
                    });
                });
            }),
        }
        picked
    }

    #[inline(never)]
    fn run_open_page(&mut self, view: &mut dyn View) {
        let mut page = self.ui.within(self.ui.free);
        page.depth += 1;
        view.describe(&mut page);
        if let Some(Key::Back | Key::Left | Key::Ok) = self.ui.run.key() {
            self.ui.run.event = None;
            self.ui.memory.return_to(self.ui.depth);
        }
    }
}
