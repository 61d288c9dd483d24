use dianzhen_core::Shade;
use dianzhen_fonts::Text;
use embedded_graphics::primitives::Rectangle;

use super::popup::Popup;
use crate::ui::area::{Area, times};
use crate::ui::part::Ui;

/// The timer of a [`toast`](Ui::toast): a note that goes away by itself, and takes no keys.
///
/// ```
/// use dianzhen_widgets::{Toast, Ui};
///
/// fn view(ui: &mut Ui<'_>, saved: &mut Toast) {
///     ui.menu("设置", |m| {
///         if m.action("保存") {
///             saved.start(1500);
///         }
///     });
///     ui.toast("已保存", saved);
/// }
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Toast {
    /// 0 if the toast is not shown.
    duration: u32,
    since: Option<u32>,
}

impl Toast {
    /// A toast that is not shown.
    pub const fn new() -> Self {
        Self {
            duration: 0,
            since: None,
        }
    }

    /// Shows the toast for this long, from the next picture on.
    pub const fn start(&mut self, milliseconds: u32) {
        *self = Self {
            duration: milliseconds,
            since: None,
        };
    }

    /// Whether it has been started, and no picture has found its time up.
    pub const fn is_shown(&self) -> bool {
        self.duration > 0
    }
}

/// Toasts.
impl Ui<'_> {
    /// Shows `text` in a box while the toast lasts. Call it last, so that it is painted on top.
    pub fn toast(&mut self, text: impl Text, toast: &mut Toast) {
        if let Some(elapsed) = self.time_toast(toast) {
            let popup = Popup::clear(self, &text, 0, 0);
            self.prose(&text, popup.inside, elapsed);
            self.highlight(popup.outline);
        }
    }

    /// A [`toast`](Self::toast) that fills `area`, in the coordinates of the screen, and leaves the
    /// rest as it is.
    ///
    /// ```
    /// use dianzhen_widgets::{Readout, Toast, Ui};
    ///
    /// fn view(ui: &mut Ui<'_>, saved: &mut Toast) {
    ///     let footer = ui.bottom(16, |ui| ui.area());
    ///     Readout::new("12.00").show(ui);
    ///     ui.toast_in(footer, "已保存", saved);
    /// }
    /// ```
    pub fn toast_in(&mut self, area: Rectangle, text: impl Text, toast: &mut Toast) {
        if let Some(elapsed) = self.time_toast(toast) {
            let area = Area::of_rectangle(&area);
            let margin = self
                .gap()
                .min(times((area.width - 4 * self.line).max(0), 2));
            self.fill(area, Shade::Paper);
            self.prose(&text, area.inset(margin, 0), elapsed);
            self.highlight(area);
        }
    }

    /// How long the toast has been shown, if it is to be drawn.
    fn time_toast(&mut self, toast: &mut Toast) -> Option<u32> {
        let since = toast.since.unwrap_or(self.now());
        let elapsed = self.now().wrapping_sub(since);
        if toast.is_shown() && self.is_painting() {
            toast.since = Some(since);
            match toast.duration.saturating_sub(elapsed) {
                0 => *toast = Toast::new(),
                left => self.wake_in(left),
            }
        }
        (toast.is_shown() && !self.is_input()).then_some(elapsed)
    }
}
