//! SH1106: 132 columns, and no addressing but by page.

use super::{
    sino_wealth::SinoWealth,
    state::{Chip, State},
};

const LAST_COLUMN: u8 = 131;
const COM_PINS: u8 = 0xda;

#[derive(Debug, Default)]
pub(super) struct Sh1106(SinoWealth);

impl Chip for Sh1106 {
    fn reset(&mut self, state: &mut State) {
        self.0 = SinoWealth::after_reset(64, state);
    }

    fn command(&mut self, byte: u8, state: &mut State) {
        let chip = &mut self.0;
        chip.check_settled(state);
        match (chip.awaiting.take(), byte) {
            (Some(COM_PINS), _) => chip.scan.pin_layout = byte & 0x10,
            (Some(opcode), _) => chip.take_argument((opcode, byte), 63, state),
            (_, 0x10..=0x1f) => chip.column = chip.column & 0x0f | byte << 4,
            // The pump's voltage.
            (_, 0x30..=0x33) => state.tune(0x30, &[byte & 3]),
            (_, 0x40..=0x7f) => state.settings.start_line = byte & 0x3f,
            (_, 0xa0 | 0xa1) => state.settings.mirror_x = byte & 1 != 0,
            (_, 0xb0..=0xb7) => chip.page = byte & 7,
            (_, 0xc0..=0xcf) => state.settings.mirror_y = byte & 8 != 0,
            (_, COM_PINS) => chip.awaiting = Some(byte),
            (_, 0x20..=0x2f | 0x8d) => {
                state.unknown_opcode(byte, "of the SH1106, though it may be of the SSD1306");
            }
            _ => chip.execute(byte, state),
        }
    }

    fn data(&mut self, byte: u8, state: &mut State) {
        let chip = &mut self.0;
        chip.check_data(state);
        if chip.column > LAST_COLUMN {
            return state.ran_past_column_131();
        }
        state.ram.write(chip.page, state.segment(chip.column), byte);
        chip.column += 1;
    }

    fn status(&self, state: &State) -> u8 {
        SinoWealth::status(state)
    }

    fn fetch(&mut self, state: &mut State) -> u8 {
        let chip = &mut self.0;
        if chip.column > LAST_COLUMN {
            return state.rng.u8(..);
        }
        let byte = state.ram.read(chip.page, state.segment(chip.column));
        chip.column += u8::from(chip.modify_from.is_none());
        byte
    }

    fn line_on(&self, common: usize, state: &State) -> Option<usize> {
        let step = self.0.scan.step_on_row(common, state)?;
        Some(state.line_at(step, state.is_flipped()))
    }

    fn scramble_address(&mut self, state: &mut State) {
        (self.0.page, self.0.column) = (state.rng.u8(..8), state.rng.u8(..=LAST_COLUMN));
    }

    fn scramble_registers(&mut self, state: &mut State) {
        self.0.scramble(64, state);
    }
}
