//! SH1107. Parameters go with A0 low, and RAM is addressed by page.
//!
//! Its axes are exchanged: the RAM's columns are scanned as other chips' rows are, so the duty,
//! the display offset, the start line and the scan direction all act sideways.

use super::{
    oled,
    protocol::{Context, Layout, Protocol},
    script::Script,
    stage::Stage,
};
use crate::glass::Glass;

pub(super) const PROTOCOL: Protocol = Protocol {
    stage,
    origin: |context| (context.first_page(PAGES), 0),
    lines: 128,
    pages: [PAGES, 0],
    layout: Layout::Sideways,
    min_rows: 8,
    ..oled::PROTOCOL
};

pub(super) const USUAL: Glass = Glass {
    columns_reversed: false,
    rows_reversed: false,
    clock: 0x50,
    vcomh: 0x35,
    contrast: 0x2f,
    ..Glass::OLED
};

const COLUMNS: u8 = 128;
const PAGES: u8 = 16;
const AFTER_LIGHTING_MS: u8 = 100;

const PAGE_MODE: u8 = 0x20;
const CONTRAST: u8 = 0x81;
const PAGE_DIRECTION: u8 = 0xa0;
const ALL_ON: u8 = 0xa4;
const INVERSE: u8 = 0xa6;
const MULTIPLEX: u8 = 0xa8;
const CONVERTER: u8 = 0xad;
const CONVERTER_OFF: u8 = 0x80;
const DISPLAY_OFF: u8 = 0xae;
const DISPLAY_ON: u8 = 0xaf;
const COLUMN_SCAN: u8 = 0xc0;
const DISPLAY_OFFSET: u8 = 0xd3;
const CLOCK: u8 = 0xd5;
const PRECHARGE: u8 = 0xd9;
const VCOMH: u8 = 0xdb;
const START_COLUMN: u8 = 0xdc;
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
        }
        Stage::Setup => {
            script.commands(&[PAGE_MODE, MULTIPLEX, glass.duty.wrapping_sub(1)]);
            script.commands(&[CLOCK, glass.clock, PRECHARGE, glass.precharge]);
            script.pair(VCOMH, glass.vcomh);
        }
        Stage::Orientation => {
            script.command(PAGE_DIRECTION | u8::from(context.rows_reversed()));
            script.command(COLUMN_SCAN | u8::from(context.columns_reversed()) << 3);
            script.pair(DISPLAY_OFFSET, column_shift(context));
        }
        Stage::Contrast => script.pair(CONTRAST, settings.brightness(glass)),
        Stage::Inverse => script.command(INVERSE | u8::from(settings.inverse)),
        Stage::StartLine => script.pair(START_COLUMN, start_column(context)),
        Stage::Show if context.is_lit() => {
            script.pair(ALL_ON | u8::from(settings.all_on), DISPLAY_ON);
        }
        Stage::Show => script.pair(DISPLAY_OFF, ALL_ON | u8::from(settings.all_on)),
        Stage::Settle if context.is_lit() => script.wait_ms(AFTER_LIGHTING_MS),
        _ => {}
    }
}

/// The display offset that puts column 0 at the picture's edge. Narrow glass is wired to the
/// middle outputs, and the column offset moves it from there, round all 128.
fn column_shift(context: &Context<'_>) -> u8 {
    let glass = context.glass;
    let spare = COLUMNS.wrapping_sub(glass.width as u8);
    let upright = (spare / 2).wrapping_add(glass.column_offset);
    let skipped = match context.settings.flips.is_horizontal() {
        true => spare.wrapping_sub(upright),
        false => upright,
    };
    // A reversed scan starts at the duty's last output, not at the chip's.
    let unscanned = match context.columns_reversed() {
        true => COLUMNS.wrapping_sub(glass.duty),
        false => 0,
    };
    unscanned.wrapping_sub(skipped) % COLUMNS
}

fn start_column(context: &Context<'_>) -> u8 {
    let home = match context.settings.flips.is_horizontal() {
        true => context.glass.flipped_start_line,
        false => context.glass.start_line,
    };
    home.wrapping_add(context.settings.start_line) % COLUMNS
}
