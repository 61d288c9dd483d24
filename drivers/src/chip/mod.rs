//! The controllers. They do no I/O: each writes its commands into a script.

mod oled;
pub(crate) mod protocol;
pub(crate) mod script;
mod sh1106;
mod sh1107;
mod ssd1306;
pub(crate) mod ssd1309;
mod st75256;
mod st756x;
pub(crate) mod stage;
mod uc1701;

use protocol::Protocol;

use crate::glass::Glass;

/// A display controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Chip {
    /// Sitronix ST75256: LCD, up to 256x160, mono or four levels of gray.
    St75256,
    /// Sitronix ST7565S and ST7565R: LCD, up to 132x64.
    St7565,
    /// Sitronix ST7567: LCD, up to 132x64.
    St7567,
    /// Solomon Systech SSD1309: OLED, up to 128x64.
    Ssd1309,
    /// Solomon Systech SSD1306: OLED, up to 128x64.
    Ssd1306,
    /// Solomon Systech SSD1315: OLED, up to 128x64.
    Ssd1315,
    /// Sino Wealth SH1106: OLED, up to 132x64.
    Sh1106,
    /// Sino Wealth SH1107: OLED, up to 128x128.
    Sh1107,
    /// UltraChip UC1701: LCD, up to 132x64.
    Uc1701,
}

impl Chip {
    #[inline]
    pub(crate) const fn is_oled(self) -> bool {
        match self {
            Self::St75256 | Self::St7565 | Self::St7567 | Self::Uc1701 => false,
            Self::Ssd1309 | Self::Ssd1306 | Self::Ssd1315 | Self::Sh1106 | Self::Sh1107 => true,
        }
    }

    pub(crate) const fn protocol(self) -> &'static Protocol {
        match self {
            Self::St75256 => &st75256::PROTOCOL,
            Self::St7565 => &st756x::ST7565,
            Self::St7567 => &st756x::ST7567,
            Self::Ssd1309 => &ssd1309::PROTOCOL,
            Self::Ssd1306 => &ssd1306::SSD1306,
            Self::Ssd1315 => &ssd1306::SSD1315,
            Self::Sh1106 => &sh1106::PROTOCOL,
            Self::Sh1107 => &sh1107::PROTOCOL,
            Self::Uc1701 => &uc1701::PROTOCOL,
        }
    }

    /// How glass of this size is usually wired to the chip and driven.
    pub(crate) const fn usual_glass(self, width: u16, height: u16) -> Glass {
        let usual = match self {
            Self::St75256 => st75256::USUAL,
            Self::St7565 | Self::St7567 | Self::Uc1701 => Glass::LCD,
            Self::Ssd1309 => ssd1309::USUAL,
            Self::Ssd1306 | Self::Ssd1315 => ssd1306::usual(width, height),
            Self::Sh1106 => sh1106::USUAL,
            Self::Sh1107 => sh1107::USUAL,
        };
        Glass {
            width,
            height,
            ..usual
        }
    }
}
