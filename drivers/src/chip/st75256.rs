//! ST75256. Parameters go with A0 high, and RAM is addressed through a window.
//!
//! Opcodes mean different things in the two command sets, and the second set also holds the OTP
//! commands. Every stage therefore starts and ends in the first.

use dianzhen_core::{Depth, Run};

use super::{
    protocol::{Access, Context, Layout, Protocol},
    script::Script,
    stage::Stage,
};
use crate::{glass::Glass, settings::Band};

pub(super) const PROTOCOL: Protocol = Protocol {
    stage,
    address,
    origin,
    columns: COLUMNS,
    lines: LINES,
    pages: PAGES,
    layout: Layout::ByPage,
    min_rows: 8,
    readdress: (4, 4),
    reset_ms: (10, 10),
    min_contrast: 85,
    max_contrast: 360,
    max_decivolts: None,
    max_bias: 5,
    has_i2c: true,
    status_on: (0x08, true),
};

pub(super) const USUAL: Glass = Glass {
    rows_reversed: false,
    bias: 2,
    contrast: 270,
    min_contrast: 230,
    max_contrast: 310,
    ..Glass::LCD
};

const COLUMNS: u16 = 256;
const PAGES: [u8; 2] = [21, 41];
const LINES: u8 = 162;
const DEFAULT_GRAY_LEVELS: [u8; 2] = [0x0c, 0x12];

const FIRST_SET: u8 = 0x30;
const TOP_ROW_IN_HIGH_BITS: u8 = 0x08;
const TOP_ROW_IN_LOW_BITS: u8 = 0x0c;
const COLUMN_WINDOW: u8 = 0x15;
const POWER: u8 = 0x20;
const ALL_SUPPLIES: u8 = 0x0b;
const ALL_ON: u8 = 0x23;
const NOP: u8 = 0x25;
const WRITE_RAM: u8 = 0x5c;
const READ_RAM: u8 = 0x5d;
const MASTER: u8 = 0x6e;
const PAGE_WINDOW: u8 = 0x75;
const ICONS_OFF: u8 = 0x76;
const VOP: u8 = 0x81;
const SLEEP_OUT: u8 = 0x94;
const SLEEP_IN: u8 = 0x95;
const INVERSE: u8 = 0xa6;
const PARTIAL_IN: u8 = 0xa8;
const PARTIAL_OUT: u8 = 0xa9;
const SCROLL_AREA: u8 = 0xaa;
const SCROLL_CENTRE: u8 = 0;
const SCROLL_TOP: u8 = 1;
const SCROLL_WHOLE: u8 = 3;
const START_LINE: u8 = 0xab;
const DISPLAY_OFF: u8 = 0xae;
const DISPLAY_ON: u8 = 0xaf;
const SCAN_DIRECTION: u8 = 0xbc;
const DISPLAY_CONTROL: u8 = 0xca;
const OSCILLATOR_ON: u8 = 0xd1;
const END_READ_MODIFY_WRITE: u8 = 0xee;
const DISPLAY_MODE: u8 = 0xf0;
const MONO_MODE: u8 = 0x10;
const GRAY_MODE: u8 = 0x11;

const SECOND_SET: u8 = 0x31;
const GRAY_TABLE: u8 = 0x20;
const ANALOG: u8 = 0x32;
const INTERNAL_SUPPLY: u8 = 0x40;
const BOOSTER: u8 = 0x51;
const TIMES_TEN: u8 = 0xfb;
const AUTO_READ: u8 = 0xd7;
const AUTO_READ_OFF: u8 = 0x9f;
const TEMPERATURE_RANGES: u8 = 0xf2;

fn stage(stage: Stage, context: &Context<'_>, script: &mut Script) {
    let Context {
        glass, settings, ..
    } = *context;
    match stage {
        // Any command ends the one before it. The rest undo what pixels do if they are taken for
        // commands; the NOP ends the test mode.
        Stage::Resync => script.commands(&[FIRST_SET, MASTER, END_READ_MODIFY_WRITE, NOP]),
        Stage::Select => script.command(FIRST_SET),
        Stage::ColdStart => {
            script.pair(DISPLAY_OFF, SLEEP_OUT);
            script.wait_ms(50);
        }
        Stage::Setup => setup(context, script),
        Stage::GrayLevels if glass.depth == Depth::Gray => {
            let [l, d] = match settings.gray_levels {
                Some([light, dark]) => [light.get() - 1, dark.get() - 1],
                None => DEFAULT_GRAY_LEVELS,
            };
            script.command(SECOND_SET);
            script.command_with_data(
                GRAY_TABLE,
                &[0, 0, 0, l, l, l, 0, 0, d, 0, 0, d, d, d, 0, 0],
            );
            script.command(FIRST_SET);
        }
        Stage::Orientation => {
            let (columns, rows) = (context.columns_reversed(), context.rows_reversed());
            script.command_with_data(SCAN_DIRECTION, &[u8::from(columns) << 1 | u8::from(rows)]);
            // Reversing the pages leaves the rows within each page as they were.
            script.command(if rows {
                TOP_ROW_IN_HIGH_BITS
            } else {
                TOP_ROW_IN_LOW_BITS
            });
        }
        Stage::Contrast => {
            let vop = settings.raw_contrast(glass);
            script.command_with_data(VOP, &[vop as u8 & 0x3f, (vop >> 6) as u8]);
        }
        Stage::Power => script.command_with_data(POWER, &[ALL_SUPPLIES]),
        Stage::Inverse => script.command(INVERSE | u8::from(settings.inverse)),
        Stage::ScrollArea => {
            let (first, last) = scroll_area(context);
            let mode = match (settings.scroll_area, first) {
                (None, _) => SCROLL_WHOLE,
                (_, 0) => SCROLL_TOP,
                _ => SCROLL_CENTRE,
            };
            script.command_with_data(SCROLL_AREA, &[first, last, last, mode]);
        }
        Stage::StartLine => script.command_with_data(START_LINE, &[start_line(context)]),
        Stage::Wake if !settings.is_asleep() && !context.cold => {
            script.command(SLEEP_OUT);
            script.wait_ms(10);
        }
        // Only entering partial display ends all-on, and only with lines within the duty.
        Stage::NormalMode => {
            script.command_with_data(PARTIAL_IN, &[0, glass.duty.wrapping_sub(1)]);
            script.command(PARTIAL_OUT);
        }
        Stage::Show => show(context, script),
        _ => {}
    }
}

/// Reversing the rows reverses the page addresses, rather than the scan of the glass.
fn origin(context: &Context<'_>) -> (usize, usize) {
    let pages = PROTOCOL.pages_at(context.glass.depth);
    (context.first_page(pages), context.first_column(COLUMNS))
}

fn setup(context: &Context<'_>, script: &mut Script) {
    let glass = context.glass;
    script.command(SECOND_SET);
    script.command_with_data(AUTO_READ, &[AUTO_READ_OFF]);
    script.command_with_data(ANALOG, &[0x00, 0x01, glass.bias]);
    script.command_with_data(BOOSTER, &[TIMES_TEN]);
    script.command_with_data(TEMPERATURE_RANGES, &[0x1e, 0x28, 0x32]);
    script.commands(&[INTERNAL_SUPPLY, FIRST_SET, OSCILLATOR_ON, ICONS_OFF]);
    script.command_with_data(DISPLAY_CONTROL, &[0x00, glass.duty.wrapping_sub(1), 0x20]);
    let mode = match glass.depth {
        Depth::Mono => MONO_MODE,
        Depth::Gray => GRAY_MODE,
    };
    script.command_with_data(DISPLAY_MODE, &[mode]);
}

fn show(context: &Context<'_>, script: &mut Script) {
    let settings = context.settings;
    if settings.partial.is_some() {
        let (first, last) = lines(settings.partial, context);
        script.command_with_data(PARTIAL_IN, &[first, last]);
    }
    if settings.all_on {
        script.command(ALL_ON);
    }
    script.commands(match (settings.is_asleep(), settings.off) {
        (true, _) => &[DISPLAY_OFF, SLEEP_IN],
        (_, true) => &[DISPLAY_OFF],
        _ => &[DISPLAY_ON],
    });
}

/// The first and last of the chip's lines that show these rows of the picture, or of all.
fn lines(rows: Option<Band>, context: &Context<'_>) -> (u8, u8) {
    let top = context.glass.row_offset;
    let bottom = (top + context.glass.height as u8).wrapping_sub(1);
    match rows {
        None => (0, LINES - 1),
        Some(rows) if context.rows_reversed() => (
            bottom.saturating_sub(rows.last()),
            bottom.saturating_sub(rows.first),
        ),
        Some(rows) => (top + rows.first, top + rows.last()),
    }
}

fn scroll_area(context: &Context<'_>) -> (u8, u8) {
    lines(context.settings.scroll_area, context)
}

/// The line at the top of the scroll area. With its rows reversed the picture lies upside down
/// in RAM, and so moves up when the line goes down.
fn start_line(context: &Context<'_>) -> u8 {
    let (first, last) = scroll_area(context);
    let len = u32::from(last.saturating_sub(first)) + 1;
    let moved = u32::from(context.settings.start_line) % len;
    let moved = if context.rows_reversed() {
        len - moved
    } else {
        moved
    };
    first + ((u32::from(context.home_line()) + moved) % len) as u8
}

fn address(run: Run, access: Access, script: &mut Script) {
    let (page, first) = (run.page as u8, run.column as u8);
    let last = (run.column + run.len).wrapping_sub(1) as u8;
    let start = match access {
        Access::Read => READ_RAM,
        _ => WRITE_RAM,
    };
    // Each window takes two parameters.
    match access {
        Access::WriteSamePage => script.set([COLUMN_WINDOW, first, last, start], 0b110),
        _ => script.set(
            [PAGE_WINDOW, page, page, COLUMN_WINDOW, first, last, start],
            0b110_110,
        ),
    }
}
