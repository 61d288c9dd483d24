use dianzhen_widgets::Ui;

/// Paces the made-up hardware of a demo, which a real product would read from its sensors.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Ticker(u32);

impl Ticker {
    /// Returns `true` once in each period, and asks for a picture at the start of the next.
    pub(crate) fn is_due(&mut self, ui: &mut Ui<'_>, period_ms: u32) -> bool {
        ui.wake_in(period_ms - ui.now() % period_ms);
        core::mem::replace(&mut self.0, ui.now() / period_ms) != self.0
    }
}
