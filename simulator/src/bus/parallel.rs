//! The 6800 and 8080 buses, edge by edge.

use super::fault::BusError;
use crate::{
    Bus, Model, ReportKind,
    board::{Board, Cycle},
    chip::Strobe,
};

impl Board {
    /// Reports if less than `least` nanoseconds have passed `since`.
    fn require(&mut self, what: &str, since: Option<u64>, least: u64) {
        let state = &mut self.device.state;
        if let Some(passed) = since
            .map(|since| state.now - since)
            .filter(|&passed| passed < least)
        {
            state.report(
                ReportKind::Timing,
                format!("the {what} was {passed} ns; the chip needs {least} ns"),
            );
        }
    }

    fn limits(&self, cycle: Cycle) -> Strobe {
        let timing = self.device.timing(cycle.bus);
        if cycle.output.is_some() {
            timing.read
        } else {
            timing.write
        }
    }

    fn begin_strobe(&mut self, bus: Bus, read: bool) {
        self.forbid_in_strobe("a second strobe began");
        if !self.selected || !self.device.has_bus(bus) {
            return;
        }
        if let Some((previous, ended)) = self.parallel.previous {
            let limits = self.limits(previous);
            self.require("bus cycle", Some(previous.began), limits.cycle);
            self.require("pause between strobes", Some(ended), limits.idle);
        }
        self.require(
            "A0 setup time",
            self.parallel.a0_changed,
            self.device.timing(bus).a0_setup,
        );
        let output = read.then(|| self.device.read(self.a0));
        self.parallel.current = Some(Cycle {
            bus,
            began: self.device.state.now,
            output,
        });
    }

    fn end_strobe(&mut self) {
        let Some(cycle) = self.parallel.current.take() else {
            return;
        };
        self.require("strobe", Some(cycle.began), self.limits(cycle).active);
        if cycle.output.is_none() {
            self.require(
                "data setup time",
                self.parallel.data_changed,
                self.device.timing(cycle.bus).data_setup,
            );
            self.device.write(self.a0, self.parallel.data);
        }
        self.traffic.bytes += 1;
        self.parallel.previous = Some((cycle, self.device.state.now));
    }

    fn strobe(&mut self, bus: Bus, read: bool, was_active: bool, active: bool) {
        match (was_active, active) {
            (false, true) => self.begin_strobe(bus, read),
            (true, false) => self.end_strobe(),
            _ => {}
        }
    }

    pub(super) fn set_strobe_8080(&mut self, read: bool, low: bool) {
        let line = if read {
            &mut self.parallel.rd_low
        } else {
            &mut self.parallel.wr_low
        };
        let was_low = std::mem::replace(line, low);
        self.strobe(Bus::Parallel8080, read, was_low, low);
    }

    pub(super) fn set_enable(&mut self, high: bool) {
        let was_high = std::mem::replace(&mut self.parallel.enable, high);
        self.strobe(Bus::Parallel6800, self.parallel.reading, was_high, high);
    }

    pub(super) fn set_direction(&mut self, reading: bool) {
        if reading != self.parallel.reading {
            self.forbid_in_strobe("R/W changed");
            self.parallel.reading = reading;
        }
    }

    pub(super) fn set_a0(&mut self, high: bool) {
        if high == self.a0 {
            return;
        }
        self.forbid_in_strobe("A0 changed");
        if let Some((previous, ended)) = self.parallel.previous {
            self.require(
                "A0 hold time",
                Some(ended),
                self.device.timing(previous.bus).a0_hold,
            );
        }
        self.a0 = high;
        self.parallel.a0_changed = Some(self.device.state.now);
    }

    pub(super) fn set_data(&mut self, mask: u8, levels: u8) {
        let data = self.parallel.data & !mask | levels;
        if data == self.parallel.data {
            return;
        }
        if let Some((previous @ Cycle { output: None, .. }, ended)) = self.parallel.previous {
            self.require(
                "data hold time",
                Some(ended),
                self.device.timing(previous.bus).data_hold,
            );
        }
        self.parallel.data = data;
        self.parallel.data_changed = Some(self.device.state.now);
    }

    pub(super) fn sample_data(&mut self) -> u8 {
        let Some(Cycle {
            bus,
            began,
            output: Some(byte),
        }) = self.parallel.current
        else {
            return self.parallel.data;
        };
        self.require(
            "wait for read data",
            Some(began),
            self.device.timing(bus).access,
        );
        byte
    }
}

/// The eight data lines at once, to build a driver's port or memory-mapped bus on.
#[derive(Clone, Debug)]
pub struct Port(Model);

impl Model {
    /// The data lines of the parallel bus.
    pub fn port(&self) -> Port {
        Port(self.clone())
    }
}

impl Port {
    /// Drives the lines.
    pub fn set(&mut self, byte: u8) -> Result<(), BusError> {
        let mut board = self.0.board();
        board.begin_pin_write()?;
        board.set_data(0xff, byte);
        Ok(())
    }

    /// Samples the lines, which the chip drives during a read strobe.
    pub fn get(&mut self) -> u8 {
        self.0.board().sample_data()
    }

    /// A whole write cycle with correct timing, as a memory controller makes it.
    pub fn write_cycle(&mut self, a0: bool, byte: u8) -> Result<(), BusError> {
        let mut board = self.0.board();
        board.begin_pin_write()?;
        board.traffic.bytes += 1;
        if board.device.has_bus(Bus::Parallel8080) {
            board.device.write(a0, byte);
        }
        Ok(())
    }

    /// A whole read cycle: the status with `a0` low, else RAM, which lags by one dummy read.
    pub fn read_cycle(&mut self, a0: bool) -> u8 {
        let mut board = self.0.board();
        board.traffic.bytes += 1;
        if board.device.has_bus(Bus::Parallel8080) {
            board.device.read(a0)
        } else {
            0xff
        }
    }
}
