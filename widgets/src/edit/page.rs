//! What all editors share.

use dianzhen_fonts::Text;

use crate::ui::part::Ui;

impl Ui<'_> {
    /// Shows what is being edited, if that leaves the editor `needed` dots.
    pub(super) fn editor_title(&mut self, label: &dyn Text, needed: i32) {
        let spare = self.free.height - needed;
        if spare >= self.line && self.free.width >= 2 * self.line {
            self.title_of_height(label, spare.min(self.bar_height()));
        }
    }

    pub(super) fn end_edit(&mut self) {
        self.memory.return_to(self.depth);
        self.run.has_acted = true;
    }
}
