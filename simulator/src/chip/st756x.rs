//! ST7565R, ST7565S and ST7567.

use super::state::{Chip, State};
use crate::{controller::Controller, report::ReportKind, settings::Settings};

pub(super) const LAST_COLUMN: u8 = 131;
const ICON_PAGE: u8 = 8;
const SET_VOLUME: u8 = 0x81;
const INDICATOR_ON: u8 = 0xad;
const SET_BOOSTER: u8 = 0xf8;

#[derive(Debug, Default)]
pub(super) struct St756x {
    pub(super) column: u8,
    pub(super) page: u8,
    /// Counts from 3.0 in steps of 0.5.
    ratio: u8,
    /// In read-modify-write, the column to come back to.
    modify_from: Option<u8>,
    /// The command whose one argument comes next.
    pub(super) awaiting: Option<u8>,
}

impl St756x {
    fn software_reset(&mut self, settings: &mut Settings) {
        *self = Self {
            ratio: 4,
            ..Self::default()
        };
        settings.start_line = 0;
        settings.mirror_y = false;
        settings.contrast = 0x20;
        settings.indicator = None;
    }

    fn execute(&mut self, opcode: u8, state: &mut State) {
        let has_indicator = state.module.controller() == Controller::St7565;
        let settings = &mut state.settings;
        let odd = opcode & 1 != 0;
        match opcode {
            0x00..=0x0f => self.column = self.column & 0xf0 | opcode,
            0x10..=0x1f => self.column = self.column & 0x0f | opcode << 4,
            0x20..=0x27 => self.ratio = opcode & 7,
            0x28..=0x2f => settings.powered = opcode == 0x2f,
            0x40..=0x7f => settings.start_line = opcode & 0x3f,
            0xa0 | 0xa1 => settings.mirror_x = odd,
            0xa2 | 0xa3 => settings.bias = biases(settings.lines)[usize::from(odd)],
            0xa4 | 0xa5 => settings.all_on = odd,
            0xa6 | 0xa7 => settings.inverse = odd,
            0xac if has_indicator => settings.indicator = None,
            INDICATOR_ON if has_indicator => self.awaiting = Some(opcode),
            0xae | 0xaf => state.switch_display(odd),
            0xb0..=0xbf => self.page = opcode & 0x0f,
            0xc0..=0xcf => settings.mirror_y = opcode & 8 != 0,
            0xe0 => self.modify_from = Some(self.column),
            0xe2 => self.software_reset(settings),
            0xe3 => {}
            0xee => self.column = self.modify_from.take().unwrap_or(self.column),
            SET_VOLUME | SET_BOOSTER => self.awaiting = Some(opcode),
            _ => state.foreign_opcode(opcode),
        }
    }

    /// Works out the settings that follow from others.
    fn derive(&self, settings: &mut Settings) {
        let twice_ratio = 6 + u32::from(self.ratio);
        settings.millivolts = Some(1050 * twice_ratio * (99 + u32::from(settings.contrast)) / 162);
        settings.asleep = settings.all_on && !settings.display_on;
    }

    /// The page and column output at the pointer, if that is inside the RAM.
    fn cell(&self, state: &mut State) -> Option<(u8, usize)> {
        if self.page > ICON_PAGE {
            let reason = format!(
                "page {} was accessed, but the RAM ends at page 8",
                self.page
            );
            state.report(ReportKind::OffGlass, reason);
            None
        } else if self.column > LAST_COLUMN {
            state.ran_past_column_131();
            None
        } else {
            Some((self.page, state.segment(self.column)))
        }
    }
}

/// The bias of commands A2 and A3, which depends on the duty that the module is strapped to.
fn biases(lines: u8) -> [u8; 2] {
    match lines {
        ..=32 => [6, 5],
        33..=54 => [8, 6],
        55.. => [9, 7],
    }
}

impl Chip for St756x {
    fn reset(&mut self, state: &mut State) {
        let lines = state.module.duty();
        state.settings = Settings {
            lines,
            bias: biases(lines)[0],
            ..Settings::default()
        };
        self.software_reset(&mut state.settings);
        self.derive(&mut state.settings);
    }

    fn command(&mut self, byte: u8, state: &mut State) {
        let supply = |settings: &Settings| settings.millivolts.filter(|_| settings.powered);
        let before = supply(&state.settings);
        match self.awaiting.take() {
            Some(SET_VOLUME) => state.settings.contrast = u16::from(byte & 0x3f),
            Some(INDICATOR_ON) => {
                state.settings.indicator = Some(byte & 3).filter(|&mode| mode != 0)
            }
            Some(opcode) => state.tune(opcode, &[byte]),
            None => self.execute(byte, state),
        }
        self.derive(&mut state.settings);
        if state.settings.powered && supply(&state.settings) != before {
            state.check_voltage();
        }
    }

    fn data(&mut self, byte: u8, state: &mut State) {
        if let Some(opcode) = self.awaiting {
            state.argument_came_as_data(opcode);
        }
        let Some((page, segment)) = self.cell(state) else {
            return;
        };
        state.ram.write(page, segment, byte);
        self.column += 1;
        // Clearing the whole RAM before display-on is good practice, and draws no report.
        let settings = &state.settings;
        if settings.display_on
            && state.is_unscrolled()
            && page < ICON_PAGE
            && page * 8 >= settings.lines
        {
            state.page_is_off_glass(page);
        }
    }

    fn status(&self, state: &State) -> u8 {
        u8::from(!state.settings.mirror_x) << 6 | u8::from(!state.settings.display_on) << 5
    }

    fn fetch(&mut self, state: &mut State) -> u8 {
        // The read that returns column 131 fetches from beyond it, which is no mistake.
        if self.column == LAST_COLUMN + 1 {
            return state.rng.u8(..);
        }
        let Some((page, segment)) = self.cell(state) else {
            return state.rng.u8(..);
        };
        self.column += u8::from(self.modify_from.is_none());
        state.ram.read(page, segment)
    }

    fn line_on(&self, common: usize, state: &State) -> Option<usize> {
        let settings = &state.settings;
        let from_end = usize::from(settings.lines).checked_sub(common + 1)?;
        let step = if settings.mirror_y { from_end } else { common };
        Some(state.line_at(step, state.is_flipped()))
    }

    fn scramble_address(&mut self, state: &mut State) {
        self.column = state.rng.u8(..=LAST_COLUMN);
        self.page = state.rng.u8(..=ICON_PAGE);
    }

    fn scramble_registers(&mut self, state: &mut State) {
        let (settings, rng) = (&mut state.settings, &mut state.rng);
        self.ratio = rng.u8(..7);
        self.modify_from = rng.bool().then_some(self.column);
        settings.contrast = rng.u16(..64);
        settings.powered = rng.bool();
        settings.bias = biases(settings.lines)[rng.usize(..2)];
        if state.module.controller() == Controller::St7565 {
            settings.indicator = rng.bool().then_some(3);
        }
        self.derive(settings);
    }
}
