use dianzhen_core::Shade;
use dianzhen_fonts::Text;

use crate::state::wrapping::Wrapping;
use crate::ui::area::{Area, dots, times};
use crate::ui::part::Ui;

/// A box around wrapped text, in the middle of the screen.
pub(super) struct Popup {
    pub(super) outline: Area,
    pub(super) inside: Area,
}

impl Popup {
    /// Blanks the room for `text` and `extra` dots under it.
    pub(super) fn clear(ui: &mut Ui<'_>, text: &dyn Text, least_width: i32, extra: i32) -> Self {
        let (screen, gap) = (Area::of_size(ui.format().size()), ui.gap());
        let room = screen.inset(
            (3 * gap).min(times((screen.width - 3 * ui.line).max(0), 2)),
            0,
        );
        let Wrapping { count, widest, .. } = ui.measure_prose(text, room.width);
        let widest = dots(widest).max(least_width);
        // On a small screen the margins give way before the text does.
        let lines = dots(count)
            .min(times((screen.height - 2 - extra).max(0), ui.line))
            .max(1);
        let inside = room.centered(widest, lines * ui.line + extra);
        let margin = if inside.height + 2 * ui.line <= screen.height {
            2 * gap
        } else {
            gap + 1
        };
        let outline = inside.inset(-3 * gap, -margin).intersection(&screen);
        // Around a large box, the slivers of what is behind would look like dirt.
        if 2 * outline.height > screen.height || outline.x < ui.line {
            ui.fill(screen, Shade::Light);
        }
        ui.fill(outline.inset(-2, -2), Shade::Paper);
        Self { outline, inside }
    }
}
