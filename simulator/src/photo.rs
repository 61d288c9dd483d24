//! The glass as it looks.

use std::{fmt, io, path::Path};

use crate::{
    Error, Picture, Tint,
    device::Device,
    output::{cannot_write, write_whole},
};

/// At this share of its rated voltage an LCD shows nothing.
pub(crate) const INVISIBLE_DRIVE: f64 = 0.6;
pub(crate) const BEZEL_COLOR: [u8; 3] = [38, 41, 46];

/// Places in the palette. A dot and the gap beside it have one colour for each level.
const BEZEL: u8 = 0;
const MARGIN: u8 = 1;
const DOT: u8 = 2;
const GAP: u8 = 6;

/// The frame and the blank glass around the dots, in dots.
const BEZEL_WIDTH: u32 = 2;
pub(crate) const BORDER: u32 = BEZEL_WIDTH + 3;

/// The colours that a glass shows at present.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Look {
    tint: Tint,
    /// How far each level is from paper to ink.
    strength: [f64; 4],
}

impl Look {
    pub(crate) fn of(device: &Device) -> Self {
        let (module, settings) = (&device.state.module, &device.state.settings);
        let drive = device.drive();
        let (blank, full) = if !device.is_lit() {
            (0.0, 0.0)
        } else if module.controller().facts().is_oled {
            (0.035, 0.3 + 0.7 * drive.sqrt())
        } else {
            // Too little voltage fades the ink; too much darkens the blank dots as well.
            let ramp = |from: f64, to: f64| ((drive - from) / (to - from)).clamp(0.0, 1.0);
            let full = ramp(INVISIBLE_DRIVE, 1.02);
            (0.045 * full + 0.85 * ramp(1.02, 1.5), full)
        };
        let [light, dark] = settings
            .gray_levels
            .map(|level| blank + (full - blank) * (f64::from(level) / 31.0).powf(1.2));
        Self {
            tint: module.tint,
            strength: [blank, light, dark, full],
        }
    }

    fn palette(&self) -> Vec<[u8; 3]> {
        let shade = |strength: f64| mix(self.tint.paper, self.tint.ink, strength);
        let mut palette = vec![BEZEL_COLOR, self.tint.paper];
        palette.extend(self.strength.map(shade));
        // A real gap is far thinner than a pixel, so it keeps most of its dot's colour.
        palette.extend(
            self.strength
                .map(|strength| shade((strength * 0.8 - 0.04).max(0.0))),
        );
        palette
    }
}

pub(crate) fn mix(from: [u8; 3], to: [u8; 3], share: f64) -> [u8; 3] {
    [0, 1, 2].map(|i| (f64::from(from[i]) * (1.0 - share) + f64::from(to[i]) * share).round() as u8)
}

/// A colour image of a module, with its dot gaps, tint and contrast.
///
/// ```
/// use dianzhen_simulator::{Model, Module};
///
/// let photo = Model::new(Module::MZL05).photo(4);
/// assert!(photo.width() > 4 * 128);
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Photo {
    pub(crate) width: u32,
    pub(crate) height: u32,
    pub(crate) palette: Vec<[u8; 3]>,
    pub(crate) pixels: Vec<u8>,
}

impl Photo {
    /// The most pixels across one dot.
    pub const MAX_SCALE: u32 = 16;

    pub(crate) fn new(picture: &Picture, look: &Look, scale: u32) -> Self {
        let scale = scale.clamp(1, Self::MAX_SCALE);
        let (columns, rows) = (picture.width() + 2 * BORDER, picture.height() + 2 * BORDER);
        let (pitch, gap) = (scale as usize, usize::from(scale >= 3));
        let mut pixels = Vec::with_capacity((columns * rows * scale * scale) as usize);
        let (mut dots, mut gaps) = (Vec::new(), Vec::new());
        for row in 0..rows {
            dots.clear();
            gaps.clear();
            for column in 0..columns {
                let from_edge = column
                    .min(row)
                    .min(columns - 1 - column)
                    .min(rows - 1 - row);
                let (dot, beside) = match from_edge {
                    ..BEZEL_WIDTH => (BEZEL, BEZEL),
                    BEZEL_WIDTH..BORDER => (MARGIN, MARGIN),
                    BORDER.. => {
                        let level = picture.level(column - BORDER, row - BORDER);
                        (DOT + level, GAP + level)
                    }
                };
                dots.extend_from_slice(&[dot; Self::MAX_SCALE as usize][gap..pitch]);
                dots.extend_from_slice(&[beside][..gap]);
                gaps.extend_from_slice(&[beside; Self::MAX_SCALE as usize][..pitch]);
            }
            (gap..pitch).for_each(|_| pixels.extend_from_slice(&dots));
            (0..gap).for_each(|_| pixels.extend_from_slice(&gaps));
        }
        Self {
            width: columns * scale,
            height: rows * scale,
            palette: look.palette(),
            pixels,
        }
    }

    /// Pixels across.
    pub fn width(&self) -> u32 {
        self.width
    }

    /// Pixels down.
    pub fn height(&self) -> u32 {
        self.height
    }

    /// The red, green and blue of a pixel.
    ///
    /// # Panics
    ///
    /// If the pixel is outside the photo.
    pub fn pixel(&self, x: u32, y: u32) -> [u8; 3] {
        assert!(
            x < self.width && y < self.height,
            "({x}, {y}) is outside the photo"
        );
        self.palette[usize::from(self.pixels[(y * self.width + x) as usize])]
    }

    /// Writes a PNG.
    pub fn save_png(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        write_whole(path, &self.to_png().map_err(cannot_write(path))?)
    }

    pub(crate) fn to_png(&self) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        let mut encoder = png::Encoder::new(&mut bytes, self.width, self.height);
        encoder.set_color(png::ColorType::Indexed);
        encoder.set_palette(self.palette.as_flattened());
        let mut writer = encoder.write_header()?;
        writer.write_image_data(&self.pixels)?;
        writer.finish()?;
        Ok(bytes)
    }
}

impl fmt::Debug for Photo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "Photo({}x{}, {:?})",
            self.width, self.height, self.palette
        )
    }
}
