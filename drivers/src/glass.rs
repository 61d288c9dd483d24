//! The plain facts of a panel, as the chips read them. `Panel`'s builders say what each means.

use dianzhen_core::{Depth, Format};
use embedded_graphics::geometry::Size;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Glass {
    pub(crate) width: u16,
    pub(crate) height: u16,
    pub(crate) depth: Depth,
    pub(crate) column_offset: u8,
    pub(crate) row_offset: u8,
    pub(crate) duty: u8,
    pub(crate) columns_reversed: bool,
    pub(crate) rows_reversed: bool,
    pub(crate) start_line: u8,
    pub(crate) flipped_start_line: u8,
    pub(crate) contrast: u16,
    pub(crate) min_contrast: u16,
    pub(crate) max_contrast: u16,
    pub(crate) bias: u8,
    pub(crate) ratio: u8,
    pub(crate) com_pins: u8,
    pub(crate) clock: u8,
    pub(crate) precharge: u8,
    pub(crate) vcomh: u8,
    pub(crate) charge_pump: bool,
    pub(crate) current_reference: u8,
}

impl Glass {
    pub(crate) const SEQUENTIAL_COM_PINS: u8 = 0x02;

    /// What the chips' usual glass starts from.
    pub(crate) const LCD: Self = Self {
        width: 0,
        height: 0,
        depth: Depth::Mono,
        column_offset: 0,
        row_offset: 0,
        duty: 0,
        columns_reversed: false,
        rows_reversed: true,
        start_line: 0,
        flipped_start_line: 0,
        contrast: 0x20,
        min_contrast: 0,
        max_contrast: 0x3f,
        bias: 0,
        ratio: 4,
        com_pins: 0x12,
        clock: 0x80,
        precharge: 0x22,
        vcomh: 0x20,
        charge_pump: true,
        current_reference: 0,
    };

    pub(crate) const OLED: Self = Self {
        columns_reversed: true,
        contrast: 0x7f,
        max_contrast: 0xff,
        ..Self::LCD
    };

    /// The screen as the application sees it, upright or turned by a quarter.
    pub(crate) const fn format(&self, turned: bool) -> Format {
        let (width, height) = (self.width as u32, self.height as u32);
        let size = match turned {
            true => Size::new(height, width),
            false => Size::new(width, height),
        };
        Format::new(size, self.depth)
    }
}
