//! The state that the user wants the chip to be in.

use core::{
    num::{NonZeroU8, NonZeroU16},
    ops::Range,
};

use dianzhen_core::{Format, Power};

use crate::{error::ConfigError, glass::Glass};

/// The bytes that set an SSD1309's scroll up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ScrollSetup {
    pub(crate) rows: Band,
    /// The arguments of the command, up to its columns.
    pub(crate) arguments: [u8; 5],
    /// The command and its first and last column, for a picture with its sides as they are on the
    /// upright glass and for one with them exchanged.
    pub(crate) sides: [[u8; 3]; 2],
}

/// How far the picture is turned on the upright glass, clockwise.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rotation {
    /// Upright.
    #[default]
    Deg0,
    /// The picture's top is at the glass's right edge.
    Deg90,
    /// Upside down.
    Deg180,
    /// The picture's top is at the glass's left edge.
    Deg270,
}

impl Rotation {
    /// Whether rows and columns change places.
    #[inline]
    pub(crate) const fn is_quarter(self) -> bool {
        matches!(self, Self::Deg90 | Self::Deg270)
    }
}

/// How the picture is mirrored, before it is rotated.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Mirror {
    /// Not at all.
    #[default]
    None = 0,
    /// Left and right change places.
    Horizontal = 1,
    /// Top and bottom change places.
    Vertical = 2,
    /// Both, which looks like half a turn.
    Both = 3,
}

impl Mirror {
    pub(crate) const fn is_horizontal(self) -> bool {
        self as u8 & Self::Horizontal as u8 != 0
    }

    pub(crate) const fn is_vertical(self) -> bool {
        self as u8 & Self::Vertical as u8 != 0
    }
}

/// The ST7565's static indicator, a symbol that is driven apart from the dots.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Indicator {
    /// Dark.
    #[default]
    Off = 0,
    /// Blinks about every half second on an ST7565S, and every second on an ST7565R.
    BlinkFast = 1,
    /// Blinks about every second on an ST7565S, and every half second on an ST7565R.
    BlinkSlow = 2,
    /// Steady.
    On = 3,
}

/// Some lines, pages or columns, at least one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Band {
    pub(crate) first: u8,
    end: NonZeroU8,
}

impl Band {
    /// `range`, if it is not empty and ends by `len`.
    pub(crate) fn within(range: Range<u8>, len: u32) -> Result<Self, ConfigError> {
        let fits = range.start < range.end && u32::from(range.end) <= len;
        let end = NonZeroU8::new(range.end).filter(|_| fits);
        Ok(Self {
            first: range.start,
            end: end.ok_or(ConfigError::Area)?,
        })
    }

    pub(crate) fn len(self) -> u8 {
        self.end.get() - self.first
    }

    #[inline]
    pub(crate) fn last(self) -> u8 {
        self.end.get() - 1
    }
}

/// Whether the chip sleeps, and at whose word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sleep {
    Awake,
    /// Until the view asks for light again.
    ForView,
    /// Until the application wakes it.
    ForApplication,
}

/// Everything that setters record. The defaults are all zeros, which keeps a `static` display
/// out of flash.
#[derive(Debug)]
pub(crate) struct Settings {
    pub(crate) rotation: Rotation,
    pub(crate) mirror: Mirror,
    /// Whether the chip runs against the upright direction: in its columns if `Horizontal`, in its
    /// rows if `Vertical`. It follows from the two above, and only their setters work it out.
    pub(crate) flips: Mirror,
    /// In the chip's own unit, and plus one; `None` for the panel's default.
    pub(crate) contrast: Option<NonZeroU16>,
    pub(crate) start_line: u8,
    pub(crate) inverse: bool,
    pub(crate) all_on: bool,
    pub(crate) off: bool,
    pub(crate) sleep: Sleep,
    /// What the view asked for last.
    pub(crate) power: Power,
    pub(crate) locked: bool,
    pub(crate) indicator: Indicator,
    /// Light and dark, each plus one; `None` for the chip's default.
    pub(crate) gray_levels: Option<[NonZeroU8; 2]>,
    pub(crate) scroll_area: Option<Band>,
    pub(crate) partial: Option<Band>,
    /// Worked out in its setter, so that programs that never scroll do not carry the code.
    pub(crate) scroll: Option<ScrollSetup>,
}

impl Settings {
    pub(crate) const DEFAULT: Self = Self {
        rotation: Rotation::Deg0,
        mirror: Mirror::None,
        flips: Mirror::None,
        contrast: None,
        start_line: 0,
        inverse: false,
        all_on: false,
        off: false,
        sleep: Sleep::Awake,
        power: Power::Awake,
        locked: false,
        indicator: Indicator::Off,
        gray_levels: None,
        scroll_area: None,
        partial: None,
        scroll: None,
    };

    /// The screen as the application sees it.
    pub(crate) fn format(&self, glass: &Glass) -> Format {
        glass.format(self.rotation.is_quarter())
    }

    /// A quarter turn is a transposition, done in software, and one flip.
    #[inline]
    pub(crate) fn update_flips(&mut self) {
        let (x, y) = (self.mirror.is_horizontal(), self.mirror.is_vertical());
        let flips = match self.rotation {
            Rotation::Deg0 => (x, y),
            Rotation::Deg90 => (!y, x),
            Rotation::Deg180 => (!x, !y),
            Rotation::Deg270 => (y, !x),
        };
        self.flips = match flips {
            (false, false) => Mirror::None,
            (true, false) => Mirror::Horizontal,
            (false, true) => Mirror::Vertical,
            (true, true) => Mirror::Both,
        };
    }

    pub(crate) fn is_asleep(&self) -> bool {
        self.sleep != Sleep::Awake
    }

    /// The contrast of an OLED, which a view can dim. Rounding up keeps lit glass lit.
    pub(crate) fn brightness(&self, glass: &Glass) -> u8 {
        let full = self.raw_contrast(glass) as u8;
        match self.power {
            Power::Dimmed => full.div_ceil(16),
            _ => full,
        }
    }

    #[inline]
    pub(crate) fn raw_contrast(&self, glass: &Glass) -> u16 {
        (self.contrast).map_or(glass.contrast, |stored| stored.get() - 1)
    }
}
