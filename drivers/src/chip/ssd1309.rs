//! SSD1309. Parameters go with A0 low, and RAM is addressed by page.

use super::{
    oled::{self, COLUMNS},
    protocol::{Context, Protocol},
    script::Script,
    stage::Stage,
};
use crate::{
    glass::Glass,
    settings::{Band, ScrollSetup},
};

pub(super) const PROTOCOL: Protocol = Protocol {
    stage,
    // The chip needs microseconds; the module's own 12 V supply needs this long.
    reset_ms: (100, 100),
    ..oled::PROTOCOL
};

pub(super) const USUAL: Glass = Glass {
    clock: 0xa0,
    precharge: 0x82,
    vcomh: 0x34,
    charge_pump: false,
    ..Glass::OLED
};

const ADDRESSING_MODE: u8 = 0x20;
const PAGE_MODE: u8 = 0x02;
const SCROLL_RIGHT: u8 = 0x26;
const SCROLL_LEFT: u8 = 0x27;
const SCROLL_UP_RIGHT: u8 = 0x29;
const SCROLL_UP_LEFT: u8 = 0x2a;
const STOP_SCROLL: u8 = 0x2e;
const START_SCROLL: u8 = 0x2f;
const START_LINE: u8 = 0x40;
const CONTRAST: u8 = 0x81;
const VERTICAL_SCROLL_AREA: u8 = 0xa3;
const ALL_ON: u8 = 0xa4;
const INVERSE: u8 = 0xa6;
const MULTIPLEX: u8 = 0xa8;
const DISPLAY_OFF: u8 = 0xae;
const DISPLAY_ON: u8 = 0xaf;
const CLOCK: u8 = 0xd5;
const PRECHARGE: u8 = 0xd9;
const COM_PINS: u8 = 0xda;
const VCOMH: u8 = 0xdb;
const NOP: u8 = 0xe3;
const COMMAND_LOCK: u8 = 0xfd;
const UNLOCKED: u8 = 0x12;
const LOCKED: u8 = 0x16;

fn stage(stage: Stage, context: &Context<'_>, script: &mut Script) {
    let Context {
        glass, settings, ..
    } = *context;
    match stage {
        // A scroll setup takes seven arguments.
        Stage::Resync => script.commands(&[NOP; 7]),
        Stage::Unlock => script.pair(COMMAND_LOCK, UNLOCKED),
        Stage::ColdStart => script.command(DISPLAY_OFF),
        Stage::StopScroll => script.command(STOP_SCROLL),
        Stage::Setup => {
            script.pair(CLOCK, glass.clock);
            script.pair(PRECHARGE, glass.precharge);
            script.pair(VCOMH, glass.vcomh);
            script.pair(ADDRESSING_MODE, PAGE_MODE);
            script.pair(MULTIPLEX, glass.duty.wrapping_sub(1));
            script.pair(COM_PINS, glass.com_pins);
        }
        Stage::Orientation => oled::orient(context, script),
        Stage::Contrast => script.pair(CONTRAST, settings.brightness(glass)),
        Stage::Inverse => script.command(INVERSE | u8::from(settings.inverse)),
        Stage::ScrollArea => {
            script.command(VERTICAL_SCROLL_AREA);
            script.pair(0, glass.duty);
        }
        Stage::StartLine => script.command(START_LINE | context.start_line_of_64()),
        Stage::Show => script.pair(
            ALL_ON | u8::from(settings.all_on),
            if context.is_lit() {
                DISPLAY_ON
            } else {
                DISPLAY_OFF
            },
        ),
        Stage::StartScroll => start_scroll(context, script),
        Stage::Lock if settings.locked => script.pair(COMMAND_LOCK, LOCKED),
        _ => {}
    }
}

fn start_scroll(context: &Context<'_>, script: &mut Script) {
    let Some(ScrollSetup {
        rows,
        arguments,
        sides: [upright, flipped],
    }) = &context.settings.scroll
    else {
        return;
    };
    let [command, first_column, last_column] = match context.settings.flips.is_horizontal() {
        true => *flipped,
        false => *upright,
    };
    // The start line must be below the number of rows that scroll.
    let start_line = context.start_line_of_64().checked_rem(rows.len());
    script.pair(START_LINE | start_line.unwrap_or(0), VERTICAL_SCROLL_AREA);
    script.pair(rows.first, rows.len());
    script.command(command);
    script.commands(arguments);
    script.pair(first_column, last_column);
    script.command(START_SCROLL);
}

/// `leftwards` and `columns` are the picture's. The chip takes them by its outputs, whatever the
/// remap, which acts on writes alone.
pub(crate) fn scroll_setup(
    glass: &Glass,
    leftwards: Option<bool>,
    rows_per_step: u8,
    interval: u8,
    [pages, columns, rows]: [Band; 3],
) -> ScrollSetup {
    let sides = [false, true].map(|is_flipped| {
        let is_reversed = glass.columns_reversed != is_flipped;
        let command = match (leftwards.map(|left| left != is_reversed), rows_per_step) {
            (Some(false), 0) => SCROLL_RIGHT,
            (Some(true), 0) => SCROLL_LEFT,
            (Some(true), _) => SCROLL_UP_LEFT,
            _ => SCROLL_UP_RIGHT,
        };
        let [a, b] = [columns.first, columns.last()].map(|x| {
            let on_glass = if is_flipped {
                glass.width as u8 - 1 - x
            } else {
                x
            };
            match glass.columns_reversed {
                true => COLUMNS as u8 - 1 - glass.column_offset - on_glass,
                false => glass.column_offset + on_glass,
            }
        });
        [command, a.min(b), a.max(b)]
    });
    // A scroll that only goes sideways always steps by one column, and takes a dummy byte.
    let columns_per_step = u8::from(leftwards.is_some() && rows_per_step > 0);
    ScrollSetup {
        rows,
        arguments: [
            columns_per_step,
            pages.first,
            interval,
            pages.last(),
            rows_per_step,
        ],
        sides,
    }
}
