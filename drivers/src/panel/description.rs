use core::ops::RangeInclusive;

use dianzhen_core::Depth;
use embedded_graphics::geometry::Size;

use crate::{
    bus::BusKind,
    chip::{
        Chip,
        protocol::{Layout, Protocol},
    },
    error::ConfigError,
    glass::Glass,
};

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
///     .with_row_offset(64)
///     .with_duty(160)
///     .with_bias(3)
///     .with_raw_contrast(250);
/// assert_eq!(GLASS.check(), Ok(()));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Panel {
    /// Resolved when the panel is made, so that a `const` panel links only its own chip.
    pub(crate) protocol: &'static Protocol,
    pub(crate) glass: Glass,
    chip: Chip,
    pub(super) buses: u8,
    /// Until it is set, the duty follows the row offset.
    pub(super) is_duty_set: bool,
}

impl Panel {
    pub(crate) const LARGEST: Self = Self::new(Chip::St75256, 256, 160).with_depth(Depth::Gray);

    /// Mono glass of `width` by `height` dots with the chip's usual wiring, on all of its buses.
    /// The builders state their defaults.
    pub const fn new(chip: Chip, width: u16, height: u16) -> Self {
        Self {
            protocol: chip.protocol(),
            glass: chip.usual_glass(width, height),
            chip,
            buses: u8::MAX,
            is_duty_set: false,
        }
        .with_usual_duty()
    }

    pub(super) const fn with_usual_duty(mut self) -> Self {
        if !self.is_duty_set {
            self.glass.duty = match self.protocol.layout {
                Layout::Sideways => self.protocol.columns as u8,
                _ => self.glass.row_offset.wrapping_add(self.glass.height as u8),
            };
        }
        self
    }

    /// Whether the chip can follow this description, and if not, why.
    pub const fn check(&self) -> Result<(), ConfigError> {
        if let Err(error) = self.check_geometry() {
            return Err(error);
        }
        let (chip, glass) = (self.protocol, &self.glass);
        Err(
            if matches!((glass.depth, chip.pages), (Depth::Gray, [_, 0])) {
                ConfigError::NoGray
            } else if glass.bias > chip.max_bias
                || glass.ratio > 7
                || glass.precharge & 0x0f == 0
                || glass.precharge & 0xf0 == 0
                || glass.current_reference & !0x30 != 0
            {
                ConfigError::Analog
            } else if !self.allows_contrast(glass.min_contrast)
                || !self.allows_contrast(glass.contrast)
                || glass.max_contrast > chip.max_contrast
            {
                ConfigError::Contrast
            } else {
                return Ok(());
            },
        )
    }

    const fn check_geometry(&self) -> Result<(), ConfigError> {
        let (chip, glass) = (self.protocol, &self.glass);
        let (width, height, lines) = (glass.width, glass.height, chip.lines as u16);
        let fits = width <= chip.columns && height <= lines;
        if !fits || width == 0 || height < chip.min_rows as u16 || !height.is_multiple_of(8) {
            return Err(ConfigError::Size);
        }
        let bottom = height + glass.row_offset as u16;
        let (max_column_offset, row_step, min_duty) = match chip.layout {
            Layout::ByPage => (chip.columns - width, 8, bottom),
            Layout::ByStartLine => (chip.columns - width, 1, bottom),
            Layout::ByShift => (chip.columns - width, 1, height),
            Layout::Sideways => (chip.columns - 1, 8, width),
        };
        Err(if glass.column_offset as u16 > max_column_offset {
            ConfigError::ColumnOffset
        } else if bottom > lines || !glass.row_offset.is_multiple_of(row_step) {
            ConfigError::RowOffset
        } else if (glass.duty as u16) < min_duty || glass.duty > chip.lines {
            ConfigError::Duty
        } else if glass.start_line >= chip.lines || glass.flipped_start_line >= chip.lines {
            ConfigError::StartLine
        } else {
            return Ok(());
        })
    }

    /// The controller.
    #[inline]
    pub const fn chip(&self) -> Chip {
        self.chip
    }

    /// The upright glass, in dots.
    #[inline]
    pub const fn size(&self) -> Size {
        Size::new(self.glass.width as u32, self.glass.height as u32)
    }

    /// Mono or gray.
    #[inline]
    pub const fn depth(&self) -> Depth {
        self.glass.depth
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
        self.glass.column_offset
    }

    /// How many of the chip's first row outputs are not wired to the glass.
    #[inline]
    pub const fn row_offset(&self) -> u8 {
        self.glass.row_offset
    }

    /// How many lines the chip scans.
    #[inline]
    pub const fn duty(&self) -> u8 {
        self.glass.duty
    }

    /// Whether the chip makes an OLED's supply itself.
    #[inline]
    pub const fn has_charge_pump(&self) -> bool {
        self.glass.charge_pump
    }

    /// Whether the upright picture needs the chip's columns reversed.
    #[inline]
    pub const fn columns_reversed(&self) -> bool {
        self.glass.columns_reversed
    }

    /// Whether the upright picture needs the chip's rows reversed.
    #[inline]
    pub const fn rows_reversed(&self) -> bool {
        self.glass.rows_reversed
    }

    /// The chip's start line for the upright picture.
    #[inline]
    pub const fn start_line(&self) -> u8 {
        self.glass.start_line
    }

    /// The chip's start line when top and bottom have changed places.
    #[inline]
    pub const fn flipped_start_line(&self) -> u8 {
        self.glass.flipped_start_line
    }

    /// The code of the resistor ratio of an ST7565, ST7567 or UC1701.
    #[inline]
    pub const fn resistor_ratio(&self) -> u8 {
        self.glass.ratio
    }

    /// The default contrast, on the scale of
    /// [`Display::set_contrast`](crate::Display::set_contrast): where a contrast setting in a
    /// menu should start.
    pub const fn contrast(&self) -> u8 {
        let span = self.contrast_span();
        let above = self.glass.contrast.saturating_sub(self.glass.min_contrast) as u32;
        match (above * 255 + span / 2).checked_div(span) {
            Some(level @ 0..=255) => level as u8,
            _ => u8::MAX,
        }
    }

    /// The default contrast in the chip's own unit.
    #[inline]
    pub const fn raw_contrast(&self) -> u16 {
        self.glass.contrast
    }

    /// What the ends of the contrast scale stand for, in the chip's own unit. The upper end is
    /// the module's limit.
    #[inline]
    pub const fn raw_contrast_range(&self) -> RangeInclusive<u16> {
        self.glass.min_contrast..=self.contrast_limit()
    }

    #[inline]
    pub(crate) const fn raw_contrast_at(&self, level: u8) -> u16 {
        self.glass.min_contrast + ((self.contrast_span() * level as u32 + 127) / 255) as u16
    }

    #[inline]
    pub(crate) const fn allows_contrast(&self, raw: u16) -> bool {
        self.protocol.min_contrast <= raw && raw <= self.contrast_limit()
    }

    #[inline]
    const fn contrast_span(&self) -> u32 {
        self.contrast_limit()
            .saturating_sub(self.glass.min_contrast) as u32
    }

    #[inline]
    const fn contrast_limit(&self) -> u16 {
        let Some(decivolts) = self.protocol.max_decivolts else {
            return self.glass.max_contrast;
        };
        // The voltage is 1.05 V × (6 + ratio) × (99 + contrast) / 162.
        let steps = decivolts as u32 * 162 * 2 / (21 * (6 + self.glass.ratio as u32));
        match steps.saturating_sub(99) as u16 {
            highest if highest < self.glass.max_contrast => highest,
            _ => self.glass.max_contrast,
        }
    }
}
