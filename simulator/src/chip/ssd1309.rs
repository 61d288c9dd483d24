//! SSD1309: a command lock, no charge pump, and scrolls of seven arguments.

use super::{
    solomon::{NOP, Variant, decode_scroll, range},
    state::State,
};
use crate::{report::ReportKind, settings::Scroll};

const SET_LOCK: u8 = 0xfd;
const FRAMES_A_STEP: [u16; 8] = [5, 64, 128, 256, 2, 3, 4, 1];

#[derive(Debug, Default)]
pub(super) struct Ssd1309;

impl Variant for Ssd1309 {
    const OBEYS_PAGE_COMMANDS_IN_ANY_MODE: bool = false;

    fn argument_count(opcode: u8, _: &State) -> usize {
        match opcode {
            0xdc | SET_LOCK => 1,
            0x26 | 0x27 | 0x29 | 0x2a | 0x2c | 0x2d => 7,
            _ => 0,
        }
    }

    fn execute(&mut self, opcode: u8, arguments: &[u8], state: &mut State) {
        match (opcode, arguments) {
            (0xdc, _) => state.tune(opcode, arguments),
            (SET_LOCK, &[key]) => state.settings.locked = key & 4 != 0,
            (0x8d, _) => state.unknown_opcode(opcode, "of the SSD1309, which has no charge pump"),
            _ => state.foreign_opcode(opcode),
        }
    }

    fn scroll(opcode: u8, arguments: &[u8], _: &State) -> Result<Scroll, &'static str> {
        let columns = range(arguments[5], arguments[6], 127).map_err(
            |_| "the last two of its 7 arguments are columns from 0 to 127 (the SSD1306 takes 6)",
        )?;
        decode_scroll(opcode, arguments, columns, &FRAMES_A_STEP)
    }

    fn is_supplied(&self, _: &State) -> bool {
        true
    }

    fn ignores(opcode: Option<u8>, state: &mut State) -> bool {
        let ignores = state.settings.locked && !matches!(opcode, Some(SET_LOCK | NOP));
        if ignores {
            let reason = "the chip is locked and ignores everything until 0xFD 0x12";
            state.report(ReportKind::Locked, reason);
        }
        ignores
    }

    fn scramble(&mut self, state: &mut State) {
        state.settings.locked = state.rng.bool();
    }
}
