//! Four-wire SPI, sampled on the rising edge as the chips do.

use super::{
    pins::{Role, Wiring},
    signal::{Moment, Records, Step},
};
use crate::Record;

/// A first edge with this much silence after it only set the clock's idle level.
const START_UP_SECONDS: f64 = 1e-3;
/// No initialisation is longer, so past this some bytes must be pixels.
const MOST_COMMANDS: u64 = 256;

/// How often something fell between two bytes, and inside one.
#[derive(Default)]
struct Placement {
    between: u64,
    inside: u64,
}

impl Placement {
    fn count(&mut self, bits: u8) {
        match bits {
            0 => self.between += 1,
            _ => self.inside += 1,
        }
    }

    fn is_wrong(&self) -> bool {
        self.inside > self.between
    }
}

#[derive(Default)]
pub(super) struct Spi {
    byte: u8,
    bits: u8,
    /// When the clock first rose, if chip select has not been high: nothing has aligned the bytes.
    lone_edge: Option<f64>,
    has_begun: bool,
    has_bits_to_end: bool,
    /// By the level of A0.
    bytes: [u64; 2],
    has_mixed_byte: bool,
    foreign_bits: u64,
    ends: Placement,
    a0_changes: Placement,
}

impl Spi {
    pub(super) fn step(&mut self, at: Moment, pins: [Step; 5], records: Records<'_>) {
        let [clock, data, a0, select, reset] = pins;
        self.has_begun |= select.is_high();
        if reset.changes() {
            self.bits = 0;
        }
        // An analyser may see the last edge of a byte and the change after it in one sample.
        let is_selected = !select.is_high() || (!select.was_high() && self.bits == 7);
        if clock.rises() && is_selected {
            let lone_edge = self.lone_edge.take();
            if lone_edge.is_some_and(|then| at.seconds - then > START_UP_SECONDS) {
                self.bits = 0;
            }
            if !std::mem::replace(&mut self.has_begun, true) {
                self.lone_edge = Some(at.seconds);
            }
            (self.byte, self.bits) = (self.byte << 1 | u8::from(data.is_high()), self.bits + 1);
            self.has_bits_to_end = true;
            if self.bits == 8 {
                self.bits = 0;
                self.bytes[usize::from(a0.was_high())] += 1;
                self.has_mixed_byte |= !matches!(self.byte, 0 | 0xff);
                match a0.was_high() {
                    true => records(at, &Record::Data(vec![self.byte])),
                    false => records(at, &Record::Command(vec![self.byte])),
                }
            }
        } else if clock.rises() {
            self.foreign_bits += 1;
        }
        if a0.changes() {
            // Or it may see the first edge together with the change before it.
            let is_first_edge = clock.rises() && self.bits == 1;
            (self.a0_changes).count(if is_first_edge { 0 } else { self.bits });
        }
        if select.rises() && std::mem::take(&mut self.has_bits_to_end) {
            self.ends.count(std::mem::take(&mut self.bits));
        }
    }

    /// Remarks on the capture, or why it cannot be this bus on these pins.
    pub(super) fn finish(self, wiring: &Wiring) -> Result<Vec<String>, String> {
        let [clock, data, a0, select] =
            [Role::Clock, Role::Data, Role::A0, Role::Select].map(|role| wiring.label(role));
        let [commands, pixels] = self.bytes;
        let (broken, ends) = (self.ends.inside, self.ends.inside + self.ends.between);
        if self.ends.is_wrong() {
            return Err(format!(
                "{select} goes high inside a byte in {broken} of {ends} transfers: it or {clock} \
                 is the wrong pin, or the sample rate is below four times the clock"
            ));
        }
        if commands + pixels == 0 {
            return Err(match wiring.has(Role::Select) {
                true => format!("{clock} clocks no byte while {select} is low"),
                false => format!("{clock} clocks no byte"),
            });
        }
        if self.a0_changes.is_wrong() {
            return Err(format!(
                "{a0} changes inside the bytes of {clock}: one is the wrong pin, the driver \
                 sets it before the bytes have left, or bits are missing from the capture"
            ));
        }
        if !self.has_mixed_byte {
            return Err(format!(
                "{data} never changes within a byte: it is the wrong pin"
            ));
        }
        let only_commands = commands > MOST_COMMANDS || self.a0_changes.between > 2;
        if commands == 0 || (pixels == 0 && only_commands) {
            let level = if commands == 0 { "high" } else { "low" };
            return Err(format!(
                "{a0} is {level} for every byte: it is the wrong pin, or not connected"
            ));
        }
        let foreign = self.foreign_bits / 8;
        let notes = [
            (foreign > 0).then(|| format!("passed over {foreign} bytes while {select} was high")),
            (broken > 0).then(|| format!("{broken} of {ends} transfers end inside a byte")),
            (self.bits > 0).then(|| "the capture ends inside a byte".into()),
        ];
        Ok(notes.into_iter().flatten().collect())
    }
}
