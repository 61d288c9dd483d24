//! Reads what a program recorded: pairs of a tag and a byte.

use std::fmt::Write;

use anyhow::{Result, bail};
use bench_workloads::Tag;
use dianzhen_simulator::Trace;

/// One workload or program, from the reset of its display on.
pub struct Recording {
    pub trace: Trace,
    pub figures: Vec<usize>,
}

pub fn parse(tape: &[u8]) -> Result<Recording> {
    let (mut trace, mut figures) = (String::new(), Vec::new());
    for &[tag, byte] in tape.as_chunks().0 {
        let is = |other: Tag| tag == other as u8;
        match char::from(tag) {
            letter if is(Tag::Command) || is(Tag::Data) || is(Tag::I2cAddress) => {
                write!(trace, "\n{letter} {byte:02x}")?
            }
            _ if is(Tag::I2cByte) => write!(trace, " {byte:02x}")?,
            _ if is(Tag::Reset) => write!(trace, "\nR {byte}")?,
            _ if is(Tag::Wait) => write!(trace, "\nW {}", 1000 * u32::from(byte))?,
            _ if is(Tag::Figure) => figures.push(byte),
            _ => bail!("the tape has the unknown tag {tag:#04x}"),
        }
    }
    let figures = figures.as_chunks().0.iter();
    Ok(Recording {
        trace: trace.parse()?,
        figures: figures
            .map(|&word| u32::from_le_bytes(word) as usize)
            .collect(),
    })
}
