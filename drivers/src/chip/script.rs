use crate::bus::Channel;

/// A few bytes for the chip, each with its level of A0, and a wait after them.
///
/// The methods that add bytes are kept out of line: copies at each use would be 3% of a small
/// program's flash.
#[derive(Clone, Debug)]
pub(crate) struct Script {
    /// Also lent out, while the script is empty, to hold pixels on their way.
    pub(crate) buffer: [u8; Self::CAPACITY],
    /// A bit for each byte that goes with A0 high.
    data: u32,
    len: usize,
    sent: usize,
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
            sent: 0,
            wait_ms: 0,
        }
    }

    pub(crate) fn clear(&mut self) {
        (self.data, self.len, self.sent) = (0, 0, 0);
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
        self.data |= ((1u64 << self.len) - (1 << first)) as u32;
    }

    /// A quicker [`commands`](Self::commands) for an empty script.
    pub(super) fn set_commands<const N: usize>(&mut self, bytes: [u8; N]) {
        if let Some(start) = self.buffer.first_chunk_mut() {
            (*start, self.len) = (bytes, N);
        }
    }

    pub(super) fn drop_last(&mut self) {
        self.len = self.len.saturating_sub(1);
    }

    /// Ends the script with a wait.
    pub(crate) fn wait_ms(&mut self, ms: u8) {
        self.wait_ms = ms;
    }

    pub(crate) fn has_bytes(&self) -> bool {
        self.sent < self.len
    }

    /// Takes the next bytes that share a level of A0.
    pub(crate) fn take_bytes(&mut self) -> (Channel, &[u8]) {
        let levels = self.data >> (self.sent % Self::CAPACITY);
        let (channel, others) = match levels & 1 {
            0 => (Channel::Command, levels),
            _ => (Channel::Data, !levels),
        };
        let start = self.sent;
        self.sent = self.len.min(start + others.trailing_zeros() as usize);
        let bytes = self
            .buffer
            .get(..self.sent)
            .and_then(|sent| sent.get(start..));
        (channel, bytes.unwrap_or_default())
    }

    pub(crate) fn has_wait(&self) -> bool {
        self.wait_ms > 0
    }

    pub(crate) fn take_wait_ms(&mut self) -> u8 {
        core::mem::take(&mut self.wait_ms)
    }
}
