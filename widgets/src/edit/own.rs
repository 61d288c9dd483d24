//! The draft of an editor that the application has written.

use dianzhen_fonts::Text;

use crate::input::key::Key;
use crate::state::draft::Draft;
use crate::state::run::Turn;
use crate::ui::area::Area;
use crate::ui::part::Ui;

impl Ui<'_> {
    /// Takes the turn of an own editor whose cell has `room` for it, and returns whether an edit
    /// was confirmed. It opens under `title`, or in its cell if there is none.
    pub(crate) fn run_own_editor<T: Clone + PartialEq>(
        &mut self,
        (turn, room, title): (Turn, Area, Option<&dyn Text>),
        value: &mut T,
        draft: &mut Option<T>,
        content: impl FnOnce(&mut Ui<'_>, &mut T, bool),
    ) -> bool {
        match turn {
            Turn::Skip => {}
            Turn::Show => content(&mut self.within(room), &mut value.clone(), false),
            Turn::Pressed => {
                *draft = None;
                self.memory.begin_edit(Draft::Own, title.is_none());
            }
            Turn::Open => {
                let room = title.map_or(room, |title| {
                    self.editor_title(title, self.row_height());
                    self.free
                });
                let mut edited = draft.as_ref().unwrap_or(value).clone();
                content(&mut self.within(room), &mut edited, true);
                if draft.is_some() || edited != *value {
                    *draft = Some(edited);
                }
                let Some(key @ (Key::Ok | Key::Back)) = self.run.take_for_editor() else {
                    return false;
                };
                self.end_edit();
                if let Some(edited) = draft.take().filter(|_| key == Key::Ok) {
                    *value = edited;
                }
                return key == Key::Ok;
            }
        }
        false
    }
}
