use embedded_hal::{
    delay::DelayNs,
    digital::{self, OutputPin},
    spi::{self, SpiDevice},
};
use embedded_hal_async::spi::SpiDevice as SpiDeviceAsync;

use super::interface::{Bus, BusAsync, BusError, BusKind, Channel, Interface};

/// Four-wire SPI, in mode 0 or 3: a blocking or async `SpiDevice`, and the A0 (D/C) pin.
///
/// 4 MHz suits every chip.
///
/// ```
/// use dianzhen_drivers::{Display, Jlx12848g, bus::Spi};
/// use embedded_hal::{digital::OutputPin, spi::SpiDevice};
///
/// type Lcd<S, P, D> = Display<Jlx12848g, Spi<S, P>, P, D>;
///
/// fn connect<S: SpiDevice, P: OutputPin, D>(spi: S, a0: P, reset: P, delay: D) -> Lcd<S, P, D> {
///     Display::new(Jlx12848g, Spi::new(spi, a0), reset, delay)
/// }
/// ```
#[derive(Debug)]
pub struct Spi<S, P> {
    device: S,
    a0: P,
}

impl<S, P> Spi<S, P> {
    /// The device drives chip select.
    pub const fn new(device: S, a0: P) -> Self {
        Self { device, a0 }
    }

    /// Gives the device and the pin back.
    pub fn release(self) -> (S, P) {
        (self.device, self.a0)
    }
}

impl<S, P: OutputPin> Spi<S, P> {
    /// A transaction ends only when its bytes have left, so A0 never changes under them.
    fn select<E>(&mut self, channel: Channel) -> Result<(), BusError<E, P::Error>> {
        self.a0
            .set_state((channel == Channel::Data).into())
            .map_err(BusError::Pin)
    }
}

impl<S: spi::ErrorType, P: digital::ErrorType> Interface for Spi<S, P> {
    type Error = BusError<S::Error, P::Error>;
    const KIND: Option<BusKind> = Some(BusKind::Spi);
    const OVERHEAD: u8 = 1;
}

impl<S: SpiDevice, P: OutputPin> Bus for Spi<S, P> {
    #[inline]
    fn write(
        &mut self,
        channel: Channel,
        bytes: &[u8],
        _: &mut impl DelayNs,
    ) -> Result<(), Self::Error> {
        self.select(channel)?;
        self.device.write(bytes).map_err(BusError::Data)
    }

    /// An empty transaction drains the FIFO and raises chip select, at which the chip drops any
    /// part of a byte.
    fn recover(&mut self) -> Result<(), Self::Error> {
        self.device.transaction(&mut []).map_err(BusError::Data)
    }
}

impl<S: SpiDeviceAsync, P: OutputPin> BusAsync for Spi<S, P> {
    async fn write_async(&mut self, channel: Channel, bytes: &[u8]) -> Result<(), Self::Error> {
        self.select(channel)?;
        self.device.write(bytes).await.map_err(BusError::Data)
    }

    async fn recover_async(&mut self) -> Result<(), Self::Error> {
        self.device
            .transaction(&mut [])
            .await
            .map_err(BusError::Data)
    }
}
