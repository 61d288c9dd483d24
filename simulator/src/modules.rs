//! The built-in modules.

use std::str::FromStr;

use crate::{
    controller::Controller,
    description::Glass,
    error::{Error, choose},
    module::{Bus, Module, Tint},
};

impl Module {
    /// 256x128 LCD on an ST75256.
    pub const JLX256128G: Self = Self::new("jlx256128g", Controller::St75256, 256, 128)
        .with_rating(16_000, 12)
        .with_max_millivolts(16_000);
    /// 128x64 LCD on an ST7565S, SPI only.
    pub const MZL05: Self = Self::new("mzl05", Controller::St7565, 128, 64)
        .with_mirror_y(true)
        .with_column_offset(1)
        .with_rating(8_430, 9)
        .with_buses(&[Bus::Spi]);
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
    /// 192x96 LCD on an ST75256, on the last 96 of 160 rows.
    pub const ST75256_JLX19296: Self = Self::new("st75256-jlx19296", Controller::St75256, 192, 96)
        .with_row_offset(64)
        .with_rating(13_600, 11)
        .with_max_millivolts(13_600);
    /// 128x64 OLED on an SSD1306.
    pub const SSD1306_128X64: Self =
        Self::usual_oled("ssd1306-128x64", Controller::Ssd1306, 128, 64);
    /// 128x32 OLED on an SSD1306.
    pub const SSD1306_128X32: Self =
        Self::usual_oled("ssd1306-128x32", Controller::Ssd1306, 128, 32)
            .with_com_pins(false, false);
    /// 96x16 OLED on an SSD1306.
    pub const SSD1306_96X16: Self =
        Self::usual_oled("ssd1306-96x16", Controller::Ssd1306, 96, 16).with_com_pins(false, false);
    /// 72x40 OLED on an SSD1306.
    pub const SSD1306_72X40: Self = Self::usual_oled("ssd1306-72x40", Controller::Ssd1306, 72, 40)
        .with_column_offset(28)
        .with_reference_resistor(false);
    /// 64x48 OLED on an SSD1306.
    pub const SSD1306_64X48: Self =
        Self::usual_oled("ssd1306-64x48", Controller::Ssd1306, 64, 48).with_column_offset(32);
    /// 64x32 OLED on an SSD1306.
    pub const SSD1306_64X32: Self =
        Self::usual_oled("ssd1306-64x32", Controller::Ssd1306, 64, 32).with_column_offset(32);
    /// 128x64 OLED on an SSD1315.
    pub const SSD1315_128X64: Self =
        Self::usual_oled("ssd1315-128x64", Controller::Ssd1315, 128, 64);
    /// 128x64 OLED on an SH1106.
    pub const SH1106_128X64: Self =
        Self::usual_oled("sh1106-128x64", Controller::Sh1106, 128, 64).with_column_offset(2);
    /// 64x128 OLED on an SH1107.
    pub const SH1107_64X128: Self = Self::new("sh1107-64x128", Controller::Sh1107, 64, 128);
    /// 128x128 OLED on an SH1107.
    pub const SH1107_128X128: Self = Self::new("sh1107-128x128", Controller::Sh1107, 128, 128);
    /// 128x64 LCD on a UC1701.
    pub const UC1701_128X64: Self = Self::new("uc1701-128x64", Controller::Uc1701, 128, 64)
        .with_mirror_y(true)
        .with_rating(8_050, 9);
    /// The built-in modules.
    pub const ALL: &'static [Self] = &[
        Self::JLX256128G,
        Self::MZL05,
        Self::ZX12832A,
        Self::JLX12848G,
        Self::JLX12864OLED,
        Self::ST75256_JLX19296,
        Self::SSD1306_128X64,
        Self::SSD1306_128X32,
        Self::SSD1306_96X16,
        Self::SSD1306_72X40,
        Self::SSD1306_64X48,
        Self::SSD1306_64X32,
        Self::SSD1315_128X64,
        Self::SH1106_128X64,
        Self::SH1107_64X128,
        Self::SH1107_128X128,
        Self::UC1701_128X64,
    ];

    const fn usual_oled(
        name: &'static str,
        controller: Controller,
        width: u32,
        height: u32,
    ) -> Self {
        Self::new(name, controller, width, height)
            .with_mirror_x(true)
            .with_mirror_y(true)
            .with_com_pins(true, false)
    }
}

/// A built-in module's name, or a description of other glass: `CHIP:WxH` and then any of
/// `,mirror-x`, `,mirror-y`, `,column-offset=N`, `,row-offset=N`, `,start-line=N` and `,duty=N`,
/// which mean what the builders of those names do. The start line holds either way up.
impl FromStr for Module {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let named = |name: &str| choose("panel", name, Self::ALL, Self::name);
        Ok(match Glass::parse(name, named)? {
            Glass::Named(module) => module,
            Glass::Described(description) => description.module(),
        })
    }
}
