//! What the OLED controllers have in common.

use super::{
    protocol::{Context, Layout, Protocol, address_by_page},
    script::Script,
};

pub(super) const COLUMNS: u16 = 128;

/// A chip of 128 by 64 dots, but for its commands.
pub(super) const PROTOCOL: Protocol = Protocol {
    stage: |_, _, _| {},
    address: address_by_page,
    origin: |context| (0, context.first_column(COLUMNS)),
    columns: COLUMNS,
    lines: 64,
    pages: [8, 0],
    layout: Layout::ByShift,
    min_rows: 16,
    readdress: (2, 2),
    // The chips need microseconds; a module that resets itself at power-on needs this long.
    reset_ms: (10, 100),
    min_contrast: 0,
    max_contrast: 0xff,
    max_decivolts: None,
    max_bias: 0,
    has_i2c: true,
    status_on: (0x40, false),
};

/// The orientation of a chip that scans its rows.
pub(super) fn orient(context: &Context<'_>, script: &mut Script) {
    const SEGMENT_REMAP: u8 = 0xa0;
    const COM_SCAN: u8 = 0xc0;
    const DISPLAY_OFFSET: u8 = 0xd3;

    script.pair(
        SEGMENT_REMAP | u8::from(context.columns_reversed()),
        COM_SCAN | u8::from(context.rows_reversed()) << 3,
    );
    script.pair(DISPLAY_OFFSET, context.row_shift());
}
