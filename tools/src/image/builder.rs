use std::{borrow::Cow, path::PathBuf};

use ::image::{GrayAlphaImage, ImageFormat, guess_format};
use dianzhen_core::Depth;
use encoding_rs::{GBK, UTF_8, UTF_16BE, UTF_16LE};

use super::{
    array::{self, Choices},
    picture,
    quantise::{Dither, quantise},
};
use crate::build_script;
use crate::error::{Error, Result, bail};
use crate::files::{self, Limit};
use crate::order::ByteOrder;

const VERSION: u8 = 1;
const FILE_LIMIT: Limit = Limit(128);
/// Its words take many times the room of the text.
const MOST_TEXT: usize = 16 << 20;

/// Compiles a picture to the displays' own layout, for `Bitmap::from_file`.
///
/// It reads PNG, BMP, GIF, JPEG, PBM and XBM, and the C arrays that image converters write. Dark
/// is ink, as is a set bit in an array, and what is transparent is paper. A pixel is a dot: nothing
/// is scaled.
///
/// ```no_run
/// use dianzhen_tools::{ByteOrder, Dither, ImageBuilder};
///
/// ImageBuilder::new("art/photo.png").gray().dither(Dither::Diffusion).embed("photo")?;
/// ImageBuilder::new("art/logo.h").size(128, 64).order(ByteOrder::PagesLsb).embed("logo")?;
/// # Ok::<(), dianzhen_tools::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct ImageBuilder {
    source: PathBuf,
    depth: Depth,
    is_inverted: bool,
    dither: Dither,
    is_opaque: bool,
    frame: Option<usize>,
    array: Choices,
}

impl ImageBuilder {
    /// Starts from a file of at most 4096x4096 pixels, with one bit a dot and no dithering.
    pub fn new(source: impl Into<PathBuf>) -> Self {
        Self {
            source: source.into(),
            depth: Depth::Mono,
            is_inverted: false,
            dither: Dither::None,
            is_opaque: false,
            frame: None,
            array: Choices::default(),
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

    /// Ignores transparency, and shows the colour that lies under it.
    pub fn opaque(mut self) -> Self {
        self.is_opaque = true;
        self
    }

    /// Takes this picture, counted from 0, of a GIF or of an array that holds several.
    pub fn frame(mut self, frame: usize) -> Self {
        self.frame = Some(frame);
        self
    }

    /// The size in dots of the picture in a C array.
    pub fn size(mut self, width: u32, height: u32) -> Self {
        self.array.size = Some((width, height));
        self
    }

    /// How the bytes of a C array run.
    pub fn order(mut self, order: ByteOrder) -> Self {
        self.array.order = Some(order);
        self
    }

    /// How many bits a dot has in a C array: 1, as by default, or 2, 4 or 8.
    pub fn bits(mut self, bits: u32) -> Self {
        self.array.bits = Some(bits);
        self
    }

    /// Which array to take from C source that has several.
    pub fn array(mut self, name: impl Into<String>) -> Self {
        self.array.name = Some(name.into());
        self
    }

    /// Returns the image's file. The same input always gives the same bytes. Warnings, such as of
    /// a guess, go to standard error.
    pub fn build(&self) -> std::result::Result<Vec<u8>, Error> {
        self.compile(&mut |warning| eprintln!("warning: {warning}"))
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
        let mut warn_of_source =
            |warning: &str| warn(&format!("{}: {warning}", self.source.display()));
        let picture = (self.decode(&source, &mut warn_of_source))
            .map_err(|error| error.in_file(&self.source))?;
        let pages = quantise(&picture, self.depth, self.dither, self.is_inverted).pages(self.depth);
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

    fn decode(&self, file: &[u8], warn: &mut dyn FnMut(&str)) -> Result<GrayAlphaImage> {
        let text;
        let (file, format) = match guess_format(file) {
            // Plain PBM is text, and is saved in all the ways that text is.
            Ok(format) if !is_plain_netpbm(file) => (file, format),
            _ => {
                text = decode_text(file);
                if !is_plain_netpbm(text.trim_start().as_bytes()) {
                    return self.decode_source(&text, warn);
                }
                (text.trim_start().as_bytes(), ImageFormat::Pnm)
            }
        };
        if self.array != Choices::default() {
            bail!(
                "--size, --order, --bits and --array are for C arrays; a picture is never scaled"
            );
        }
        picture::decode(file, format, self.frame, self.is_opaque, warn)
    }

    fn decode_source(&self, text: &str, warn: &mut dyn FnMut(&str)) -> Result<GrayAlphaImage> {
        const UNKNOWN: &str = "it is not a PNG or BMP image, nor GIF, JPEG, PBM, XBM or a C array";
        if text.len() > MOST_TEXT {
            bail!("{UNKNOWN} of at most {} MiB", MOST_TEXT >> 20);
        }
        array::decode(text, &self.array, self.frame, warn)?.ok_or_else(|| Error::new(UNKNOWN))
    }
}

fn is_plain_netpbm(file: &[u8]) -> bool {
    matches!(file, [b'P', b'1'..=b'3', blank, ..] if blank.is_ascii_whitespace())
}

/// Gives every line a `\n`. Only names and comments depend on the encoding being right.
fn decode_text(file: &[u8]) -> Cow<'_, str> {
    let encoding = match file {
        [_, 0, _, 0, ..] => UTF_16LE,
        [0, _, 0, _, ..] => UTF_16BE,
        _ if str::from_utf8(file).is_ok() => UTF_8,
        _ => GBK,
    };
    // A byte-order mark overrides that.
    let text = encoding.decode(file).0;
    match text.contains('\r') {
        true => text.replace("\r\n", "\n").replace('\r', "\n").into(),
        false => text,
    }
}
