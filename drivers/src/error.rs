use core::{convert::Infallible, fmt};

/// Why a display could not be brought up to date. The next flush repairs the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<B, R = Infallible> {
    /// The bus failed, with this error of its own.
    Bus(B),
    /// The reset pin failed.
    Reset(R),
    /// The panel cannot do what was asked.
    Config(ConfigError),
}

impl<B, R> From<ConfigError> for Error<B, R> {
    fn from(error: ConfigError) -> Self {
        Self::Config(error)
    }
}

impl<B: fmt::Debug, R: fmt::Debug> fmt::Display for Error<B, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(error) => write!(f, "the display's bus failed: {error:?}"),
            Self::Reset(error) => write!(f, "the display's reset pin failed: {error:?}"),
            Self::Config(error) => error.fmt(f),
        }
    }
}

impl<B: fmt::Debug, R: fmt::Debug> core::error::Error for Error<B, R> {}

/// A panel description or a setting that the hardware cannot follow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ConfigError {
    /// The glass is empty, larger than the chip's RAM, or not whole pages high.
    Size,
    /// The column offset pushes the glass past the chip's last column.
    ColumnOffset,
    /// The panel's start line is past the chip's last line.
    StartLine,
    /// The chip has no such bias code, resistor ratio, precharge or current reference.
    Analog,
    /// The contrast is outside the limits of the panel or the chip.
    Contrast,
    /// The chip has no gray mode, or the panel is not in it.
    NoGray,
    /// The module does not have this bus.
    NoSuchBus,
    /// The chip does not have this feature.
    Unsupported,
    /// The ST75256 cannot light all pixels in gray mode.
    AllOnInGray,
    /// A gray level is above 31.
    GrayLevel,
    /// Lines, pages or columns are empty or not all on the glass.
    Area,
    /// RAM cannot be read while the chip is scrolling.
    Scrolling,
    /// The row offset pushes the glass past the chip's last row, or is not whole pages on an
    /// ST75256 or SH1107.
    RowOffset,
    /// The duty does not cover the glass, or is more than the chip can scan.
    Duty,
}

impl ConfigError {
    /// The cause, for `module!` to fail the build with.
    #[doc(hidden)]
    pub const fn message(self) -> &'static str {
        match self {
            Self::Size => "the glass must fit the chip's RAM and be a multiple of 8 rows high",
            Self::ColumnOffset => "the column offset pushes the glass past the chip's last column",
            Self::StartLine => "the start line is past the chip's last line",
            Self::Analog => {
                "the chip has no such bias code, resistor ratio, precharge or current reference"
            }
            Self::Contrast => "the contrast is outside the limits of the panel or the chip",
            Self::NoGray => "this takes an ST75256 in gray mode",
            Self::NoSuchBus => "the module does not have this bus",
            Self::Unsupported => "the chip does not have this feature",
            Self::AllOnInGray => "the ST75256 cannot light all pixels in gray mode",
            Self::GrayLevel => "gray levels go from 0 to 31",
            Self::Area => "the lines, pages or columns are empty or not all on the glass",
            Self::Scrolling => "RAM cannot be read while the chip is scrolling",
            Self::RowOffset => {
                "the row offset must keep the glass on the chip's rows, and be a multiple of 8 on an ST75256 or SH1107"
            }
            Self::Duty => "the duty must cover the glass and fit the chip",
        }
    }
}

impl fmt::Display for ConfigError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message())
    }
}

impl core::error::Error for ConfigError {}

/// `Ok` if `condition` holds.
pub(crate) const fn require(condition: bool, error: ConfigError) -> Result<(), ConfigError> {
    if condition { Ok(()) } else { Err(error) }
}
