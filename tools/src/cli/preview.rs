//! `font preview`, which draws with the device's own code.

use std::{collections::BTreeSet, io::Cursor, path::PathBuf};

use clap::Args;
use dianzhen_core::{Canvas, Depth, Format, Shade};
use dianzhen_fonts::layout::{self, Paragraph};
use dianzhen_fonts::{Face, Font};
use dianzhen_simulator::Picture;
use embedded_graphics::prelude::*;
use image::{GrayImage, ImageFormat, Luma};

use super::font::read_compiled;
use super::output::{Pictures, SCALE, warn};
use crate::error::{Error, Result, bail};
use crate::files;
use crate::font::{event::describe, source::compiled::compiled_font};

const MAX_SIDE: u32 = u16::MAX as u32;
const MAX_DOTS: u64 = 16 << 20;
/// Around a PNG, in dots.
const MARGIN: u32 = 4;

#[derive(Args)]
pub(super) struct PreviewArgs {
    /// A compiled font, or a bundled name
    font: PathBuf,
    /// What to draw. A line end in it starts a new line
    #[arg(long, allow_hyphen_values = true)]
    text: String,
    /// Wrap the text to this many dots
    #[arg(long, value_name = "PX", value_parser = clap::value_parser!(u32).range(1..=i64::from(MAX_SIDE)))]
    width: Option<u32>,
    #[command(flatten)]
    pictures: Pictures,
}

pub(super) fn preview(args: &PreviewArgs) -> Result<()> {
    args.pictures.protect(&args.font)?;
    let file = read_compiled(&args.font)?;
    let font = compiled_font(&file)?;
    let picture = draw(&font, &args.text, args.width)?;
    let mut missing = BTreeSet::new();
    layout::missing(&font, &&args.text, |c| _ = missing.insert(c));
    if !missing.is_empty() {
        let listed: Vec<_> = missing.iter().take(20).map(|&c| describe(c)).collect();
        warn(&format!(
            "the font lacks {} of the characters: {}",
            missing.len(),
            listed.join(", ")
        ));
    }
    if let Some(path) = &args.pictures.pgm {
        picture.save_pgm(path).map_err(Error::new)?;
    }
    args.pictures
        .png
        .iter()
        .try_for_each(|path| files::write(path, &png(&picture)?))
}

fn draw(font: &Font<'_>, text: &str, width: Option<u32>) -> Result<Picture> {
    let lines = text
        .split(['\n', '\r'])
        .map(|line| font.width(&line.replace('\t', " ")));
    let width = width.or(lines.max()).unwrap_or(0);
    let paragraph = Paragraph::new(font, &text, width);
    let height = paragraph.line_count().saturating_mul(font.height());
    if width == 0 || height == 0 {
        bail!("there is no text to draw");
    }
    if width > MAX_SIDE || height > MAX_SIDE || u64::from(width) * u64::from(height) > MAX_DOTS {
        bail!(
            "the preview would be {width}x{height} dots, and the limit is {MAX_SIDE} a side and {MAX_DOTS} in all"
        );
    }
    let format = Format::new(Size::new(width, height), Depth::Gray);
    let mut bytes = vec![0; format.bytes()];
    let mut canvas = Canvas::new(&mut bytes, format);
    paragraph.draw(&mut canvas, Point::zero(), Shade::Ink);
    Ok(Picture::from_fn(width, height, |x, y| {
        canvas
            .pixel(Point::new(x as i32, y as i32))
            .map_or(0, Shade::level)
    }))
}

/// Black on white, with a margin, and magnified unless it is large.
fn png(picture: &Picture) -> Result<Vec<u8>> {
    let (width, height) = (picture.width() + 2 * MARGIN, picture.height() + 2 * MARGIN);
    let scale = if width * height <= 1 << 20 { SCALE } else { 1 };
    let image = GrayImage::from_fn(width * scale, height * scale, |x, y| {
        let [x, y] = [x, y].map(|pixel| (pixel / scale).wrapping_sub(MARGIN));
        let is_inside = x < picture.width() && y < picture.height();
        Luma([255 - 85 * if is_inside { picture.level(x, y) } else { 0 }])
    });
    let mut file = Cursor::new(Vec::new());
    image
        .write_to(&mut file, ImageFormat::Png)
        .map_err(Error::new)?;
    Ok(file.into_inner())
}
