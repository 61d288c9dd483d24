//! What a display asks of a bus.

use core::fmt;

use embedded_hal::delay::DelayNs;

/// The buses that a module can have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum BusKind {
    /// SPI with an A0 line: four wires.
    Spi,
    /// I2C.
    I2c,
    /// Eight data lines, with E and R/W.
    Parallel6800,
    /// Eight data lines, with /WR and /RD.
    Parallel8080,
}

/// The level of the A0 line, which is also called D/C or RS.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Channel {
    /// Low: commands, and the status when reading.
    Command,
    /// High: pixels, and the ST75256's parameters.
    Data,
}

/// What blocking and async buses have in common.
pub trait Interface {
    /// The bus's own error.
    type Error;

    /// Lets a display refuse a bus that its module lacks. `None` passes for any.
    const KIND: Option<BusKind>;

    /// What a transfer costs beyond its bytes, in the time of one byte. The more, the wider the
    /// gaps between changes that are sent along rather than skipped.
    const OVERHEAD: u8 = 0;

    /// How many bytes of a write go in one transfer, on a bus that splits longer ones.
    const MAX_TRANSFER: usize = 256;
}

/// A blocking bus.
///
/// This one is memory-mapped, as with an STM32's FSMC, where A0 is an address line:
///
/// ```
/// use dianzhen_drivers::bus::{Bus, BusKind, Channel, Interface};
/// use embedded_hal::delay::DelayNs;
///
/// struct Mapped {
///     command: *mut u8,
///     data: *mut u8,
/// }
///
/// impl Interface for Mapped {
///     type Error = core::convert::Infallible;
///     const KIND: Option<BusKind> = Some(BusKind::Parallel8080);
/// }
///
/// impl Bus for Mapped {
///     fn write(&mut self, channel: Channel, bytes: &[u8], _: &mut impl DelayNs) -> Result<(), Self::Error> {
///         let address = if channel == Channel::Data { self.data } else { self.command };
///         bytes.iter().for_each(|&byte| unsafe { address.write_volatile(byte) });
///         Ok(())
///     }
/// }
/// ```
pub trait Bus: Interface {
    /// Sends up to 256 bytes, and returns once the last has left. `delay` is the display's, for
    /// a bus that times its own strobes.
    fn write(
        &mut self,
        channel: Channel,
        bytes: &[u8],
        delay: &mut impl DelayNs,
    ) -> Result<(), Self::Error>;

    /// Returns the lines to idle from any state. A display calls this first, and after a failure.
    fn recover(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }
}

/// The async twin of [`Bus`].
pub trait BusAsync: Interface {
    /// See [`Bus::write`].
    fn write_async(
        &mut self,
        channel: Channel,
        bytes: &[u8],
    ) -> impl Future<Output = Result<(), Self::Error>>;

    /// See [`Bus::recover`]. It is also called after a future was dropped.
    fn recover_async(&mut self) -> impl Future<Output = Result<(), Self::Error>> {
        async { Ok(()) }
    }
}

/// A parallel bus that can read.
pub trait ReadBus: Bus {
    /// Reads once for each of `bytes`. The display takes care of the dummy read.
    fn read(
        &mut self,
        channel: Channel,
        bytes: &mut [u8],
        delay: &mut impl DelayNs,
    ) -> Result<(), Self::Error>;
}

/// The error of a bus that is made of data lines and control pins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum BusError<D, P> {
    /// The SPI device or the parallel port failed.
    Data(D),
    /// A0 or another control pin failed.
    Pin(P),
    /// A read was asked for, but the pin for it is not wired.
    WriteOnly,
}

impl<D: fmt::Debug, P: fmt::Debug> fmt::Display for BusError<D, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Data(error) => write!(f, "the data lines failed: {error:?}"),
            Self::Pin(error) => write!(f, "a control pin failed: {error:?}"),
            Self::WriteOnly => f.write_str("reading needs the /RD or R/W pin"),
        }
    }
}

impl<D: fmt::Debug, P: fmt::Debug> core::error::Error for BusError<D, P> {}
