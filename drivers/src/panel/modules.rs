//! The ready-made modules.

use dianzhen_core::Depth;

use crate::{Chip, Module, Panel, bus::BusKind, module};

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

impl Panel {
    /// The ready-made modules by name, in mono, for choosing one at run time.
    pub const MODULES: &[(&str, Self)] = &[
        ("jlx256128g", Jlx256128g::PANEL),
        ("mzl05", Mzl05::PANEL),
        ("zx12832a", Zx12832a::PANEL),
        ("jlx12848g", Jlx12848g::PANEL),
        ("jlx12864oled", Jlx12864Oled::PANEL),
    ];
}
