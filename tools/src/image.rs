use std::{io::Cursor, path::PathBuf};

use ::image::{DynamicImage, GrayAlphaImage, ImageDecoder, ImageFormat, ImageReader};
use dianzhen_core::Depth;

use crate::error::{Error, Result, bail};
use crate::files::{self, Limit};
use crate::{build_script, raster::INK, raster::Raster};

const VERSION: u8 = 1;
const MAX_SIDE: u32 = 4096;
const FILE_LIMIT: Limit = Limit(128);

/// How the tones between two levels of ink are shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Dither {
    /// Each dot takes the nearest level: for icons, logos and text.
    #[default]
    None,
    /// A regular pattern, which stays still from one picture of an animation to the next.
    Ordered,
    /// Floyd-Steinberg error diffusion: for photographs.
    Diffusion,
}

/// Compiles a PNG or BMP file to the displays' own layout, for `Bitmap::from_file`.
///
/// Dark is ink, and what is transparent is paper. A pixel is a dot: nothing is scaled.
///
/// ```no_run
/// use dianzhen_tools::{Dither, ImageBuilder};
///
/// ImageBuilder::new("art/photo.png").gray().dither(Dither::Diffusion).embed("photo")?;
/// # Ok::<(), dianzhen_tools::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct ImageBuilder {
    source: PathBuf,
    depth: Depth,
    is_inverted: bool,
    dither: Dither,
}

impl ImageBuilder {
    /// Starts from a file of at most 4096x4096 pixels, with one bit a dot and no dithering.
    pub fn new(source: impl Into<PathBuf>) -> Self {
        Self {
            source: source.into(),
            depth: Depth::Mono,
            is_inverted: false,
            dither: Dither::None,
        }
    }

    /// Keeps four levels of ink, in two bits a dot.
    pub fn gray(mut self) -> Self {
        self.depth = Depth::Gray;
        self
    }

    /// Makes light the ink, as for white art or an OLED. What is transparent stays paper.
    pub fn invert(mut self) -> Self {
        self.is_inverted = true;
        self
    }

    /// How the tones between two levels of ink are shown.
    pub fn dither(mut self, dither: Dither) -> Self {
        self.dither = dither;
        self
    }

    /// Returns the image's file. The same input always gives the same bytes.
    pub fn build(&self) -> std::result::Result<Vec<u8>, Error> {
        self.compile(&mut |_| {})
    }

    /// In `build.rs`: writes `name.dzi` in `OUT_DIR`, and has Cargo run the script again when the
    /// source changes. The program takes it in with `include_image!("name")`.
    pub fn embed(&self, name: &str) -> std::result::Result<(), Error> {
        let output = build_script::output(name, "dzi")?;
        build_script::watch(&self.source);
        files::write(&output, &self.compile(&mut build_script::warn)?)
    }

    pub(crate) fn compile(&self, warn: &mut dyn FnMut(&str)) -> Result<Vec<u8>> {
        let source = files::read(&self.source, FILE_LIMIT)?;
        let picture = decode(&source).map_err(|error| error.in_file(&self.source))?;
        let pages = self.quantise(&picture).pages(self.depth);
        if pages.iter().all(|&byte| byte == 0) {
            warn(&format!(
                "{} comes out blank: it may need inverting or dithering",
                self.source.display()
            ));
        }
        let mut file = b"DZIM".to_vec();
        file.extend([VERSION, self.depth.bits() as u8]);
        file.extend(
            [picture.width(), picture.height()]
                .map(|side| (side as u16).to_le_bytes())
                .as_flattened(),
        );
        file.extend(pages);
        Ok(file)
    }

    fn quantise(&self, picture: &GrayAlphaImage) -> Raster {
        const BAYER: [[i32; 4]; 4] = [[0, 8, 2, 10], [12, 4, 14, 6], [3, 11, 1, 9], [15, 7, 13, 5]];
        /// Full ink: the product of full darkness and full opacity.
        const FULL: i32 = 255 * 255;
        let (width, height) = (picture.width() as usize, picture.height() as usize);
        let steps = (1 << self.depth.bits()) - 1;
        let step = FULL / steps;
        // Sixteenths of the error carried to this row and the next, with a spare column each side.
        let mut carried = [vec![0; width + 2], vec![0; width + 2]];
        Raster::from_fn(width, height, |x, y| {
            let [row, below] = &mut carried;
            if x == 0 {
                std::mem::swap(row, below);
                below.fill(0);
            }
            let [luma, alpha] = picture.get_pixel(x as u32, y as u32).0.map(i32::from);
            let ink = alpha * if self.is_inverted { luma } else { 255 - luma };
            let (wanted, bias) = match self.dither {
                Dither::Ordered => (ink, step * (2 * BAYER[y % 4][x % 4] + 1) / 32),
                // Plain paper and full ink stay clean beside a shaded area.
                Dither::Diffusion if ink % FULL != 0 => (ink + row[x + 1] / 16, step / 2),
                Dither::Diffusion | Dither::None => (ink, step / 2),
            };
            let level = ((wanted + bias) / step).clamp(0, steps);
            let error = wanted - level * step;
            row[x + 2] += 7 * error;
            for (carried, share) in below[x..].iter_mut().zip([3, 5, 1]) {
                *carried += share * error;
            }
            (level * i32::from(INK) / steps) as u8
        })
    }
}

fn decode(file: &[u8]) -> Result<GrayAlphaImage> {
    let format = match ::image::guess_format(file) {
        Ok(format @ (ImageFormat::Png | ImageFormat::Bmp)) => format,
        Ok(other) => bail!(
            "it is a {} image: save it as PNG or BMP",
            format!("{other:?}").to_uppercase()
        ),
        Err(_) => bail!("it is not a PNG or BMP image"),
    };
    let damaged = |cause| Error::new(format_args!("the image is truncated or damaged ({cause})"));
    let mut decoder = ImageReader::with_format(Cursor::new(file), format)
        .into_decoder()
        .map_err(damaged)?;
    let (width, height) = decoder.dimensions();
    if width > MAX_SIDE || height > MAX_SIDE {
        bail!("it is {width}x{height} pixels, and the limit is {MAX_SIDE}x{MAX_SIDE}");
    }
    let orientation = decoder.orientation().map_err(damaged)?;
    let mut picture = DynamicImage::from_decoder(decoder).map_err(damaged)?;
    picture.apply_orientation(orientation);
    // The buffer's own conversion is whole-number arithmetic, so it is the same on every machine.
    Ok(::image::buffer::ConvertBuffer::convert(
        &picture.into_rgba8(),
    ))
}
