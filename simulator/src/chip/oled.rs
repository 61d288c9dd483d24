//! How the OLED controllers scan: the multiplex ratio, the display offset and the COM pins.

use super::state::State;

const ALTERNATE_PINS: u8 = 0x10;
const SWAP_PIN_HALVES: u8 = 0x20;

/// The registers that decide which step of the scan drives a COM pin.
#[derive(Debug)]
pub(super) struct Scan {
    pub(super) display_offset: u8,
    pub(super) pin_layout: u8,
}

impl Default for Scan {
    fn default() -> Self {
        Self {
            display_offset: 0,
            pin_layout: ALTERNATE_PINS,
        }
    }
}

impl Scan {
    pub(super) fn random(state: &mut State) -> Self {
        Self {
            display_offset: state.rng.u8(..64),
            pin_layout: state.rng.u8(..),
        }
    }

    /// The step that drives a row of the glass, on a chip with 64 outputs.
    pub(super) fn step_on_row(&self, common: usize, state: &State) -> Option<usize> {
        let output = match state.module.com_pins {
            None => common,
            Some(wiring) => {
                let pin = match wiring.alternating {
                    true => common / 2 + 32 * (common % 2),
                    false => common,
                };
                self.output_at(pin ^ usize::from(wiring.swapped) << 5)
            }
        };
        self.step_on(output, 64, state.settings.mirror_y, state)
    }

    /// The step that drives one of `outputs`, if the multiplex ratio reaches it.
    pub(super) fn step_on(
        &self,
        output: usize,
        outputs: usize,
        is_reversed: bool,
        state: &State,
    ) -> Option<usize> {
        let steps = usize::from(state.settings.lines);
        let unshifted = match is_reversed {
            true => outputs + steps - 1 - output,
            false => output,
        };
        Some((unshifted + usize::from(self.display_offset)) % outputs).filter(|&step| step < steps)
    }

    /// The pins lie in two halves of 32, one on either side of the chip.
    fn output_at(&self, pin: usize) -> usize {
        let pin = pin ^ usize::from(self.pin_layout & SWAP_PIN_HALVES);
        match self.pin_layout & ALTERNATE_PINS {
            0 => pin,
            _ => pin % 32 * 2 + pin / 32,
        }
    }
}
