use dianzhen_fonts::Text;

use super::part::Ui;
use crate::state::focus::Focus;
use crate::state::id::Name;
use crate::state::memory::MAX_DEPTH;
use crate::state::run::{Jump, Purpose};

/// Navigation. The screen moves when the view has run, and first cancels any edit.
impl Ui<'_> {
    /// Where the user is.
    pub fn focus(&self) -> Focus<'_> {
        self.run.has_read_focus.set(true);
        Focus(self.memory)
    }

    /// Leaves the page that this part is on. It acts only in a run for a key.
    pub fn go_back(&mut self) {
        self.jump_for_key(Jump::Leave(self.depth));
    }

    /// Closes all pages, and selects the first row. It acts only in a run for a key.
    pub fn go_home(&mut self) {
        self.jump_for_key(Jump::HOME);
    }

    /// Does what [`Screen::open`](crate::Screen::open) does, along up to six names.
    ///
    /// It acts in any run, so call it once, when the data asks for it.
    pub fn open(&mut self, path: &[&str]) {
        let mut names = [Name::EMPTY; MAX_DEPTH + 1];
        let slots = names.iter_mut().zip(path);
        let len = slots.len() as u8;
        slots.for_each(|(name, label)| *name = Name::of(label));
        self.jump(Jump::Open { len, names });
    }

    /// Does what [`Screen::select`](crate::Screen::select) does.
    ///
    /// It acts in any run, so call it once, when the data asks for it.
    pub fn select(&mut self, name: impl Text) {
        self.jump(Jump::Select(Name::of(&name)));
    }

    fn jump_for_key(&mut self, jump: Jump) {
        if self.run.purpose == Purpose::Input {
            self.jump(jump);
        }
    }

    fn jump(&mut self, jump: Jump) {
        if self.run.can_steer() {
            self.run.jump = Some(jump);
        }
    }
}
