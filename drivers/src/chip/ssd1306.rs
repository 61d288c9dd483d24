//! SSD1306 and SSD1315. Parameters go with A0 low, and RAM is addressed by page.
//!
//! Neither has a software reset and many modules have no reset pin, so every register is set.

use super::{
    oled,
    protocol::{Context, Protocol},
    script::Script,
    stage::Stage,
};
use crate::glass::Glass;

pub(super) const SSD1306: Protocol = Protocol {
    stage,
    // Later datasheets exclude 0.
    min_contrast: 1,
    ..oled::PROTOCOL
};

pub(super) const SSD1315: Protocol = Protocol {
    stage: ssd1315_stage,
    ..SSD1306
};

/// Low, wide glass has its rows wired in sequence.
pub(super) const fn usual(width: u16, height: u16) -> Glass {
    Glass {
        min_contrast: 1,
        com_pins: match width / 4 >= height {
            true => Glass::SEQUENTIAL_COM_PINS,
            false => Glass::OLED.com_pins,
        },
        ..Glass::OLED
    }
}

const ADDRESSING_MODE: u8 = 0x20;
const HORIZONTAL_MODE: u8 = 0x00;
const PAGE_MODE: u8 = 0x02;
const COLUMN_WINDOW: u8 = 0x21;
const PAGE_WINDOW: u8 = 0x22;
const FADE: u8 = 0x23;
const STOP_SCROLL: u8 = 0x2e;
const START_LINE: u8 = 0x40;
const CONTRAST: u8 = 0x81;
const CHARGE_PUMP: u8 = 0x8d;
const PUMP_OFF: u8 = 0x10;
const VERTICAL_SCROLL_AREA: u8 = 0xa3;
const ALL_ON: u8 = 0xa4;
const INVERSE: u8 = 0xa6;
const MULTIPLEX: u8 = 0xa8;
const CURRENT_REFERENCE: u8 = 0xad;
const DISPLAY_OFF: u8 = 0xae;
const DISPLAY_ON: u8 = 0xaf;
const CLOCK: u8 = 0xd5;
const ZOOM: u8 = 0xd6;
const PRECHARGE: u8 = 0xd9;
const COM_PINS: u8 = 0xda;
const VCOMH: u8 = 0xdb;
const NOP: u8 = 0xe3;

fn stage(stage: Stage, context: &Context<'_>, script: &mut Script) {
    let Context {
        glass, settings, ..
    } = *context;
    match stage {
        // A scroll setup takes up to seven arguments.
        Stage::Resync => script.commands(&[NOP; 7]),
        Stage::ColdStart => script.command(DISPLAY_OFF),
        Stage::StopScroll => script.commands(&[STOP_SCROLL, FADE, 0, ZOOM, 0]),
        Stage::Setup => {
            // Other drivers leave a window behind, which only this mode can open again.
            script.commands(&[ADDRESSING_MODE, HORIZONTAL_MODE, COLUMN_WINDOW, 0, 127]);
            script.commands(&[PAGE_WINDOW, 0, 7, ADDRESSING_MODE, PAGE_MODE]);
            script.pair(MULTIPLEX, glass.duty.wrapping_sub(1));
            script.pair(COM_PINS, glass.com_pins);
            script.pair(CLOCK, glass.clock);
            script.pair(PRECHARGE, glass.precharge);
            script.pair(VCOMH, glass.vcomh);
        }
        Stage::Orientation => oled::orient(context, script),
        Stage::Contrast => script.pair(CONTRAST, settings.brightness(glass)),
        // The first SSD1306s lack this command, so only glass that needs it gets it.
        Stage::Power if glass.current_reference != 0 => {
            script.pair(CURRENT_REFERENCE, glass.current_reference);
        }
        Stage::Inverse => script.command(INVERSE | u8::from(settings.inverse)),
        Stage::ScrollArea => script.commands(&[VERTICAL_SCROLL_AREA, 0, glass.duty]),
        Stage::StartLine => script.command(START_LINE | context.start_line_of_64()),
        // The pump starts with the display, and only if it was enabled first.
        Stage::Show if context.is_lit() => {
            script.pair(CHARGE_PUMP, PUMP_OFF | u8::from(glass.charge_pump) << 2);
            script.pair(ALL_ON | u8::from(settings.all_on), DISPLAY_ON);
        }
        Stage::Show => {
            script.pair(DISPLAY_OFF, ALL_ON | u8::from(settings.all_on));
            script.pair(CHARGE_PUMP, PUMP_OFF);
        }
        _ => {}
    }
}

fn ssd1315_stage(which: Stage, context: &Context<'_>, script: &mut Script) {
    match which {
        Stage::Power => script.pair(CURRENT_REFERENCE, context.glass.current_reference),
        _ => stage(which, context, script),
    }
}
