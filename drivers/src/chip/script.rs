use crate::bus::Channel;

/// A few bytes for the chip, each with its level of A0, and a wait after them.
///
/// The methods that add bytes are kept out of line: copies at each use would be 3% of a small
/// program's flash.
#[derive(Debug)]
pub(crate) struct Script {
    /// Also lent out, while the script is empty, to hold pixels on their way.
    pub(crate) buffer: [u8; Self::CAPACITY],
    /// A bit for each byte that goes with A0 high.
    data: u32,
    len: usize,
    wait_ms: u8,
}

impl Script {
    /// More than the longest stage of any chip.
    pub(crate) const CAPACITY: usize = 32;

    pub(crate) const fn new() -> Self {
        Self {
            buffer: [0; Self::CAPACITY],
            data: 0,
            len: 0,
            wait_ms: 0,
        }
    }

    /// Adds a byte with A0 low.
    #[inline(never)]
    pub(super) fn command(&mut self, byte: u8) {
        if let Some(slot) = self.buffer.get_mut(self.len) {
            *slot = byte;
            self.len += 1;
        }
    }

    /// Adds two. Passing them in registers takes less flash than [`commands`](Self::commands).
    #[inline(never)]
    pub(super) fn pair(&mut self, first: u8, second: u8) {
        self.command(first);
        self.command(second);
    }

    /// Adds any number.
    #[inline(never)]
    pub(super) fn commands(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.command(byte);
        }
    }

    /// Adds a command with A0 low and its parameters with A0 high.
    pub(super) fn command_with_data(&mut self, command: u8, parameters: &[u8]) {
        self.command(command);
        let first = self.len;
        self.commands(parameters);
        self.data |=
            u32::MAX.unbounded_shl(first as u32) & !u32::MAX.unbounded_shl(self.len as u32);
    }

    /// Makes these bytes the whole script. Each that goes with A0 high has a bit in `data`, the
    /// first byte the lowest.
    #[inline]
    pub(super) fn set<const N: usize>(&mut self, bytes: [u8; N], data: u32) {
        if let Some(start) = self.buffer.first_chunk_mut() {
            (*start, self.data, self.len) = (bytes, data, N);
        }
    }

    /// Ends the script with a wait.
    pub(crate) fn wait_ms(&mut self, ms: u8) {
        self.wait_ms = ms;
    }

    pub(crate) fn has_bytes(&self) -> bool {
        self.len > 0
    }

    pub(crate) fn writes(&self) -> Writes<'_> {
        Writes {
            bytes: self.buffer.get(..self.len).unwrap_or_default(),
            data: self.data,
        }
    }

    /// The same, leaving no bytes in the script.
    pub(crate) fn take_writes(&mut self) -> Writes<'_> {
        let len = core::mem::take(&mut self.len);
        Writes {
            bytes: self.buffer.get(..len).unwrap_or_default(),
            data: core::mem::take(&mut self.data),
        }
    }

    pub(crate) fn has_wait(&self) -> bool {
        self.wait_ms > 0
    }

    pub(crate) fn take_wait_ms(&mut self) -> u8 {
        core::mem::take(&mut self.wait_ms)
    }
}

/// Bytes for the bus, in pieces that each have one level of A0.
#[derive(Debug)]
pub(crate) struct Writes<'a> {
    bytes: &'a [u8],
    /// A bit for each byte that goes with A0 high. If all are set, so do any further bytes.
    data: u32,
}

impl<'a> Writes<'a> {
    pub(crate) fn of_pixels(bytes: &'a [u8]) -> Self {
        Self {
            bytes,
            data: u32::MAX,
        }
    }
}

impl<'a> Iterator for Writes<'a> {
    type Item = (Channel, &'a [u8]);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if self.bytes.is_empty() {
            return None;
        }
        let (channel, others) = match self.data & 1 {
            0 => (Channel::Command, self.data),
            _ => (Channel::Data, !self.data),
        };
        let len = match others {
            0 => self.bytes.len(),
            _ => others.trailing_zeros() as usize,
        };
        let piece;
        (piece, self.bytes) = self.bytes.split_at_checked(len)?;
        self.data = self.data.wrapping_shr(len as u32);
        Some((channel, piece))
    }
}
