//! Bus traffic as text.

use std::{fmt, fs::File, io, io::Read, path::Path, str::FromStr};

use crate::{Error, output::write_whole};

/// One line of a [`Trace`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Record {
    /// `C ae 40`: bytes with A0 low, on SPI or a parallel bus.
    Command(Vec<u8>),
    /// `D 00 ff`: bytes with A0 high.
    Data(Vec<u8>),
    /// `I 3c 40 ff`: one I2C write.
    I2c {
        /// The 7-bit address.
        address: u8,
        /// Every byte after it, control bytes included.
        bytes: Vec<u8>,
    },
    /// `R 0`, `R 1`: the reset line goes low (`false`) or high.
    Reset(bool),
    /// `W 5000`: a wait in microseconds.
    Wait(u64),
    /// `F`: a frame is complete.
    Frame,
}

/// A recording of bus traffic. It parses from its text form and prints as it.
///
/// ```
/// use dianzhen_simulator::{Record, Trace};
///
/// let trace: Trace = "# wake up\r\nC 0xA4 0xAF\r\nF".parse()?;
/// assert_eq!(trace.records(), [Record::Command(vec![0xa4, 0xaf]), Record::Frame]);
/// assert_eq!(trace.to_string(), "C a4 af\nF\n");
/// # Ok::<(), dianzhen_simulator::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Trace {
    records: Vec<Record>,
    /// The line that each record came from.
    pub(crate) lines: Vec<usize>,
    /// Whether the transfer of the last record is still going on.
    in_transfer: bool,
}

impl Trace {
    /// The largest file that [`load`](Self::load) reads: 32 MiB.
    pub const MAX_BYTES: u64 = 32 << 20;

    /// Reads a file in UTF-8, or in UTF-16 with a byte-order mark. Comments may be in any
    /// encoding that keeps ASCII as it is.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        Self::read(File::open(path).map_err(cannot_read(path))?, path)
    }

    pub(crate) fn read(file: impl Read, path: &Path) -> Result<Self, Error> {
        let mut bytes = Vec::new();
        (file.take(Self::MAX_BYTES + 1).read_to_end(&mut bytes)).map_err(cannot_read(path))?;
        if bytes.len() as u64 > Self::MAX_BYTES {
            let limit = Self::MAX_BYTES >> 20;
            return Err(Error::Invalid(format!(
                "the trace is larger than the limit of {limit} MiB"
            )));
        }
        encoding_rs::UTF_8.decode(&bytes).0.parse()
    }

    /// Writes the text form.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        write_whole(path.as_ref(), self.to_string().as_bytes())
    }

    /// The records, in order.
    pub fn records(&self) -> &[Record] {
        &self.records
    }

    pub(crate) fn push(&mut self, record: Record) {
        self.records.push(record);
        self.lines.push(self.records.len());
        self.in_transfer = false;
    }

    pub(crate) fn push_byte(&mut self, a0: bool, byte: u8) {
        match (self.records.last_mut().filter(|_| self.in_transfer), a0) {
            (Some(Record::Command(bytes)), false) | (Some(Record::Data(bytes)), true) => {
                bytes.push(byte)
            }
            (_, false) => self.push(Record::Command(vec![byte])),
            (_, true) => self.push(Record::Data(vec![byte])),
        }
        self.in_transfer = true;
    }

    pub(crate) fn end_transfer(&mut self) {
        self.in_transfer = false;
    }
}

pub(crate) fn cannot_read(path: &Path) -> impl Fn(io::Error) -> Error {
    |cause| Error::Read {
        path: path.to_owned(),
        cause,
    }
}

impl FromStr for Trace {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let mut trace = Self::default();
        let lines = text
            .lines()
            .flat_map(|line| line.trim_end_matches('\r').split('\r'));
        for (line, content) in (1..).zip(lines) {
            // Files that were joined have a byte-order mark in the middle, and DOS ends with 1A.
            let content = content
                .split('#')
                .next()
                .unwrap_or_default()
                .trim_matches(['\u{feff}', '\x1a']);
            let mut words = content
                .split(|c: char| c.is_whitespace() || c == ',')
                .filter(|word| !word.is_empty());
            if let Some(tag) = words.next() {
                let record =
                    parse_record(tag, words).map_err(|reason| Error::TraceLine { line, reason })?;
                trace.records.push(record);
                trace.lines.push(line);
            }
        }
        if trace.records.is_empty() {
            return Err(Error::Invalid("the trace has no records".into()));
        }
        Ok(trace)
    }
}

fn parse_record<'a>(tag: &str, mut words: impl Iterator<Item = &'a str>) -> Result<Record, String> {
    let record = match tag {
        "C" | "c" => Record::Command(parse_bytes(tag, &mut words)?),
        "D" | "d" => Record::Data(parse_bytes(tag, &mut words)?),
        "I" | "i" => {
            let mut bytes = parse_bytes(tag, &mut words)?;
            match bytes.remove(0) {
                address @ ..0x80 => Record::I2c { address, bytes },
                address => return Err(format!("0x{address:02X} is not a 7-bit I2C address")),
            }
        }
        "R" | "r" => match words.next().map(parse_byte) {
            Some(Ok(level @ ..=1)) => Record::Reset(level == 1),
            _ => return Err("R takes 0 or 1".into()),
        },
        "W" | "w" => {
            let word = words.next().unwrap_or_default();
            Record::Wait(
                word.parse()
                    .map_err(|_| format!("W takes decimal microseconds, not {}", quote(word)))?,
            )
        }
        "F" | "f" => Record::Frame,
        _ if tag.contains('\0') => {
            return Err("this is not text, or it is UTF-16 with no byte-order mark".into());
        }
        _ => {
            return Err(format!(
                "{} is not a record; a line starts with C, D, I, R, W, F or #",
                quote(tag)
            ));
        }
    };
    match words.next() {
        Some(extra) => Err(format!("{} is one value too many for {tag}", quote(extra))),
        None => Ok(record),
    }
}

fn parse_bytes<'a>(tag: &str, words: impl Iterator<Item = &'a str>) -> Result<Vec<u8>, String> {
    let bytes: Vec<u8> = words.map(parse_byte).collect::<Result<_, _>>()?;
    if bytes.is_empty() {
        Err(format!("{tag} has no bytes"))
    } else {
        Ok(bytes)
    }
}

fn parse_byte(word: &str) -> Result<u8, String> {
    let digits = word
        .strip_prefix("0x")
        .or(word.strip_prefix("0X"))
        .unwrap_or(word);
    u8::from_str_radix(digits, 16)
        .ok()
        .filter(|_| digits.len() <= 2 && !digits.starts_with('+'))
        .ok_or_else(|| format!("{} is not a byte in hex", quote(word)))
}

/// A word from the file, short and escaped enough for a message.
fn quote(word: &str) -> String {
    format!("{:?}", word.chars().take(24).collect::<String>())
}

impl fmt::Display for Record {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let bytes = match self {
            Self::Command(bytes) => f.write_str("C").map(|()| bytes),
            Self::Data(bytes) => f.write_str("D").map(|()| bytes),
            Self::I2c { address, bytes } => write!(f, "I {address:02x}").map(|()| bytes),
            Self::Reset(high) => return write!(f, "R {}", u8::from(*high)),
            Self::Wait(microseconds) => return write!(f, "W {microseconds}"),
            Self::Frame => return f.write_str("F"),
        }?;
        bytes.iter().try_for_each(|byte| write!(f, " {byte:02x}"))
    }
}

impl fmt::Display for Trace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.records
            .iter()
            .try_for_each(|record| writeln!(f, "{record}"))
    }
}
