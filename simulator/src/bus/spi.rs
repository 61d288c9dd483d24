//! 4-wire SPI. It has no data line back, so reads give 0xFF and clock zeros into the chip.

use std::time::Duration;

use embedded_hal::spi::{self, ErrorType, Operation};
use embedded_hal_async::spi as asynch;

use super::{
    fault::{BusError, outcome},
    pause::{finish, pause},
};
use crate::{Bus, Model, board::Board};

const FIFO_DEPTH: usize = 8;

impl Board {
    /// Shifts out all but `keep` bytes, at the levels that A0 and chip select have now.
    pub(super) fn drain_fifo(&mut self, keep: usize) {
        while self.serial.fifo.len() > keep {
            let byte = self.serial.fifo.pop_front().unwrap_or_default();
            if self.selected {
                self.traffic.bytes += 1;
                self.serial.shifted = self.serial.shifted << 8 | u16::from(byte);
                if self.device.has_bus(Bus::Spi) {
                    self.device.write(
                        self.a0,
                        (self.serial.shifted >> self.serial.stray_bits) as u8,
                    );
                }
            }
        }
    }
}

/// The bytes that an operation clocks out. What it reads is filled in.
fn outgoing(operation: &mut Operation<'_, u8>) -> Vec<u8> {
    let (mut bytes, read): (Vec<u8>, &mut [u8]) = match operation {
        Operation::Read(read) => (Vec::new(), read),
        Operation::Write(write) => (write.to_vec(), &mut []),
        Operation::Transfer(read, write) => (write.to_vec(), read),
        Operation::TransferInPlace(both) => (both.to_vec(), both),
        Operation::DelayNs(_) => (Vec::new(), &mut []),
    };
    read.fill(0xff);
    bytes.resize(bytes.len().max(read.len()), 0);
    bytes
}

/// The FIFO runs empty while a task is suspended.
async fn drain_and_pause(model: &Model) {
    model.board().drain_fifo(0);
    pause().await;
}

/// One transfer, which leaves its last bytes in the FIFO.
async fn transfer(model: &Model, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
    let cut = model.board().begin_transfer();
    let mut allowed = cut.unwrap_or(usize::MAX);
    for operation in operations {
        if let Operation::DelayNs(ns) = operation {
            model.wait(Duration::from_nanos((*ns).into()));
        }
        let mut bytes = outgoing(operation);
        bytes.truncate(allowed);
        allowed -= bytes.len();
        let (first, second) = bytes.split_at(bytes.len() / 2);
        if !first.is_empty() {
            model.board().serial.fifo.extend(first);
            drain_and_pause(model).await;
        }
        let mut board = model.board();
        board.serial.fifo.extend(second);
        board.drain_fifo(FIFO_DEPTH);
    }
    outcome(cut.is_some())
}

/// An SPI device that works its own chip select. A dropped future leaves that low.
#[derive(Clone, Debug)]
pub struct SpiDevice(Model);

/// An SPI bus, for sharing through embedded-hal-bus with [`Line::ChipSelect`](super::Line).
///
/// It has a FIFO: a write returns before its last bytes have left, and the chip samples A0 and
/// chip select when they do.
#[derive(Clone, Debug)]
pub struct SpiBus {
    model: Model,
    flush_waits: bool,
}

impl Model {
    /// The module as an SPI device. The driver also needs [`Line::A0`](super::Line).
    pub fn spi(&self) -> SpiDevice {
        SpiDevice(self.clone())
    }

    /// The SPI bus that the module is on.
    pub fn spi_bus(&self) -> SpiBus {
        SpiBus {
            model: self.clone(),
            flush_waits: true,
        }
    }

    /// Pulls chip select low and clocks in `count` (1 to 7) bits, as pins that float at boot can.
    /// Bytes are out of step until chip select goes high.
    pub fn clock_stray_bits(&self, count: u8) {
        let mut board = self.board();
        board.select(true);
        board.serial.shifted = u16::MAX;
        board.serial.stray_bits = (board.serial.stray_bits + count % 8) % 8;
    }
}

impl ErrorType for SpiDevice {
    type Error = BusError;
}

impl asynch::SpiDevice for SpiDevice {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        self.0.board().select(true);
        pause().await;
        let result = transfer(&self.0, operations).await;
        let mut board = self.0.board();
        board.drain_fifo(0);
        board.select(false);
        result
    }
}

impl spi::SpiDevice for SpiDevice {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        finish(asynch::SpiDevice::transaction(self, operations))
    }
}

impl SpiBus {
    /// Makes it like a HAL whose writes wait for their own bytes and whose `flush` does nothing,
    /// as embassy-rp's async SPI is. A dropped write then leaves bytes in the FIFO, which only a
    /// delay sees out before the next transfer.
    // For the tests of dianzhen-drivers. Not part of the API.
    #[doc(hidden)]
    pub fn with_empty_flush(self) -> Self {
        Self {
            flush_waits: false,
            ..self
        }
    }

    async fn run(&mut self, operation: Operation<'_, u8>) -> Result<(), BusError> {
        if self.flush_waits {
            drain_and_pause(&self.model).await;
        }
        let result = transfer(&self.model, &mut [operation]).await;
        if !self.flush_waits {
            pause().await;
            self.model.board().drain_fifo(0);
        }
        result
    }
}

impl ErrorType for SpiBus {
    type Error = BusError;
}

impl asynch::SpiBus for SpiBus {
    async fn read(&mut self, words: &mut [u8]) -> Result<(), BusError> {
        self.run(Operation::Read(words)).await
    }

    async fn write(&mut self, words: &[u8]) -> Result<(), BusError> {
        self.run(Operation::Write(words)).await
    }

    async fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), BusError> {
        self.run(Operation::Transfer(read, write)).await
    }

    async fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), BusError> {
        self.run(Operation::TransferInPlace(words)).await
    }

    async fn flush(&mut self) -> Result<(), BusError> {
        if self.flush_waits {
            drain_and_pause(&self.model).await;
        }
        Ok(())
    }
}

impl spi::SpiBus for SpiBus {
    fn read(&mut self, words: &mut [u8]) -> Result<(), BusError> {
        finish(asynch::SpiBus::read(self, words))
    }

    fn write(&mut self, words: &[u8]) -> Result<(), BusError> {
        finish(asynch::SpiBus::write(self, words))
    }

    fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), BusError> {
        finish(asynch::SpiBus::transfer(self, read, write))
    }

    fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), BusError> {
        finish(asynch::SpiBus::transfer_in_place(self, words))
    }

    fn flush(&mut self) -> Result<(), BusError> {
        finish(asynch::SpiBus::flush(self))
    }
}
