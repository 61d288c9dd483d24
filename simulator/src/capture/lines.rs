//! A file of any length, a line at a time.

use std::io::{BufRead, BufReader, Read};

use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::Error;

const LONGEST: usize = 1 << 20;

pub(super) struct Lines<'a> {
    reader: BufReader<Box<dyn Read + 'a>>,
    line: Vec<u8>,
    /// Of the line that was read last, from 1.
    pub(super) number: usize,
    ended_with_return: bool,
}

impl<'a> Lines<'a> {
    /// A byte-order mark may say that it is UTF-16, as PowerShell saves a command's output.
    pub(super) fn new(file: impl Read + 'a) -> Self {
        let mut decoder = DecodeReaderBytesBuilder::new();
        let text = decoder.utf8_passthru(true).strip_bom(true).build(file);
        Self {
            reader: BufReader::with_capacity(1 << 16, Box::new(text)),
            line: Vec::new(),
            number: 0,
            ended_with_return: false,
        }
    }

    /// Moves to the next line, if there is one.
    pub(super) fn advance(&mut self) -> Result<bool, Error> {
        self.line.clear();
        self.number += 1;
        loop {
            let buffer = match self.reader.fill_buf() {
                Ok(buffer) => buffer,
                Err(cause) => return Err(self.error(format!("cannot read it: {cause}"))),
            };
            if buffer.is_empty() {
                return Ok(!self.line.is_empty());
            }
            if std::mem::take(&mut self.ended_with_return) && buffer[0] == b'\n' {
                self.reader.consume(1);
                continue;
            }
            // DOS ends a file with 1A.
            let end = buffer.iter().position(|byte| b"\n\r\x1a".contains(byte));
            let len = end.unwrap_or(buffer.len());
            self.line.extend_from_slice(&buffer[..len]);
            self.ended_with_return = buffer.get(len) == Some(&b'\r');
            self.reader.consume(len + usize::from(end.is_some()));
            if self.line.len() > LONGEST {
                return Err(self.error("the line is longer than 1 MiB: the file is damaged"));
            }
            if end.is_some() {
                return Ok(true);
            }
        }
    }

    pub(super) fn line(&self) -> &[u8] {
        &self.line
    }

    pub(super) fn error(&self, reason: impl Into<String>) -> Error {
        Error::TraceLine {
            line: self.number,
            reason: reason.into(),
        }
    }

    /// An error that says what `word` of this line is not.
    pub(super) fn damaged(&self, word: &[u8], fault: &str) -> Error {
        let word = String::from_utf8_lossy(&word[..word.len().min(24)]);
        self.error(format!(
            "{word:?} {fault}: the file is truncated or damaged"
        ))
    }
}

/// A channel's name, which a Chinese Windows writes in GBK.
pub(super) fn name_from(bytes: &[u8]) -> String {
    let name = match str::from_utf8(bytes) {
        Ok(name) => name.into(),
        Err(_) => encoding_rs::GBK.decode(bytes).0,
    };
    name.chars().filter(|c| !c.is_control()).take(64).collect()
}

pub(super) fn parse<T: std::str::FromStr>(word: &[u8]) -> Option<T> {
    str::from_utf8(word).ok()?.parse().ok()
}
