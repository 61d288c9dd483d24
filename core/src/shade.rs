use embedded_graphics::pixelcolor::{BinaryColor, Gray2, GrayColor, PixelColor, raw::RawU2};

/// How much ink a dot has: dark on an LCD, lit on an OLED.
///
/// A mono screen shows the two middle shades as dot patterns.
///
/// ```
/// use dianzhen_core::Shade;
/// use embedded_graphics::pixelcolor::{BinaryColor, Gray2, GrayColor};
///
/// assert_eq!(Shade::from(BinaryColor::On), Shade::Ink);
/// assert_eq!(Shade::from(Gray2::BLACK), Shade::Ink);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Shade {
    /// No ink.
    #[default]
    Paper = 0,
    /// Light gray; one dot in four on a mono screen.
    Light = 1,
    /// Dark gray; one dot in two on a mono screen.
    Dark = 2,
    /// Full ink.
    Ink = 3,
}

impl Shade {
    /// The shade whose level, 0 for paper to 3 for ink, is in the two low bits.
    #[inline]
    pub const fn from_level(level: u8) -> Self {
        match level & 3 {
            0 => Self::Paper,
            1 => Self::Light,
            2 => Self::Dark,
            _ => Self::Ink,
        }
    }

    /// 0 for paper to 3 for ink, as a gray page stores it.
    #[inline]
    pub const fn level(self) -> u8 {
        self as u8
    }

    /// The shade in a negative of the picture.
    #[inline]
    #[must_use]
    pub const fn inverted(self) -> Self {
        Self::from_level(!self.level())
    }
}

impl PixelColor for Shade {
    type Raw = RawU2;
}

impl From<BinaryColor> for Shade {
    #[inline]
    fn from(color: BinaryColor) -> Self {
        match color {
            BinaryColor::On => Self::Ink,
            BinaryColor::Off => Self::Paper,
        }
    }
}

impl From<Gray2> for Shade {
    #[inline]
    fn from(color: Gray2) -> Self {
        Self::from_level(!color.luma())
    }
}
