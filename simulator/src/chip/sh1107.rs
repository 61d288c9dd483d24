//! SH1107. Its RAM's columns drive the COM lines and its pages the segments, so what acts on the
//! rows of other chips acts sideways here.

use super::{
    sino_wealth::SinoWealth,
    state::{Chip, State},
};

const START_COLUMN: u8 = 0xdc;

#[derive(Debug, Default)]
pub(super) struct Sh1107 {
    shared: SinoWealth,
    /// The page moves on after each byte, and the column stays.
    is_vertical: bool,
}

impl Sh1107 {
    fn step(&mut self) {
        let chip = &mut self.shared;
        match self.is_vertical {
            true => chip.page = (chip.page + 1) % 16,
            false => chip.column = (chip.column + 1) % 128,
        }
    }
}

impl Chip for Sh1107 {
    fn reset(&mut self, state: &mut State) {
        (self.shared, self.is_vertical) = (SinoWealth::after_reset(128, state), false);
    }

    fn command(&mut self, byte: u8, state: &mut State) {
        let chip = &mut self.shared;
        chip.check_settled(state);
        match (chip.awaiting.take(), byte) {
            (Some(START_COLUMN), _) => state.settings.start_line = byte & 0x7f,
            (Some(opcode), _) => chip.take_argument((opcode, byte), 127, state),
            (_, 0x10..=0x17) => chip.column = chip.column & 0x0f | byte << 4,
            (_, 0x20 | 0x21) => self.is_vertical = byte == 0x21,
            (_, 0xa0 | 0xa1) => state.settings.mirror_y = byte & 1 != 0,
            (_, 0xb0..=0xbf) => chip.page = byte & 0x0f,
            (_, 0xc0..=0xcf) => state.settings.mirror_x = byte & 8 != 0,
            (_, START_COLUMN) => chip.awaiting = Some(byte),
            _ => chip.execute(byte, state),
        }
    }

    fn data(&mut self, byte: u8, state: &mut State) {
        let chip = &mut self.shared;
        chip.check_data(state);
        state.ram.write(chip.page, chip.column.into(), byte);
        self.step();
    }

    fn status(&self, state: &State) -> u8 {
        SinoWealth::status(state)
    }

    fn fetch(&mut self, state: &mut State) -> u8 {
        let byte = state.ram.read(self.shared.page, self.shared.column.into());
        if self.shared.modify_from.is_none() {
            self.step();
        }
        byte
    }

    fn line_on(&self, output: usize, state: &State) -> Option<usize> {
        Some(match state.settings.mirror_y {
            true => 127 - output,
            false => output,
        })
    }

    fn column_on(&self, output: usize, state: &State) -> Option<usize> {
        let is_reversed = state.settings.mirror_x;
        let step = self.shared.scan.step_on(output, 128, is_reversed, state)?;
        Some(state.line_at(step, is_reversed != state.module.mirror_x))
    }

    fn scramble_address(&mut self, state: &mut State) {
        (self.shared.page, self.shared.column) = (state.rng.u8(..16), state.rng.u8(..128));
    }

    fn scramble_registers(&mut self, state: &mut State) {
        self.shared.scramble(128, state);
        self.is_vertical = state.rng.bool();
    }
}
