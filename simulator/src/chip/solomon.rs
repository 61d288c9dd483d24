//! What the Solomon controllers have in common: addressing, scrolling and most commands.

use std::{fmt::Debug, ops::RangeInclusive};

use super::{
    oled::Scan,
    state::{Chip, Pending, State},
    window::Window,
};
use crate::{
    report::ReportKind,
    settings::{Scroll, Settings},
};

pub(super) const NOP: u8 = 0xe3;
const FRAME_NS: u64 = 10_000_000;

/// The rule that a command's arguments break, if any.
type Outcome = Result<(), &'static str>;

/// What is a chip's own. The default is its state after a reset.
pub(super) trait Variant: Debug + Default {
    const OBEYS_PAGE_COMMANDS_IN_ANY_MODE: bool;

    /// For the scrolls, and for the commands that not all the chips have.
    fn argument_count(opcode: u8, state: &State) -> usize;
    /// A command that not all the chips have.
    fn execute(&mut self, opcode: u8, arguments: &[u8], state: &mut State);
    fn scroll(opcode: u8, arguments: &[u8], state: &State) -> Result<Scroll, &'static str>;
    /// Whether the panel gets its supply if the display is turned on now.
    fn is_supplied(&self, state: &State) -> bool;
    fn scramble(&mut self, state: &mut State);

    /// Whether the chip ignores an opcode, or with `None` an access to its RAM.
    fn ignores(_opcode: Option<u8>, _state: &mut State) -> bool {
        false
    }

    /// The row that a step of the scan shows.
    fn row_at(&self, step: usize) -> usize {
        step
    }
}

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
pub(super) struct Solomon<V> {
    variant: V,
    pending: Option<Pending>,
    addressing: Addressing,
    window: Window,
    /// Where page addressing starts, and wraps to.
    page_column: u8,
    scan: Scan,
    scroll_setup: Option<Scroll>,
    last_step: u64,
    scrolled_rows: usize,
    /// When the one-column scroll that is under way ends.
    shifting_until: u64,
}

impl<V: Variant> Solomon<V> {
    fn argument_count(opcode: u8, state: &State) -> usize {
        match opcode {
            0x20 | 0x81 | 0xa8 | 0xd3 | 0xd5 | 0xd9..=0xdb => 1,
            0x21 | 0x22 | 0xa3 => 2,
            _ => V::argument_count(opcode, state),
        }
    }

    fn execute(&mut self, opcode: u8, arguments: &[u8], state: &mut State) -> Outcome {
        let settings = &mut state.settings;
        let paged = self.addressing == Addressing::Page;
        let odd = opcode & 1 != 0;
        match (opcode, arguments) {
            (0x00..=0x1f | 0xb0..=0xb7, _) if !paged && !V::OBEYS_PAGE_COMMANDS_IN_ANY_MODE => {
                wrong_mode(opcode, "outside", state)
            }
            (0x00..=0x17 | 0xb0..=0xb7, _) if !paged => {
                let reason = "0x00 to 0x1F and 0xB0 to 0xB7 are meant for page addressing alone";
                state.report(ReportKind::WrongMode, reason);
                self.point(opcode);
            }
            (0x21 | 0x22, _) if paged => wrong_mode(opcode, "in", state),
            (0x00..=0x17 | 0xb0..=0xb7, _) => self.point(opcode),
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
                self.scroll_setup = Some(V::scroll(opcode, arguments, state)?)
            }
            (0x2c | 0x2d, _) => self.shift_once(&V::scroll(opcode, arguments, state)?, state),
            (0x2e, _) => (settings.scroll, self.scrolled_rows) = (None, 0),
            (0x2f, _) if self.scroll_setup.is_none() => {
                state.report(
                    ReportKind::WrongMode,
                    "0x2F starts a scroll, but none was set up",
                );
            }
            (0x2f, _) => {
                (settings.scroll, self.last_step) = (self.scroll_setup.clone(), state.now);
                check_start_line(state);
            }
            (0x40..=0x7f, _) => {
                settings.start_line = opcode & 0x3f;
                check_start_line(state);
            }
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
                if odd {
                    state.settings.powered = self.variant.is_supplied(state);
                }
            }
            (0xc0..=0xcf, _) => settings.mirror_y = opcode & 8 != 0,
            (0xd3, &[offset]) => self.scan.display_offset = offset & 0x3f,
            (0xda, &[layout]) => self.scan.pin_layout = layout,
            (0xd9, &[phases]) if phases & 0x0f == 0 || phases & 0xf0 == 0 => {
                return Err("neither phase of the precharge may be 0");
            }
            (0xd5 | 0xd9 | 0xdb, _) => state.tune(opcode, arguments),
            (NOP, _) => {}
            _ => self.variant.execute(opcode, arguments, state),
        }
        Ok(())
    }

    /// A command of page addressing.
    fn point(&mut self, opcode: u8) {
        match opcode {
            0x00..=0x0f => self.page_column = self.page_column & 0x70 | opcode,
            0x10..=0x17 => self.page_column = self.page_column & 0x0f | opcode << 4,
            _ => return self.window.page = opcode & 7,
        }
        self.window.column = self.page_column;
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
        for page in scroll.pages.clone() {
            state.ram.page_mut(page)[usize::from(*vacated)].byte = state.rng.u8(..);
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

fn check_start_line(state: &mut State) {
    let settings = &state.settings;
    let rows = settings.scroll_area.as_ref().map_or(64, |area| area.len());
    let moves_up = (settings.scroll.as_ref()).is_some_and(|scroll| scroll.vertical > 0);
    let line = usize::from(settings.start_line);
    if moves_up && line >= rows {
        let reason = format!("the start line, {line}, must be below the {rows} rows that scroll");
        state.report(ReportKind::BadArgument, reason);
    }
}

pub(super) fn range(start: u8, end: u8, last: u8) -> Result<RangeInclusive<u8>, &'static str> {
    (start <= end && end <= last)
        .then_some(start..=end)
        .ok_or("pages run up from 0 to 7, and columns from 0 to 127")
}

/// Reads the first four arguments of a scroll, and the fifth of a diagonal one.
pub(super) fn decode_scroll(
    opcode: u8,
    arguments: &[u8],
    columns: RangeInclusive<u8>,
    frames_a_step: &[u16; 8],
) -> Result<Scroll, &'static str> {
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
        frames: frames_a_step[usize::from(arguments[2] & 7)],
        pages: range(arguments[1], arguments[3], 7)?,
        columns,
    })
}

/// A sideways scroll moves the RAM itself, which is why that must be rewritten afterwards. The
/// datasheets give its direction and columns by the outputs, so the remap has no part in it.
fn rotate(scroll: &Scroll, steps: u64, state: &mut State) {
    let columns = usize::from(*scroll.columns.start())..=usize::from(*scroll.columns.end());
    for page in scroll.pages.clone() {
        let cells = &mut state.ram.page_mut(page)[columns.clone()];
        let by = (steps % cells.len() as u64) as usize;
        match scroll.horizontal {
            1 => cells.rotate_right(by),
            -1 => cells.rotate_left(by),
            _ => {}
        }
    }
}

impl<V: Variant> Chip for Solomon<V> {
    fn reset(&mut self, state: &mut State) {
        *self = Self {
            window: Window::new(127, 7),
            ..Self::default()
        };
        state.settings = Settings {
            asleep: true,
            powered: self.variant.is_supplied(state),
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
            None if V::ignores(Some(byte), state) => return,
            None => Pending::new(byte, Self::argument_count(byte, state)),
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
        if V::ignores(None, state) {
            return;
        }
        let (page, segment) = self.access(state);
        state.ram.write(page, segment, byte);
    }

    fn status(&self, state: &State) -> u8 {
        u8::from(!state.settings.display_on) << 6
    }

    fn fetch(&mut self, state: &mut State) -> u8 {
        if V::ignores(None, state) {
            return state.rng.u8(..);
        }
        let (page, segment) = self.access(state);
        state.ram.read(page, segment)
    }

    fn line_on(&self, common: usize, state: &State) -> Option<usize> {
        let settings = &state.settings;
        let mut row = self.variant.row_at(self.scan.step_on_row(common, state)?);
        let area = settings.scroll_area.clone().unwrap_or(0..=63);
        if area.contains(&(row as u8)) {
            let top = usize::from(*area.start());
            row = top + (row - top + self.scrolled_rows) % area.len();
        }
        Some(state.line_at(row, state.is_flipped()))
    }

    fn scramble_address(&mut self, state: &mut State) {
        self.window = Window::random(&mut state.rng, 127, 7);
        self.page_column = self.window.column;
    }

    fn scramble_registers(&mut self, state: &mut State) {
        self.variant.scramble(state);
        self.scan = Scan::random(state);
        state.settings.powered = self.variant.is_supplied(state);
        let (settings, rng) = (&mut state.settings, &mut state.rng);
        self.addressing = ADDRESSING[rng.usize(..3)];
        self.last_step = state.now;
        settings.asleep = !settings.display_on;
        settings.lines = rng.u8(16..=64);
        settings.contrast = rng.u16(..256);
        settings.scroll = decode_scroll(0x26, &[0, 0, 0, 7], 0..=127, &[5; 8])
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
