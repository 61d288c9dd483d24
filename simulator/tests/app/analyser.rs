//! A logic analyser in software: from a trace to the levels on the wires, and on to a file.

use std::fmt::Write;

use dianzhen_simulator::Record;

pub(crate) const CLOCK: usize = 0;
pub(crate) const DATA: usize = 1;
const A0: usize = 2;
pub(crate) const SELECT: usize = 3;
const RESET: usize = 4;

/// A sample a microsecond, kept when it differs from the one before.
pub(crate) struct Analyser {
    pub(crate) samples: Vec<(u64, [bool; 5])>,
    now: u64,
    /// SPI mode 3, in place of mode 0.
    idles_high: bool,
}

impl Analyser {
    pub(crate) fn new(idles_high: bool) -> Self {
        Self {
            samples: vec![(0, [idles_high, true, false, true, true])],
            now: 0,
            idles_high,
        }
    }

    pub(crate) fn play(&mut self, record: &Record) {
        match record {
            Record::Command(bytes) => self.spi(false, bytes, true),
            Record::Data(bytes) => self.spi(true, bytes, true),
            Record::I2c { address, bytes } => self.i2c(address << 1, bytes, true),
            Record::Reset(high) => self.set(&[(RESET, *high)]),
            Record::Wait(microseconds) => self.now += microseconds,
            _ => {}
        }
    }

    fn set(&mut self, changes: &[(usize, bool)]) {
        self.now += 1;
        let before = self.samples.last().unwrap().1;
        let mut levels = before;
        changes.iter().for_each(|&(pin, high)| levels[pin] = high);
        if levels != before {
            self.samples.push((self.now, levels));
        }
    }

    fn bit(&mut self, high: bool) {
        self.set(&[(CLOCK, false), (DATA, high)]);
        self.set(&[(CLOCK, true)]);
    }

    fn byte(&mut self, byte: u8) {
        (0..8).rev().for_each(|bit| self.bit(byte >> bit & 1 == 1));
    }

    pub(crate) fn spi(&mut self, a0: bool, bytes: &[u8], is_selected: bool) {
        self.set(&[(A0, a0), (SELECT, !is_selected)]);
        bytes.iter().for_each(|&byte| self.byte(byte));
        self.set(&[(CLOCK, self.idles_high)]);
        self.set(&[(SELECT, true)]);
    }

    pub(crate) fn i2c(&mut self, first: u8, bytes: &[u8], is_answered: bool) {
        self.set(&[(DATA, false)]);
        for &byte in [&first].into_iter().chain(bytes) {
            self.byte(byte);
            self.bit(!is_answered);
        }
        self.bit(false);
        self.set(&[(DATA, true)]);
    }

    /// `between` parts a time from its changes: a space in PulseView, a line end in Logic 1.
    pub(crate) fn vcd(&self, names: &[&str], between: &str) -> String {
        let code = |pin: usize| char::from(b'!' + pin as u8);
        let mut text = "$comment\n  #1 $var\n$end\n$timescale 100 ns $end\n".to_string();
        for (pin, name) in names.iter().enumerate() {
            writeln!(text, "$var wire 1 {} {name} $end", code(pin)).unwrap();
        }
        text += "$var wire 8 ~ port [7:0] $end\n$enddefinitions $end\n$dumpvars b0101 ~ $end\n";
        let mut before = [None; 5];
        for (time, levels) in &self.samples {
            write!(text, "#{}", time.cast_signed() * 10 - 10_000).unwrap();
            for (pin, &high) in levels.iter().enumerate().take(names.len()) {
                if before[pin].replace(high) != Some(high) {
                    write!(text, "{between}{}{}", u8::from(high), code(pin)).unwrap();
                }
            }
            text.push('\n');
        }
        text
    }

    pub(crate) fn csv(&self) -> String {
        let mut text = "Time [s],Channel 0,Channel 1,Channel 2,Channel 3,Channel 4\r\n".to_string();
        for (time, levels) in &self.samples {
            let levels = levels.map(|high| if high { "1" } else { "0" }).join(",");
            write!(text, "{:.9},{levels}\r\n", *time as f64 / 1e6 - 0.001).unwrap();
        }
        text
    }
}
