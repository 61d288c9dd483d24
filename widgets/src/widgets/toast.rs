use dianzhen_fonts::Text;
use embedded_graphics::text::Alignment;

use super::popup::Popup;
use crate::Ui;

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
        self.run_toast(&text, toast);
    }

    fn run_toast(&mut self, text: &dyn Text, toast: &mut Toast) {
        if toast.is_shown() && self.is_painting() {
            let elapsed = self
                .now()
                .wrapping_sub(*toast.since.get_or_insert(self.now()));
            match toast.duration.saturating_sub(elapsed) {
                0 => *toast = Toast::new(),
                left => self.wake_in(left),
            }
        }
        if toast.is_shown() && !self.is_input() {
            let popup = Popup::clear(self, text, 0, 0);
            self.wrapped(text, popup.inside, Alignment::Center);
            self.highlight(popup.outline);
        }
    }
}
