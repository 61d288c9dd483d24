use crate::canvas::Press;
use crate::{Canvas, Format, Present, PresentAsync, Strip, lanes};

/// Paints the whole screen, and brings the display up to date with it.
///
/// `painter` runs once for each strip that fits in `buffer`, on blank paper, and must draw the
/// same picture each time. A larger buffer means fewer runs; one of less than [`Strip::ALIGN`]
/// bytes does not compile.
///
/// ```
/// use dianzhen_core::{AnyDisplay, Shade, paint};
/// use embedded_graphics::mock_display::MockDisplay;
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
///
/// let mut mock = MockDisplay::new();
/// let mut display = AnyDisplay::mono(&mut mock, BinaryColor::Off, BinaryColor::On);
/// paint(&mut display, &mut [0; 128], |canvas| {
///     canvas.fill(&Rectangle::new(Point::new(2, 30), Size::new(4, 4)), Shade::Ink);
/// })?;
/// assert_eq!(mock.get_pixel(Point::new(5, 33)), Some(BinaryColor::On));
/// # Ok::<(), core::convert::Infallible>(())
/// ```
pub fn paint<D: Present + ?Sized, const N: usize>(
    display: &mut D,
    buffer: &mut [u8; N],
    mut painter: impl FnMut(&mut Canvas<'_>),
) -> Result<(), D::Error> {
    let mut strips = Strips::new(buffer, display.format(), display.is_ink_bright());
    while let Some(mut canvas) = strips.next_canvas() {
        painter(&mut canvas);
        display.present(&canvas.strip())?;
    }
    display.finish()
}

/// The async twin of [`paint`].
pub async fn paint_async<D: PresentAsync + ?Sized, const N: usize>(
    display: &mut D,
    buffer: &mut [u8; N],
    mut painter: impl FnMut(&mut Canvas<'_>),
) -> Result<(), D::Error> {
    let mut strips = Strips::new(buffer, display.format(), display.is_ink_bright());
    while let Some(mut canvas) = strips.next_canvas() {
        painter(&mut canvas);
        display.present_async(&canvas.strip()).await?;
    }
    display.finish_async().await
}

/// Cuts a screen into the strips that one buffer can hold.
struct Strips<'a> {
    buffer: &'a mut [u8],
    format: Format,
    is_ink_bright: bool,
    press: &'static Press,
    page: usize,
    left: usize,
}

impl<'a> Strips<'a> {
    #[inline]
    fn new<const N: usize>(buffer: &'a mut [u8; N], format: Format, is_ink_bright: bool) -> Self {
        const { assert!(N >= Strip::ALIGN, "a strip needs at least 32 bytes") };
        Self {
            buffer,
            format,
            is_ink_bright,
            press: Press::of(format.depth),
            page: 0,
            left: 0,
        }
    }

    fn next_canvas(&mut self) -> Option<Canvas<'_>> {
        let screen_width = usize::from(self.format.width);
        let (page, left) = (self.page, self.left);
        let pages_left = self.format.pages().checked_sub(page).filter(|&n| n > 0)?;
        let (pages, width) = match self.buffer.len().checked_div(screen_width)? {
            0 => {
                let room = self.buffer.len() / Strip::ALIGN * Strip::ALIGN;
                (1, room.min(screen_width - left))
            }
            room => (room.min(pages_left), screen_width),
        };
        self.left += width;
        if self.left == screen_width {
            self.left = 0;
            self.page += pages;
        }
        let bytes = self.buffer.get_mut(..pages * width)?;
        lanes::rewrite_words(bytes, 0, 0);
        let mut canvas = Canvas::on_strip(
            bytes,
            self.format,
            left..left + width,
            page..page + pages,
            self.press,
        );
        canvas.layout.is_ink_bright = self.is_ink_bright;
        Some(canvas)
    }
}
