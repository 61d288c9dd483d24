use std::path::PathBuf;

use clap::Args;
use dianzhen_core::Bitmap;

use super::output::{protect, save, warn};
use crate::error::{Error, Result};
use crate::image::{Dither, ImageBuilder};
use crate::order::ByteOrder;

#[derive(Args)]
pub(super) struct ImageArgs {
    /// A PNG, BMP, GIF, JPEG, PBM or XBM file, or C source with an array. Dark is ink, and
    /// transparent is paper
    source: PathBuf,
    /// Keep four levels of ink
    #[arg(long)]
    gray: bool,
    /// Make light the ink
    #[arg(long)]
    invert: bool,
    /// Ignore transparency
    #[arg(long)]
    opaque: bool,
    /// How to show the tones between two levels
    #[arg(long, value_enum, default_value_t, value_name = "METHOD", num_args = 0..=1, default_missing_value = "diffusion")]
    dither: Dither,
    /// Which picture of a GIF, or of an array that holds several, from 0
    #[arg(long, value_name = "N")]
    frame: Option<usize>,
    /// The compiled image
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,

    /// The picture's size in dots
    #[arg(long, value_name = "WxH", value_parser = parse_size, help_heading = "C arrays")]
    size: Option<(u32, u32)>,
    /// How the bytes run
    #[arg(long, value_enum, ignore_case = true, help_heading = "C arrays")]
    order: Option<ByteOrder>,
    /// Bits a dot: 1, 2, 4 or 8 [default: 1]
    #[arg(long, value_name = "N", help_heading = "C arrays")]
    bits: Option<u32>,
    /// Which array, if the file has several
    #[arg(long, value_name = "NAME", help_heading = "C arrays")]
    array: Option<String>,
}

fn parse_size(text: &str) -> std::result::Result<(u32, u32), &'static str> {
    let sides = text.split_once(['x', 'X', '×', '*']);
    sides
        .and_then(|(width, height)| width.parse().ok().zip(height.parse().ok()))
        .ok_or("a size is a width and a height, such as 128x64")
}

pub(super) fn image(args: &ImageArgs) -> Result<()> {
    protect(&args.source, &args.output)?;
    let mut builder = ImageBuilder::new(&args.source).dither(args.dither);
    if args.gray {
        builder = builder.gray();
    }
    if args.invert {
        builder = builder.invert();
    }
    if args.opaque {
        builder = builder.opaque();
    }
    if let Some(frame) = args.frame {
        builder = builder.frame(frame);
    }
    if let Some((width, height)) = args.size {
        builder = builder.size(width, height);
    }
    if let Some(order) = args.order {
        builder = builder.order(order);
    }
    if let Some(bits) = args.bits {
        builder = builder.bits(bits);
    }
    if let Some(name) = &args.array {
        builder = builder.array(name);
    }
    let file = builder.compile(&mut warn)?;
    let bitmap = Bitmap::from_file(&file).map_err(Error::new)?;
    let size = bitmap.format().size();
    let contents = format!("{}x{} dots", size.width, size.height);
    save(&args.output, &file, &contents)
}
