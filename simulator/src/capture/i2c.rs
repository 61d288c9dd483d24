//! I2C, of which only the writes to the module count.

use std::collections::BTreeSet;

use super::{
    pins::{Role, Wiring},
    signal::{Moment, Records, Step},
};
use crate::Record;

/// A longer write goes on in pieces, so that memory does not grow with the capture.
const LONGEST_WRITE: usize = 1 << 16;

#[derive(Default)]
pub(super) struct I2c {
    address: u8,
    transfer: Option<Transfer>,
    whole: u64,
    broken: u64,
    /// Writes to the module that carried bytes.
    writes: u64,
    unanswered: u64,
    foreign: u64,
    /// The other addresses that were written to, and whether they answered.
    others: BTreeSet<(bool, u8)>,
}

/// From a start condition on.
#[derive(Default)]
struct Transfer {
    start: Moment,
    /// The byte so far, and then its acknowledgement.
    shifted: u16,
    bits: u8,
    /// The address and the direction.
    first: Option<u8>,
    is_answered: bool,
    bytes: Vec<u8>,
}

impl I2c {
    pub(super) fn new(address: u8) -> Self {
        Self {
            address,
            ..Self::default()
        }
    }

    pub(super) fn step(&mut self, at: Moment, pins: [Step; 5], records: Records<'_>) {
        let [clock, data, ..] = pins;
        if clock.is_high() && clock.was_high() && data.changes() {
            self.end_transfer(at, records);
            self.transfer = (!data.is_high()).then(|| Transfer {
                start: at,
                ..Transfer::default()
            });
        } else if clock.rises()
            && let Some(transfer) = &mut self.transfer
        {
            transfer.shift(data.is_high());
            if transfer.bytes.len() == LONGEST_WRITE {
                transfer.deliver(self.address, at, records);
                // The control byte holds for the rest.
                transfer.bytes.truncate(1);
            }
        }
    }

    fn end_transfer(&mut self, at: Moment, records: Records<'_>) {
        let Some(transfer) = self.transfer.take() else {
            return;
        };
        // The clock rises once more, before a stop or a repeated start.
        match (transfer.first, transfer.bits) {
            (Some(_), ..=1) => self.whole += 1,
            _ => self.broken += 1,
        }
        let Some(first) = transfer.first else { return };
        if first >> 1 == self.address {
            self.unanswered += u64::from(!transfer.is_answered);
            self.writes += u64::from(transfer.deliver(self.address, at, records));
        } else {
            self.foreign += 1;
            self.others.insert((transfer.is_answered, first >> 1));
        }
    }

    /// Remarks on the capture, or why it cannot be this bus on these pins.
    pub(super) fn finish(
        mut self,
        end: Moment,
        wiring: &Wiring,
        records: Records<'_>,
    ) -> Result<Vec<String>, String> {
        let is_cut = self.transfer.is_some();
        let broken = self.broken;
        self.end_transfer(end, records);
        let (clock, data) = (wiring.label(Role::Clock), wiring.label(Role::Data));
        let (own, all) = (self.address, self.whole + self.broken);
        if broken > self.whole || (self.writes == 0 && self.whole == 0) {
            return Err(format!(
                "{clock} and {data} carry no I2C ({} of {all} transfers are whole): they are \
                 swapped or the wrong pins, the sample rate is too low, or it is SPI and needs dc",
                self.whole
            ));
        }
        if self.writes == 0 {
            return Err(self.why_no_writes());
        }
        let Self {
            foreign,
            unanswered,
            ..
        } = self;
        let notes = [
            (foreign > 0).then(|| format!("passed over {foreign} transfers to other addresses")),
            (unanswered > 0)
                .then(|| format!("0x{own:02X} did not acknowledge {unanswered} transfers")),
            (broken > 0).then(|| format!("{broken} of {all} transfers end inside a byte")),
            is_cut.then(|| "the capture ends inside a transfer".into()),
        ];
        Ok(notes.into_iter().flatten().collect())
    }

    fn why_no_writes(&self) -> String {
        let own = self.address;
        let list = |is_answered| {
            let others = self.others.iter().filter(|other| other.0 == is_answered);
            Vec::from_iter(others.take(8).map(|other| format!("0x{:02X}", other.1))).join(", ")
        };
        let cause = match (list(true), list(false)) {
            (answered, _) if !answered.is_empty() => {
                format!("; devices answer at {answered}, and --address chooses one")
            }
            _ if self.unanswered > 0 => {
                ", which does not acknowledge: check its power, reset and address".into()
            }
            (_, silent) if !silent.is_empty() => format!("; the driver tries {silent} in vain"),
            _ => String::new(),
        };
        format!("nothing is written to I2C address 0x{own:02X}{cause}")
    }
}

impl Transfer {
    fn shift(&mut self, bit: bool) {
        (self.shifted, self.bits) = (self.shifted << 1 | u16::from(bit), self.bits + 1);
        if self.bits == 9 {
            self.bits = 0;
            let byte = (self.shifted >> 1) as u8;
            match self.first {
                None => (self.first, self.is_answered) = (Some(byte), !bit),
                Some(_) => self.bytes.push(byte),
            }
        }
    }

    /// Passes it on if it writes to `address`. An answer is not needed, since some modules are
    /// wired so that they cannot give one.
    fn deliver(&self, address: u8, now: Moment, records: Records<'_>) -> bool {
        let is_write = self.first == Some(address << 1) && !self.bytes.is_empty();
        if is_write {
            let (line, bytes) = (self.start.line, self.bytes.clone());
            records(Moment { line, ..now }, &Record::I2c { address, bytes });
        }
        is_write
    }
}
