//! SH1106. Parameters go with A0 low, and RAM is addressed by page.

use super::{
    oled,
    protocol::{Context, Protocol},
    script::Script,
    stage::Stage,
};
use crate::glass::Glass;

pub(super) const PROTOCOL: Protocol = Protocol {
    stage,
    origin: |context| (0, context.first_column(COLUMNS)),
    columns: COLUMNS,
    min_rows: 8,
    ..oled::PROTOCOL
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
const ALL_ON: u8 = 0xa4;
const INVERSE: u8 = 0xa6;
const MULTIPLEX: u8 = 0xa8;
const CONVERTER: u8 = 0xad;
const CONVERTER_OFF: u8 = 0x8a;
const DISPLAY_OFF: u8 = 0xae;
const DISPLAY_ON: u8 = 0xaf;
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
        Stage::Orientation => oled::orient(context, script),
        Stage::Contrast => script.pair(CONTRAST, settings.brightness(glass)),
        Stage::Inverse => script.command(INVERSE | u8::from(settings.inverse)),
        Stage::StartLine => script.command(START_LINE | context.start_line_of_64()),
        Stage::Show if context.is_lit() => {
            script.pair(ALL_ON | u8::from(settings.all_on), DISPLAY_ON);
        }
        Stage::Show => script.pair(DISPLAY_OFF, ALL_ON | u8::from(settings.all_on)),
        Stage::Settle if context.is_lit() => script.wait_ms(AFTER_LIGHTING_MS),
        _ => {}
    }
}
