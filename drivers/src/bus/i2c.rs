use embedded_hal::{delay::DelayNs, i2c};

use super::interface::{Bus, BusAsync, BusKind, Channel, Interface};

/// The 7-bit addresses that the chips can be strapped to. Manuals often give them doubled, as
/// 0x78 and 0x7A.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum I2cAddress {
    /// 0x3C: the address pins are low.
    #[default]
    X3C,
    /// 0x3D: D/C or SA0 of an OLED or D6 of an ST75256 is high.
    X3D,
    /// 0x3E: D7 of an ST75256 is high.
    X3E,
    /// 0x3F: D6 and D7 of an ST75256 are high.
    X3F,
}

impl From<I2cAddress> for u8 {
    #[inline]
    fn from(address: I2cAddress) -> Self {
        0x3c + address as u8
    }
}

/// I2C at up to 400 kHz, blocking or async, in writes of at most `MAX_WRITE` bytes.
///
/// Each write is one buffer on the stack that starts with its own control byte, since HALs
/// differ in how they split and join buffers.
///
/// ```
/// use dianzhen_drivers::bus::{I2c, I2cAddress};
/// # let i2c = ();
///
/// let bus = I2c::new(i2c).with_address(I2cAddress::X3D).with_max_write::<32>();
/// ```
#[derive(Debug)]
pub struct I2c<I, const MAX_WRITE: usize = 129> {
    device: I,
    address: I2cAddress,
}

impl<I> I2c<I> {
    /// At address 0x3C, in writes of up to 129 bytes: a control byte and 128 columns.
    pub const fn new(device: I) -> Self {
        Self {
            device,
            address: I2cAddress::X3C,
        }
    }
}

impl<I, const MAX_WRITE: usize> I2c<I, MAX_WRITE> {
    /// Sets the address.
    #[must_use]
    pub const fn with_address(mut self, address: I2cAddress) -> Self {
        self.address = address;
        self
    }

    /// Limits a write to `N` bytes, the control byte included. Less than 2 does not compile.
    pub fn with_max_write<const N: usize>(self) -> I2c<I, N> {
        const { assert!(N >= 2, "a write needs room for a control byte and one more") };
        I2c {
            device: self.device,
            address: self.address,
        }
    }

    /// Gives the device back.
    pub fn release(self) -> I {
        self.device
    }
}

const SHORT_WRITE: usize = 8;

/// Moves the next of `bytes` into `buffer`, behind a control byte.
fn next_write<'b>(channel: Channel, bytes: &mut &[u8], buffer: &'b mut [u8]) -> Option<&'b [u8]> {
    let (control, room) = buffer.split_first_mut()?;
    *control = match channel {
        Channel::Command => 0x00,
        Channel::Data => 0x40,
    };
    let count = room.len().min(bytes.len());
    let piece;
    (piece, *bytes) = bytes.split_at_checked(count)?;
    // By words, which takes half the time of bytes and links no `memcpy`.
    let (words, tail) = piece.as_chunks::<4>();
    for (slot, word) in room.as_chunks_mut().0.iter_mut().zip(words) {
        *slot = *word;
    }
    for (slot, byte) in room.get_mut(count - tail.len()..)?.iter_mut().zip(tail) {
        *slot = *byte;
    }
    buffer.get(..count + 1).filter(|_| count > 0)
}

impl<I: i2c::ErrorType, const MAX_WRITE: usize> Interface for I2c<I, MAX_WRITE> {
    type Error = I::Error;
    const KIND: Option<BusKind> = Some(BusKind::I2c);
    /// The address and the control byte.
    const OVERHEAD: u8 = 2;
    const MAX_TRANSFER: usize = MAX_WRITE - 1;
}

impl<I: i2c::I2c, const MAX_WRITE: usize> Bus for I2c<I, MAX_WRITE> {
    fn write(
        &mut self,
        channel: Channel,
        mut bytes: &[u8],
        _: &mut impl DelayNs,
    ) -> Result<(), I::Error> {
        // Half of all writes are a few commands, and blanking a long buffer would be most of
        // their cost.
        let buffer: &mut [u8] = match bytes.len() < SHORT_WRITE && SHORT_WRITE <= MAX_WRITE {
            true => &mut [0; SHORT_WRITE],
            false => &mut [0; MAX_WRITE],
        };
        while let Some(write) = next_write(channel, &mut bytes, buffer) {
            self.device.write(self.address.into(), write)?;
        }
        Ok(())
    }
}

impl<I: embedded_hal_async::i2c::I2c, const MAX_WRITE: usize> BusAsync for I2c<I, MAX_WRITE> {
    async fn write_async(&mut self, channel: Channel, mut bytes: &[u8]) -> Result<(), I::Error> {
        let mut buffer = [0; MAX_WRITE];
        while let Some(write) = next_write(channel, &mut bytes, &mut buffer) {
            self.device.write(self.address.into(), write).await?;
        }
        Ok(())
    }
}
