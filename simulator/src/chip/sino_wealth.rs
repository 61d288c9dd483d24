//! What the SH1106 and the SH1107 have in common.

use super::{oled::Scan, state::State};
use crate::{report::ReportKind, settings::Settings};

const CONVERTER: u8 = 0xad;
const LIGHTING_NS: u64 = 100_000_000;

#[derive(Debug, Default)]
pub(super) struct SinoWealth {
    pub(super) column: u8,
    pub(super) page: u8,
    pub(super) scan: Scan,
    /// In read-modify-write, the column to come back to.
    pub(super) modify_from: Option<u8>,
    /// The command whose one argument comes next.
    pub(super) awaiting: Option<u8>,
    /// When the supply has settled after the display was turned on.
    settled_at: u64,
}

impl SinoWealth {
    pub(super) fn after_reset(lines: u8, state: &mut State) -> Self {
        state.settings = Settings {
            asleep: true,
            powered: true,
            lines,
            contrast: 0x80,
            ..Settings::default()
        };
        Self::default()
    }

    /// Comes before each byte that is written.
    pub(super) fn check_settled(&mut self, state: &mut State) {
        if state.now < std::mem::take(&mut self.settled_at) {
            let reason = "display on (0xAF) needs a wait of 100 ms after it; \
                          modules have missed I2C transfers without one";
            state.report(ReportKind::MissingWait, reason);
        }
    }

    /// Comes before each data byte that is written.
    pub(super) fn check_data(&mut self, state: &mut State) {
        self.check_settled(state);
        if let Some(opcode) = self.awaiting {
            state.argument_came_as_data(opcode);
        }
    }

    pub(super) fn execute(&mut self, opcode: u8, state: &mut State) {
        let settings = &mut state.settings;
        let odd = opcode & 1 != 0;
        match opcode {
            0x00..=0x0f => self.column = self.column & 0xf0 | opcode,
            0x81 | 0xa8 | CONVERTER | 0xd3 | 0xd5 | 0xd9 | 0xdb => self.awaiting = Some(opcode),
            0xa4 | 0xa5 => settings.all_on = odd,
            0xa6 | 0xa7 => settings.inverse = odd,
            0xae | 0xaf => {
                if odd && !settings.display_on {
                    self.settled_at = state.now.saturating_add(LIGHTING_NS);
                }
                settings.asleep = !odd;
                state.switch_display(odd);
            }
            0xe0 => self.modify_from = Some(self.column),
            0xe3 => {}
            0xee => self.column = self.modify_from.take().unwrap_or(self.column),
            _ => state.foreign_opcode(opcode),
        }
    }

    /// `last_output` is the number of the chip's last COM output.
    pub(super) fn take_argument(
        &mut self,
        (opcode, argument): (u8, u8),
        last_output: u8,
        state: &mut State,
    ) {
        let settings = &mut state.settings;
        match opcode {
            0x81 => settings.contrast = argument.into(),
            0xa8 => settings.lines = (argument & last_output) + 1,
            0xd3 => self.scan.display_offset = argument & last_output,
            CONVERTER if settings.display_on => {
                let reason = "the converter (0xAD) may be set only while the display is off";
                state.report(ReportKind::WrongMode, reason);
            }
            CONVERTER => settings.powered = argument & 1 != 0 || !state.module.needs_charge_pump,
            _ => state.tune(opcode, &[argument]),
        }
    }

    pub(super) fn status(state: &State) -> u8 {
        u8::from(!state.settings.display_on) << 6
    }

    /// Leaves the converter on: noise cannot reach it while the display is.
    pub(super) fn scramble(&mut self, lines: u8, state: &mut State) {
        self.scan = Scan::random(state);
        let (settings, rng) = (&mut state.settings, &mut state.rng);
        self.modify_from = rng.bool().then_some(self.column);
        settings.asleep = !settings.display_on;
        settings.lines = rng.u8(1..=lines);
        settings.contrast = rng.u16(..256);
    }
}
