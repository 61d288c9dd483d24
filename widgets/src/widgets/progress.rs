use embedded_graphics::text::Alignment;

use crate::state::motion::FRAME_MS;
use crate::ui::area::{Area, dots, share};
use crate::{Decimal, Shade, Ui};

/// The time that an indeterminate bar takes from one end to the other. A power of two, so that
/// the bar does not jump when the clock wraps.
const SWEEP_MS: u32 = 1024;

/// A bar that fills.
///
/// ```
/// use dianzhen_widgets::{ProgressBar, Ui};
///
/// fn view(ui: &mut Ui<'_>, written: u32, size: u32) {
///     ui.right(10, |ui| ProgressBar::new(3, 4).vertical().show(ui));
///     ProgressBar::new(written, size).with_percentage().show(ui);
///     ProgressBar::indeterminate().show(ui);
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use = "a widget appears only once it is shown"]
pub struct ProgressBar {
    /// `None` if indeterminate.
    part: Option<u32>,
    whole: u32,
    thickness: u32,
    is_vertical: bool,
    has_percentage: bool,
}

impl ProgressBar {
    /// A bar that is full when `part` reaches `whole`.
    pub const fn new(part: u32, whole: u32) -> Self {
        Self {
            part: Some(part),
            whole,
            thickness: 10,
            is_vertical: false,
            has_percentage: false,
        }
    }

    /// A block that sweeps to and fro, for work of unknown length.
    pub const fn indeterminate() -> Self {
        Self {
            part: None,
            ..Self::new(0, 0)
        }
    }

    /// Sets the thickness, frame included. The default is 10 dots.
    pub const fn with_thickness(mut self, thickness: u32) -> Self {
        self.thickness = thickness;
        self
    }

    /// Makes the bar fill upwards. It then takes all the free room, and stands in its middle.
    pub const fn vertical(mut self) -> Self {
        self.is_vertical = true;
        self
    }

    /// Writes the percentage after the bar, or under a vertical one.
    pub const fn with_percentage(mut self) -> Self {
        self.has_percentage = true;
        self
    }

    /// Takes a band from the top of the free room.
    pub fn show(self, ui: &mut Ui<'_>) {
        let thickness = dots(self.thickness);
        let percentage = self.part.filter(|_| self.has_percentage);
        let mut room = match percentage {
            _ if self.is_vertical => ui.free.take_all(),
            Some(_) => ui.free.take_top(thickness.max(ui.line)),
            None => ui.free.take_top(thickness),
        };
        if self.part.is_some() && !ui.shows(&room) {
            return;
        }
        if let Some(part) = percentage {
            ui.percentage(&mut room, share(100, part, self.whole), self.is_vertical);
        }
        let frame = match self.is_vertical {
            true => room.centered(thickness, room.height),
            false => room.centered(room.width, thickness),
        };
        let mut inside = ui.track(frame, Shade::Ink);
        let length = if self.is_vertical {
            inside.height
        } else {
            inside.width
        };
        let (start, filled) = match self.part {
            Some(part) => (0, share(length, part, self.whole)),
            None => ui.sweep(length),
        };
        let mut take = |length| match self.is_vertical {
            true => inside.take_bottom(length),
            false => inside.take_left(length),
        };
        if start > 0 {
            take(start);
        }
        ui.fill(take(filled), Shade::Ink);
    }
}

impl Ui<'_> {
    /// A plain bar that fills `frame` from the left.
    pub(crate) fn bar(&mut self, frame: Area, part: u32, whole: u32, shade: Shade) {
        let mut inside = self.track(frame, shade);
        self.fill(inside.take_left(share(inside.width, part, whole)), shade);
    }

    /// Draws an empty bar, and returns its inside.
    fn track(&mut self, frame: Area, shade: Shade) -> Area {
        self.frame(frame, 0, shade);
        let margin = if frame.width.min(frame.height) > 4 {
            2
        } else {
            1
        };
        let inside = frame.inset(margin, margin);
        if self.is_gray() && shade == Shade::Ink {
            self.fill(inside, Shade::Light);
        }
        inside
    }

    fn percentage(&mut self, room: &mut Area, percent: i32, is_under: bool) {
        let (slot, alignment) = match is_under {
            true => (room.take_bottom(self.line), Alignment::Center),
            false => (
                room.take_right(self.measure(&"100%") + self.gap()),
                Alignment::Right,
            ),
        };
        // Digits leave blank rows above them, so a band that is too low loses those first.
        let rise = (self.line - slot.height).max(0) / 2;
        let raised = Area::new(slot.x, slot.y - rise, slot.width, slot.height + rise);
        let text = Decimal::new(percent).with_unit("%");
        self.text(&text, raised, alignment, Shade::Ink);
    }

    /// The start and the length of an indeterminate bar's block.
    fn sweep(&mut self, length: i32) -> (i32, i32) {
        self.animate_in(2 * FRAME_MS);
        let (block, travelled) = (length / 4, (self.now() % (2 * SWEEP_MS)).abs_diff(SWEEP_MS));
        (share(length - block, SWEEP_MS - travelled, SWEEP_MS), block)
    }
}
