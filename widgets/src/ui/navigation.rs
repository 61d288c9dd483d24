use dianzhen_fonts::Text;

use super::part::Ui;
use crate::state::focus::Focus;
use crate::state::id::Name;
use crate::state::jump::Jump;
use crate::state::run::Purpose;

/// Navigation. The screen moves when the view has run, and first cancels any edit.
impl Ui<'_> {
    /// Where the user is.
    pub fn focus(&self) -> Focus<'_> {
        self.run.has_read_focus.set(true);
        Focus(self.memory)
    }

    /// Leaves the page that this part is on. It acts only in a run for a key.
    pub fn go_back(&mut self) {
        if self.run.purpose == Purpose::Input {
            self.run.leaving = Some(self.depth);
            if let Some(depth) = self.depth.checked_sub(1) {
                self.run.jump = Some(Jump::back(depth));
            }
        }
    }

    /// Closes all pages, and selects the first row. It acts only in a run for a key.
    pub fn go_home(&mut self) {
        if self.run.purpose == Purpose::Input {
            self.open(&[]);
        }
    }

    /// Does what [`Screen::open`](crate::Screen::open) does, along up to six names.
    ///
    /// It acts in any run, so call it once, when the data asks for it.
    pub fn open(&mut self, path: &[&str]) {
        self.jump(Jump::open(path));
    }

    /// Does what [`Screen::select`](crate::Screen::select) does.
    ///
    /// It acts in any run, so call it once, when the data asks for it.
    pub fn select(&mut self, name: impl Text) {
        self.jump(Jump::select(Name::of(&name)));
    }

    fn jump(&mut self, jump: Jump) {
        if self.run.can_steer() {
            self.run.jump = Some(jump);
        }
    }
}
