use display_interface::{
    AsyncWriteOnlyDataCommand, DataFormat, DisplayError, WriteOnlyDataCommand,
};
use embedded_hal::delay::DelayNs;

use super::interface::{Bus, BusAsync, BusKind, Channel, Interface};

/// A bus from the display-interface crate, blocking or async.
///
/// Prefer this crate's own buses where they fit: display-interface drops the bus's error, cannot
/// read, and cannot be returned to idle after a failure.
///
/// ```
/// use dianzhen_drivers::{Display, Jlx12864Oled, NoReset, bus::DisplayInterface};
/// # let (i2c, delay) = ((), ());
///
/// let interface = display_interface_i2c::I2CInterface::new(i2c, 0x3c, 0x40);
/// let display = Display::new(Jlx12864Oled, DisplayInterface(interface), NoReset, delay);
/// ```
#[derive(Debug)]
pub struct DisplayInterface<I>(pub I);

/// The I2C implementation of display-interface panics on more commands than this at once.
const MAX_COMMANDS: usize = 7;

/// Takes the bytes of the next transfer from `bytes`.
fn next_piece<'a>(channel: Channel, bytes: &mut &'a [u8]) -> Option<DataFormat<'a>> {
    let piece;
    (piece, *bytes) = match channel {
        Channel::Command => bytes.split_at_checked(MAX_COMMANDS),
        Channel::Data => None,
    }
    .unwrap_or((bytes, &[]));
    (!piece.is_empty()).then_some(DataFormat::U8(piece))
}

impl<I> Interface for DisplayInterface<I> {
    type Error = DisplayError;
    const KIND: Option<BusKind> = None;
    const OVERHEAD: u8 = 1;
}

impl<I: WriteOnlyDataCommand> Bus for DisplayInterface<I> {
    fn write(
        &mut self,
        channel: Channel,
        mut bytes: &[u8],
        _: &mut impl DelayNs,
    ) -> Result<(), DisplayError> {
        while let Some(piece) = next_piece(channel, &mut bytes) {
            match channel {
                Channel::Command => self.0.send_commands(piece)?,
                Channel::Data => self.0.send_data(piece)?,
            }
        }
        Ok(())
    }
}

impl<I: AsyncWriteOnlyDataCommand> BusAsync for DisplayInterface<I> {
    async fn write_async(
        &mut self,
        channel: Channel,
        mut bytes: &[u8],
    ) -> Result<(), DisplayError> {
        while let Some(piece) = next_piece(channel, &mut bytes) {
            match channel {
                Channel::Command => self.0.send_commands(piece).await?,
                Channel::Data => self.0.send_data(piece).await?,
            }
        }
        Ok(())
    }
}
