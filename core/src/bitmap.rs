use core::fmt;

use embedded_graphics::prelude::*;

use crate::{Depth, Format};

const FILE_VERSION: u8 = 1;

/// A picture in the displays' own layout: page after page, each a byte per column.
///
/// ```
/// use dianzhen_core::{Bitmap, Depth};
/// use embedded_graphics::prelude::*;
///
/// const ARROW: Bitmap = Bitmap::new(&[0x1f, 0x0e, 0x04], Size::new(3, 5), Depth::Mono);
/// assert_eq!(ARROW.size(), Size::new(3, 5));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bitmap<'a> {
    pub(crate) bytes: &'a [u8],
    pub(crate) format: Format,
}

impl<'a> Bitmap<'a> {
    /// Wraps raw pages. If `bytes` is too short, the picture ends early.
    #[inline]
    pub const fn new(bytes: &'a [u8], size: Size, depth: Depth) -> Self {
        Self {
            bytes,
            format: Format::new(size, depth),
        }
    }

    /// Opens an image that `dianzhen image` compiled.
    pub const fn from_file(file: &'a [u8]) -> Result<Self, BitmapError> {
        let [b'D', b'Z', b'I', b'M', header @ ..] = file else {
            return Err(BitmapError::NotAnImage);
        };
        let [version, bits, w0, w1, h0, h1, bytes @ ..] = header else {
            return Err(BitmapError::WrongLength);
        };
        if *version != FILE_VERSION {
            return Err(BitmapError::UnknownVersion(*version));
        }
        let depth = match *bits {
            1 => Depth::Mono,
            2 => Depth::Gray,
            bits => return Err(BitmapError::UnknownDepth(bits)),
        };
        let format = Format {
            width: u16::from_le_bytes([*w0, *w1]),
            height: u16::from_le_bytes([*h0, *h1]),
            depth,
        };
        if bytes.len() != format.bytes() {
            return Err(BitmapError::WrongLength);
        }
        Ok(Self { bytes, format })
    }

    /// The size and depth.
    #[inline]
    pub const fn format(&self) -> Format {
        self.format
    }

    /// `len` columns of one page, from `column` on.
    #[inline]
    pub(crate) fn columns(&self, page: usize, column: usize, len: usize) -> Option<&'a [u8]> {
        let start = page * usize::from(self.format.width) + column;
        self.bytes.get(start..)?.get(..len)
    }
}

impl OriginDimensions for Bitmap<'_> {
    #[inline]
    fn size(&self) -> Size {
        self.format.size()
    }
}

/// Why bytes are not a compiled image.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum BitmapError {
    /// The file does not start with `DZIM`.
    NotAnImage,
    /// The file has a format version that this release does not know.
    UnknownVersion(u8),
    /// The file states this many bits a dot, rather than 1 or 2.
    UnknownDepth(u8),
    /// The file is shorter or longer than its header says.
    WrongLength,
}

impl BitmapError {
    /// The cause, for `include_image!` to fail the build with.
    #[doc(hidden)]
    pub const fn message(self) -> &'static str {
        match self {
            Self::NotAnImage => "not a compiled image: it does not start with DZIM",
            Self::UnknownVersion(_) => {
                "the image has a format version that this release cannot read"
            }
            Self::UnknownDepth(_) => "the image has a wrong number of bits a dot",
            Self::WrongLength => "the image's length is not what its header says",
        }
    }
}

impl fmt::Display for BitmapError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message())?;
        match self {
            Self::UnknownVersion(version) => write!(f, " ({version}, not {FILE_VERSION})"),
            Self::UnknownDepth(bits) => write!(f, " ({bits}, not 1 or 2)"),
            _ => Ok(()),
        }
    }
}

impl core::error::Error for BitmapError {}

/// A compiled [`Bitmap`], checked while the program is built.
///
/// `include_image!("logo")` is the image that `build.rs` wrote with `ImageBuilder::embed("logo")`.
/// `include_image!(path = "logo.dzi")` is a file, found as `include_bytes!` finds it.
///
/// A file that is not a whole image fails the build:
///
/// ```compile_fail,E0080
/// use dianzhen_core::{Bitmap, include_image};
///
/// static WRONG: Bitmap = include_image!(path = concat!(env!("CARGO_MANIFEST_DIR"), "/Cargo.toml"));
/// ```
#[macro_export]
macro_rules! include_image {
    (path = $path:expr) => {
        const {
            match $crate::Bitmap::from_file(::core::include_bytes!($path)) {
                ::core::result::Result::Ok(image) => image,
                ::core::result::Result::Err(error) => ::core::panic!("{}", error.message()),
            }
        }
    };
    ($name:literal) => {
        $crate::include_image!(
            path = ::core::concat!(
                ::core::env!(
                    "OUT_DIR",
                    "include_image! needs a build.rs that embeds the image"
                ),
                "/",
                $name,
                ".dzi"
            )
        )
    };
}
