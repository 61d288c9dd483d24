//! Picture files: PNG, BMP, GIF, JPEG and the Netpbm kinds.

use std::io::Cursor;

use ::image::{
    AnimationDecoder, DynamicImage, GrayAlphaImage, ImageDecoder, ImageError, ImageFormat,
    ImageReader, Rgba, RgbaImage, buffer::ConvertBuffer, codecs::gif::GifDecoder,
};
use dianzhen_core::Bmp;

use crate::error::{Error, Result, bail};

const MAX_SIDE: u32 = 4096;

pub(super) fn check_size(width: u32, height: u32) -> Result<()> {
    if width > MAX_SIDE || height > MAX_SIDE {
        bail!("it is {width}x{height} pixels, and the limit is {MAX_SIDE}x{MAX_SIDE}");
    }
    if width == 0 || height == 0 {
        bail!("it is {width}x{height} pixels, which is none");
    }
    Ok(())
}

pub(super) fn decode(
    file: &[u8],
    format: ImageFormat,
    frame: Option<usize>,
    is_opaque: bool,
    warn: &mut dyn FnMut(&str),
) -> Result<GrayAlphaImage> {
    let name = format!("{format:?}").to_uppercase();
    let mut picture = match format {
        ImageFormat::Gif => decode_gif(file, frame, warn)?,
        _ if frame > Some(0) => bail!("--frame is for a GIF or a C array, and it is a {name}"),
        ImageFormat::Bmp => decode_bmp(file, is_opaque, warn)?,
        // The decoder would make up the rest.
        ImageFormat::Jpeg if !is_whole_jpeg(file) => bail!("the JPEG is truncated or damaged"),
        ImageFormat::Png | ImageFormat::Jpeg | ImageFormat::Pnm => decode_still(file, format)?,
        _ => bail!("it is a {name} image: save it as PNG"),
    };
    if is_opaque {
        picture.pixels_mut().for_each(|pixel| pixel[3] = 255);
    }
    // The buffer's own conversion is whole-number arithmetic, so it is the same on every machine.
    Ok(picture.convert())
}

fn damaged(cause: ImageError) -> Error {
    Error::new(format_args!("the image is truncated or damaged ({cause})"))
}

fn decode_still(file: &[u8], format: ImageFormat) -> Result<RgbaImage> {
    let mut decoder = ImageReader::with_format(Cursor::new(file), format)
        .into_decoder()
        .map_err(damaged)?;
    let (width, height) = decoder.dimensions();
    check_size(width, height)?;
    let orientation = decoder.orientation().map_err(damaged)?;
    let mut picture = DynamicImage::from_decoder(decoder).map_err(damaged)?;
    picture.apply_orientation(orientation);
    Ok(picture.into_rgba8())
}

fn decode_bmp(file: &[u8], is_opaque: bool, warn: &mut dyn FnMut(&str)) -> Result<RgbaImage> {
    let bmp = Bmp::new(file).map_err(|cause| match cause {
        dianzhen_core::BmpError::Truncated => Error::new(format_args!("it is truncated: {cause}")),
        _ => Error::new(cause),
    })?;
    if bmp.guesses_alpha() && !is_opaque {
        warn("guessed that its fourth bytes are transparency; --opaque ignores them");
    }
    let size = bmp.size();
    let mut picture = RgbaImage::new(size.width, size.height);
    bmp.read(0..size.width, 0..size.height, &mut |x, y, color| {
        picture.put_pixel(x, y, Rgba(color));
    });
    Ok(picture)
}

fn decode_gif(file: &[u8], frame: Option<usize>, warn: &mut dyn FnMut(&str)) -> Result<RgbaImage> {
    let mut decoder = GifDecoder::new(Cursor::new(file)).map_err(damaged)?;
    let (width, height) = decoder.dimensions();
    check_size(width, height)?;
    // A frame may claim to be far larger than the picture.
    (decoder.set_limits(::image::Limits::default())).map_err(damaged)?;
    let mut frames = decoder.into_frames();
    let mut picture = None;
    for index in 0..=frame.unwrap_or(0) {
        match frames.next() {
            Some(next) => picture = Some(next.map_err(damaged)?.into_buffer()),
            None if index > 0 => bail!("its last frame is {}", index - 1),
            None => break,
        }
    }
    if frame.is_none() && matches!(frames.next(), Some(Ok(_))) {
        warn("it is an animation: took frame 0, and --frame chooses another");
    }
    picture.ok_or_else(|| Error::new("the GIF has no picture"))
}

/// Whether an end marker follows the first scan. A thumbnail's own lies in a segment before it.
fn is_whole_jpeg(file: &[u8]) -> bool {
    const START_OF_SCAN: u8 = 0xda;
    const END_OF_IMAGE: [u8; 2] = [0xff, 0xd9];
    let mut rest = file.get(2..).unwrap_or_default();
    loop {
        let skipped = match *rest {
            [0xff, START_OF_SCAN, ..] => return rest.windows(2).any(|pair| pair == END_OF_IMAGE),
            [0xff, 0xc0..=0xfe, high, low, ..] => 2 + usize::from(u16::from_be_bytes([high, low])),
            [_, ..] => 1,
            [] => return false,
        };
        rest = rest.get(skipped..).unwrap_or_default();
    }
}
