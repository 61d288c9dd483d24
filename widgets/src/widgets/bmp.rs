use core::{convert::Infallible, fmt};

use dianzhen_core::{Canvas, Depth};
use embedded_graphics::{image::GetPixel, pixelcolor::Rgb888, prelude::*};
use tinybmp::{Bmp, CompressionMethod, ParseError};

use crate::ui::area::dots;
use crate::{Shade, Ui};

const GREATEST_SIDE: u32 = 4096;
const GREATEST_PALETTE: u32 = 4096;

/// A BMP file, converted as it is drawn. Black is ink.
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
    bmp: Bmp<'a, Rgb888>,
    is_inverted: bool,
    is_dithered: bool,
}

impl<'a> BmpImage<'a> {
    /// Opens a file of 1, 4, 8, 16, 24 or 32 bits a pixel, plain or run-length encoded, of at
    /// most 4096 pixels a side.
    pub fn from_file(file: &'a [u8]) -> Result<Self, BmpError> {
        // tinybmp multiplies the width and the size of the palette unchecked.
        let field = |at: usize| Some(u32::from_le_bytes(*file.get(at..)?.first_chunk()?));
        let magnitude = |at| field(at).map(|value| value.cast_signed().unsigned_abs());
        let (header_len, palette_len) = (magnitude(14), field(46));
        let longer_side = magnitude(18).max(magnitude(22));
        if file.starts_with(b"BM") && header_len >= Some(40) {
            if longer_side > Some(GREATEST_SIDE) {
                return Err(BmpError::TooLarge);
            }
            if palette_len > Some(GREATEST_PALETTE) {
                return Err(BmpError::Unsupported);
            }
        }
        match Bmp::from_slice(file) {
            Ok(bmp) => Ok(Self {
                bmp,
                is_inverted: false,
                is_dithered: false,
            }),
            Err(ParseError::InvalidFileSignature(_)) => Err(BmpError::NotABmp),
            Err(ParseError::UnexpectedEndOfFile) => Err(BmpError::Truncated),
            Err(_) => Err(BmpError::Unsupported),
        }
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

    /// Takes a band of the picture's height, and stands in its middle.
    pub fn show(self, ui: &mut Ui<'_>) {
        let (width, height) = (dots(self.size().width), dots(self.size().height));
        let area = ui.free.take_top(height).centered(width, height);
        if !ui.shows(&area) {
            return;
        }
        ui.paint(|canvas| {
            let canvas = canvas.with_clip(&area.rectangle());
            let visible = canvas.visible().translate(-area.corner());
            let mut printer = Printer {
                image: &self,
                canvas,
                corner: area.corner(),
            };
            let Ok(()) = match self.bmp.as_raw().header().compression_method {
                // Runs can only be read from the start.
                CompressionMethod::Rle4 | CompressionMethod::Rle8 => self.bmp.draw(&mut printer),
                _ => printer.draw_iter(
                    visible
                        .points()
                        .filter_map(|at| Some(Pixel(at, self.bmp.pixel(at)?))),
                ),
            };
        });
    }

    fn shade(&self, Pixel(at, color): Pixel<Rgb888>, depth: Depth) -> Shade {
        let [red, green, blue] = [color.r(), color.g(), color.b()].map(u32::from);
        let luma = (77 * red + 150 * green + 29 * blue) >> 8;
        let ink = if self.is_inverted { luma } else { 255 - luma };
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

struct Printer<'a, 'b> {
    image: &'a BmpImage<'a>,
    canvas: Canvas<'b>,
    corner: Point,
}

impl OriginDimensions for Printer<'_, '_> {
    fn size(&self) -> Size {
        self.image.size()
    }
}

impl DrawTarget for Printer<'_, '_> {
    type Color = Rgb888;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb888>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        let depth = self.canvas.format().depth();
        let shaded =
            |pixel: Pixel<Rgb888>| Pixel(pixel.0 + self.corner, self.image.shade(pixel, depth));
        self.canvas.draw_iter(pixels.into_iter().map(shaded))
    }
}

/// Why bytes cannot be shown as a BMP.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum BmpError {
    /// The file does not start with `BM`.
    NotABmp,
    /// The file is shorter than its header says.
    Truncated,
    /// A side is longer than 4096 pixels.
    TooLarge,
    /// The header, depth, palette or compression is not one of the usual kinds.
    Unsupported,
}

impl fmt::Display for BmpError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotABmp => "not a BMP file: it does not start with BM",
            Self::Truncated => "the BMP file is shorter than its header says",
            Self::TooLarge => "the BMP is more than 4096 pixels wide or high",
            Self::Unsupported => "the BMP's header, depth, palette or compression is not supported",
        })
    }
}

impl core::error::Error for BmpError {}
