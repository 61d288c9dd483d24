//! ST75256.

use super::{
    state::{Chip, Pending, State},
    window::{Window, random_range},
};
use crate::{report::ReportKind, settings::Settings};

/// The command sets, by the opcode that selects each.
const BASIC: u8 = 0x30;
const ANALOG: u8 = 0x31;
const IDENTITY: u8 = 0x38;
const OTP: u8 = 0x39;
const SETS: [u8; 4] = [BASIC, ANALOG, IDENTITY, OTP];

const LAST_LINE: u8 = 161;
const LAST_PAGE: u8 = 40;
const WAKE_NS: u64 = 10_000_000;

/// What A0-high cycles mean once the last command has its arguments.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Access {
    #[default]
    None,
    Write,
    Read,
    Modify,
    /// A stray byte has been reported; those after it need not be.
    Stray,
}

#[derive(Debug, Default)]
pub(super) struct St75256 {
    set: u8,
    last_opcode: Option<u8>,
    pending: Option<Pending>,
    access: Access,
    window: Window,
    page_first: bool,
    low_bit_on_top: bool,
    icon_ram: bool,
    power_circuits: bool,
    oscillator_off: bool,
    external_supply: bool,
    slave: bool,
    awake_at: u64,
    scroll_mode: u8,
    /// The last RAM line of the ring that the scroll area shows.
    ring_end: u8,
}

fn argument_count(set: u8, opcode: u8) -> usize {
    match (set, opcode) {
        (BASIC, 0x20 | 0xab | 0xbc | 0xf0) => 1,
        (BASIC, 0x15 | 0x75 | 0x81 | 0xa8) => 2,
        (BASIC, 0xca) | (ANALOG, 0x32 | 0xf2) => 3,
        (BASIC, 0xaa) | (ANALOG, 0xf0) => 4,
        (ANALOG, 0x51 | 0xd7 | 0xe0 | 0xe4 | 0xe5) | (IDENTITY, 0xd5) | (OTP, 0xd6) => 1,
        (ANALOG, 0xf4) => 8,
        (ANALOG, 0x20) => 16,
        _ => 0,
    }
}

impl St75256 {
    fn run(&mut self, command: Pending, state: &mut State) {
        if !command.is_complete() {
            self.pending = Some(command);
            return;
        }
        let Pending {
            opcode, arguments, ..
        } = command;
        let outcome = match self.set {
            BASIC => self.basic(opcode, &arguments, state),
            _ => self.extended(opcode, &arguments, state),
        };
        if let Err(reason) = outcome {
            state.report(
                ReportKind::BadArgument,
                format!("0x{opcode:02X} sets {reason}"),
            );
        }
        self.derive(&mut state.settings);
    }

    /// Returns what is wrong with the arguments, if anything.
    fn basic(&mut self, opcode: u8, arguments: &[u8], state: &mut State) -> Result<(), String> {
        let settings = &mut state.settings;
        let odd = opcode & 1 != 0;
        match (opcode, arguments) {
            (0x08 | 0x0c, _) => self.low_bit_on_top = opcode == 0x0c,
            (0x15, &[start, end]) => {
                self.window.columns = start..=end.max(start);
                in_order("column", start, end, u8::MAX)?;
            }
            (0x75, &[start, end]) => {
                self.window.pages = start.min(LAST_PAGE)..=end.max(start).min(LAST_PAGE);
                in_order("page", start, end, LAST_PAGE)?;
            }
            (0x20, &[circuits]) => self.power_circuits = circuits & 0x0b == 0x0b,
            (0x22 | 0x23, _) if settings.gray => {
                let reason =
                    format!("0x{opcode:02X} (all pixels on or off) does not work in gray mode");
                state.report(ReportKind::WrongMode, reason);
            }
            // Neither is a way back to the RAM: only entering partial display is.
            (0x22 | 0x23, _) => (settings.all_on, settings.all_off) = (odd, !odd),
            (0x25 | 0x7c | 0x7d | 0xee | 0xfe, _) => {}
            (0x5c, _) => self.open(Access::Write),
            (0x5d, _) => self.open(Access::Read),
            (0xe0, _) => self.open(Access::Modify),
            (0x6e | 0x6f, _) => self.slave = odd,
            (0x76 | 0x77, _) => self.icon_ram = odd,
            (0x81, &[low, high]) => {
                set_vop(u16::from(high & 7) << 6 | u16::from(low & 0x3f), state)
            }
            (0xd6, _) => set_vop((settings.contrast + 1).min(511), state),
            (0xd7, _) => set_vop(settings.contrast.saturating_sub(1), state),
            (0x94 | 0x95, _) => {
                if settings.asleep && !odd {
                    self.awake_at = state.now.saturating_add(WAKE_NS);
                }
                settings.asleep = odd;
            }
            (0xa6 | 0xa7, _) => settings.inverse = odd,
            (0xa8, &[first, last]) => {
                in_order("line", first, last, LAST_LINE)?;
                if last >= settings.lines {
                    let duty = settings.lines;
                    return Err(format!(
                        "lines up to {last}, past the duty of {duty}, and is ignored"
                    ));
                }
                settings.partial = Some(first..=last);
                (settings.all_on, settings.all_off) = (false, false);
            }
            (0xa9, _) => settings.partial = None,
            (0xaa, &[top, bottom, last_shown, mode]) => {
                in_order("line", top, bottom, LAST_LINE)?;
                in_order("line", top, last_shown, bottom)?;
                self.scroll_mode = mode & 3;
                let top = if mode & 1 == 0 { top } else { 0 };
                let (bottom, last_shown) = if mode & 2 == 0 {
                    (bottom, last_shown)
                } else {
                    (LAST_LINE, LAST_LINE)
                };
                self.ring_end = bottom;
                settings.scroll_area =
                    Some(top..=last_shown).filter(|area| *area != (0..=LAST_LINE));
            }
            (0xab, &[line @ ..=LAST_LINE]) => settings.start_line = line,
            (0xab, &[line]) => return Err(format!("a start line of {line}, past the last, 161")),
            (0xae | 0xaf, _) => {
                if odd && state.now < self.awake_at {
                    let reason = "display on (0xAF) needs a wait of 10 ms after sleep out (0x94)";
                    state.report(ReportKind::MissingWait, reason);
                }
                state.switch_display(odd);
            }
            (0xbc, &[scan]) => {
                (settings.mirror_y, settings.mirror_x) = (scan & 1 != 0, scan & 2 != 0);
                self.page_first = scan & 4 != 0;
            }
            (0xca, &[_, last @ ..=LAST_LINE, _]) => settings.lines = last + 1,
            (0xca, _) => return Err("a duty of more than 162 lines".into()),
            (0xd1 | 0xd2, _) => self.oscillator_off = !odd,
            (0xf0, &[mode @ (0x10 | 0x11)]) => settings.gray = mode == 0x11,
            (0xf0, &[mode]) => {
                return Err(format!("the mode 0x{mode:02X}; mono is 0x10 and gray 0x11"));
            }
            _ => self.unknown(opcode, state),
        }
        Ok(())
    }

    fn extended(&mut self, opcode: u8, arguments: &[u8], state: &mut State) -> Result<(), String> {
        let settings = &mut state.settings;
        match (self.set, opcode, arguments) {
            (ANALOG, 0x20, table) => {
                let (light, dark) = (table[3] & 31, table[8] & 31);
                settings.gray_levels = [light, dark];
                if table
                    != [
                        0, 0, 0, light, light, light, 0, 0, dark, 0, 0, dark, dark, dark, 0, 0,
                    ]
                {
                    return Err("a gray table that breaks the equal-values rule: bytes 4 to 6 hold the light \
                                level, bytes 9 and 12 to 14 the dark level, and the rest 0"
                        .into());
                }
            }
            (ANALOG, 0x32, &[_, _, bias @ ..=5]) => settings.bias = 14 - bias,
            (ANALOG, 0x32, _) => return Err("a bias code above 5".into()),
            (ANALOG, 0x40 | 0x41, _) => self.external_supply = opcode == 0x41,
            (ANALOG, 0xe0, &[control]) if control & 0x20 == 0 => {}
            (ANALOG, 0xe0 | 0xe2 | 0xe5, _) | (OTP, 0xd6, _) => {
                let reason = format!(
                    "0x{opcode:02X} in command set 0x{:02X} is a step in burning the OTP memory, which cannot be undone",
                    self.set
                );
                state.report(ReportKind::OtpWrite, reason);
            }
            (ANALOG, 0x51 | 0xd7 | 0xf0 | 0xf2 | 0xf4, _) => {
                drop(settings.tuning.insert(opcode, arguments.to_vec()))
            }
            (ANALOG, 0xe1 | 0xe3 | 0xe4, _) | (IDENTITY, 0xd5 | 0x7e | 0x7f, _) => {}
            _ => self.unknown(opcode, state),
        }
        Ok(())
    }

    fn unknown(&self, opcode: u8, state: &mut State) {
        state.unknown_opcode(
            opcode,
            &format!("in the ST75256's command set 0x{:02X}", self.set),
        );
    }

    /// Works out the settings that follow from others.
    fn derive(&self, settings: &mut Settings) {
        settings.powered =
            self.power_circuits && !(self.oscillator_off || self.external_supply || self.slave);
    }

    fn open(&mut self, access: Access) {
        self.access = access;
        self.window.rewind();
    }

    /// The page and column output at the pointer, if that is inside the RAM.
    fn cell(&self, state: &State) -> Option<(u8, usize)> {
        let last_page = if state.settings.gray {
            LAST_PAGE
        } else {
            LAST_PAGE / 2
        };
        let from_end = last_page
            .checked_sub(self.window.page)
            .filter(|_| !self.icon_ram)?;
        let page = if state.settings.mirror_y {
            from_end
        } else {
            self.window.page
        };
        Some((page, state.segment(self.window.column)))
    }

    /// Converts between the bus's order of rows in a byte and the RAM's, either way.
    fn reorder(&self, byte: u8, settings: &Settings) -> u8 {
        let reversed = byte.reverse_bits();
        match (self.low_bit_on_top, settings.gray) {
            (true, _) => byte,
            (false, false) => reversed,
            (false, true) => (reversed & 0x55) << 1 | (reversed & 0xaa) >> 1,
        }
    }

    fn write_pixels(&mut self, byte: u8, state: &mut State) {
        if let Some((page, segment)) = self.cell(state) {
            let settings = &state.settings;
            state.ram.write(page, segment, self.reorder(byte, settings));
            let top_line = u32::from(page) * if settings.gray { 4 } else { 8 };
            if byte != 0 && state.is_unscrolled() && top_line >= state.module.commons() {
                state.page_is_off_glass(self.window.page);
            }
        }
        self.window.step(self.page_first);
    }
}

fn in_order(what: &str, start: u8, end: u8, last: u8) -> Result<(), String> {
    if end > last {
        Err(format!(
            "an end {what} of 0x{end:02X}, past the last, 0x{last:02X}"
        ))
    } else if start > end {
        Err(format!(
            "a start {what} of 0x{start:02X}, past the end, 0x{end:02X}"
        ))
    } else {
        Ok(())
    }
}

fn set_vop(vop: u16, state: &mut State) {
    state.settings.contrast = vop;
    state.settings.millivolts = Some(3600 + 40 * u32::from(vop));
    state.check_voltage();
}

impl Chip for St75256 {
    fn reset(&mut self, state: &mut State) {
        *self = Self {
            set: BASIC,
            scroll_mode: 3,
            ring_end: LAST_LINE,
            ..Self::default()
        };
        state.settings = Settings {
            asleep: true,
            lines: LAST_LINE + 1,
            millivolts: Some(3600),
            bias: 14,
            gray_levels: [0x0c, 0x12],
            ..Settings::default()
        };
    }

    fn command(&mut self, byte: u8, state: &mut State) {
        let selects_set = SETS.contains(&byte);
        // A selector is how a driver starts again after a bus error, so it may cut a command short.
        if let Some(Pending {
            opcode,
            wanted,
            arguments,
        }) = self.pending.take()
            && !selects_set
        {
            let reason = format!(
                "0x{opcode:02X} had {} of its {wanted} arguments when a command came; this chip takes arguments with A0 high",
                arguments.len()
            );
            state.report(ReportKind::ArgumentLevel, reason);
        }
        self.access = Access::None;
        self.last_opcode = Some(byte);
        if selects_set {
            self.set = byte;
        } else {
            self.run(Pending::new(byte, argument_count(self.set, byte)), state);
        }
    }

    fn data(&mut self, byte: u8, state: &mut State) {
        if let Some(mut command) = self.pending.take() {
            command.arguments.push(byte);
            self.run(command, state);
        } else if matches!(self.access, Access::Write | Access::Modify) {
            self.write_pixels(byte, state);
        } else if self.access != Access::Stray {
            self.access = Access::Stray;
            let after = self
                .last_opcode
                .map_or("the reset".into(), |opcode| format!("0x{opcode:02X}"));
            let reason = format!(
                "a stray data byte 0x{byte:02X} after {after}: it is no argument, and pixels need 0x5C first"
            );
            state.report(ReportKind::StrayData, reason);
        }
    }

    fn status(&self, state: &State) -> u8 {
        let settings = &state.settings;
        match self.last_opcode {
            Some(0x7c) => settings.contrast as u8 & 0x3f,
            Some(0x7d) => (settings.contrast >> 6) as u8,
            _ => {
                self.scroll_mode << 6
                    | u8::from(self.access == Access::Modify) << 5
                    | u8::from(self.page_first) << 4
                    | u8::from(settings.display_on) << 3
                    | u8::from(!settings.inverse) << 1
                    | u8::from(settings.partial.is_some())
            }
        }
    }

    fn fetch(&mut self, state: &mut State) -> u8 {
        if !matches!(self.access, Access::Read | Access::Modify) {
            state.report(ReportKind::WrongMode, "the RAM was read without 0x5D first");
            return state.rng.u8(..);
        }
        let byte = self
            .cell(state)
            .map_or(0, |(page, segment)| state.ram.read(page, segment));
        if self.access == Access::Read {
            self.window.step(self.page_first);
        }
        self.reorder(byte, &state.settings)
    }

    fn line_on(&self, common: usize, state: &State) -> Option<usize> {
        let settings = &state.settings;
        let in_band = settings
            .partial
            .as_ref()
            .is_none_or(|band| band.contains(&(common as u8)));
        if common >= settings.lines.into() || !in_band {
            return None;
        }
        let area = settings.scroll_area.clone().unwrap_or(0..=LAST_LINE);
        let [top, last_shown, ring_end, start] = [
            *area.start(),
            *area.end(),
            self.ring_end,
            settings.start_line,
        ]
        .map(i32::from);
        let line = match common as i32 {
            row if row < top => row,
            row if row <= last_shown => {
                top + (start - top + row - top).rem_euclid(ring_end - top + 1)
            }
            row => ring_end + row - last_shown,
        };
        (line <= LAST_LINE.into()).then(|| state.shown(line as usize, state.is_flipped()))
    }

    fn scramble_address(&mut self, state: &mut State) {
        self.window = Window::random(&mut state.rng, u8::MAX, LAST_PAGE);
    }

    fn scramble_registers(&mut self, state: &mut State) {
        let (settings, rng) = (&mut state.settings, &mut state.rng);
        self.set = SETS[rng.usize(..SETS.len())];
        self.page_first = rng.bool();
        self.low_bit_on_top = rng.bool();
        self.power_circuits = rng.bool();
        self.slave = rng.bool();
        settings.all_off = !settings.all_on && rng.bool();
        settings.asleep = rng.bool();
        settings.gray = rng.bool();
        settings.lines = rng.u8(1..=LAST_LINE);
        settings.bias = rng.u8(9..=14);
        settings.contrast = rng.u16(85..300);
        settings.millivolts = Some(3600 + 40 * u32::from(settings.contrast));
        settings.partial = rng.bool().then(|| random_range(rng, LAST_LINE));
        self.derive(settings);
    }
}
