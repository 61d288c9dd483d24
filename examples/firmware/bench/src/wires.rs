//! A display's wires. They count what passes, and copy it to the tape while that runs.

use core::convert::Infallible;
use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

use dianzhen_drivers::{Display, Model, bus};
use embedded_hal::{delay::DelayNs, digital, i2c, spi};

use crate::REGISTERS;
use crate::tape::{self, Tag};

static I2C_WRITES: AtomicU32 = AtomicU32::new(0);

/// What has passed over the bus.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Traffic {
    /// Commands and data, and on I2C the address and control bytes.
    pub bytes: u32,
    /// None on SPI.
    pub i2c_writes: u32,
}

/// The traffic since the last call.
pub fn take_traffic() -> Traffic {
    Traffic {
        bytes: take(&REGISTERS.bytes),
        i2c_writes: take(&I2C_WRITES),
    }
}

/// A Cortex-M0 can only load and store atomics.
pub(crate) fn take(counter: &AtomicU32) -> u32 {
    let count = counter.load(Relaxed);
    counter.store(0, Relaxed);
    count
}

#[inline]
pub(crate) fn add(counter: &AtomicU32, count: usize) {
    counter.store(counter.load(Relaxed).wrapping_add(count as u32), Relaxed);
}

/// A display on SPI.
pub type SpiDisplay<M> = Display<M, bus::Spi<Spi, A0>, Reset, Delay>;

/// Connects `model` to SPI.
#[inline]
pub const fn on_spi<M: Model>(model: M) -> SpiDisplay<M> {
    Display::new(model, bus::Spi::new(Spi, A0), Reset, Delay)
}

/// Connects `model` to I2C.
pub const fn on_i2c<M: Model>(model: M) -> Display<M, bus::I2c<I2c>, Reset, Delay> {
    Display::new(model, bus::I2c::new(I2c), Reset, Delay)
}

/// An SPI device that can only write.
pub struct Spi;

impl spi::ErrorType for Spi {
    /// It can fail as far as the compiler knows, so that the code for failures is counted.
    type Error = spi::ErrorKind;
}

impl spi::SpiDevice for Spi {
    fn transaction(&mut self, steps: &mut [spi::Operation<'_, u8>]) -> Result<(), Self::Error> {
        steps.iter().try_for_each(|step| match step {
            spi::Operation::Write(bytes) => self.write(bytes),
            _ => Err(spi::ErrorKind::Other),
        })
    }

    #[inline]
    fn write(&mut self, bytes: &[u8]) -> Result<(), Self::Error> {
        add(&REGISTERS.bytes, bytes.len());
        let is_data = REGISTERS.is_data.load(Relaxed);
        tape::record(if is_data { Tag::Data } else { Tag::Command }, bytes);
        core::hint::black_box(Ok(()))
    }
}

/// An I2C bus that can only write.
pub struct I2c;

impl i2c::ErrorType for I2c {
    type Error = i2c::ErrorKind;
}

impl i2c::I2c for I2c {
    fn transaction(
        &mut self,
        address: u8,
        steps: &mut [i2c::Operation<'_>],
    ) -> Result<(), Self::Error> {
        let [i2c::Operation::Write(bytes)] = steps else {
            return Err(i2c::ErrorKind::Other);
        };
        add(&REGISTERS.bytes, 1 + bytes.len());
        add(&I2C_WRITES, 1);
        tape::record(Tag::I2cAddress, &[address]);
        tape::record(Tag::I2cByte, bytes);
        Ok(())
    }
}

macro_rules! output_pin {
    ($(#[$doc:meta])* $name:ident, $set:expr) => {
        $(#[$doc])*
        pub struct $name;

        impl digital::ErrorType for $name {
            type Error = Infallible;
        }

        impl digital::OutputPin for $name {
            #[inline]
            fn set_low(&mut self) -> Result<(), Infallible> {
                $set(false);
                Ok(())
            }

            #[inline]
            fn set_high(&mut self) -> Result<(), Infallible> {
                $set(true);
                Ok(())
            }
        }
    };
}

output_pin! {
    /// The pin that tells data from commands.
    A0, |is_high| REGISTERS.is_data.store(is_high, Relaxed)
}

output_pin! {
    /// The reset pin.
    Reset, |is_high| tape::record(Tag::Reset, &[u8::from(is_high)])
}

/// A delay that only notes its length.
pub struct Delay;

impl DelayNs for Delay {
    fn delay_ns(&mut self, nanoseconds: u32) {
        self.delay_ms(nanoseconds.div_ceil(1_000_000));
    }

    fn delay_ms(&mut self, milliseconds: u32) {
        tape::record(Tag::Wait, &[milliseconds.try_into().unwrap_or(u8::MAX)]);
    }
}
