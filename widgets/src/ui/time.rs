use dianzhen_core::Power;

use super::part::Ui;
use crate::state::jump::Jump;
use crate::state::motion::{FRAME_MS, Offsets};
use crate::state::run::Timeout;

/// Time, and what happens when no key comes.
///
/// ```
/// use dianzhen_widgets::Ui;
///
/// fn view(ui: &mut Ui<'_>, is_in_menu: &mut bool) {
///     ui.dim_after(30_000);
///     ui.sleep_after(120_000);
///     if ui.go_home_after(15_000) {
///         *is_in_menu = false;
///     }
/// }
/// ```
impl Ui<'_> {
    /// The time of the picture, in milliseconds. In a run for a key, that of the last picture.
    pub fn now(&self) -> u32 {
        self.memory.now
    }

    /// Asks for another picture in at most `milliseconds`.
    pub fn wake_in(&mut self, milliseconds: u32) {
        self.run.wake_in = Some(milliseconds.min(self.run.wake_in.unwrap_or(u32::MAX)));
    }

    /// The same for a stock widget that moves, which rests while the display sleeps.
    pub(crate) fn animate_in(&mut self, milliseconds: u32) {
        if self.run.power != Power::Asleep {
            self.wake_in(milliseconds);
        }
    }

    /// How long no key has come and no dialog has opened, as of [`now`](Self::now).
    pub fn idle_ms(&self) -> u32 {
        self.memory.idle.milliseconds
    }

    /// Whether [`idle_ms`](Self::idle_ms) has reached `milliseconds`. If not, it asks for a
    /// picture when it will have.
    pub fn is_idle_for(&mut self, milliseconds: u32) -> bool {
        let left = milliseconds.saturating_sub(self.idle_ms());
        if left > 0 {
            // A time further off would pass for one that is over, on a clock that wraps.
            self.wake_in(left.min(i32::MAX as u32));
        }
        left == 0
    }

    /// Cancels any edit and goes home when no key has come for this long.
    ///
    /// It then returns `true` once, while a picture is being made, for the application to close
    /// its own screens and dialogs. That picture starts again, so it shows what is changed here.
    pub fn go_home_after(&mut self, milliseconds: u32) -> bool {
        let is_over = self.is_idle_for(milliseconds);
        match self.run.timeout {
            _ if self.run.is_settled => {}
            Timeout::Unless(before) if is_over && before < milliseconds => {
                self.run.timeout = Timeout::Going(milliseconds);
                self.run.jump = Some(Jump::open(&[]));
            }
            Timeout::Going(after) if after == milliseconds && self.run.jump.is_none() => {
                self.run.timeout = Timeout::Over;
                self.run.is_outdated = true;
                return true;
            }
            _ => {}
        }
        false
    }

    /// Dims an OLED when no key has come for this long. For an LCD's backlight, follow
    /// [`Screen::power`](crate::Screen::power).
    pub fn dim_after(&mut self, milliseconds: u32) {
        self.request_after(milliseconds, Power::Dimmed);
    }

    /// Puts the display to sleep when no key has come for this long. A dialog that opens wakes it,
    /// and so does a key, which then does nothing else. The widgets after this call rest meanwhile.
    pub fn sleep_after(&mut self, milliseconds: u32) {
        self.request_after(milliseconds, Power::Asleep);
    }

    fn request_after(&mut self, milliseconds: u32, power: Power) {
        if self.is_idle_for(milliseconds) {
            self.run.power = self.run.power.max(power);
        }
    }

    /// Keeps the pictures coming until things are within a dot of where they belong. Returns
    /// whether they are still on their way.
    pub(crate) fn follow(&mut self, offsets: Offsets) -> bool {
        let is_moving = offsets != Offsets::NONE;
        if is_moving {
            self.run.is_moving = true;
            self.wake_in(FRAME_MS);
        }
        is_moving
    }
}
