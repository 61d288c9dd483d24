use embedded_hal::i2c::{self, ErrorType, Operation};
use embedded_hal_async::i2c as asynch;

use super::{
    fault::{BusError, outcome},
    pause::{finish, pause},
};
use crate::{Model, ReportKind};

/// The I2C bus that the module is on. Neighbouring writes of one transaction are joined.
#[derive(Clone, Debug)]
pub struct I2c {
    model: Model,
    max_write: usize,
    /// The level that the last control byte chose, which decides what a read returns.
    a0: bool,
}

impl Model {
    /// The I2C bus that the module is on.
    pub fn i2c(&self) -> I2c {
        I2c {
            model: self.clone(),
            max_write: usize::MAX,
            a0: false,
        }
    }
}

/// A write on the wire. It reaches the chip when it ends, however it ends.
struct Message<'a> {
    bus: &'a mut I2c,
    address: u8,
    sent: &'a [u8],
}

impl Drop for Message<'_> {
    fn drop(&mut self) {
        let mut board = self.bus.model.board();
        board.traffic.bytes += 1 + self.sent.len() as u64;
        self.bus.a0 = board
            .device
            .write_i2c(self.address, self.sent)
            .unwrap_or(self.bus.a0);
    }
}

impl I2c {
    /// Refuses any write of more than `bytes`, control bytes included, as many MCUs do.
    pub fn with_max_write(self, bytes: usize) -> Self {
        Self {
            max_write: bytes,
            ..self
        }
    }

    async fn send(&mut self, address: u8, bytes: &[u8]) {
        let mut message = Message {
            bus: self,
            address,
            sent: &bytes[..bytes.len().div_ceil(2)],
        };
        if bytes.len() > 1 {
            pause().await;
        }
        message.sent = bytes;
    }

    fn receive(&self, buffer: &mut [u8]) {
        let mut board = self.model.board();
        board.traffic.bytes += 1 + buffer.len() as u64;
        let device = &mut board.device;
        if device.state.module.controller().facts().reads_over_i2c {
            buffer.fill_with(|| device.read(self.a0));
        } else {
            buffer.fill(0xff);
            device
                .state
                .report(ReportKind::WrongBus, "this chip cannot be read over I2C");
        }
    }
}

impl ErrorType for I2c {
    type Error = BusError;
}

impl asynch::I2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), BusError> {
        pause().await;
        let cut = self.model.board().begin_transfer();
        let is_deaf = self.model.board().device.is_deaf_to_i2c();
        if is_deaf || !self.model.board().device.answers(address) {
            self.model.board().device.record(|| crate::Record::I2c {
                address,
                bytes: Vec::new(),
            });
            return Err(BusError::NoAcknowledge);
        }
        let mut allowed = cut.unwrap_or(usize::MAX);
        for group in operations
            .chunk_by_mut(|a, b| matches!((a, b), (Operation::Write(_), Operation::Write(_))))
        {
            if let [Operation::Read(buffer)] = group {
                self.receive(buffer);
                continue;
            }
            let mut bytes = Vec::new();
            for operation in group {
                if let Operation::Write(part) = operation {
                    bytes.extend_from_slice(part);
                }
            }
            if bytes.len() > self.max_write {
                return Err(BusError::TooLong);
            }
            bytes.truncate(allowed);
            allowed -= bytes.len();
            self.send(address, &bytes).await;
        }
        outcome(cut.is_some())
    }
}

impl i2c::I2c for I2c {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), BusError> {
        finish(asynch::I2c::transaction(self, address, operations))
    }
}
