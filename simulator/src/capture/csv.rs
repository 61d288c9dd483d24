//! Saleae's CSV of raw data, since Logic 2 exports no VCD: a row for each time that a level changes.

use super::{
    lines::{Lines, name_from, parse},
    signal::{Changes, Moment},
};
use crate::Error;

pub(super) struct Csv<'a> {
    lines: Lines<'a>,
    pub(super) channels: Vec<String>,
}

fn cells(line: &[u8]) -> impl Iterator<Item = &[u8]> {
    (line.split(|&byte| byte == b',')).map(|cell| match cell.trim_ascii() {
        [b'"', quoted @ .., b'"'] => quoted,
        plain => plain,
    })
}

impl<'a> Csv<'a> {
    /// Reads the header.
    pub(super) fn open(mut lines: Lines<'a>) -> Result<Self, Error> {
        while lines.advance()? && lines.line().trim_ascii().is_empty() {}
        let channels: Vec<_> = cells(lines.line()).skip(1).map(name_from).collect();
        if channels.is_empty() {
            return Err(lines.error("no commas part the header into channels"));
        }
        Ok(Self { lines, channels })
    }

    pub(super) fn read(mut self, changes: Changes<'_>) -> Result<(), Error> {
        let mut last = f64::MIN;
        while self.lines.advance()? {
            let lines = &self.lines;
            if cells(lines.line()).all(<[u8]>::is_empty) {
                continue;
            }
            if cells(lines.line()).count() != 1 + self.channels.len() {
                return Err(lines.damaged(lines.line(), "is not a time and a level a channel"));
            }
            let mut cells = cells(lines.line());
            let time = cells.next().unwrap_or_default();
            last = match parse::<f64>(time).filter(|seconds| seconds.is_finite()) {
                Some(seconds) if seconds >= last => seconds,
                Some(_) => return Err(lines.damaged(time, "goes back in time")),
                None => return Err(lines.damaged(time, "is not a time in seconds")),
            };
            let (line, seconds) = (lines.number, last);
            for (channel, cell) in cells.enumerate() {
                match cell {
                    b"0" | b"1" => changes(Moment { line, seconds }, channel, cell == b"1"),
                    b"X" | b"" => {}
                    _ => return Err(lines.damaged(cell, "is not a raw digital level, 0 or 1")),
                }
            }
        }
        Ok(())
    }
}
