//! The rows that open an editor. An editor changes a draft, which `Ok` confirms.

mod fields;
mod number;
mod picker;
mod text;

use dianzhen_fonts::Text;

pub use number::Number;

use crate::{Key, Ui};

/// The pending edit.
#[derive(Clone, Debug)]
pub(crate) enum Edit {
    None,
    Number(number::Draft),
    Fields(fields::Draft),
    Text(text::Draft),
}

/// Whether `key` makes a value greater or smaller.
fn is_increase(key: Key) -> Option<bool> {
    match key {
        Key::Up | Key::Right | Key::Next | Key::Cycle => Some(true),
        Key::Down | Key::Left | Key::Previous => Some(false),
        _ => None,
    }
}

impl Ui<'_> {
    /// Shows what is being edited, if that leaves the editor `needed` dots.
    #[inline(always)]
    fn editor_title(&mut self, label: &dyn Text, needed: i32) {
        let spare = self.free.height - needed;
        if spare >= self.line {
            self.title_of_height(label, spare.min(self.bar_height()));
        }
    }

    fn end_edit(&mut self) {
        self.memory.return_to(self.depth);
    }
}
