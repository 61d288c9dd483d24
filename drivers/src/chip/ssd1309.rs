//! SSD1309. Parameters go with A0 low, and RAM is addressed by page.

use super::{Context, Protocol, Script, Stage, address_by_page};
use crate::{Scroll, ScrollDirection, ScrollInterval, settings::Band};

pub(super) const PROTOCOL: Protocol = Protocol {
    stage,
    address: address_by_page,
    columns: 128,
    lines: 64,
    pages: [8, 0],
    first_page: |_| 0,
    readdress: (2, 2),
    // The chip needs microseconds; the module's own 12 V supply needs this long.
    reset_ms: (100, 100),
    min_contrast: 0,
    max_contrast: 0xff,
    max_bias: 0,
    has_i2c: true,
    is_on: |status| status & 0x40 == 0,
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
const SEGMENT_REMAP: u8 = 0xa0;
const VERTICAL_SCROLL_AREA: u8 = 0xa3;
const ALL_ON: u8 = 0xa4;
const INVERSE: u8 = 0xa6;
const MULTIPLEX: u8 = 0xa8;
const DISPLAY_OFF: u8 = 0xae;
const DISPLAY_ON: u8 = 0xaf;
const COM_SCAN: u8 = 0xc0;
const DISPLAY_OFFSET: u8 = 0xd3;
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
        panel, settings, ..
    } = *context;
    let height = panel.size().height as u8;
    match stage {
        // A scroll setup takes seven arguments.
        Stage::Resync => script.commands(&[NOP; 7]),
        Stage::Unlock => script.pair(COMMAND_LOCK, UNLOCKED),
        Stage::ColdStart => script.command(DISPLAY_OFF),
        Stage::StopScroll => script.command(STOP_SCROLL),
        Stage::Setup => {
            script.commands(&[CLOCK, 0xa0, PRECHARGE, 0x82, VCOMH, 0x34]);
            script.pair(DISPLAY_OFFSET, 0);
            script.pair(ADDRESSING_MODE, PAGE_MODE);
            script.pair(MULTIPLEX, height.wrapping_sub(1));
            script.pair(COM_PINS, panel.com_pins);
        }
        Stage::Orientation => script.pair(
            SEGMENT_REMAP | u8::from(context.columns_reversed()),
            COM_SCAN | u8::from(context.rows_reversed()) << 3,
        ),
        Stage::Contrast => script.pair(CONTRAST, settings.brightness(panel)),
        Stage::Inverse => script.command(INVERSE | u8::from(settings.inverse)),
        Stage::ScrollArea => {
            script.command(VERTICAL_SCROLL_AREA);
            script.pair(0, height);
        }
        Stage::StartLine => script.command(START_LINE | context.start_line_of_64()),
        // Display off is this chip's sleep.
        Stage::Show => script.pair(
            ALL_ON | u8::from(settings.all_on),
            if settings.off || settings.is_asleep() {
                DISPLAY_OFF
            } else {
                DISPLAY_ON
            },
        ),
        Stage::StartScroll => {
            if let Some([setup @ .., first_column, last_column]) = &settings.scroll {
                let offset = context.first_column() as u8;
                script.command(VERTICAL_SCROLL_AREA);
                script.commands(setup);
                script.pair(
                    first_column.wrapping_add(offset),
                    last_column.wrapping_add(offset),
                );
                script.command(START_SCROLL);
            }
        }
        Stage::Lock if settings.locked => script.pair(COMMAND_LOCK, LOCKED),
        _ => {}
    }
}

/// What follows `VERTICAL_SCROLL_AREA` to set a scroll up. The last two bytes are columns of the
/// picture.
pub(crate) fn scroll_setup(
    sideways: Option<ScrollDirection>,
    rows_per_step: u8,
    interval: ScrollInterval,
    [pages, columns, rows]: [Band; 3],
) -> [u8; Scroll::SETUP_LEN] {
    let (command, columns_per_step) = match (sideways, rows_per_step) {
        // These two always step by one column, and take a dummy byte.
        (Some(ScrollDirection::Right), 0) => (SCROLL_RIGHT, 0),
        (Some(ScrollDirection::Left), 0) => (SCROLL_LEFT, 0),
        (Some(ScrollDirection::Right), _) => (SCROLL_UP_RIGHT, 1),
        (Some(ScrollDirection::Left), _) => (SCROLL_UP_LEFT, 1),
        (None, _) => (SCROLL_UP_RIGHT, 0),
    };
    [
        rows.first,
        rows.last() - rows.first + 1,
        command,
        columns_per_step,
        pages.first,
        interval as u8,
        pages.last(),
        rows_per_step,
        columns.first,
        columns.last(),
    ]
}
