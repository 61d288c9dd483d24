//! The controllers: what each byte does to registers and RAM.

mod ram;
mod ssd1309;
mod st75256;
mod st756x;
mod timing;
mod window;

use std::{fmt::Debug, ops::RangeInclusive};

use fastrand::Rng;

use self::ram::Ram;
pub(crate) use self::timing::{Strobe, Timing};
use crate::{Controller, Module, ReportKind, Settings, report::Reports};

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
    fn scramble_address(&mut self, state: &mut State);
    /// Junk in the registers that are the chip's own; [`State::scramble`] does the common ones.
    fn scramble_registers(&mut self, state: &mut State);
    /// Catches up with `state.now`.
    fn advance(&mut self, _state: &mut State) {}
}

pub(crate) fn new(controller: Controller) -> Box<dyn Chip> {
    match controller {
        Controller::St75256 => Box::<st75256::St75256>::default(),
        Controller::St7565 | Controller::St7567 => Box::<st756x::St756x>::default(),
        Controller::Ssd1309 => Box::<ssd1309::Ssd1309>::default(),
    }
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

    fn switch_display(&mut self, on: bool) {
        self.settings.display_on = on;
        if on {
            self.first_lit
                .get_or_insert(self.settings.millivolts.unwrap_or(0));
        }
    }

    /// The column output that a column address stands for at present.
    fn segment(&self, column: u8) -> usize {
        let column = usize::from(column);
        if self.settings.mirror_x {
            self.ram.columns() - 1 - column
        } else {
            column
        }
    }

    fn unknown_opcode(&mut self, opcode: u8, place: &str) {
        self.report(
            ReportKind::UnknownOpcode,
            format!("0x{opcode:02X} is not a command {place}"),
        );
    }

    fn argument_came_as_data(&mut self, opcode: u8) {
        let reason = format!(
            "data came while 0x{opcode:02X} waited for an argument; this chip takes arguments with A0 low"
        );
        self.report(ReportKind::ArgumentLevel, reason);
    }

    fn check_voltage(&mut self) {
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

    fn page_is_off_glass(&mut self, page: u8) {
        let rows = self.module.height();
        let reason =
            format!("page {page} was written, but lies off the glass, which has {rows} rows");
        self.report(ReportKind::OffGlass, reason);
    }
}

/// A command and the arguments that it has received so far.
#[derive(Debug)]
struct Pending {
    opcode: u8,
    wanted: usize,
    arguments: Vec<u8>,
}

impl Pending {
    fn new(opcode: u8, wanted: usize) -> Self {
        Self {
            opcode,
            wanted,
            arguments: Vec::new(),
        }
    }

    fn is_complete(&self) -> bool {
        self.arguments.len() == self.wanted
    }
}

fn random_range(rng: &mut Rng, last: u8) -> RangeInclusive<u8> {
    let start = rng.u8(..=last);
    start..=rng.u8(start..=last)
}
