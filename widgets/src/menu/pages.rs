//! The rows that open a page.

use dianzhen_fonts::Text;

use super::walk::{Menu, Rows};
use crate::edit::choice::{self, Options};
use crate::edit::text::{DIGITS, Entry};
use crate::input::key::Key;
use crate::state::draft::TYPED;
use crate::state::id::{Call, Kind, Site};
use crate::state::run::Turn;
use crate::ui::part::Ui;
use crate::ui::shapes::Pointing;
use crate::widgets::cell::End;

/// Rows that open a page.
impl Menu<'_> {
    /// A menu inside this one, with the label as its title.
    #[track_caller]
    pub fn submenu(&mut self, label: impl Text, mut body: impl FnMut(&mut Menu<'_>)) {
        if self.is_page_open(&label) {
            self.run_submenu(&label, Call::of_caller(), &mut body);
        }
    }

    /// A [`submenu`](Self::submenu) whose row also shows a value, such as the main setting in it.
    #[track_caller]
    pub fn submenu_with_value(
        &mut self,
        label: impl Text,
        value: impl Text,
        mut body: impl FnMut(&mut Menu<'_>),
    ) {
        match self.visit(&label, Kind::Page) {
            Turn::Skip => {}
            Turn::Show => self.show_opener_with(&label, &value),
            Turn::Pressed => self.enter(0),
            Turn::Open => self.run_submenu(&label, Call::of_caller(), &mut body),
        }
    }

    /// A page with any view on it. `Back`, `Left` and `Ok` leave it, unless a widget takes them.
    #[track_caller]
    pub fn page(&mut self, label: impl Text, mut view: impl FnMut(&mut Ui<'_>)) {
        if self.is_page_open(&label) {
            self.descend(|menu| view(&mut menu.ui));
        }
    }

    /// A [`page`](Self::page) that asks for `pin`, of up to 40 digits, each time that it is opened.
    /// An empty one asks for nothing.
    ///
    /// ```
    /// # use dianzhen_widgets::Ui;
    /// fn view(ui: &mut Ui<'_>, offset: &mut i8) {
    ///     ui.menu("设置", |m| {
    ///         m.page_with_pin("校准", "0731", |ui| {
    ///             ui.menu("校准", |m| _ = m.number("零点", offset, -99..=99));
    ///         });
    ///     });
    /// }
    /// ```
    #[track_caller]
    pub fn page_with_pin(
        &mut self,
        label: impl Text,
        pin: &str,
        mut view: impl FnMut(&mut Ui<'_>),
    ) {
        if self.is_unlocked(&label, pin) {
            self.descend(|menu| view(&mut menu.ui));
        }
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
        let (turn, call) = (self.visit(&label, Kind::Choice), Call::of_caller());
        turn != Turn::Skip
            && choice::erase(value, options, |current, options| {
                self.run_choice(turn, call, &label, current, options)
            })
    }

    /// Takes the turn of a plain page's row, unless the page is open.
    #[track_caller]
    fn is_page_open(&mut self, label: &dyn Text) -> bool {
        let turn = self.visit(label, Kind::Page);
        match turn {
            Turn::Show => self.cell.show_opener(&mut self.ui, label),
            Turn::Pressed => self.enter(0),
            Turn::Skip | Turn::Open => {}
        }
        turn == Turn::Open
    }

    /// The same for a page behind a PIN, which is asked for here.
    #[track_caller]
    fn is_unlocked(&mut self, label: &dyn Text, pin: &str) -> bool {
        let (turn, ui) = (self.visit(label, Kind::Page), &mut self.ui);
        match turn {
            Turn::Skip => {}
            Turn::Show => self.cell.show_opener(ui, label),
            Turn::Pressed if pin.is_empty() => self.enter(0),
            Turn::Pressed => ui.begin_text(false),
            Turn::Open if ui.memory.depth > ui.depth => {
                // Another screen has been shown meanwhile, which is a way to leave the page.
                if ui.memory.was_away || ui.run.is_in_doubt {
                    ui.run.return_to(ui.depth);
                    ui.run.is_withheld = true;
                }
                return true;
            }
            Turn::Open => {
                let entry = Entry {
                    label,
                    keyboard: &DIGITS,
                    capacity: pin.len().min(TYPED),
                    is_secret: true,
                };
                match ui.edit_text(&entry, "") {
                    Some(draft) if draft.typed == pin => self.enter(0),
                    Some(_) => ui.begin_text(true),
                    None => {}
                }
            }
        }
        false
    }

    fn show_opener_with(&mut self, label: &dyn Text, value: &dyn Text) {
        let (ui, cell) = (&mut self.ui, &self.cell);
        let (width, arrow) = (ui.measure(value), ui.triangle_length());
        let total = width + ui.gap() + arrow;
        let end = cell.show_label(ui, label, total, End::Value);
        if end.width > 0 {
            let mut end = end.centered(total, end.height);
            ui.triangle(end.take_right(arrow), Pointing::Right, cell.shade);
            end.take_right(ui.gap());
            ui.text_on_paper(value, end, cell.shade);
        }
    }

    // Out of line, so that each open level takes less stack.
    #[inline(never)]
    fn run_submenu(&mut self, title: &dyn Text, call: Call, body: &mut dyn Rows) {
        self.descend(|menu| menu.run_level(title, None, call, body));
    }

    /// The list and its rows go by the user's `call`: one made here would put our path in flash.
    fn run_choice(
        &mut self,
        turn: Turn,
        call: Call,
        label: &dyn Text,
        current: usize,
        options: &dyn Options,
    ) -> Option<usize> {
        let (mut picked, start) = (None, current.try_into().unwrap_or(0));
        match turn {
            Turn::Skip => {}
            Turn::Show => self
                .cell
                .show_value(&mut self.ui, label, &options.name(current)),
            Turn::Pressed => self.enter(start),
            Turn::Open => {
                // Like any draft, the cursor follows the value until the user moves it.
                let memory = &self.ui.memory;
                if !memory.has_moved && memory.cursor(memory.depth).index() != start.into() {
                    self.enter(start);
                }
                let kind = Kind::Plain;
                self.run_submenu(label, call, &mut |list: &mut Menu<'_>| {
                    list.list(options.count(), |row, index| {
                        let name = &options.name(index);
                        match row.take_turn(name, Site { kind, call }) {
                            Turn::Show => row.cell.show_radio(&mut row.ui, name, index == current),
                            Turn::Pressed => {
                                picked = Some(index);
                                row.go_back();
                            }
                            Turn::Skip | Turn::Open => {}
                        }
                    });
                });
            }
        }
        picked
    }

    /// Opens the page of the cursor's row, with the cursor of its menu on this row.
    fn enter(&mut self, start: u16) {
        self.ui.memory.enter(self.ui.depth + 1, start);
        self.ui.run.has_entered = true;
    }

    /// Lends the menu to the open page, and closes that on a key that it has left.
    fn descend(&mut self, page: impl FnOnce(&mut Self)) {
        self.ui.depth += 1;
        page(self);
        self.ascend();
    }

    fn ascend(&mut self) {
        self.ui.depth -= 1;
        self.end_walk();
        if let Some(Key::Back | Key::Left | Key::Ok) = self.ui.run.key() {
            self.ui.run.event = None;
            self.ui.run.return_to(self.ui.depth);
        }
    }
}
