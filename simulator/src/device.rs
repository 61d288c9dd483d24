//! A controller with its reset line and its glass, fed whole bytes.

use std::{mem, time::Duration};

use crate::{
    Bus, Module, Picture, Record, ReportKind, Trace,
    chip::{self, Chip, State, Timing},
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Reset {
    /// Power is on, and the registers hold junk.
    Never,
    LowSince(u64),
    ReadyAt(u64),
}

#[derive(Debug)]
pub(crate) struct Device {
    pub(crate) chip: Box<dyn Chip>,
    pub(crate) state: State,
    pub(crate) reset: Reset,
    /// Command and data bytes that reached the chip.
    pub(crate) received: u64,
    /// The last I2C address that was not the module's.
    pub(crate) missed_address: Option<u8>,
    /// A bus that was used although the module lacks it.
    pub(crate) missing_bus: Option<Bus>,
    pub(crate) trace: Option<Trace>,
}

impl Device {
    pub(crate) fn new(module: Module, seed: u64) -> Self {
        let mut device = Self {
            chip: chip::new(module.controller()),
            state: State::new(module, seed),
            reset: Reset::Never,
            received: 0,
            missed_address: None,
            missing_bus: None,
            trace: None,
        };
        device.scramble_registers();
        device
    }

    pub(crate) fn scramble_registers(&mut self) {
        self.chip.reset(&mut self.state);
        self.state.scramble();
        self.chip.scramble_address(&mut self.state);
        self.chip.scramble_registers(&mut self.state);
    }

    pub(crate) fn record(&mut self, record: impl FnOnce() -> Record) {
        if let Some(trace) = &mut self.trace {
            trace.push(record());
        }
    }

    pub(crate) fn timing(&self, bus: Bus) -> Timing {
        Timing::of(self.state.module.controller(), bus)
    }

    pub(crate) fn wait(&mut self, time: Duration) {
        let nanoseconds = u64::try_from(time.as_nanos()).unwrap_or(u64::MAX);
        self.state.now = self.state.now.saturating_add(nanoseconds);
        self.chip.advance(&mut self.state);
        // The waits within a parallel bus cycle are too short for a trace.
        if nanoseconds >= 1000 {
            self.record(|| Record::Wait(nanoseconds / 1000));
        }
    }

    pub(crate) fn set_reset_line(&mut self, high: bool) {
        self.record(|| Record::Reset(high));
        let timing = self.timing(Bus::Spi);
        let now = self.state.now;
        match (self.reset, high) {
            (Reset::LowSince(since), true) => {
                if now - since < timing.reset_low {
                    let reason = format!(
                        "the reset line was low for {} us; the chip needs {} us",
                        (now - since) / 1000,
                        timing.reset_low / 1000
                    );
                    self.state.report(ReportKind::MissingWait, reason);
                }
                self.reset = Reset::ReadyAt(now.saturating_add(timing.after_reset));
            }
            (Reset::Never | Reset::ReadyAt(_), false) => {
                self.reset = Reset::LowSince(now);
                self.chip.reset(&mut self.state);
            }
            _ => {}
        }
    }

    /// Whether the module has `bus`; a report if not.
    pub(crate) fn has_bus(&mut self, bus: Bus) -> bool {
        let module = self.state.module;
        let present = module.buses().contains(&bus);
        if !present {
            self.missing_bus = Some(bus);
            self.state.report(
                ReportKind::WrongBus,
                format!("the {module} has no {bus} bus"),
            );
        }
        present
    }

    /// Whether the chip takes part in a bus cycle now.
    fn is_listening(&mut self) -> bool {
        match self.reset {
            Reset::Never => {
                self.reset = Reset::ReadyAt(0);
                let reason = "the first byte came with no reset pulse before it; the chip may start in any state";
                self.state.report(ReportKind::MissingReset, reason);
            }
            Reset::LowSince(_) => {
                self.state.report(
                    ReportKind::MissingReset,
                    "bytes that come while the reset line is low are lost",
                );
                return false;
            }
            Reset::ReadyAt(time) if self.state.now < time => {
                self.reset = Reset::ReadyAt(0);
                let needed = self.timing(Bus::Spi).after_reset / 1000;
                let reason = format!(
                    "the chip needs a wait of {needed} us between the reset and the first byte"
                );
                self.state.report(ReportKind::MissingWait, reason);
            }
            Reset::ReadyAt(_) => {}
        }
        true
    }

    fn accept(&mut self, a0: bool, byte: u8) {
        if self.is_listening() {
            self.received += 1;
            if a0 {
                self.chip.data(byte, &mut self.state);
            } else {
                self.chip.command(byte, &mut self.state);
            }
        }
    }

    /// A byte from SPI or a parallel bus.
    pub(crate) fn write(&mut self, a0: bool, byte: u8) {
        if let Some(trace) = &mut self.trace {
            trace.push_byte(a0, byte);
        }
        self.accept(a0, byte);
    }

    pub(crate) fn read(&mut self, a0: bool) -> u8 {
        if !self.is_listening() {
            0xff
        } else if a0 {
            let fetched = self.chip.fetch(&mut self.state);
            mem::replace(&mut self.state.read_latch, fetched)
        } else {
            self.chip.status(&self.state)
        }
    }

    /// Whether the module acknowledges `address`; a report if not.
    pub(crate) fn answers(&mut self, address: u8) -> bool {
        let own = self.state.module.address;
        if !self.has_bus(Bus::I2c) {
            return false;
        }
        if address != own {
            self.missed_address = Some(address);
            let reason = format!(
                "nothing answers at I2C address 0x{address:02X}; the module is at 0x{own:02X}"
            );
            self.state.report(ReportKind::WrongAddress, reason);
        }
        address == own
    }

    /// Whether the chip's I2C interface is still waiting for its reset; a report if so.
    pub(crate) fn is_deaf_to_i2c(&mut self) -> bool {
        let module = self.state.module;
        let is_deaf = module.controller().facts().has_four_pin_modules
            && !module.resets_itself
            && !matches!(self.reset, Reset::ReadyAt(_));
        if is_deaf {
            let reason = "the chip acknowledges nothing until it has had a reset pulse";
            self.state.report(ReportKind::MissingReset, reason);
        }
        is_deaf
    }

    /// One I2C write. Returns the A0 level that it ended on, or `None` if nothing answered.
    pub(crate) fn write_i2c(&mut self, address: u8, bytes: &[u8]) -> Option<bool> {
        self.record(|| Record::I2c {
            address,
            bytes: bytes.to_vec(),
        });
        if !self.answers(address) {
            return None;
        }
        if self.reset == Reset::Never && self.state.module.resets_itself {
            self.reset = Reset::ReadyAt(0);
        }
        let (mut rest, mut a0) = (bytes, false);
        while let [control, payload @ ..] = rest {
            if control & 0x3f != 0 {
                let reason = format!(
                    "0x{control:02X} stands where an I2C control byte must: 0x00, 0x40, 0x80 or 0xC0"
                );
                self.state.report(ReportKind::ControlByte, reason);
            }
            a0 = control & 0x40 != 0;
            let covered = if control & 0x80 != 0 {
                payload.len().min(1)
            } else {
                payload.len()
            };
            payload[..covered]
                .iter()
                .for_each(|&byte| self.accept(a0, byte));
            rest = &payload[covered..];
        }
        Some(a0)
    }

    pub(crate) fn is_lit(&self) -> bool {
        let settings = &self.state.settings;
        settings.display_on && settings.powered && !settings.asleep
    }

    pub(crate) fn lacks_reference(&self) -> bool {
        !self.state.module.has_reference_resistor && !self.state.settings.internal_reference
    }

    /// A picture of `dot(level, written)` for each dot's level in RAM and the write that set it.
    pub(crate) fn scan(&self, dot: impl Fn(u8, u64) -> u8) -> Picture {
        let State {
            module,
            settings,
            ram,
            ..
        } = &self.state;
        let (rows, bits, to_level) = if settings.gray { (4, 2, 1) } else { (8, 1, 3) };
        let mut picture = Picture::new(module.width(), module.height());
        let columns: Vec<_> = (0..module.width())
            .filter_map(|x| Some((x, self.chip.column_on(module.segment(x), &self.state)?)))
            .collect();
        for y in 0..module.height() {
            let Some(line) = self.chip.line_on(module.common(y), &self.state) else {
                continue;
            };
            let page = ram.page(line / rows);
            for &(x, column) in &columns {
                let cell = page[column];
                let level = (cell.byte >> (line % rows * bits) & ((1 << bits) - 1)) * to_level;
                picture.set(x, y, dot(level, cell.written));
            }
        }
        picture
    }

    pub(crate) fn picture(&self) -> Picture {
        let settings = &self.state.settings;
        match (
            self.is_lit() && (settings.gray || !settings.all_off),
            settings.all_on && !settings.gray,
            settings.inverse,
        ) {
            (false, ..) => self.scan(|_, _| 0),
            (true, true, _) => self.scan(|_, _| 3),
            (true, false, true) => self.scan(|level, _| 3 - level),
            (true, false, false) => self.scan(|level, _| level),
        }
    }

    /// How hard the dots are driven, where 1 looks best.
    pub(crate) fn drive(&self) -> f64 {
        let State {
            module,
            settings,
            first_lit,
            ..
        } = &self.state;
        if module.controller().facts().is_oled {
            let current = if self.lacks_reference() { 0.01 } else { 1.0 };
            return current * f64::from(settings.contrast) / 255.0;
        }
        // Liquid crystal follows the RMS voltage, which bias and duty have a part in.
        let rms = |millivolts: u32, bias: u8, lines: u8| {
            let (bias, lines) = (f64::from(bias), f64::from(lines));
            f64::from(millivolts) * ((bias * bias + lines - 1.0) / lines).sqrt() / bias
        };
        let millivolts = settings.millivolts.unwrap_or(0);
        let rated = module.rated_millivolts.or(*first_lit).unwrap_or(millivolts);
        rms(millivolts, settings.bias, settings.lines)
            / rms(
                rated,
                module.rated_bias.unwrap_or(settings.bias),
                module.duty(),
            )
    }
}
