//! Panels: data that says how a piece of glass is wired to its chip and driven.

mod builders;
mod modules;

use core::ops::RangeInclusive;

use dianzhen_core::{Depth, Format};
use embedded_graphics::geometry::Size;
pub use modules::{Jlx12848g, Jlx12864Oled, Jlx256128g, Jlx256128gGray, Mzl05, Zx12832a};

use crate::{Chip, ConfigError, bus::BusKind, chip::Protocol};

/// A piece of glass on a chip: its size, its wiring and its voltages.
///
/// Start from [`Panel::new`] or from a module's [`PANEL`](crate::Module::PANEL), and give the
/// result a type with [`module!`](crate::module).
///
/// ```
/// use dianzhen_drivers::{Chip, Depth, Panel};
///
/// const GLASS: Panel = Panel::new(Chip::St75256, 192, 96)
///     .with_depth(Depth::Gray)
///     .with_raw_contrast(280);
/// assert_eq!(GLASS.check(), Ok(()));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Panel {
    /// Resolved when the panel is made, so that a `const` panel links only its own chip.
    pub(crate) protocol: &'static Protocol,
    chip: Chip,
    width: u16,
    height: u16,
    depth: Depth,
    buses: u8,
    column_offset: u8,
    columns_reversed: bool,
    rows_reversed: bool,
    start_line: u8,
    flipped_start_line: u8,
    pub(crate) bias: u8,
    pub(crate) ratio: u8,
    pub(crate) com_pins: u8,
    contrast: u16,
    min_contrast: u16,
    max_contrast: u16,
}

impl Panel {
    pub(crate) const LARGEST: Self = Self::new(Chip::St75256, 256, 160).with_depth(Depth::Gray);

    /// Mono glass of `width` by `height` dots with the chip's usual wiring, on all of its buses.
    /// The builders state their defaults.
    pub const fn new(chip: Chip, width: u16, height: u16) -> Self {
        let (min_contrast, contrast, max_contrast) = match chip {
            Chip::St75256 => (230, 270, 310),
            Chip::St7565 | Chip::St7567 => (0, 0x20, 0x3f),
            Chip::Ssd1309 => (0, 0x7f, 0xff),
        };
        Self {
            protocol: chip.protocol(),
            chip,
            width,
            height,
            depth: Depth::Mono,
            buses: u8::MAX,
            column_offset: 0,
            columns_reversed: matches!(chip, Chip::Ssd1309),
            rows_reversed: !matches!(chip, Chip::St75256),
            start_line: 0,
            flipped_start_line: 0,
            bias: if matches!(chip, Chip::St75256) { 2 } else { 0 },
            ratio: 4,
            com_pins: 0x12,
            contrast,
            min_contrast,
            max_contrast,
        }
    }

    /// Whether the chip can follow this description, and if not, why.
    pub const fn check(&self) -> Result<(), ConfigError> {
        let chip = self.protocol;
        let fits = self.width <= chip.columns && self.height <= chip.lines as u16;
        let min_height = if matches!(self.chip, Chip::Ssd1309) {
            16
        } else {
            8
        };
        Err(
            if !fits
                || self.width == 0
                || self.height < min_height
                || !self.height.is_multiple_of(8)
            {
                ConfigError::Size
            } else if self.width + self.column_offset as u16 > chip.columns {
                ConfigError::ColumnOffset
            } else if self.start_line >= chip.lines || self.flipped_start_line >= chip.lines {
                ConfigError::StartLine
            } else if matches!(self.depth, Depth::Gray) && !matches!(self.chip, Chip::St75256) {
                ConfigError::NoGray
            } else if self.bias > chip.max_bias || self.ratio > 7 {
                ConfigError::Analog
            } else if !self.allows_contrast(self.min_contrast)
                || !self.allows_contrast(self.contrast)
                || self.max_contrast > chip.max_contrast
            {
                ConfigError::Contrast
            } else {
                return Ok(());
            },
        )
    }

    /// The controller.
    #[inline]
    pub const fn chip(&self) -> Chip {
        self.chip
    }

    /// The upright glass, in dots.
    #[inline]
    pub const fn size(&self) -> Size {
        Size::new(self.width as u32, self.height as u32)
    }

    /// Mono or gray.
    #[inline]
    pub const fn depth(&self) -> Depth {
        self.depth
    }

    /// Whether the module can be driven over this bus.
    #[inline]
    pub const fn has_bus(&self, bus: BusKind) -> bool {
        let chip_has_it = self.protocol.has_i2c || !matches!(bus, BusKind::I2c);
        chip_has_it && self.buses & 1 << bus as u8 != 0
    }

    /// The column address of the left edge of the upright picture.
    #[inline]
    pub const fn column_offset(&self) -> u8 {
        self.column_offset
    }

    /// Whether the upright picture needs the chip's columns reversed.
    #[inline]
    pub const fn columns_reversed(&self) -> bool {
        self.columns_reversed
    }

    /// Whether the upright picture needs the chip's rows reversed.
    #[inline]
    pub const fn rows_reversed(&self) -> bool {
        self.rows_reversed
    }

    /// The chip's start line for the upright picture.
    #[inline]
    pub const fn start_line(&self) -> u8 {
        self.start_line
    }

    /// The chip's start line when top and bottom have changed places.
    #[inline]
    pub const fn flipped_start_line(&self) -> u8 {
        self.flipped_start_line
    }

    /// The code of the resistor ratio of an ST7565 or ST7567.
    #[inline]
    pub const fn resistor_ratio(&self) -> u8 {
        self.ratio
    }

    /// The default contrast, on the scale of
    /// [`Display::set_contrast`](crate::Display::set_contrast): where a contrast setting in a
    /// menu should start.
    pub const fn contrast(&self) -> u8 {
        let span = self.contrast_span();
        let above = self.contrast.saturating_sub(self.min_contrast) as u32;
        match (above * 255 + span / 2).checked_div(span) {
            Some(level @ 0..=255) => level as u8,
            _ => u8::MAX,
        }
    }

    /// The default contrast in the chip's own unit.
    #[inline]
    pub const fn raw_contrast(&self) -> u16 {
        self.contrast
    }

    /// What the ends of the contrast scale stand for, in the chip's own unit. The upper end is
    /// the module's limit.
    #[inline]
    pub const fn raw_contrast_range(&self) -> RangeInclusive<u16> {
        self.min_contrast..=self.contrast_limit()
    }

    /// The screen as the application sees it, upright or turned by a quarter.
    #[inline(always)]
    pub(crate) const fn format(&self, turned: bool) -> Format {
        let Size { width, height } = self.size();
        let size = if turned {
            Size::new(height, width)
        } else {
            self.size()
        };
        Format::new(size, self.depth)
    }

    #[inline]
    pub(crate) const fn raw_contrast_at(&self, level: u8) -> u16 {
        self.min_contrast + ((self.contrast_span() * level as u32 + 127) / 255) as u16
    }

    #[inline]
    pub(crate) const fn allows_contrast(&self, raw: u16) -> bool {
        self.protocol.min_contrast <= raw && raw <= self.contrast_limit()
    }

    #[inline]
    const fn contrast_span(&self) -> u32 {
        self.contrast_limit().saturating_sub(self.min_contrast) as u32
    }

    #[inline]
    const fn contrast_limit(&self) -> u16 {
        // Only the highest ratio can pass the 13.5 V that ST7565 and ST7567 modules allow.
        match (self.chip, self.ratio) {
            (Chip::St7565 | Chip::St7567, 7) if self.max_contrast > 61 => 61,
            _ => self.max_contrast,
        }
    }
}
