use core::ops::RangeInclusive;

use dianzhen_core::Depth;

use crate::{Panel, bus::BusKind};

impl Panel {
    /// Chooses mono, the default, or gray, which only the ST75256 has.
    #[must_use]
    pub const fn with_depth(mut self, depth: Depth) -> Self {
        self.depth = depth;
        self
    }

    /// Lists the buses that the module brings out, if they are fewer than the chip's.
    #[must_use]
    pub const fn with_buses(mut self, mut buses: &[BusKind]) -> Self {
        self.buses = 0;
        while let [bus, rest @ ..] = buses {
            self.buses |= 1 << *bus as u8;
            buses = rest;
        }
        self
    }

    /// Sets the column address of the upright picture's left edge; 0 by default. A larger offset
    /// moves the picture to the right. The offset of the mirrored picture follows from it.
    #[must_use]
    pub const fn with_column_offset(mut self, offset: u8) -> Self {
        self.column_offset = offset;
        self
    }

    /// Says whether the upright picture needs the chip's columns reversed (command `A1`, or MX on
    /// the ST75256). By default only the SSD1309's are.
    #[must_use]
    pub const fn with_columns_reversed(mut self, reversed: bool) -> Self {
        self.columns_reversed = reversed;
        self
    }

    /// Says whether the upright picture needs the chip's rows reversed (command `C8`, or MY on the
    /// ST75256). By default all but the ST75256's are.
    #[must_use]
    pub const fn with_rows_reversed(mut self, reversed: bool) -> Self {
        self.rows_reversed = reversed;
        self
    }

    /// Sets the chip's start line for the upright picture; 0 by default.
    #[must_use]
    pub const fn with_start_line(mut self, line: u8) -> Self {
        self.start_line = line;
        self
    }

    /// Sets the chip's start line for when top and bottom have changed places; 0 by default. Glass
    /// of 32 rows on a chip that is strapped for 64 needs 32.
    #[must_use]
    pub const fn with_flipped_start_line(mut self, line: u8) -> Self {
        self.flipped_start_line = line;
        self
    }

    /// Sets the LCD bias by the chip's own code.
    ///
    /// On the ST75256, 0 to 5 stand for 1/14 to 1/9; the default is 2, for 1/12. On the ST7565 and
    /// ST7567, 0 (the default) and 1 stand for 1/9 and 1/7 with 64 rows, for 1/8 and 1/6 with 48,
    /// and for 1/6 and 1/5 with 32.
    #[must_use]
    pub const fn with_bias(mut self, code: u8) -> Self {
        self.bias = code;
        self
    }

    /// Sets the coarse contrast of an ST7565 or ST7567: 0 to 7 stand for 3.0 to 6.5, in steps of
    /// 0.5. The default is 4.
    #[must_use]
    pub const fn with_resistor_ratio(mut self, code: u8) -> Self {
        self.ratio = code;
        self
    }

    /// Says how an SSD1309's rows are wired: `alternating` between the chip's two sides (the
    /// default) or in sequence, and with those sides `swapped` or not (the default).
    #[must_use]
    pub const fn with_com_pins(mut self, alternating: bool, swapped: bool) -> Self {
        self.com_pins = 0x02 | (alternating as u8) << 4 | (swapped as u8) << 5;
        self
    }

    /// Sets the default contrast in the chip's own unit:
    ///
    /// | Chip | Unit | Range | Default |
    /// |---|---|---|---|
    /// | ST75256 | 3.6 V + 0.04 V × n | 85 to 360 | 270 |
    /// | ST7565, ST7567 | 2.1 V × ratio × (99 + n) / 162 | 0 to 63 | 32 |
    /// | SSD1309 | segment current | 0 to 255 | 127 |
    #[must_use]
    pub const fn with_raw_contrast(mut self, raw: u16) -> Self {
        self.contrast = raw;
        self
    }

    /// Sets what the ends of the contrast scale stand for, in the chip's own unit. No setter
    /// passes the upper end, so raise it only if the glass is rated for that voltage.
    ///
    /// The default is 230 to 310 (12.8 V to 16 V) on the ST75256, and the whole range on the other
    /// chips. An ST7565 or ST7567 is held to 13.5 V whatever this says.
    #[must_use]
    pub const fn with_raw_contrast_range(mut self, range: RangeInclusive<u16>) -> Self {
        self.min_contrast = *range.start();
        self.max_contrast = *range.end();
        self
    }
}
