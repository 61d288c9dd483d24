use core::fmt;

use dianzhen_core::Shade;
use dianzhen_fonts::Text;

use crate::edit::number_cell::Look;
use crate::edit::number_readout::READOUT;
use crate::input::key::Key;
use crate::state::id::{Kind, Name, Site};
use crate::state::run::Turn;
use crate::state::search::{Candidate, Search, Trait, Traits};
use crate::ui::area::Area;
use crate::ui::part::Ui;
use crate::widgets::cell::Cell;

/// What the body of a form is running for.
pub(super) enum Walk {
    Find,
    /// To show the fields, or to give the focused one a key.
    Run,
    /// To press the focused field.
    Press,
    /// To show the fields, when another menu or form has the cursor.
    Unfocused,
}

/// The fields of a [`form`](Ui::form), one line of code each.
///
/// A field takes a row's height from the top of the `Ui` that it is given, and is edited there. Like
/// a row, it returns `true` once, when the user acts on it or confirms an edit.
///
/// ```
/// use dianzhen_widgets::{Key, Number, Screen, Theme, Ui, fonts::CJK12};
///
/// let (mut is_on, mut target) = (false, 205i16);
/// let mut view = |ui: &mut Ui<'_>| {
///     ui.form(|ui, f| {
///         ui.bottom(16, |ui| f.toggle(ui, "加热", &mut is_on));
///         ui.label("室温 19.2℃");
///         f.number(ui, "目标", &mut target, Number::new(50..=350).with_decimals(1).with_unit("℃"));
///     });
/// };
///
/// let mut screen = Screen::new(Theme::new(&CJK12));
/// for key in [Key::Ok, Key::Up, Key::Ok, Key::Down, Key::Ok] {
///     screen.input(key, &mut view);
/// }
/// assert_eq!((target, is_on), (206, true));
/// ```
pub struct Form {
    pub(super) walk: Walk,
    pub(super) search: Search,
    /// What was said of the field to come.
    pub(super) next: Traits,
    id: Name,
    /// It takes all the free room, and shows its number in this way.
    pub(super) readout: Option<Look>,
}

/// A field's part in one walk.
pub(super) struct Field {
    pub(super) turn: Turn,
    pub(super) cell: Cell,
    pub(super) look: Look,
    pub(super) is_focused: bool,
}

impl Form {
    /// Sets whether the next field can be used, as [`Menu::enabled`](crate::Menu::enabled) does.
    pub fn enabled(&mut self, is_enabled: bool) -> &mut Self {
        self.next.set(Trait::Disabled, !is_enabled);
        self
    }

    /// Names the next field, as [`Menu::id`](crate::Menu::id) names a row.
    pub fn id(&mut self, id: impl Text) -> &mut Self {
        if matches!(self.walk, Walk::Find) {
            self.id = Name::of(&id);
            self.next.set(Trait::Id, true);
        }
        self
    }

    /// Makes the next field, if it is a number, take all the free room and show seven-segment digits,
    /// as a [`Readout`](crate::Readout) does. Where those would be no larger than the font, it uses that.
    pub fn readout(&mut self) -> &mut Self {
        self.readout = Some(READOUT);
        self
    }

    pub(super) fn new() -> Self {
        Self {
            walk: Walk::Unfocused,
            search: Search::new(),
            next: Traits::default(),
            id: Name::EMPTY,
            readout: None,
        }
    }

    /// Gives a field its room, runs `act` if it has anything to do, and marks it if it is focused.
    #[track_caller]
    pub(super) fn field(
        &mut self,
        ui: &mut Ui<'_>,
        label: &dyn Text,
        kind: Kind,
        act: &mut dyn FnMut(&mut Ui<'_>, &Field) -> bool,
    ) -> bool {
        let (site, traits) = (Site::of_caller(kind), core::mem::take(&mut self.next));
        let readout = self.readout.take().filter(|_| kind == Kind::Number);
        let is_large = readout.is_some() || matches!(kind, Kind::Listener | Kind::OwnEditor);
        let area = match is_large {
            true => ui.free.take_all(),
            false => ui.free.take_top(ui.row_height()),
        };
        // The focus goes to nothing that cannot be read.
        if area.is_empty() || !is_large && area.height < ui.line {
            return false;
        }
        let index = reading_order(area);
        let row = ui.memory.cursor(ui.depth).row;
        let is_focused = match self.walk {
            Walk::Find => {
                let (id, list_len) = (self.id, None);
                self.search.offer(&Candidate {
                    index,
                    site,
                    label,
                    id,
                    traits,
                    list_len,
                });
                return false;
            }
            Walk::Unfocused => false,
            _ => ui.has_cursor && row.is_some_and(|row| row.index == index && row.id.site == site),
        };
        let turn = match is_focused {
            true if ui.memory.draft.is_some() => Turn::Open,
            _ if !ui.is_input() => Turn::Show,
            true if !traits.has(Trait::Disabled) => self.turn_for_key(ui, kind, traits),
            _ => Turn::Skip,
        };
        if turn == Turn::Skip || turn == Turn::Show && !ui.shows(&area) {
            return false;
        }

        let mut field = Field {
            turn,
            cell: Cell::NOWHERE,
            look: readout.unwrap_or(Look::TEXT),
            is_focused,
        };
        field.cell.place(ui, area, traits.has(Trait::Disabled));
        ui.run.has_acted |= turn == Turn::Pressed;
        ui.is_selected = is_focused;
        let result = act(ui, &field);
        ui.is_selected = false;
        match is_focused {
            true if is_large && (readout.is_none() || area.height >= ui.line + 4) => {
                ui.frame(area, 1, Shade::Ink)
            }
            true => ui.show_cursor(area, kind != Kind::Button),
            false => {}
        }
        result
    }

    fn turn_for_key(&self, ui: &mut Ui<'_>, kind: Kind, traits: Traits) -> Turn {
        match ui.run.key() {
            _ if matches!(self.walk, Walk::Press) => Turn::Pressed,
            Some(_) if kind == Kind::Listener => Turn::Open,
            // The key stays, for the editor that it opens.
            Some(key) if key.is_typing() && traits.has(Trait::Typing) => Turn::Pressed,
            _ if ui.pressed(Key::Ok) => Turn::Pressed,
            _ => Turn::Skip,
        }
    }
}

/// Orders fields as text is read, whatever the order of their description.
fn reading_order(area: Area) -> u32 {
    let place = |dots: i32| dots.clamp(0, 0x3fff) as u32;
    place(area.y) << 14 | place(area.x)
}

impl fmt::Debug for Form {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Form").finish_non_exhaustive()
    }
}
