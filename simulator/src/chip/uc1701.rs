//! UC1701: an ST7565 but for what is here.

use super::{
    st756x::{LAST_COLUMN, St756x},
    state::{Chip, State},
};

const INDICATOR_OFF: u8 = 0xac;
const INDICATOR_ON: u8 = 0xad;
const SOFT_RESET: u8 = 0xe2;
const PROGRAM_CONTROL: u8 = 0xfa;
const WRAP_COLUMNS: u8 = 0x02;
const WRAP_PAGES: u8 = 0x01;

#[derive(Debug, Default)]
pub(super) struct Uc1701 {
    base: St756x,
    /// The command of its own whose one argument comes next.
    awaiting: Option<u8>,
    wrapping: u8,
}

/// The column direction acts at once here. The RAM is kept by output, so it turns round.
fn follow_direction(was_mirrored: bool, state: &mut State) {
    if state.settings.mirror_x != was_mirrored {
        state.ram.reverse_columns();
    }
}

impl Chip for Uc1701 {
    fn reset(&mut self, state: &mut State) {
        let was_mirrored = state.settings.mirror_x;
        *self = Self::default();
        self.base.reset(state);
        follow_direction(was_mirrored, state);
    }

    fn command(&mut self, byte: u8, state: &mut State) {
        let was_mirrored = state.settings.mirror_x;
        match (self.awaiting.take(), byte) {
            (Some(PROGRAM_CONTROL), _) => self.wrapping = byte,
            (Some(_), _) => {}
            _ if self.base.awaiting.is_some() => self.base.command(byte, state),
            (_, INDICATOR_OFF) => {}
            (_, INDICATOR_ON | PROGRAM_CONTROL) => self.awaiting = Some(byte),
            (_, SOFT_RESET) => {
                self.wrapping = 0;
                self.base.command(byte, state);
            }
            _ => self.base.command(byte, state),
        }
        follow_direction(was_mirrored, state);
    }

    fn data(&mut self, byte: u8, state: &mut State) {
        if let Some(opcode) = self.awaiting {
            state.argument_came_as_data(opcode);
        }
        let chip = &mut self.base;
        chip.data(byte, state);
        if chip.column > LAST_COLUMN && self.wrapping & WRAP_COLUMNS != 0 {
            chip.column = 0;
            if self.wrapping & WRAP_PAGES != 0 {
                chip.page = (chip.page + 1) % 8;
            }
        }
    }

    fn status(&self, state: &State) -> u8 {
        u8::from(state.settings.mirror_x) << 6 | u8::from(state.settings.display_on) << 5
    }

    fn fetch(&mut self, state: &mut State) -> u8 {
        self.base.fetch(state)
    }

    fn line_on(&self, common: usize, state: &State) -> Option<usize> {
        self.base.line_on(common, state)
    }

    fn scramble_address(&mut self, state: &mut State) {
        self.base.scramble_address(state);
    }

    fn scramble_registers(&mut self, state: &mut State) {
        self.base.scramble_registers(state);
        self.wrapping = state.rng.u8(..4);
    }
}
