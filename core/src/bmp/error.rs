use core::fmt;

/// Why bytes cannot be shown as a BMP.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum BmpError {
    /// The file does not start with `BM`.
    NotABmp,
    /// The file is shorter than its header says.
    Truncated,
    /// A side is longer than 4096 pixels.
    TooLarge,
    /// The header, depth, palette or compression is not one of the usual kinds.
    Unsupported,
}

impl fmt::Display for BmpError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotABmp => "not a BMP file: it does not start with BM",
            Self::Truncated => "the BMP file is shorter than its header says",
            Self::TooLarge => "the BMP is more than 4096 pixels wide or high",
            Self::Unsupported => "the BMP's header, depth, palette or compression is not supported",
        })
    }
}

impl core::error::Error for BmpError {}
