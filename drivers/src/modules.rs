//! The ready-made modules.

use dianzhen_core::Depth;

use crate::{bus::BusKind, chip::Chip, model::Module, module, panel::Panel};

module! {
    /// JLX256128G: a 256x128 LCD on an ST75256, in mono. SPI, I2C, 6800 and 8080.
    pub struct Jlx256128g = Panel::new(Chip::St75256, 256, 128).with_raw_contrast(310);
}

module! {
    /// [`Jlx256128g`] in four levels of gray.
    pub struct Jlx256128gGray = Jlx256128g::PANEL.with_depth(Depth::Gray);
}

module! {
    /// MzL05-12864: a 128x64 LCD on an ST7565S. SPI only.
    ///
    /// The column offset (1) and the resistor ratio (4) are those of the vendor's sample code.
    /// Its manual says 3 and 7.
    pub struct Mzl05 = Panel::new(Chip::St7565, 128, 64)
        .with_buses(&[BusKind::Spi])
        .with_column_offset(1)
        .with_raw_contrast(0x1f);
}

module! {
    /// ZX12832A: a 128x32 LCD on an ST7565R. SPI, 6800 and 8080.
    ///
    /// The column offset (1) is the manual's. Similar modules need 4.
    pub struct Zx12832a = Panel::new(Chip::St7565, 128, 32)
        .with_columns_reversed(true)
        .with_rows_reversed(false)
        .with_column_offset(1)
        .with_resistor_ratio(2)
        .with_raw_contrast(0x19);
}

module! {
    /// JLX12848G: a 128x48 LCD on an ST7567. SPI, 6800 and 8080.
    pub struct Jlx12848g = Panel::new(Chip::St7567, 128, 48).with_raw_contrast(0x18);
}

module! {
    /// JLX12864OLED: a 128x64 OLED on an SSD1309. SPI, I2C, 6800 and 8080.
    pub struct Jlx12864Oled = Panel::new(Chip::Ssd1309, 128, 64).with_raw_contrast(0xdf);
}

module! {
    /// JLX19296G: a 192x96 LCD on an ST75256, in mono. SPI, I2C, 6800 and 8080.
    ///
    /// The default contrast, 13.6 V, is that of the vendor's sample code, and is also the limit.
    pub struct Jlx19296g = Panel::new(Chip::St75256, 192, 96)
        .with_row_offset(64)
        .with_duty(160)
        .with_bias(3)
        .with_raw_contrast(250)
        .with_raw_contrast_range(190..=250);
}

// Other drivers set a VCOMH of 0x40 on the first two. The datasheet's highest is 0x30.
module! {
    /// The 0.96-inch 128x64 OLED on an SSD1306.
    pub struct Ssd1306_128x64 = Panel::new(Chip::Ssd1306, 128, 64)
        .with_precharge(0xf1)
        .with_vcomh(0x30)
        .with_raw_contrast(0xcf);
}

module! {
    /// The 0.91-inch 128x32 OLED on an SSD1306.
    pub struct Ssd1306_128x32 = Panel::new(Chip::Ssd1306, 128, 32)
        .with_precharge(0xf1)
        .with_vcomh(0x30)
        .with_raw_contrast(0x8f);
}

module! {
    /// The 0.69-inch 96x16 OLED on an SSD1306.
    pub struct Ssd1306_96x16 = Panel::new(Chip::Ssd1306, 96, 16)
        .with_precharge(0xf1)
        .with_raw_contrast(0xaf);
}

module! {
    /// The 0.42-inch 72x40 OLED on an SSD1306B.
    pub struct Ssd1306_72x40 = Panel::new(Chip::Ssd1306, 72, 40)
        .with_column_offset(28)
        .with_current_reference(0x30)
        .with_raw_contrast(0xaf);
}

module! {
    /// The 0.66-inch 64x48 OLED on an SSD1306.
    pub struct Ssd1306_64x48 = Panel::new(Chip::Ssd1306, 64, 48)
        .with_column_offset(32)
        .with_vcomh(0)
        .with_raw_contrast(0xcf);
}

module! {
    /// The 0.49-inch 64x32 OLED on an SSD1306.
    pub struct Ssd1306_64x32 = Panel::new(Chip::Ssd1306, 64, 32)
        .with_column_offset(32)
        .with_vcomh(0)
        .with_raw_contrast(0xcf);
}

module! {
    /// The 0.96-inch 128x64 OLED on an SSD1315.
    pub struct Ssd1315_128x64 = Panel::new(Chip::Ssd1315, 128, 64)
        .with_clock(0x90)
        .with_vcomh(0x30)
        .with_current_reference(0x10);
}

module! {
    /// The 1.3-inch 128x64 OLED on an SH1106.
    pub struct Sh1106_128x64 = Panel::new(Chip::Sh1106, 128, 64)
        .with_column_offset(2)
        .with_raw_contrast(0xff);
}

module! {
    /// A 64x128 OLED on an SH1107. Modules that are sold as 128x64 are this glass on its side:
    /// turn the picture by 90 or 270 degrees.
    pub struct Sh1107_64x128 = Panel::new(Chip::Sh1107, 64, 128).with_clock(0x51);
}

module! {
    /// A 128x128 OLED on an SH1107.
    pub struct Sh1107_128x128 = Panel::new(Chip::Sh1107, 128, 128);
}

module! {
    /// The mini12864 and the JLX12864G-086: a 128x64 LCD on a UC1701.
    pub struct Uc1701_128x64 = Panel::new(Chip::Uc1701, 128, 64)
        .with_resistor_ratio(3)
        .with_raw_contrast(0x27);
}

impl Panel {
    /// The ready-made modules by name, in mono, for choosing one at run time.
    pub const MODULES: &[(&str, Self)] = &[
        ("jlx256128g", Jlx256128g::PANEL),
        ("mzl05", Mzl05::PANEL),
        ("zx12832a", Zx12832a::PANEL),
        ("jlx12848g", Jlx12848g::PANEL),
        ("jlx12864oled", Jlx12864Oled::PANEL),
        ("st75256-jlx19296", Jlx19296g::PANEL),
        ("ssd1306-128x64", Ssd1306_128x64::PANEL),
        ("ssd1306-128x32", Ssd1306_128x32::PANEL),
        ("ssd1306-96x16", Ssd1306_96x16::PANEL),
        ("ssd1306-72x40", Ssd1306_72x40::PANEL),
        ("ssd1306-64x48", Ssd1306_64x48::PANEL),
        ("ssd1306-64x32", Ssd1306_64x32::PANEL),
        ("ssd1315-128x64", Ssd1315_128x64::PANEL),
        ("sh1106-128x64", Sh1106_128x64::PANEL),
        ("sh1107-64x128", Sh1107_64x128::PANEL),
        ("sh1107-128x128", Sh1107_128x128::PANEL),
        ("uc1701-128x64", Uc1701_128x64::PANEL),
    ];
}
