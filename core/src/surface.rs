use crate::{Format, Strip};

/// A display, as a painter sees it.
pub trait Surface {
    /// What goes wrong on the way to the glass.
    type Error;

    /// The screen's size, after any rotation, and its depth.
    fn format(&self) -> Format;
}

/// A display that takes painted strips, blocking while it sends them.
///
/// [`paint`](crate::paint) presents the whole screen, top to bottom, and then finishes.
pub trait Present: Surface {
    /// Takes a strip. The display may send its changes now, or keep them for
    /// [`finish`](Self::finish).
    fn present(&mut self, strip: &Strip<'_>) -> Result<(), Self::Error>;

    /// Sends all that is still unsent.
    fn finish(&mut self) -> Result<(), Self::Error>;
}

/// The async twin of [`Present`].
pub trait PresentAsync: Surface {
    /// See [`Present::present`].
    fn present_async(&mut self, strip: &Strip<'_>)
    -> impl Future<Output = Result<(), Self::Error>>;

    /// See [`Present::finish`].
    fn finish_async(&mut self) -> impl Future<Output = Result<(), Self::Error>>;
}
