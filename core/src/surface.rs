use crate::{Format, Power, Strip};

/// A display, as a painter sees it.
pub trait Surface {
    /// What goes wrong on the way to the glass.
    type Error;

    /// The screen's size, after any rotation, and its depth.
    fn format(&self) -> Format;

    /// Whether ink looks brighter than paper, as on an OLED. The default is `false`, as on an LCD.
    ///
    /// A QR code goes by this, since it must be dark on bright.
    fn is_ink_bright(&self) -> bool {
        false
    }

    /// Tells the display, before a picture is finished, what power the view wants.
    ///
    /// It sends nothing: a change takes effect with [`Present::finish`]. The default ignores it.
    fn request_power(&mut self, _power: Power) {}
}

/// A display that takes painted strips, blocking while it sends them.
///
/// [`paint`](crate::paint) presents the whole screen, top to bottom, and then finishes.
/// Implementing this gives the widgets a display of your own that takes bytes in pages:
///
/// ```
/// use dianzhen_core::{Depth, Format, Present, Shade, Strip, Surface, paint};
/// use embedded_graphics::prelude::*;
///
/// struct Ram([[u8; 128]; 4]);
///
/// impl Surface for Ram {
///     type Error = core::convert::Infallible;
///
///     fn format(&self) -> Format {
///         Format::new(Size::new(128, 32), Depth::Mono)
///     }
/// }
///
/// impl Present for Ram {
///     fn present(&mut self, strip: &Strip<'_>) -> Result<(), Self::Error> {
///         for (page, bytes) in strip.pages() {
///             self.0[page][strip.left()..][..bytes.len()].copy_from_slice(bytes);
///         }
///         Ok(())
///     }
///
///     fn finish(&mut self) -> Result<(), Self::Error> {
///         Ok(())
///     }
/// }
///
/// let mut ram = Ram([[0; 128]; 4]);
/// paint(&mut ram, &mut [0; 64], |canvas| {
///     let Ok(()) = Pixel(Point::new(100, 9), Shade::Ink).draw(canvas);
/// })?;
/// assert_eq!(ram.0[1][100], 0b10);
/// # Ok::<(), core::convert::Infallible>(())
/// ```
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
