//! SH1106. Parameters go with A0 low, and RAM is addressed by page.

use super::{
    protocol::{Context, Layout, Protocol, address_by_page},
    script::Script,
    stage::Stage,
};
use crate::glass::Glass;

pub(super) const PROTOCOL: Protocol = Protocol {
    stage,
    address: address_by_page,
    origin: |context| (0, context.first_column(COLUMNS)),
    columns: COLUMNS,
    lines: 64,
    pages: [8, 0],
    layout: Layout::ByShift,
    min_rows: 8,
    readdress: (2, 2),
    // The chip needs microseconds; a module that resets itself at power-on needs this long.
    reset_ms: (10, 100),
    min_contrast: 0,
    max_contrast: 0xff,
    max_decivolts: None,
    max_bias: 0,
    has_i2c: true,
    status_on: (0x40, false),
};

pub(super) const USUAL: Glass = Glass {
    clock: 0x50,
    vcomh: 0x35,
    contrast: 0x80,
    ..Glass::OLED
};

const COLUMNS: u16 = 132;
const BEFORE_LIGHTING_MS: u8 = 100;
const AFTER_LIGHTING_MS: u8 = 150;

const PUMP_8_VOLTS: u8 = 0x32;
const START_LINE: u8 = 0x40;
const CONTRAST: u8 = 0x81;
const SEGMENT_REMAP: u8 = 0xa0;
const ALL_ON: u8 = 0xa4;
const INVERSE: u8 = 0xa6;
const MULTIPLEX: u8 = 0xa8;
const CONVERTER: u8 = 0xad;
const CONVERTER_OFF: u8 = 0x8a;
const DISPLAY_OFF: u8 = 0xae;
const DISPLAY_ON: u8 = 0xaf;
const COM_SCAN: u8 = 0xc0;
const DISPLAY_OFFSET: u8 = 0xd3;
const CLOCK: u8 = 0xd5;
const PRECHARGE: u8 = 0xd9;
const COM_PINS: u8 = 0xda;
const VCOMH: u8 = 0xdb;
const NOP: u8 = 0xe3;
const END_READ_MODIFY_WRITE: u8 = 0xee;

fn stage(stage: Stage, context: &Context<'_>, script: &mut Script) {
    let Context {
        glass, settings, ..
    } = *context;
    match stage {
        Stage::Resync => script.pair(NOP, END_READ_MODIFY_WRITE),
        // The converter may be set only while the display is off.
        Stage::ColdStart => {
            script.command(DISPLAY_OFF);
            script.pair(CONVERTER, CONVERTER_OFF | u8::from(glass.charge_pump));
            script.wait_ms(BEFORE_LIGHTING_MS);
        }
        Stage::Setup => {
            script.command(PUMP_8_VOLTS);
            script.pair(COM_PINS, glass.com_pins);
            script.pair(MULTIPLEX, glass.duty.wrapping_sub(1));
            script.pair(CLOCK, glass.clock);
            script.pair(PRECHARGE, glass.precharge);
            script.pair(VCOMH, glass.vcomh);
        }
        Stage::Orientation => {
            script.command(SEGMENT_REMAP | u8::from(context.columns_reversed()));
            script.command(COM_SCAN | u8::from(context.rows_reversed()) << 3);
            script.pair(DISPLAY_OFFSET, context.row_shift());
        }
        Stage::Contrast => script.pair(CONTRAST, settings.brightness(glass)),
        Stage::Inverse => script.command(INVERSE | u8::from(settings.inverse)),
        Stage::StartLine => script.command(START_LINE | context.start_line_of_64()),
        Stage::Show if context.is_lit() => {
            script.pair(ALL_ON | u8::from(settings.all_on), DISPLAY_ON);
            script.wait_ms(AFTER_LIGHTING_MS);
        }
        Stage::Show => script.pair(DISPLAY_OFF, ALL_ON | u8::from(settings.all_on)),
        _ => {}
    }
}
