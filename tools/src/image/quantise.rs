//! From tones to levels of ink.

use ::image::GrayAlphaImage;
use dianzhen_core::Depth;

use crate::raster::{INK, Raster};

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

pub(super) fn quantise(
    picture: &GrayAlphaImage,
    depth: Depth,
    dither: Dither,
    is_inverted: bool,
) -> Raster {
    const BAYER: [[i32; 4]; 4] = [[0, 8, 2, 10], [12, 4, 14, 6], [3, 11, 1, 9], [15, 7, 13, 5]];
    /// Full ink: the product of full darkness and full opacity.
    const FULL: i32 = 255 * 255;
    let (width, height) = (picture.width() as usize, picture.height() as usize);
    let steps = (1 << depth.bits()) - 1;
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
        let ink = alpha * if is_inverted { luma } else { 255 - luma };
        let (wanted, bias) = match dither {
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
