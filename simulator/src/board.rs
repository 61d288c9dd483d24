//! The state of the wires. What each bus does with them is in its own file.

use std::{collections::VecDeque, mem};

use crate::{
    device::Device,
    module::{Bus, Module},
    report::ReportKind,
    traffic::Traffic,
};

#[derive(Debug, Default)]
pub(crate) struct Faults {
    pub(crate) transfers_to_go: Option<u64>,
    pub(crate) delivered: usize,
    pub(crate) pin_writes_to_go: Option<u64>,
}

#[derive(Debug, Default)]
pub(crate) struct Serial {
    /// Bytes that the MCU has queued and not yet shifted out.
    pub(crate) fifo: VecDeque<u8>,
    /// The chip's shift register, and how many bits of an unfinished byte it holds.
    pub(crate) shifted: u16,
    pub(crate) stray_bits: u8,
}

/// A strobe of the selected chip.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cycle {
    pub(crate) bus: Bus,
    pub(crate) began: u64,
    /// In a read, the byte that the chip drives.
    pub(crate) output: Option<u8>,
}

#[derive(Debug, Default)]
pub(crate) struct Parallel {
    pub(crate) wr_low: bool,
    pub(crate) rd_low: bool,
    pub(crate) enable: bool,
    pub(crate) reading: bool,
    pub(crate) data: u8,
    pub(crate) data_changed: Option<u64>,
    pub(crate) a0_changed: Option<u64>,
    pub(crate) current: Option<Cycle>,
    /// The cycle before, and when it ended.
    pub(crate) previous: Option<(Cycle, u64)>,
}

/// A device and everything between it and the MCU.
#[derive(Debug)]
pub(crate) struct Board {
    pub(crate) device: Device,
    /// The RAM writes that `take_written` has shown.
    pub(crate) writes_shown: u64,
    pub(crate) writes_counted: u64,
    pub(crate) traffic: Traffic,
    pub(crate) a0: bool,
    /// Chip select is low, as it is when tied to ground.
    pub(crate) selected: bool,
    pub(crate) faults: Faults,
    pub(crate) serial: Serial,
    pub(crate) parallel: Parallel,
}

impl Board {
    pub(crate) fn new(module: Module, seed: u64) -> Self {
        Self {
            device: Device::new(module, seed),
            writes_shown: 0,
            writes_counted: 0,
            traffic: Traffic::default(),
            a0: false,
            selected: true,
            faults: Default::default(),
            serial: Default::default(),
            parallel: Default::default(),
        }
    }

    pub(crate) fn take_traffic(&mut self) -> Traffic {
        let writes = self.device.state.ram.writes;
        let pixel_bytes = writes - mem::replace(&mut self.writes_counted, writes);
        Traffic {
            pixel_bytes,
            ..mem::take(&mut self.traffic)
        }
    }

    pub(crate) fn select(&mut self, selected: bool) {
        self.selected = selected;
        if !selected {
            self.abort_strobe();
            self.serial.stray_bits = 0;
            if let Some(trace) = &mut self.device.trace {
                trace.end_transfer();
            }
        }
    }

    fn abort_strobe(&mut self) {
        self.forbid_in_strobe("a byte was lost: chip select rose");
        self.parallel.current = None;
    }

    pub(crate) fn forbid_in_strobe(&mut self, what: &str) {
        if self.parallel.current.is_some() {
            self.device.state.report(
                ReportKind::Timing,
                format!("{what} while a strobe was active"),
            );
        }
    }
}
