//! ST7565S, ST7565R and ST7567. Parameters go with A0 low, and RAM is addressed by page.
//! The ST7567 differs only in having no static indicator.

use super::{
    protocol::{Context, Layout, Protocol, address_by_page},
    script::Script,
    stage::Stage,
};
use crate::settings::Indicator;

pub(super) const ST7567: Protocol = Protocol {
    stage,
    address: address_by_page,
    origin: |context| (0, context.first_column(COLUMNS)),
    columns: COLUMNS,
    lines: 64,
    // The ninth page is the icon row.
    pages: [9, 0],
    layout: Layout::ByStartLine,
    min_rows: 8,
    readdress: (2, 2),
    // The supplies should be coming up within 5 ms of the reset.
    reset_ms: (10, 1),
    min_contrast: 0,
    max_contrast: 0x3f,
    max_decivolts: Some(135),
    max_bias: 1,
    has_i2c: false,
    status_on: (0x20, false),
};

pub(super) const ST7565: Protocol = Protocol {
    stage: st7565_stage,
    ..ST7567
};

const COLUMNS: u16 = 132;

const RESISTOR_RATIO: u8 = 0x20;
const BOOSTER_ON: u8 = 0x2c;
const REGULATOR_ON: u8 = 0x2e;
const FOLLOWER_ON: u8 = 0x2f;
const START_LINE: u8 = 0x40;
const VOLUME: u8 = 0x81;
const SEGMENT_DIRECTION: u8 = 0xa0;
const BIAS: u8 = 0xa2;
const SHOW_RAM: u8 = 0xa4;
const ALL_ON: u8 = 0xa5;
const INVERSE: u8 = 0xa6;
const INDICATOR_OFF: u8 = 0xac;
const INDICATOR_ON: u8 = 0xad;
const DISPLAY_OFF: u8 = 0xae;
const DISPLAY_ON: u8 = 0xaf;
const COM_DIRECTION: u8 = 0xc0;
const SOFT_RESET: u8 = 0xe2;
const NOP: u8 = 0xe3;

const POWER_STEP_MS: u8 = 5;

pub(super) fn stage(stage: Stage, context: &Context<'_>, script: &mut Script) {
    let Context {
        glass, settings, ..
    } = *context;
    match stage {
        Stage::Resync => script.command(NOP),
        Stage::ColdStart => {
            // For boards with no reset pin. It leaves much alone, so all is set again anyway.
            script.commands(&[SHOW_RAM, DISPLAY_OFF, SOFT_RESET]);
            script.wait_ms(1);
        }
        Stage::Setup => script.command(BIAS | glass.bias),
        Stage::Orientation => script.pair(
            SEGMENT_DIRECTION | u8::from(context.columns_reversed()),
            COM_DIRECTION | u8::from(context.rows_reversed()) << 3,
        ),
        Stage::Contrast => script.commands(&[
            RESISTOR_RATIO | glass.ratio,
            VOLUME,
            settings.raw_contrast(glass) as u8,
        ]),
        Stage::Booster => power(BOOSTER_ON, context, script),
        Stage::Regulator => power(REGULATOR_ON, context, script),
        Stage::Power => power(FOLLOWER_ON, context, script),
        Stage::Inverse => script.command(INVERSE | u8::from(settings.inverse)),
        Stage::StartLine => {
            script.command(START_LINE | ((context.start_line_of_64() + context.row_shift()) % 64));
        }
        Stage::Show => show(context, script),
        _ => {}
    }
}

fn st7565_stage(which: Stage, context: &Context<'_>, script: &mut Script) {
    let settings = context.settings;
    if which == Stage::Show {
        // A running indicator would turn sleep into standby. Sources disagree on whether
        // INDICATOR_OFF takes a second byte; a zero is harmless either way.
        script.commands(&match settings.indicator {
            mode if mode == Indicator::Off || settings.is_asleep() => [INDICATOR_OFF, 0],
            mode => [INDICATOR_ON, mode as u8],
        });
    }
    stage(which, context, script);
}

fn power(command: u8, context: &Context<'_>, script: &mut Script) {
    script.command(command);
    if context.cold {
        script.wait_ms(POWER_STEP_MS);
    }
}

/// All pixels on while the display is off is this chip's sleep, so the order matters.
fn show(context: &Context<'_>, script: &mut Script) {
    let settings = context.settings;
    script.commands(
        match (settings.is_asleep(), settings.off, settings.all_on) {
            (true, _, _) => &[DISPLAY_OFF, ALL_ON],
            (_, true, _) => &[SHOW_RAM, DISPLAY_OFF],
            (_, _, true) => &[SHOW_RAM, DISPLAY_ON, ALL_ON],
            _ => &[SHOW_RAM, DISPLAY_ON],
        },
    );
}
