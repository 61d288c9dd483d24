//! Display modules: a controller, and the glass that is wired to it.

use std::{fmt, str::FromStr};

use crate::{
    controller::Controller,
    error::{Error, choose},
};

/// A way to connect a module.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Bus {
    /// 4-wire SPI.
    Spi,
    /// I2C.
    I2c,
    /// 8-bit parallel with E and R/W.
    Parallel6800,
    /// 8-bit parallel with /WR and /RD.
    Parallel8080,
}

impl Bus {
    /// Every bus.
    pub const ALL: &'static [Self] =
        &[Self::Spi, Self::I2c, Self::Parallel6800, Self::Parallel8080];
    const ALL_BUT_I2C: &'static [Self] = &[Self::Spi, Self::Parallel6800, Self::Parallel8080];

    /// `spi`, `i2c`, `6800` or `8080`, which also parse.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Spi => "spi",
            Self::I2c => "i2c",
            Self::Parallel6800 => "6800",
            Self::Parallel8080 => "8080",
        }
    }
}

impl fmt::Display for Bus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Bus {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        choose("bus", name, Self::ALL, |bus| bus.name())
    }
}

/// The colours of a glass, as red, green and blue.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Tint {
    pub(crate) paper: [u8; 3],
    pub(crate) ink: [u8; 3],
}

impl Tint {
    /// Black dots on a white backlight.
    pub const WHITE_LCD: Self = Self::new([222, 232, 236], [16, 22, 38]);
    /// Black dots on a yellow-green backlight.
    pub const GREEN_LCD: Self = Self::new([172, 204, 72], [18, 36, 20]);
    /// White dots on a blue backlight.
    pub const BLUE_LCD: Self = Self::new([28, 64, 216], [232, 240, 255]);
    /// Light blue dots on black.
    pub const BLUE_OLED: Self = Self::new([4, 6, 10], [104, 216, 255]);
    /// White dots on black.
    pub const WHITE_OLED: Self = Self::new([4, 6, 10], [240, 246, 255]);

    /// A glass whose blank dots have the colour `paper`.
    pub const fn new(paper: [u8; 3], ink: [u8; 3]) -> Self {
        Self { paper, ink }
    }
}

/// How an OLED's rows are wired to the two halves of the controller's COM pins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ComPins {
    pub(crate) alternating: bool,
    pub(crate) swapped: bool,
}

/// A controller and the glass wired to it. The built-in modules parse from their names.
///
/// ```
/// use dianzhen_simulator::{Controller, Module};
///
/// // Upright with commands A1 and C0, from column 4.
/// const MINE: Module =
///     Module::new("mine", Controller::St7567, 128, 64).with_mirror_x(true).with_column_offset(4);
///
/// assert_eq!(MINE.height(), 64);
/// assert_eq!("mzl05".parse::<Module>()?, Module::MZL05);
/// # Ok::<(), dianzhen_simulator::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Module {
    name: &'static str,
    controller: Controller,
    width: u32,
    height: u32,
    buses: &'static [Bus],
    column_offset: u32,
    row_offset: u32,
    duty: Option<u32>,
    pub(crate) mirror_x: bool,
    pub(crate) mirror_y: bool,
    pub(crate) address: u8,
    pub(crate) tint: Tint,
    pub(crate) max_millivolts: u32,
    pub(crate) rated_millivolts: Option<u32>,
    pub(crate) rated_bias: Option<u8>,
    /// The start lines, upright and flipped, that put the first RAM line on top.
    pub(crate) start_lines: [u32; 2],
    /// `None` for rows that suit any layout.
    pub(crate) com_pins: Option<ComPins>,
    pub(crate) needs_charge_pump: bool,
    pub(crate) has_reference_resistor: bool,
    pub(crate) resets_itself: bool,
}

impl Module {
    /// Glass on the controller's first rows and columns, with all of the controller's buses. On an
    /// SH1107 it is on the middle columns.
    ///
    /// # Panics
    ///
    /// If the glass is empty or does not fit the controller; the same goes for the offsets, the
    /// duty and the start lines.
    pub const fn new(name: &'static str, controller: Controller, width: u32, height: u32) -> Self {
        let facts = controller.facts();
        Self {
            name,
            controller,
            width,
            height,
            buses: if facts.has_i2c {
                Bus::ALL
            } else {
                Bus::ALL_BUT_I2C
            },
            column_offset: 0,
            row_offset: 0,
            duty: None,
            mirror_x: false,
            mirror_y: false,
            address: 0x3c,
            tint: match controller {
                Controller::Ssd1309 => Tint::BLUE_OLED,
                _ if facts.is_oled => Tint::WHITE_OLED,
                _ => Tint::WHITE_LCD,
            },
            max_millivolts: facts.max_millivolts,
            rated_millivolts: None,
            rated_bias: None,
            start_lines: [0; 2],
            com_pins: match controller {
                Controller::Ssd1309 => Some(ComPins {
                    alternating: true,
                    swapped: false,
                }),
                _ => None,
            },
            // Drivers of SH1107 modules leave the converter on or turn it off, and both work.
            needs_charge_pump: !matches!(controller, Controller::Sh1107),
            has_reference_resistor: true,
            resets_itself: facts.has_four_pin_modules,
        }
        .checked()
    }

    const fn checked(self) -> Self {
        let (columns, rows) = self.controller.outputs();
        assert!(self.width > 0 && self.height > 0, "the glass has no dots");
        // Columns that are scanned wrap round.
        let span = if self.controller.facts().is_sideways {
            1
        } else {
            self.width
        };
        assert!(
            self.width <= columns
                && span.saturating_add(self.column_offset) <= columns
                && self.height.saturating_add(self.row_offset) <= rows,
            "the glass does not fit the controller"
        );
        if let Some(duty) = self.duty {
            assert!(duty > 0 && duty <= rows, "the controller has no such duty");
        }
        assert!(
            self.start_lines[0] < rows && self.start_lines[1] < rows,
            "the controller has no such start line"
        );
        self
    }

    /// The column address of the left edge when the picture is upright. On an SH1107 it counts
    /// from the centred place, and wraps round.
    pub const fn with_column_offset(self, column_offset: u32) -> Self {
        Self {
            column_offset,
            ..self
        }
        .checked()
    }

    /// How many of the controller's first row outputs are not wired to the glass.
    pub const fn with_row_offset(self, row_offset: u32) -> Self {
        Self { row_offset, ..self }.checked()
    }

    /// How many lines the glass is made to be scanned with; its last row's unless set. Pins set an
    /// ST7565, ST7567 or UC1701 to this, and the other controllers take it from a command.
    pub const fn with_duty(self, lines: u32) -> Self {
        Self {
            duty: Some(lines),
            ..self
        }
        .checked()
    }

    /// The start line at which the upright picture is in its place; 0 unless set.
    pub const fn with_start_line(mut self, line: u32) -> Self {
        self.start_lines[0] = line;
        self.checked()
    }

    /// The same, for when the scan runs the other way.
    pub const fn with_flipped_start_line(mut self, line: u32) -> Self {
        self.start_lines[1] = line;
        self.checked()
    }

    /// How an OLED's rows are wired: `alternating` between the chip's two sides or in sequence,
    /// and with those sides `swapped` or not. Unless this is set, they alternate on an SSD1309,
    /// and suit whatever the driver chooses on the other controllers.
    pub const fn with_com_pins(self, alternating: bool, swapped: bool) -> Self {
        Self {
            com_pins: Some(ComPins {
                alternating,
                swapped,
            }),
            ..self
        }
    }

    /// Whether an OLED is dark without the controller's own supply, as it is on an SSD1306,
    /// SSD1315 or SH1106 unless set.
    pub const fn with_charge_pump(self, needs_charge_pump: bool) -> Self {
        Self {
            needs_charge_pump,
            ..self
        }
    }

    /// Whether an SSD1306 or SSD1315 has the resistor that sets its current, as it does unless
    /// set. Without it, the glass is very dim until command AD turns the chip's own reference on.
    pub(crate) const fn with_reference_resistor(self, has_reference_resistor: bool) -> Self {
        Self {
            has_reference_resistor,
            ..self
        }
    }

    /// Whether the module resets itself at power-on when it is used over I2C, as four-pin ones
    /// do. Unless set, those on an SSD1306, SSD1315, SH1106 or SH1107 do; if not, these chips
    /// acknowledge nothing until they have had a pulse.
    pub const fn with_power_on_reset(self, resets_itself: bool) -> Self {
        Self {
            resets_itself,
            ..self
        }
    }

    /// Whether an upright picture needs the columns reversed (command A1; MX on the ST75256, C8 on
    /// the SH1107).
    pub const fn with_mirror_x(self, mirror_x: bool) -> Self {
        Self { mirror_x, ..self }
    }

    /// Whether an upright picture needs the rows reversed (command C8; MY on the ST75256, A1 on the
    /// SH1107).
    pub const fn with_mirror_y(self, mirror_y: bool) -> Self {
        Self { mirror_y, ..self }
    }

    pub(crate) const fn with_buses(self, buses: &'static [Bus]) -> Self {
        Self { buses, ..self }
    }

    /// The 7-bit I2C address that the module is strapped to; 0x3C unless set.
    pub const fn with_i2c_address(self, address: u8) -> Self {
        Self { address, ..self }
    }

    /// The colours of the glass.
    pub const fn with_tint(self, tint: Tint) -> Self {
        Self { tint, ..self }
    }

    /// The LCD voltage above which the model reports; the controller's limit unless set.
    pub const fn with_max_millivolts(self, max_millivolts: u32) -> Self {
        Self {
            max_millivolts,
            ..self
        }
    }

    /// The LCD voltage, at a bias of 1/`bias`, at which the glass looks best. Without it, the
    /// glass looks best at whatever voltage it is first turned on with.
    pub const fn with_rating(self, millivolts: u32, bias: u8) -> Self {
        Self {
            rated_millivolts: Some(millivolts),
            rated_bias: Some(bias),
            ..self
        }
    }

    /// The module's name.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// Its controller.
    pub const fn controller(&self) -> Controller {
        self.controller
    }

    /// Dots across the upright glass.
    pub const fn width(&self) -> u32 {
        self.width
    }

    /// Dots down the upright glass.
    pub const fn height(&self) -> u32 {
        self.height
    }

    /// The buses that it has.
    pub const fn buses(&self) -> &'static [Bus] {
        self.buses
    }

    /// The column output that is wired to column `x` of the glass.
    pub(crate) fn segment(&self, x: u32) -> usize {
        let columns = self.controller.outputs().0;
        let margin = match self.controller.facts().is_sideways {
            true => (columns - self.width) / 2,
            false => 0,
        };
        let (address, last) = ((margin + self.column_offset + x) % columns, columns - 1);
        (if self.mirror_x {
            last - address
        } else {
            address
        }) as usize
    }

    /// The row output that is wired to row `y` of the glass.
    pub(crate) fn common(&self, y: u32) -> usize {
        (self.row_offset
            + if self.mirror_y {
                self.height - 1 - y
            } else {
                y
            }) as usize
    }

    /// The row outputs up to the last that is wired.
    pub(crate) fn commons(&self) -> u32 {
        self.row_offset + self.height
    }

    /// How many lines it is made to be scanned with.
    pub(crate) fn duty(&self) -> u8 {
        self.duty.unwrap_or(self.commons()) as u8
    }
}

impl fmt::Display for Module {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name)
    }
}
