use dianzhen_fonts::{Face, Text, layout};
use embedded_graphics::primitives::Rectangle;

use super::area::{Area, dots};
use super::part::{Fit, Report, Ui};

/// A line of text on the screen, as [`Screen::inspect`](crate::Screen::inspect) reports it.
#[derive(Clone, Copy, Debug)]
pub struct Shown<'a> {
    text: &'a dyn Text,
    font: &'a dyn Face,
    slot: Area,
    clip: Area,
    is_selected: bool,
    fit: Fit,
}

impl<'a> Shown<'a> {
    pub(crate) fn new(ui: &'a Ui<'_>, report: &Report<'a>) -> Self {
        Self {
            text: report.text,
            fit: report.fit,
            font: ui.font,
            slot: *report.slot,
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

    /// Whether some of the text is cut off, replaced by `…`, or yet to scroll into view.
    pub fn is_clipped(&self) -> bool {
        let room = self.slot.intersection(&self.clip);
        let width = dots(layout::width(self.font, self.text));
        match self.fit {
            Fit::Measured => {
                width > 0 && (width > room.width || dots(self.font.height()) > room.height)
            }
            Fit::Whole => room != self.slot,
            Fit::Continued => true,
        }
    }

    /// Whether the cursor is on it: it is in the selected row, or is the field, character or
    /// button that the next key acts on.
    pub fn is_selected(&self) -> bool {
        self.is_selected
    }
}
