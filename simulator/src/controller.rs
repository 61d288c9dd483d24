//! The controllers that have models, and the facts about each that are not its commands.

use std::{fmt, str::FromStr};

use crate::error::{Error, choose};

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
    /// Solomon SSD1306, with the commands that the SSD1306B added: 128x64 OLED.
    Ssd1306,
    /// Solomon SSD1315: 128x64 OLED.
    Ssd1315,
    /// Sino Wealth SH1106: 132x64 OLED.
    Sh1106,
    /// Sino Wealth SH1107: 128x128 OLED.
    Sh1107,
    /// UltraChip UC1701: 132x64.
    Uc1701,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Facts {
    name: &'static str,
    outputs: (u32, u32),
    pub(crate) pages: usize,
    pub(crate) is_oled: bool,
    pub(crate) max_millivolts: u32,
    pub(crate) has_i2c: bool,
    pub(crate) reads_over_i2c: bool,
    /// It is sold on four-pin I2C modules, which reset it themselves.
    pub(crate) has_four_pin_modules: bool,
    /// It scans its columns, as other chips do their rows.
    pub(crate) is_sideways: bool,
}

impl Facts {
    const fn lcd(name: &'static str, max_millivolts: u32) -> Self {
        Self {
            name,
            outputs: (132, 64),
            pages: 9,
            is_oled: false,
            max_millivolts,
            has_i2c: false,
            reads_over_i2c: false,
            has_four_pin_modules: false,
            is_sideways: false,
        }
    }

    const fn oled(name: &'static str, columns: u32, rows: u32) -> Self {
        Self {
            outputs: (columns, rows),
            pages: rows as usize / 8,
            is_oled: true,
            has_i2c: true,
            has_four_pin_modules: true,
            ..Self::lcd(name, 16_000)
        }
    }
}

impl Controller {
    /// Every controller.
    pub const ALL: &'static [Self] = &[
        Self::St75256,
        Self::St7565,
        Self::St7567,
        Self::Ssd1309,
        Self::Ssd1306,
        Self::Ssd1315,
        Self::Sh1106,
        Self::Sh1107,
        Self::Uc1701,
    ];

    pub(crate) const fn facts(self) -> Facts {
        match self {
            Self::St75256 => Facts {
                outputs: (256, 162),
                pages: 41,
                has_i2c: true,
                reads_over_i2c: true,
                ..Facts::lcd("st75256", 18_000)
            },
            Self::St7565 => Facts::lcd("st7565", 13_500),
            Self::St7567 => Facts::lcd("st7567", 13_500),
            Self::Ssd1309 => Facts {
                has_four_pin_modules: false,
                ..Facts::oled("ssd1309", 128, 64)
            },
            Self::Ssd1306 => Facts::oled("ssd1306", 128, 64),
            Self::Ssd1315 => Facts::oled("ssd1315", 128, 64),
            Self::Sh1106 => Facts {
                reads_over_i2c: true,
                ..Facts::oled("sh1106", 132, 64)
            },
            Self::Sh1107 => Facts {
                reads_over_i2c: true,
                is_sideways: true,
                ..Facts::oled("sh1107", 128, 128)
            },
            Self::Uc1701 => Facts::lcd("uc1701", 11_500),
        }
    }

    /// Its part number in lower case, such as `ssd1306`, which also parses.
    pub const fn name(self) -> &'static str {
        self.facts().name
    }

    /// How many columns and rows it can drive.
    pub(crate) const fn outputs(self) -> (u32, u32) {
        self.facts().outputs
    }
}

/// The part number as the datasheet has it, such as `SSD1306`.
impl fmt::Display for Controller {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.name().to_uppercase())
    }
}

impl FromStr for Controller {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        choose("chip", name, Self::ALL, |controller| controller.name())
    }
}
