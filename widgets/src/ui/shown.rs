use dianzhen_fonts::{Face, Text, layout};
use embedded_graphics::primitives::Rectangle;

use crate::Ui;
use crate::ui::area::{Area, dots};

/// A line of text on the screen, as [`Screen::inspect`](crate::Screen::inspect) reports it.
#[derive(Clone, Copy, Debug)]
pub struct Shown<'a> {
    pub(crate) text: &'a dyn Text,
    pub(crate) font: &'a dyn Face,
    pub(crate) slot: Area,
    pub(crate) clip: Area,
    pub(crate) is_selected: bool,
}

impl<'a> Shown<'a> {
    pub(crate) fn new(ui: &'a Ui<'_>, text: &'a dyn Text, slot: Area) -> Self {
        Self {
            text,
            font: ui.font,
            slot,
            clip: Area::of_visible(&ui.canvas.visible()),
            is_selected: ui.is_selected,
        }
    }

    /// The whole text, even if it is clipped.
    pub fn text(&self) -> &'a dyn Text {
        self.text
    }

    /// The font that draws it.
    pub fn font(&self) -> &'a dyn Face {
        self.font
    }

    /// The room that the text has on the screen. It is empty if none was left.
    pub fn area(&self) -> Rectangle {
        self.slot.intersection(&self.clip).rectangle()
    }

    /// Whether some of the text is cut off, or replaced by `…`.
    pub fn is_clipped(&self) -> bool {
        let room = self.slot.intersection(&self.clip);
        let width = dots(layout::width(self.font, self.text));
        width > 0 && (width > room.width || dots(self.font.height()) > room.height)
    }

    /// Whether the cursor is on it: it is in the selected row, or is the field, character or
    /// button that the next key acts on.
    pub fn is_selected(&self) -> bool {
        self.is_selected
    }
}
