use core::ops::RangeInclusive;

use dianzhen_core::Depth;

use super::description::Panel;
use crate::{bus::BusKind, glass::Glass};

impl Panel {
    /// Chooses mono, the default, or gray, which only the ST75256 has.
    #[must_use]
    pub const fn with_depth(mut self, depth: Depth) -> Self {
        self.glass.depth = depth;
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
    ///
    /// Narrow glass is centred on an SH1107. The offset counts from there, and wraps round at 128.
    #[must_use]
    pub const fn with_column_offset(mut self, offset: u8) -> Self {
        self.glass.column_offset = offset;
        self
    }

    /// Says how many of the chip's first row outputs are not wired to the glass; 0 by default. It
    /// is a multiple of 8 on an ST75256 or SH1107.
    #[must_use]
    pub const fn with_row_offset(mut self, offset: u8) -> Self {
        self.glass.row_offset = offset;
        self.with_usual_duty()
    }

    /// Sets how many lines the chip scans; by default the row offset and the glass's height.
    ///
    /// Pins set this on an ST7565, ST7567 or UC1701: give 64 for a duty of 1/65. An SH1107 scans
    /// columns, by default all 128.
    #[must_use]
    pub const fn with_duty(mut self, lines: u8) -> Self {
        self.glass.duty = lines;
        self.is_duty_set = true;
        self
    }

    /// Says whether the upright picture needs the chip's columns reversed (command `A1`; MX on the
    /// ST75256, `C8` on the SH1107). By default those of all OLEDs but the SH1107 are.
    #[must_use]
    pub const fn with_columns_reversed(mut self, reversed: bool) -> Self {
        self.glass.columns_reversed = reversed;
        self
    }

    /// Says whether the upright picture needs the chip's rows reversed (command `C8`; MY on the
    /// ST75256, `A1` on the SH1107). By default all but those two chips' are.
    #[must_use]
    pub const fn with_rows_reversed(mut self, reversed: bool) -> Self {
        self.glass.rows_reversed = reversed;
        self
    }

    /// Sets the chip's start line for the upright picture; 0 by default.
    #[must_use]
    pub const fn with_start_line(mut self, line: u8) -> Self {
        self.glass.start_line = line;
        self
    }

    /// Sets the chip's start line for when top and bottom have changed places; 0 by default.
    #[must_use]
    pub const fn with_flipped_start_line(mut self, line: u8) -> Self {
        self.glass.flipped_start_line = line;
        self
    }

    /// Sets the LCD bias by the chip's own code.
    ///
    /// On the ST75256, 0 to 5 stand for 1/14 to 1/9; the default is 2, for 1/12. On the ST7565,
    /// ST7567 and UC1701, 0 (the default) and 1 stand for 1/9 and 1/7 with 64 rows, for 1/8 and 1/6
    /// with 48, and for 1/6 and 1/5 with 32.
    #[must_use]
    pub const fn with_bias(mut self, code: u8) -> Self {
        self.glass.bias = code;
        self
    }

    /// Sets the coarse contrast of an ST7565, ST7567 or UC1701: 0 to 7 stand for 3.0 to 6.5, in
    /// steps of 0.5. The default is 4.
    #[must_use]
    pub const fn with_resistor_ratio(mut self, code: u8) -> Self {
        self.glass.ratio = code;
        self
    }

    /// Says how an OLED's rows are wired: `alternating` between the chip's two sides or in
    /// sequence, and with those sides `swapped` or not (the default). The SH1107 has no choice.
    ///
    /// They alternate by default, except on SSD1306 and SSD1315 glass that is at least four times
    /// as wide as it is high.
    #[must_use]
    pub const fn with_com_pins(mut self, alternating: bool, swapped: bool) -> Self {
        self.glass.com_pins =
            Glass::SEQUENTIAL_COM_PINS | (alternating as u8) << 4 | (swapped as u8) << 5;
        self
    }

    /// Sets an OLED's oscillator and divider: the argument of command `D5`.
    #[must_use]
    pub const fn with_clock(mut self, code: u8) -> Self {
        self.glass.clock = code;
        self
    }

    /// Sets an OLED's precharge periods: the argument of command `D9`. Neither half may be 0.
    #[must_use]
    pub const fn with_precharge(mut self, code: u8) -> Self {
        self.glass.precharge = code;
        self
    }

    /// Sets the voltage of an OLED's idle rows: the argument of command `DB`.
    #[must_use]
    pub const fn with_vcomh(mut self, code: u8) -> Self {
        self.glass.vcomh = code;
        self
    }

    /// Says whether an SSD1306, SSD1315, SH1106 or SH1107 makes the panel's supply itself (the
    /// default), or gets it from outside.
    #[must_use]
    pub const fn with_charge_pump(mut self, on: bool) -> Self {
        self.glass.charge_pump = on;
        self
    }

    /// Sets the current reference of an SSD1306B or SSD1315, the argument of command `AD`: 0 for
    /// the module's resistor (the default), `0x10` for the chip's own 19 µA, or `0x30` for its
    /// 30 µA. Glass without the resistor is very dim on the default.
    #[must_use]
    pub const fn with_current_reference(mut self, code: u8) -> Self {
        self.glass.current_reference = code;
        self
    }

    /// Sets the default contrast in the chip's own unit:
    ///
    /// | Chip | Unit | Range | Default |
    /// |---|---|---|---|
    /// | ST75256 | 3.6 V + 0.04 V × n | 85 to 360 | 270 |
    /// | ST7565, ST7567, UC1701 | 2.1 V × ratio × (99 + n) / 162 | 0 to 63 | 32 |
    /// | SSD1309 | segment current | 0 to 255 | 127 |
    /// | SSD1306, SSD1315 | segment current | 1 to 255 | 127 |
    /// | SH1106; SH1107 | segment current | 0 to 255 | 128; 47 |
    #[must_use]
    pub const fn with_raw_contrast(mut self, raw: u16) -> Self {
        self.glass.contrast = raw;
        self
    }

    /// Sets what the ends of the contrast scale stand for, in the chip's own unit. No setter
    /// passes the upper end, so raise it only if the glass is rated for that voltage.
    ///
    /// The default is 230 to 310 (12.8 V to 16 V) on the ST75256, and the whole range on the other
    /// chips. An ST7565 or ST7567 is held to 13.5 V, and a UC1701 to 11.5 V, whatever this says.
    #[must_use]
    pub const fn with_raw_contrast_range(mut self, range: RangeInclusive<u16>) -> Self {
        self.glass.min_contrast = *range.start();
        self.glass.max_contrast = *range.end();
        self
    }
}
