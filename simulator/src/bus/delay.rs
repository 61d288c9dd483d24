use std::time::Duration;

use super::pause::pause;
use crate::Model;

/// A delay that moves the model's clock and takes no real time.
#[derive(Clone, Debug)]
pub struct Delay(Model);

impl Model {
    /// A delay for a driver, and the way for a test to let time pass.
    pub fn delay(&self) -> Delay {
        Delay(self.clone())
    }

    pub(crate) fn wait(&self, time: Duration) {
        let mut board = self.board();
        board.drain_fifo(0);
        board.device.wait(time);
    }
}

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.0.wait(Duration::from_nanos(ns.into()));
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        pause().await;
        self.0.wait(Duration::from_nanos(ns.into()));
    }
}
