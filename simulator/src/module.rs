//! Display modules: a controller, and the glass that is wired to it.

use std::{fmt, str::FromStr};

use crate::{Error, error::choose};

/// A display controller that has a model.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Controller {
    /// Sitronix ST75256: 256x162, mono or four grays.
    St75256,
    /// Sitronix ST7565R or ST7565S, which take the same commands: 132x64.
    St7565,
    /// Sitronix ST7567: 132x64.
    St7567,
    /// Solomon SSD1309: 128x64 OLED.
    Ssd1309,
}

impl Controller {
    /// How many columns and rows it can drive.
    pub(crate) const fn outputs(self) -> (u32, u32) {
        match self {
            Self::St75256 => (256, 162),
            Self::St7565 | Self::St7567 => (132, 64),
            Self::Ssd1309 => (128, 64),
        }
    }
}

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

/// A controller and the glass wired to it. The five built-in modules parse from their names.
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
    mirror_x: bool,
    mirror_y: bool,
    pub(crate) address: u8,
    pub(crate) tint: Tint,
    pub(crate) max_millivolts: u32,
    pub(crate) rated_millivolts: Option<u32>,
    pub(crate) rated_bias: Option<u8>,
    /// For glass that is known only from a driver's description of it: the start lines, upright
    /// and flipped, that put the first RAM line on top. Its rows suit any pin layout.
    pub(crate) fitted_start_lines: Option<[u8; 2]>,
}

impl Module {
    /// 256x128 LCD on an ST75256.
    pub const JLX256128G: Self = Self::new("jlx256128g", Controller::St75256, 256, 128)
        .with_rating(16_000, 12)
        .with_max_millivolts(16_000);
    /// 128x64 LCD on an ST7565S, SPI only.
    pub const MZL05: Self = Self {
        buses: &[Bus::Spi],
        ..Self::new("mzl05", Controller::St7565, 128, 64)
            .with_mirror_y(true)
            .with_column_offset(1)
            .with_rating(8_430, 9)
    };
    /// 128x32 LCD on an ST7565R.
    pub const ZX12832A: Self = Self::new("zx12832a", Controller::St7565, 128, 32)
        .with_mirror_x(true)
        .with_column_offset(1)
        .with_rating(6_430, 6)
        .with_tint(Tint::GREEN_LCD);
    /// 128x48 LCD on an ST7567.
    pub const JLX12848G: Self = Self::new("jlx12848g", Controller::St7567, 128, 48)
        .with_mirror_y(true)
        .with_rating(7_970, 8);
    /// 128x64 OLED on an SSD1309.
    pub const JLX12864OLED: Self = Self::new("jlx12864oled", Controller::Ssd1309, 128, 64)
        .with_mirror_x(true)
        .with_mirror_y(true);
    /// The built-in modules.
    pub const ALL: &'static [Self] = &[
        Self::JLX256128G,
        Self::MZL05,
        Self::ZX12832A,
        Self::JLX12848G,
        Self::JLX12864OLED,
    ];

    /// Glass on the controller's first rows and columns, with all of the controller's buses.
    ///
    /// # Panics
    ///
    /// If the glass is empty or does not fit the controller; the same goes for the offsets.
    pub const fn new(name: &'static str, controller: Controller, width: u32, height: u32) -> Self {
        let (buses, max_millivolts, tint) = match controller {
            Controller::St75256 => (Bus::ALL, 18_000, Tint::WHITE_LCD),
            Controller::St7565 | Controller::St7567 => (Bus::ALL_BUT_I2C, 13_500, Tint::WHITE_LCD),
            Controller::Ssd1309 => (Bus::ALL, 16_000, Tint::BLUE_OLED),
        };
        Self {
            name,
            controller,
            width,
            height,
            buses,
            column_offset: 0,
            row_offset: 0,
            mirror_x: false,
            mirror_y: false,
            address: 0x3c,
            tint,
            max_millivolts,
            rated_millivolts: None,
            rated_bias: None,
            fitted_start_lines: None,
        }
        .checked()
    }

    const fn checked(self) -> Self {
        let (columns, rows) = self.controller.outputs();
        assert!(self.width > 0 && self.height > 0, "the glass has no dots");
        assert!(
            self.width.saturating_add(self.column_offset) <= columns
                && self.height.saturating_add(self.row_offset) <= rows,
            "the glass does not fit the controller"
        );
        self
    }

    /// The column address of the left edge when the picture is upright.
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

    /// Whether an upright picture needs the columns reversed (command A1, or MX).
    pub const fn with_mirror_x(self, mirror_x: bool) -> Self {
        Self { mirror_x, ..self }
    }

    /// Whether an upright picture needs the rows reversed (command C8, or MY).
    pub const fn with_mirror_y(self, mirror_y: bool) -> Self {
        Self { mirror_y, ..self }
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
        let address = self.column_offset + x;
        let last = self.controller.outputs().0 - 1;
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

    /// The RAM line that shows where the chip drives `line`.
    pub(crate) fn shown_line(&self, line: usize, mirror_y: bool) -> usize {
        let flipped = usize::from(mirror_y != self.mirror_y);
        let start = self.fitted_start_lines.map_or(0, |lines| lines[flipped]);
        let ring = self.controller.outputs().1 as usize;
        (line + ring - usize::from(start)) % ring
    }

    /// The row outputs up to the last that is wired.
    pub(crate) fn commons(&self) -> u8 {
        (self.row_offset + self.height) as u8
    }
}

impl fmt::Display for Module {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name)
    }
}

impl FromStr for Module {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        choose("panel", name, Self::ALL, Self::name)
    }
}
