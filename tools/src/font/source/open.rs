//! Opens a source, whose kind is told from its content.

use std::path::Path;

use flate2::read::MultiGzDecoder;

use super::compiled::{CompiledFont, bundled};
use super::interface::{Options, Source};
use super::{asc, bdf, hex, hzk, pcf};
use crate::error::{Error, Result, bail};
use crate::files::{self, Limit};
use crate::font::event::{Event, Listener, about};

/// So much of a file's start tells whether it is a font in text form.
const START: usize = 64 << 10;

/// Opens a bundled font by its name, or else a file.
pub(crate) fn open(
    path: &Path,
    options: &Options,
    listener: Listener<'_>,
) -> Result<Box<dyn Source>> {
    let bytes = read(path, listener)?;
    parse(bytes, path, options, &mut about(path, listener)).map_err(|error| error.in_file(path))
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
    let text = || encoding_rs::UTF_8.decode(&bytes).0;
    let start = encoding_rs::UTF_8
        .decode(&bytes[..bytes.len().min(START)])
        .0;
    let kind = match bytes.first_chunk() {
        _ if bytes.is_empty() => bail!("the file is empty"),
        _ if is_outline(&bytes) => Kind::Outline,
        Some(b"DZFT") => Kind::Compiled,
        Some(b"\x01fcp") => Kind::Pcf,
        _ if bdf::recognises(&start) => Kind::Bdf,
        _ if hex::recognises(&start) => Kind::Hex,
        _ => Kind::Raw,
    };
    kind.check(options)?;
    Ok(match kind {
        #[cfg(feature = "outline")]
        Kind::Outline => super::outline::open::open(bytes, options, listener)?,
        #[cfg(not(feature = "outline"))]
        Kind::Outline => bail!("it is an outline font, which needs the feature `outline` of dianzhen-tools"),
        Kind::Compiled => Box::new(CompiledFont::new(bytes)?),
        Kind::Pcf => Box::new(pcf::parse(&bytes, options, listener)?),
        Kind::Bdf => Box::new(bdf::parse(&text(), options, listener)?),
        Kind::Hex => Box::new(hex::parse(&text(), listener)?),
        Kind::Raw => match hzk::parse(&bytes, path, options, listener)? {
            Some(font) => Box::new(font),
            None => Box::new(asc::parse(&bytes, path, options, listener)?.ok_or_else(|| {
                Error::new(
                    "it is not a font: not BDF, PCF, Unifont hex, TTF, OTF, TTC, OTB, WOFF, HZK, GBK, ASC or a compiled one",
                )
            })?),
        },
    })
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Outline,
    Compiled,
    Pcf,
    Bdf,
    Hex,
    Raw,
}

impl Kind {
    /// Refuses an option that would have no effect.
    fn check(self, options: &Options) -> Result<()> {
        if self != Self::Outline && options.face.is_some() {
            bail!("only an outline font has faces to choose from");
        }
        if self != Self::Outline && (options.weight.is_some() || options.ignores_bitmaps) {
            bail!("only an outline font has weights and outlines to choose from");
        }
        if !matches!(self, Self::Bdf | Self::Pcf) && options.charset.is_some() {
            bail!("only a BDF or PCF font needs its character set named");
        }
        if self != Self::Raw && options.order.is_some() {
            bail!("only a raw font, such as HZK, needs the order of its bytes named");
        }
        Ok(())
    }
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
