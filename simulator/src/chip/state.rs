//! What a controller's model provides, and the state that they all have.

use std::fmt::Debug;

use fastrand::Rng;

use super::ram::Ram;
use crate::{
    module::Module,
    report::{ReportKind, Reports},
    settings::Settings,
};

pub(crate) trait Chip: Debug {
    /// The hardware reset. The RAM keeps its contents.
    fn reset(&mut self, state: &mut State);
    /// A byte with A0 low.
    fn command(&mut self, byte: u8, state: &mut State);
    /// A byte with A0 high.
    fn data(&mut self, byte: u8, state: &mut State);
    fn status(&self, state: &State) -> u8;
    /// The RAM byte at the pointer, which then moves on.
    fn fetch(&mut self, state: &mut State) -> u8;
    /// The RAM line on a row output, if that is driven.
    fn line_on(&self, common: usize, state: &State) -> Option<usize>;
    /// The RAM column on a column output, if that is driven.
    fn column_on(&self, segment: usize, _state: &State) -> Option<usize> {
        Some(segment)
    }
    fn scramble_address(&mut self, state: &mut State);
    /// Junk in the registers that are the chip's own; [`State::scramble`] does the common ones.
    fn scramble_registers(&mut self, state: &mut State);
    /// Catches up with `state.now`.
    fn advance(&mut self, _state: &mut State) {}
}

/// What all the controllers have in common.
#[derive(Debug)]
pub(crate) struct State {
    pub(crate) module: Module,
    pub(crate) settings: Settings,
    pub(crate) ram: Ram,
    pub(crate) reports: Reports,
    pub(crate) rng: Rng,
    /// Nanoseconds. Only waits move it, since a bus may be as fast as it likes.
    pub(crate) now: u64,
    /// A read returns what the read before it fetched, hence the dummy read.
    pub(crate) read_latch: u8,
    /// The LCD voltage at the first display-on command, once there has been one.
    pub(crate) first_lit: Option<u32>,
}

impl State {
    pub(crate) fn new(module: Module, seed: u64) -> Self {
        let mut rng = Rng::with_seed(seed);
        Self {
            module,
            settings: Settings::default(),
            ram: Ram::new(module.controller(), &mut rng),
            reports: Reports::default(),
            read_latch: rng.u8(..),
            rng,
            now: 0,
            first_lit: None,
        }
    }

    pub(crate) fn report(&mut self, kind: ReportKind, reason: impl Into<String>) {
        self.reports.add(kind, reason);
    }

    pub(crate) fn scramble(&mut self) {
        let (settings, rng) = (&mut self.settings, &mut self.rng);
        settings.display_on = rng.bool();
        settings.inverse = rng.bool();
        settings.all_on = rng.bool();
        settings.mirror_x = rng.bool();
        settings.mirror_y = rng.bool();
        settings.start_line = rng.u8(1..64);
    }

    pub(super) fn switch_display(&mut self, on: bool) {
        self.settings.display_on = on;
        if on {
            self.first_lit
                .get_or_insert(self.settings.millivolts.unwrap_or(0));
        }
    }

    /// The column output that a column address stands for at present.
    pub(super) fn segment(&self, column: u8) -> usize {
        let column = usize::from(column);
        if self.settings.mirror_x {
            self.ram.columns() - 1 - column
        } else {
            column
        }
    }

    /// Whether the rows run against the glass's upright direction.
    pub(super) fn is_flipped(&self) -> bool {
        self.settings.mirror_y != self.module.mirror_y
    }

    /// The RAM line that a step of the scan shows.
    pub(super) fn line_at(&self, step: usize, is_flipped: bool) -> usize {
        self.shown(step + usize::from(self.settings.start_line), is_flipped)
    }

    /// The RAM line that shows where the chip drives `line`, on glass with start lines of its own.
    pub(super) fn shown(&self, line: usize, is_flipped: bool) -> usize {
        let ring = self.module.controller().outputs().1 as usize;
        (line + ring - self.module.start_lines[usize::from(is_flipped)] as usize) % ring
    }

    /// Whether RAM's first line is the scan's first, so that its last pages may lie off the glass.
    pub(super) fn is_unscrolled(&self) -> bool {
        let settings = &self.settings;
        settings.start_line == 0
            && settings.scroll_area.is_none()
            && self.module.start_lines == [0; 2]
    }

    /// Records a command that has no modelled effect.
    pub(super) fn tune(&mut self, opcode: u8, arguments: &[u8]) {
        self.settings.tuning.insert(opcode, arguments.to_vec());
    }

    pub(super) fn foreign_opcode(&mut self, opcode: u8) {
        self.unknown_opcode(opcode, &format!("of the {}", self.module.controller()));
    }

    pub(super) fn ran_past_column_131(&mut self) {
        let reason = "an access ran past column 131; this chip does not go on to the next page";
        self.report(ReportKind::OffGlass, reason);
    }

    pub(super) fn unknown_opcode(&mut self, opcode: u8, place: &str) {
        self.report(
            ReportKind::UnknownOpcode,
            format!("0x{opcode:02X} is not a command {place}"),
        );
    }

    pub(super) fn argument_came_as_data(&mut self, opcode: u8) {
        let reason = format!(
            "data came while 0x{opcode:02X} waited for an argument; this chip takes arguments with A0 low"
        );
        self.report(ReportKind::ArgumentLevel, reason);
    }

    pub(super) fn check_voltage(&mut self) {
        let limit = self.module.max_millivolts;
        if let Some(millivolts) = self.settings.millivolts.filter(|&set| set > limit) {
            let reason = format!(
                "the LCD voltage is {:.2} V, above the module's limit of {:.2} V",
                f64::from(millivolts) / 1e3,
                f64::from(limit) / 1e3,
            );
            self.report(ReportKind::Overvoltage, reason);
        }
    }

    pub(super) fn page_is_off_glass(&mut self, page: u8) {
        let rows = self.module.height();
        let reason =
            format!("page {page} was written, but lies off the glass, which has {rows} rows");
        self.report(ReportKind::OffGlass, reason);
    }
}

/// A command and the arguments that it has received so far.
#[derive(Debug)]
pub(super) struct Pending {
    pub(super) opcode: u8,
    pub(super) wanted: usize,
    pub(super) arguments: Vec<u8>,
}

impl Pending {
    pub(super) fn new(opcode: u8, wanted: usize) -> Self {
        Self {
            opcode,
            wanted,
            arguments: Vec::new(),
        }
    }

    pub(super) fn is_complete(&self) -> bool {
        self.arguments.len() == self.wanted
    }
}
