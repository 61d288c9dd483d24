//! SSD1306 and SSD1315: a charge pump, a current reference, fade and zoom.
//!
//! Fading is recorded but not shown.

use super::{
    solomon::{Variant, decode_scroll, range},
    state::State,
};
use crate::{controller::Controller, settings::Scroll};

const FADE: u8 = 0x23;
const CHARGE_PUMP: u8 = 0x8d;
const CURRENT_REFERENCE: u8 = 0xad;
const ZOOM: u8 = 0xd6;
const SSD1306_FRAMES_A_STEP: [u16; 8] = [5, 64, 128, 256, 3, 4, 25, 2];
const SSD1315_FRAMES_A_STEP: [u16; 8] = [6, 32, 64, 128, 3, 4, 5, 2];

#[derive(Debug, Default)]
pub(super) struct Ssd1306 {
    pump: bool,
    zoom: bool,
}

fn is_ssd1315(state: &State) -> bool {
    state.module.controller() == Controller::Ssd1315
}

impl Variant for Ssd1306 {
    /// The datasheet does not allow it, but widely used drivers rely on it.
    const OBEYS_PAGE_COMMANDS_IN_ANY_MODE: bool = true;

    fn argument_count(opcode: u8, state: &State) -> usize {
        match opcode {
            FADE | CHARGE_PUMP | CURRENT_REFERENCE | ZOOM => 1,
            0x29 | 0x2a if is_ssd1315(state) => 7,
            0x29 | 0x2a => 5,
            0x26 | 0x27 | 0x2c | 0x2d => 6,
            _ => 0,
        }
    }

    fn execute(&mut self, opcode: u8, arguments: &[u8], state: &mut State) {
        match (opcode, arguments) {
            (CHARGE_PUMP, &[setting]) => {
                self.pump = setting & 4 != 0;
                state.settings.powered &= self.is_supplied(state);
            }
            (CURRENT_REFERENCE, &[source]) => {
                state.settings.internal_reference = source & 0x10 != 0
            }
            (FADE, _) => state.tune(opcode, arguments),
            (ZOOM, &[zoom]) => self.zoom = zoom & 1 != 0,
            _ => state.foreign_opcode(opcode),
        }
    }

    fn scroll(opcode: u8, arguments: &[u8], state: &State) -> Result<Scroll, &'static str> {
        let frames = match is_ssd1315(state) {
            true => &SSD1315_FRAMES_A_STEP,
            false => &SSD1306_FRAMES_A_STEP,
        };
        match *arguments {
            // This form always moves sideways, over all the columns.
            [_, first, interval, last, rows] => {
                decode_scroll(opcode, &[1, first, interval, last, rows], 0..=127, frames)
            }
            // The first SSD1306s want 00 FF here, which later ones read as all the columns.
            [.., first, last] => {
                decode_scroll(opcode, arguments, range(first, last & 0x7f, 127)?, frames)
            }
            _ => Err("a scroll takes five to seven"),
        }
    }

    fn is_supplied(&self, state: &State) -> bool {
        self.pump || !state.module.needs_charge_pump
    }

    fn row_at(&self, step: usize) -> usize {
        step >> u8::from(self.zoom)
    }

    fn scramble(&mut self, state: &mut State) {
        (self.pump, self.zoom) = (state.rng.bool(), state.rng.bool());
        let fade = state.rng.u8(..64);
        state.tune(FADE, &[fade]);
    }
}
