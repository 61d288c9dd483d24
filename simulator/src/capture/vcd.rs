//! Value change dumps (IEEE 1364), as PulseView and Saleae's Logic 1 export them.

use std::collections::HashMap;

use super::{
    lines::{Lines, name_from, parse},
    signal::{Changes, Moment},
};
use crate::Error;

const MOST_VARIABLES: usize = 1 << 16;
/// No declaration that matters is longer.
const MOST_WORDS: usize = 16;

pub(super) struct Vcd<'a> {
    lines: Lines<'a>,
    /// How many words of the present line were the header's.
    words_read: usize,
    pub(super) channels: Vec<String>,
    /// Each variable's code, and its channel if it is one bit wide.
    codes: HashMap<Vec<u8>, Option<usize>>,
    seconds_a_tick: Option<f64>,
}

fn words(line: &[u8]) -> impl Iterator<Item = &[u8]> {
    (line.split(u8::is_ascii_whitespace)).filter(|word| !word.is_empty())
}

impl<'a> Vcd<'a> {
    /// Reads the header.
    pub(super) fn open(lines: Lines<'a>) -> Result<Self, Error> {
        let mut vcd = Self {
            lines,
            words_read: 0,
            channels: Vec::new(),
            codes: HashMap::new(),
            seconds_a_tick: None,
        };
        let mut command: Vec<Vec<u8>> = Vec::new();
        while vcd.lines.advance()? {
            let line = vcd.lines.line().to_vec();
            // sigrok-cli puts remarks of its own before the dump.
            if command.is_empty() && line.starts_with(b"META ") {
                continue;
            }
            for (index, word) in words(&line).enumerate() {
                match (command.first().map(Vec::as_slice), word) {
                    (Some(b"$enddefinitions"), b"$end") => {
                        vcd.words_read = index + 1;
                        return Ok(vcd);
                    }
                    (Some(_), b"$end") => vcd.declare(&std::mem::take(&mut command))?,
                    (Some(_), _) if command.len() == MOST_WORDS => {}
                    (Some(_), _) | (None, [b'$', ..]) => command.push(word.to_vec()),
                    (None, _) => return Err(vcd.lines.damaged(word, "is not a declaration")),
                }
            }
        }
        let reason = "the file ends before $enddefinitions: it is truncated";
        Err(Error::Invalid(reason.into()))
    }

    fn declare(&mut self, command: &[Vec<u8>]) -> Result<(), Error> {
        match command {
            [keyword, scale @ ..] if keyword == b"$timescale" => {
                let scale = scale.concat();
                let fault = || self.lines.damaged(&scale, "is not a time such as 100 ns");
                self.seconds_a_tick = Some(parse_timescale(&scale).ok_or_else(fault)?);
            }
            [keyword, ..] if keyword != b"$var" => {}
            _ if self.codes.len() == MOST_VARIABLES => {
                return Err(self.lines.error("there are too many variables"));
            }
            [_, kind, width, code, name @ ..] if !name.is_empty() => {
                self.codes.entry(code.clone()).or_insert_with(|| {
                    (width == b"1" && kind != b"real").then(|| {
                        self.channels.push(name_from(&name.join(&b' ')));
                        self.channels.len() - 1
                    })
                });
            }
            _ => return Err(self.lines.damaged(b"$var", "lacks a width, code or name")),
        }
        Ok(())
    }

    pub(super) fn read(mut self, changes: Changes<'_>) -> Result<(), Error> {
        let reason = "it has no $timescale, so the waits cannot be checked";
        let seconds_a_tick = (self.seconds_a_tick).ok_or_else(|| Error::Invalid(reason.into()))?;
        let (mut ticks, mut in_comment) = (None::<i64>, false);
        // The last digit of a vector's value, which is followed by its code.
        let mut vector = None;
        loop {
            let lines = &self.lines;
            for word in words(lines.line()).skip(std::mem::take(&mut self.words_read)) {
                let (value, code) = match (vector.take(), word) {
                    (Some(value), code) => (value, code),
                    _ if in_comment || word[0] == b'$' => {
                        in_comment = (in_comment || word == b"$comment") && word != b"$end";
                        continue;
                    }
                    (_, [b'#', digits @ ..]) => {
                        ticks = match parse(digits) {
                            // Times before a trigger may be negative.
                            time @ Some(_) if time >= ticks => time,
                            Some(_) => return Err(lines.damaged(word, "goes back in time")),
                            None => return Err(lines.damaged(word, "is not a time")),
                        };
                        continue;
                    }
                    (_, [b'b' | b'B' | b'r' | b'R', .., last]) => {
                        vector = Some(*last);
                        continue;
                    }
                    (_, [value, code @ ..]) if b"01xXzZ".contains(value) => (*value, code),
                    _ => return Err(lines.damaged(word, "is neither a time nor a level")),
                };
                let unknown = || lines.damaged(word, "names no channel");
                let channel = self.codes.get(code).ok_or_else(unknown)?;
                // A line that nothing drives is pulled up, and an unknown one stays as it was.
                if let (Some(channel), b'0' | b'1' | b'z' | b'Z') = (*channel, value) {
                    let seconds = ticks.unwrap_or(0) as f64 * seconds_a_tick;
                    let line = lines.number;
                    changes(Moment { line, seconds }, channel, value != b'0');
                }
            }
            if !self.lines.advance()? {
                return Ok(());
            }
        }
    }
}

fn parse_timescale(scale: &[u8]) -> Option<f64> {
    let (count, unit) = scale.split_at(scale.iter().position(u8::is_ascii_alphabetic)?);
    let units = ["s", "ms", "us", "ns", "ps", "fs"];
    let thousandths = (units.iter()).position(|known| known.as_bytes().eq_ignore_ascii_case(unit));
    let seconds = parse::<f64>(count)? / 1000_f64.powi(thousandths? as i32);
    (seconds > 0.0 && seconds <= 1000.0).then_some(seconds)
}
