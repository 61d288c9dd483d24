/// Counts the time since the last key. A key brings no time, so it counts from the next picture.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Idle {
    pub(crate) milliseconds: u32,
    is_counting: bool,
}

impl Idle {
    pub(crate) const RESTARTED: Self = Self {
        milliseconds: 0,
        is_counting: false,
    };

    /// Adds the time from one picture to the next. A clock that steps back adds nothing.
    pub(crate) fn advance(&mut self, last: u32, now: u32) {
        let elapsed = now.wrapping_sub(last);
        if self.is_counting && elapsed <= i32::MAX as u32 {
            self.milliseconds = self.milliseconds.saturating_add(elapsed);
        }
        self.is_counting = true;
    }
}
