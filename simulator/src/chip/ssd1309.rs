//! SSD1309.

use std::ops::RangeInclusive;

use super::{Chip, Pending, State, window::Window};
use crate::{ReportKind, Scroll, Settings};

const NOP: u8 = 0xe3;
const SET_LOCK: u8 = 0xfd;
const FRAME_NS: u64 = 10_000_000;
const FRAMES_A_STEP: [u16; 8] = [5, 64, 128, 256, 2, 3, 4, 1];
const ALTERNATE_PINS: u8 = 0x10;
const SWAP_PIN_HALVES: u8 = 0x20;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Addressing {
    Horizontal,
    Vertical,
    #[default]
    Page,
}

const ADDRESSING: [Addressing; 3] = [
    Addressing::Horizontal,
    Addressing::Vertical,
    Addressing::Page,
];

#[derive(Debug, Default)]
pub(super) struct Ssd1309 {
    pending: Option<Pending>,
    addressing: Addressing,
    window: Window,
    /// Where page addressing starts, and wraps to.
    page_column: u8,
    display_offset: u8,
    pin_layout: u8,
    scroll_setup: Option<Scroll>,
    last_step: u64,
    scrolled_rows: usize,
    /// When the one-column scroll that is under way ends.
    shifting_until: u64,
}

fn argument_count(opcode: u8) -> usize {
    match opcode {
        0x20 | 0x81 | 0xa8 | 0xd3 | 0xd5 | 0xd9..=0xdc | SET_LOCK => 1,
        0x21 | 0x22 | 0xa3 => 2,
        0x26 | 0x27 | 0x29 | 0x2a | 0x2c | 0x2d => 7,
        _ => 0,
    }
}

impl Ssd1309 {
    /// Returns the rule that the arguments break, if any.
    fn execute(
        &mut self,
        opcode: u8,
        arguments: &[u8],
        state: &mut State,
    ) -> Result<(), &'static str> {
        let settings = &mut state.settings;
        let paged = self.addressing == Addressing::Page;
        let odd = opcode & 1 != 0;
        match (opcode, arguments) {
            (0x00..=0x1f | 0xb0..=0xb7, _) if !paged => wrong_mode(opcode, "outside", state),
            (0x21 | 0x22, _) if paged => wrong_mode(opcode, "in", state),
            (0x00..=0x0f, _) => self.start_at(self.page_column & 0x70 | opcode),
            (0x10..=0x17, _) => self.start_at(self.page_column & 0x0f | opcode << 4),
            (0xb0..=0xb7, _) => self.window.page = opcode & 7,
            (0x20, &[mode]) => {
                self.addressing = *ADDRESSING
                    .get(usize::from(mode & 3))
                    .ok_or("the mode is 0, 1 or 2")?;
            }
            (0x21, &[start, end]) => {
                self.window.columns = range(start, end, 127)?;
                self.window.column = start;
            }
            (0x22, &[start, end]) => {
                self.window.pages = range(start, end, 7)?;
                self.window.page = start;
            }
            (0x26 | 0x27 | 0x29 | 0x2a | 0x2c | 0x2d | 0xa3, _) if settings.scroll.is_some() => {
                let reason = format!("0x{opcode:02X} came during a scroll; send 0x2E first");
                state.report(ReportKind::AccessWhileScrolling, reason);
            }
            (0x26 | 0x27 | 0x29 | 0x2a, _) => {
                self.scroll_setup = Some(decode_scroll(opcode, arguments)?)
            }
            (0x2c | 0x2d, _) => self.shift_once(&decode_scroll(opcode, arguments)?, state),
            (0x2e, _) => (settings.scroll, self.scrolled_rows) = (None, 0),
            (0x2f, _) if self.scroll_setup.is_none() => {
                state.report(
                    ReportKind::WrongMode,
                    "0x2F starts a scroll, but none was set up",
                );
            }
            (0x2f, _) => (settings.scroll, self.last_step) = (self.scroll_setup.clone(), state.now),
            (0x40..=0x7f, _) => settings.start_line = opcode & 0x3f,
            (0x81, &[current]) => settings.contrast = current.into(),
            (0xa0 | 0xa1, _) => settings.mirror_x = odd,
            (0xa3, &[fixed, moving]) => {
                if u16::from(fixed) + u16::from(moving) > settings.lines.into() || moving == 0 {
                    return Err(
                        "they count fixed rows and scrolling rows, which must fit the display",
                    );
                }
                settings.scroll_area = Some(fixed..=fixed + moving - 1).filter(|_| moving < 64);
            }
            (0xa4 | 0xa5, _) => settings.all_on = odd,
            (0xa6 | 0xa7, _) => settings.inverse = odd,
            (0xa8, &[last]) if last & 0x3f < 15 => return Err("the least multiplex ratio is 16"),
            (0xa8, &[last]) => settings.lines = (last & 0x3f) + 1,
            (0xae | 0xaf, _) => {
                settings.asleep = !odd;
                state.switch_display(odd);
            }
            (0xc0..=0xcf, _) => settings.mirror_y = opcode & 8 != 0,
            (0xd3, &[offset]) => self.display_offset = offset & 0x3f,
            (0xda, &[layout]) => self.pin_layout = layout,
            (0xd5 | 0xd9 | 0xdb | 0xdc, _) => {
                drop(settings.tuning.insert(opcode, arguments.to_vec()))
            }
            (NOP, _) => {}
            (SET_LOCK, &[key]) => settings.locked = key & 4 != 0,
            (0x8d, _) => state.unknown_opcode(opcode, "of the SSD1309, which has no charge pump"),
            _ => state.unknown_opcode(opcode, "of the SSD1309"),
        }
        Ok(())
    }

    fn start_at(&mut self, column: u8) {
        self.page_column = column;
        self.window.column = column;
    }

    fn shift_once(&mut self, scroll: &Scroll, state: &mut State) {
        self.check_shift_ended(state);
        rotate(scroll, 1, state);
        // The datasheet does not say what the vacated column holds.
        let vacated = if scroll.horizontal > 0 {
            scroll.columns.start()
        } else {
            scroll.columns.end()
        };
        let segment = state.segment(*vacated);
        for page in scroll.pages.clone() {
            state.ram.page_mut(page)[segment].byte = state.rng.u8(..);
        }
        self.shifting_until = state.now.saturating_add(2 * FRAME_NS);
    }

    fn check_shift_ended(&self, state: &mut State) {
        if state.now < self.shifting_until {
            state.report(
                ReportKind::MissingWait,
                "a one-column scroll needs a wait of 2 frames (20 ms)",
            );
        }
    }

    /// The page and column output at the pointer, which then moves on.
    fn access(&mut self, state: &mut State) -> (u8, usize) {
        if state.settings.scroll.is_some() {
            let reason = "the RAM was accessed during a scroll; send 0x2E first";
            state.report(ReportKind::AccessWhileScrolling, reason);
        }
        self.check_shift_ended(state);
        let window = &mut self.window;
        let cell = (window.page, state.segment(window.column));
        match self.addressing {
            Addressing::Page if window.column == 127 => window.column = self.page_column,
            Addressing::Page => window.column += 1,
            mode => window.step(mode == Addressing::Vertical),
        }
        cell
    }
}

fn wrong_mode(opcode: u8, place: &str, state: &mut State) {
    let reason = format!("0x{opcode:02X} does not set an address {place} page addressing mode");
    state.report(ReportKind::WrongMode, reason);
}

fn locked(state: &mut State) {
    state.report(
        ReportKind::Locked,
        "the chip is locked and ignores everything until 0xFD 0x12",
    );
}

fn range(start: u8, end: u8, last: u8) -> Result<RangeInclusive<u8>, &'static str> {
    (start <= end && end <= last)
        .then_some(start..=end)
        .ok_or("pages run up from 0 to 7, and columns from 0 to 127")
}

fn decode_scroll(opcode: u8, arguments: &[u8]) -> Result<Scroll, &'static str> {
    let diagonal = matches!(opcode, 0x29 | 0x2a);
    let direction = if matches!(opcode, 0x26 | 0x29 | 0x2c) {
        1
    } else {
        -1
    };
    Ok(Scroll {
        horizontal: if diagonal && arguments[0] & 1 == 0 {
            0
        } else {
            direction
        },
        vertical: if diagonal { arguments[4] & 0x3f } else { 0 },
        frames: FRAMES_A_STEP[usize::from(arguments[2] & 7)],
        pages: range(arguments[1], arguments[3], 7)?,
        columns: range(arguments[5], arguments[6], 127).map_err(
            |_| "the last two of its 7 arguments are columns from 0 to 127 (the SSD1306 takes 6)",
        )?,
    })
}

/// A sideways scroll moves the RAM itself, which is why that must be rewritten afterwards.
fn rotate(scroll: &Scroll, steps: u64, state: &mut State) {
    let (a, b) = (
        state.segment(*scroll.columns.start()),
        state.segment(*scroll.columns.end()),
    );
    let rightwards = if state.settings.mirror_x {
        -scroll.horizontal
    } else {
        scroll.horizontal
    };
    for page in scroll.pages.clone() {
        let cells = &mut state.ram.page_mut(page)[a.min(b)..=a.max(b)];
        let by = (steps % cells.len() as u64) as usize;
        match rightwards {
            1 => cells.rotate_right(by),
            -1 => cells.rotate_left(by),
            _ => {}
        }
    }
}

impl Chip for Ssd1309 {
    fn reset(&mut self, state: &mut State) {
        *self = Self {
            window: Window::new(127, 7),
            pin_layout: ALTERNATE_PINS,
            ..Self::default()
        };
        state.settings = Settings {
            asleep: true,
            powered: true,
            lines: 64,
            contrast: 0x7f,
            ..Settings::default()
        };
    }

    fn command(&mut self, byte: u8, state: &mut State) {
        let command = match self.pending.take() {
            Some(mut command) => {
                command.arguments.push(byte);
                command
            }
            None if state.settings.locked && !matches!(byte, SET_LOCK | NOP) => {
                return locked(state);
            }
            None => Pending::new(byte, argument_count(byte)),
        };
        if !command.is_complete() {
            self.pending = Some(command);
            return;
        }
        let Pending {
            opcode, arguments, ..
        } = command;
        // Padding with NOPs is how a driver ends a command that a bus error cut short.
        if let Err(rule) = self.execute(opcode, &arguments, state)
            && arguments.last() != Some(&NOP)
        {
            let reason = format!("0x{opcode:02X} has the arguments {arguments:02X?}, but {rule}");
            state.report(ReportKind::BadArgument, reason);
        }
    }

    fn data(&mut self, byte: u8, state: &mut State) {
        if let Some(command) = &self.pending {
            state.argument_came_as_data(command.opcode);
        }
        if state.settings.locked {
            return locked(state);
        }
        let (page, segment) = self.access(state);
        state.ram.write(page, segment, byte);
    }

    fn status(&self, state: &State) -> u8 {
        u8::from(!state.settings.display_on) << 6
    }

    fn fetch(&mut self, state: &mut State) -> u8 {
        if state.settings.locked {
            locked(state);
            return state.rng.u8(..);
        }
        let (page, segment) = self.access(state);
        state.ram.read(page, segment)
    }

    fn line_on(&self, common: usize, state: &State) -> Option<usize> {
        let settings = &state.settings;
        // The glass takes even rows from one half of the pins, and odd rows from the other.
        let half = common & 1 ^ usize::from(self.pin_layout & SWAP_PIN_HALVES != 0);
        let output = if state.module.fitted_start_lines.is_some() {
            common
        } else if self.pin_layout & ALTERNATE_PINS != 0 {
            common & !1 | half
        } else {
            common / 2 + 32 * half
        };
        let lines = usize::from(settings.lines);
        let scanned = if settings.mirror_y {
            64 + lines - 1 - output
        } else {
            output
        };
        let mut row = (scanned + usize::from(self.display_offset)) % 64;
        if row >= lines {
            return None;
        }
        let area = settings.scroll_area.clone().unwrap_or(0..=63);
        if area.contains(&(row as u8)) {
            let top = usize::from(*area.start());
            row = top + (row - top + self.scrolled_rows) % area.len();
        }
        Some((row + usize::from(settings.start_line)) % 64)
    }

    fn scramble_address(&mut self, state: &mut State) {
        self.window = Window::random(&mut state.rng, 127, 7);
        self.page_column = self.window.column;
    }

    fn scramble_registers(&mut self, state: &mut State) {
        let (settings, rng) = (&mut state.settings, &mut state.rng);
        self.addressing = ADDRESSING[rng.usize(..3)];
        self.display_offset = rng.u8(..64);
        self.pin_layout = rng.u8(..);
        self.last_step = state.now;
        settings.asleep = !settings.display_on;
        settings.lines = rng.u8(16..=64);
        settings.contrast = rng.u16(..256);
        settings.locked = rng.bool();
        settings.scroll = decode_scroll(0x26, &[0, 0, 0, 7, 0, 0, 127])
            .ok()
            .filter(|_| rng.bool());
    }

    fn advance(&mut self, state: &mut State) {
        let Some(scroll) = state.settings.scroll.clone() else {
            return;
        };
        let period = u64::from(scroll.frames) * FRAME_NS;
        let steps = (state.now - self.last_step) / period;
        self.last_step += steps * period;
        rotate(&scroll, steps, state);
        let rows = state
            .settings
            .scroll_area
            .as_ref()
            .map_or(64, |area| area.len()) as u64;
        self.scrolled_rows =
            ((self.scrolled_rows as u64 + steps * u64::from(scroll.vertical)) % rows) as usize;
    }
}
