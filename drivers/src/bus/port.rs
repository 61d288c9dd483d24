use embedded_hal::digital::{InputPin, OutputPin};

/// The eight data lines of a parallel bus.
///
/// An array of pins, D0 first, is a port. Writing a whole GPIO register is far quicker:
///
/// ```
/// use dianzhen_drivers::bus::Port;
///
/// /// The set/reset register of an STM32 port whose pins 0 to 7 are outputs.
/// struct LowByte(*mut u32);
///
/// impl Port for LowByte {
///     type Error = core::convert::Infallible;
///
///     fn write(&mut self, byte: u8) -> Result<(), Self::Error> {
///         unsafe { self.0.write_volatile(0x00ff_0000 | u32::from(byte)) };
///         Ok(())
///     }
/// }
/// ```
pub trait Port {
    /// The port's own error.
    type Error;

    /// Drives the lines, and makes them outputs first if they were [floated](ReadPort::float).
    fn write(&mut self, byte: u8) -> Result<(), Self::Error>;
}

/// A port that can be turned around.
///
/// An array of pins that are both inputs and outputs is one. They must be open-drain with
/// pull-ups, since embedded-hal has no other way to let go of a line.
pub trait ReadPort: Port {
    /// Stops driving the lines, so that the chip can.
    fn float(&mut self) -> Result<(), Self::Error>;

    /// Samples the lines.
    fn read(&mut self) -> Result<u8, Self::Error>;
}

impl<P: OutputPin> Port for [P; 8] {
    type Error = P::Error;

    fn write(&mut self, mut byte: u8) -> Result<(), P::Error> {
        for pin in self {
            pin.set_state((byte & 1 != 0).into())?;
            byte >>= 1;
        }
        Ok(())
    }
}

impl<P: OutputPin + InputPin> ReadPort for [P; 8] {
    fn float(&mut self) -> Result<(), P::Error> {
        self.write(u8::MAX)
    }

    fn read(&mut self) -> Result<u8, P::Error> {
        let mut pins = self.iter_mut().rev();
        pins.try_fold(0, |byte, pin| Ok(byte << 1 | u8::from(pin.is_high()?)))
    }
}
