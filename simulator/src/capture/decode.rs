//! From a capture's file to records.

use std::io::Read;

use super::{
    csv::Csv,
    i2c::I2c,
    lines::Lines,
    pins::{Pins, Role, Wiring},
    signal::{Changes, Moment, Records, Step},
    spi::Spi,
    vcd::Vcd,
};
use crate::{Error, Record};

#[derive(Clone, Copy)]
pub(crate) enum Format {
    Vcd,
    Csv,
}

impl Format {
    /// Tells a capture by how its file starts. An analyser's other formats are errors.
    pub(crate) fn of(start: &[u8]) -> Result<Option<Self>, Error> {
        let text = encoding_rs::UTF_8.decode(start).0.to_uppercase();
        let starts = |words: &[&str]| words.iter().any(|word| text.trim_start().starts_with(word));
        if starts(&["PK\x03\x04", "<SALEAE>", "; CSV"]) {
            let reason = "this is not a format that can be read: export the capture as VCD from \
                          PulseView (or `sigrok-cli -i FILE -O vcd`), or as CSV from Logic 2";
            return Err(Error::Invalid(reason.into()));
        }
        let vcd = starts(&["$", "META "]).then_some(Self::Vcd);
        Ok(vcd.or(starts(&["TIME", "\"TIME"]).then_some(Self::Csv)))
    }
}

/// Calls `records` with the traffic to the module, whose I2C address is `address`, and returns
/// remarks on the capture. The first record is the reset line's level, unless it was not captured.
pub(crate) fn decode(
    file: impl Read,
    format: Format,
    pins: &Pins,
    address: u8,
    records: Records<'_>,
) -> Result<Vec<String>, Error> {
    let lines = Lines::new(file);
    match format {
        Format::Vcd => {
            let vcd = Vcd::open(lines)?;
            let decoder = Decoder::new(&vcd.channels, pins, address)?;
            decoder.run(|changes| vcd.read(changes), records)
        }
        Format::Csv => {
            let csv = Csv::open(lines)?;
            let decoder = Decoder::new(&csv.channels, pins, address)?;
            decoder.run(|changes| csv.read(changes), records)
        }
    }
}

enum Bus {
    Spi(Spi),
    I2c(I2c),
}

struct Channel {
    name: String,
    level: Option<bool>,
    changes: u64,
}

struct Decoder {
    channels: Vec<Channel>,
    wiring: Wiring,
    bus: Bus,
    now: Moment,
    /// The pins' levels before `now`.
    before: [Option<bool>; 5],
}

impl Decoder {
    fn new(names: &[String], pins: &Pins, address: u8) -> Result<Self, Error> {
        let wiring = Wiring::new(pins, names)?;
        let channel = |name: &String| Channel {
            name: name.clone(),
            level: None,
            changes: 0,
        };
        Ok(Self {
            channels: names.iter().map(channel).collect(),
            bus: match wiring.has(Role::A0) {
                true => Bus::Spi(Spi::default()),
                false => Bus::I2c(I2c::new(address)),
            },
            wiring,
            now: Moment::default(),
            before: [None; 5],
        })
    }

    fn run(
        mut self,
        read: impl FnOnce(Changes<'_>) -> Result<(), Error>,
        records: Records<'_>,
    ) -> Result<Vec<String>, Error> {
        read(&mut |at, channel, level| {
            // The changes of one sample count together, in whatever order they are listed.
            if at.seconds != self.now.seconds {
                self.step(records);
                self.now = at;
            }
            let channel = &mut self.channels[channel];
            channel.changes += u64::from(channel.level.replace(level) == Some(!level));
        })?;
        self.step(records);
        self.finish(records)
    }

    fn step(&mut self, records: Records<'_>) {
        let after = (self.wiring.channels).map(|channel| self.channels[channel?].level);
        let before = std::mem::replace(&mut self.before, after);
        let pins: [Step; 5] = std::array::from_fn(|role| Step {
            before: before[role],
            after: after[role],
        });
        let reset = pins[Role::Reset as usize];
        if reset.before != reset.after {
            records(self.now, &Record::Reset(reset.is_high()));
        }
        match &mut self.bus {
            Bus::Spi(spi) => spi.step(self.now, pins, records),
            Bus::I2c(i2c) => i2c.step(self.now, pins, records),
        }
    }

    fn finish(self, records: Records<'_>) -> Result<Vec<String>, Error> {
        let wiring = &self.wiring;
        let changes = |role: Role| Some(self.channels[wiring.channels[role as usize]?].changes);
        let still = [Role::Clock, Role::Data]
            .into_iter()
            .find(|&role| changes(role) == Some(0));
        let verdict = match (still, self.bus) {
            (Some(role), _) => Err(format!("{} never changes", wiring.label(role))),
            (None, Bus::Spi(spi)) => spi.finish(wiring),
            (None, Bus::I2c(i2c)) => i2c.finish(self.now, wiring, records),
        };
        let mut notes = verdict.map_err(|reason| {
            let count = |channel: &Channel| format!("{} {}", channel.name, channel.changes);
            let counts = Vec::from_iter(self.channels.iter().take(32).map(count)).join(", ");
            Error::Invalid(format!("{reason}\nchanges on each channel: {counts}"))
        })?;
        if !wiring.guesses.is_empty() {
            let guesses = wiring.guesses.join(",");
            notes.insert(
                0,
                format!("guessed --pins {guesses} from the channels' names"),
            );
        }
        Ok(notes)
    }
}
