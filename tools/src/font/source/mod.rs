//! Where glyphs come from. A file's kind is told from its content, not from its name.

mod bdf;
mod bitmap;
mod compiled;
mod hex;
mod hzk;
#[cfg(feature = "outline")]
mod outline;
mod pcf;

use std::path::Path;

pub(crate) use compiled::bundled;
use dianzhen_fonts::Font;
use flate2::read::MultiGzDecoder;

use super::{Event, Listener, Metrics};
use crate::error::{Error, Result, bail};
use crate::files::{self, Limit};
use crate::raster::Raster;

pub(crate) trait Source {
    fn metrics(&self) -> Metrics;

    fn has(&self, c: char) -> bool;

    /// Every character that has a glyph.
    fn chars(&self) -> Vec<char> {
        ('\0'..=char::MAX).filter(|&c| self.has(c)).collect()
    }

    /// The glyph's whole cell.
    fn glyph(&self, c: char) -> Result<Option<Raster>>;

    /// Asks for letters to stand on this row. Only an outline font can do so.
    fn prefer_baseline(&mut self, _row: usize) {}
}

#[derive(Clone, Default)]
pub(crate) struct Options {
    pub(crate) size: Option<usize>,
    pub(crate) face: Option<String>,
    #[cfg_attr(not(feature = "outline"), expect(dead_code))]
    pub(crate) is_gray: bool,
}

/// Opens a bundled font by its name, or else a file.
pub(super) fn open(
    path: &Path,
    options: &Options,
    listener: Listener<'_>,
) -> Result<Box<dyn Source>> {
    let bytes = read(path, listener)?;
    parse(bytes, path, options, listener).map_err(|error| error.in_file(path))
}

/// The bytes of a bundled font or of a file, unpacked if they are gzipped.
pub(crate) fn read(path: &Path, listener: Listener<'_>) -> Result<Vec<u8>> {
    if let Some(font) = path.to_str().and_then(bundled) {
        return Ok(font.as_bytes().to_vec());
    }
    if !path.exists() && path.extension().is_none() && path.components().count() == 1 {
        bail!(
            "{} is neither a file nor a bundled font: ascii8, cjk8, cjk12, cjk16, cjk24, cjk32",
            path.display()
        );
    }
    listener(Event::Reading(path));
    let bytes = files::read(path, Limit::FONT)?;
    if !bytes.starts_with(b"\x1f\x8b\x08") {
        return Ok(bytes);
    }
    let unpacked = Limit::FONT.read_from(MultiGzDecoder::new(&bytes[..]));
    unpacked.map_err(|cause| {
        Error::new(format_args!(
            "cannot unpack this truncated, damaged or huge gzip file: {cause}"
        ))
        .in_file(path)
    })
}

fn parse(
    bytes: Vec<u8>,
    path: &Path,
    options: &Options,
    listener: Listener<'_>,
) -> Result<Box<dyn Source>> {
    if is_outline(&bytes) {
        #[cfg(feature = "outline")]
        return Ok(Box::new(outline::OutlineFont::new(bytes, options)?));
        #[cfg(not(feature = "outline"))]
        bail!("it is an outline font, which needs the feature `outline` of dianzhen-tools");
    }
    if options.face.is_some() {
        bail!("only an outline font has faces to choose from");
    }
    let text = || encoding_rs::UTF_8.decode(&bytes).0;
    let start = encoding_rs::UTF_8.decode(&bytes[..bytes.len().min(4096)]).0;
    Ok(match bytes.first_chunk() {
        _ if bytes.is_empty() => bail!("the file is empty"),
        Some(b"DZFT") => Box::new(compiled::CompiledFont::new(bytes)?),
        Some(b"\x01fcp") => Box::new(pcf::parse(&bytes)?.checked(listener)?),
        _ if bdf::recognises(&start) => Box::new(bdf::parse(&text())?.checked(listener)?),
        _ if hex::recognises(&start) => Box::new(hex::parse(&text())?.checked(listener)?),
        _ => match hzk::parse(&bytes, path, options.size, listener)? {
            Some(font) => Box::new(font.checked(listener)?),
            None => bail!(
                "it is not a font: not BDF, PCF, Unifont hex, TTF, OTF, TTC, HZK or a compiled one"
            ),
        },
    })
}

fn is_outline(bytes: &[u8]) -> bool {
    match bytes {
        // A raw HZK file may start with the same four bytes, but not with a table's name as well.
        [0, 1, 0, 0, rest @ ..] => rest.iter().skip(8).take(3).all(u8::is_ascii_graphic),
        _ => matches!(
            bytes.first_chunk(),
            Some(b"OTTO" | b"true" | b"ttcf" | b"wOFF" | b"wOF2")
        ),
    }
}

/// Opens a compiled font, with the device's own reader.
pub(crate) fn compiled_font(bytes: &[u8]) -> Result<Font<'_>> {
    Font::from_file(bytes).map_err(Error::new)
}
