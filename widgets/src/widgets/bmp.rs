pub use dianzhen_core::BmpError;
use dianzhen_core::{Bmp, Depth};
use embedded_graphics::prelude::*;

use crate::ui::area::dots;
use crate::{Shade, Ui};

/// A BMP file, converted as it is drawn. Black is ink, and what is transparent is paper.
///
/// For a picture known when the program is built, `dianzhen image` and [`Ui::image`] take less
/// flash and time.
///
/// ```
/// use dianzhen_widgets::{BmpError, BmpImage, Ui};
///
/// fn view(ui: &mut Ui<'_>, file: &[u8]) {
///     match BmpImage::from_file(file) {
///         Ok(photo) => photo.dithered().show(ui),
///         Err(error) => ui.paragraph(format_args!("{error}")),
///     }
/// }
///
/// assert_eq!(BmpImage::from_file(b"GIF89a").unwrap_err(), BmpError::NotABmp);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use = "a widget appears only once it is shown"]
pub struct BmpImage<'a> {
    bmp: Bmp<'a>,
    is_inverted: bool,
    is_dithered: bool,
    is_opaque: bool,
}

impl<'a> BmpImage<'a> {
    /// Opens a file of 1, 2, 4, 8, 16, 24 or 32 bits a pixel, plain or run-length encoded, of at
    /// most 4096 pixels a side.
    pub fn from_file(file: &'a [u8]) -> Result<Self, BmpError> {
        Ok(Self {
            bmp: Bmp::new(file)?,
            is_inverted: false,
            is_dithered: false,
            is_opaque: false,
        })
    }

    /// Makes white ink, as a photograph on an OLED needs.
    pub const fn inverted(mut self) -> Self {
        self.is_inverted = true;
        self
    }

    /// Shows tones between the display's own as patterns, rather than as the nearest.
    pub const fn dithered(mut self) -> Self {
        self.is_dithered = true;
        self
    }

    /// Ignores transparency, as for a screenshot that has junk in its pixels' fourth bytes.
    pub const fn opaque(mut self) -> Self {
        self.is_opaque = true;
        self
    }

    /// Takes a band of the picture's height, and stands in its middle.
    pub fn show(self, ui: &mut Ui<'_>) {
        let (width, height) = (dots(self.size().width), dots(self.size().height));
        let area = ui.free.take_top(height).centered(width, height);
        if !ui.shows(&area) {
            return;
        }
        ui.paint(|canvas| {
            let mut canvas = canvas.with_clip(&area.rectangle());
            let depth = canvas.format().depth();
            let visible = canvas.visible().translate(-area.corner());
            let [columns, rows] = [visible.columns(), visible.rows()]
                .map(|range| range.start.max(0).cast_unsigned()..range.end.max(0).cast_unsigned());
            self.bmp.read(columns, rows, &mut |x, y, color| {
                let at = Point::new(x.cast_signed(), y.cast_signed());
                let Ok(()) =
                    Pixel(at + area.corner(), self.shade(at, color, depth)).draw(&mut canvas);
            });
        });
    }

    fn shade(&self, at: Point, color: [u8; 4], depth: Depth) -> Shade {
        let [red, green, blue, alpha] = color.map(u32::from);
        let luma = (77 * red + 150 * green + 29 * blue) >> 8;
        let ink = if self.is_inverted { luma } else { 255 - luma };
        let ink = if self.is_opaque {
            ink
        } else {
            ink * alpha / 255
        };
        let threshold = if self.is_dithered {
            bayer(at) * 16 + 8
        } else {
            127
        };
        Shade::from_level(match depth {
            Depth::Mono => (ink + threshold) / 255 * 3,
            Depth::Gray => (ink * 3 + threshold) / 255,
        } as u8)
    }
}

impl OriginDimensions for BmpImage<'_> {
    fn size(&self) -> Size {
        self.bmp.size()
    }
}

/// The 4x4 ordered-dither matrix. Unlike error diffusion, it comes out the same in any strip.
fn bayer(Point { x, y }: Point) -> u32 {
    let (mixed, y) = ((x ^ y) as u32, y as u32);
    (mixed & 1) << 3 | (y & 1) << 2 | (mixed & 2) | (y & 2) >> 1
}
