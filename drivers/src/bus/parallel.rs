use embedded_hal::{delay::DelayNs, digital::OutputPin};

use super::{
    interface::{Bus, BusError, BusKind, Channel, Interface, ReadBus},
    port::{Port, ReadPort},
};

/// An 8080 bus on GPIO: a [`Port`] `T`, and control pins of type `P`.
///
/// ```
/// use dianzhen_drivers::bus::{Parallel8080, Pins8080};
/// use embedded_hal::digital::OutputPin;
///
/// fn connect<P: OutputPin>(data: [P; 8], cs: P, a0: P, wr: P) -> Parallel8080<[P; 8], P> {
///     Parallel8080::new(data, Pins8080 { cs: Some(cs), a0, wr, rd: None })
/// }
/// ```
pub type Parallel8080<T, P> = Parallel<T, Pins8080<P>>;

/// A 6800 bus on GPIO: a [`Port`] `T`, and control pins of type `P`.
pub type Parallel6800<T, P> = Parallel<T, Pins6800<P>>;

/// The control pins of an 8080 bus.
#[derive(Debug)]
pub struct Pins8080<P> {
    /// Chip select, or `None` if it is tied low.
    pub cs: Option<P>,
    /// A0, also called D/C or RS.
    pub a0: P,
    /// The write strobe, /WR.
    pub wr: P,
    /// The read strobe, /RD, or `None` if it is tied high.
    pub rd: Option<P>,
}

/// The control pins of a 6800 bus.
#[derive(Debug)]
pub struct Pins6800<P> {
    /// Chip select, or `None` if it is tied low.
    pub cs: Option<P>,
    /// A0, also called D/C or RS.
    pub a0: P,
    /// The strobe, E.
    pub e: P,
    /// R/W, or `None` if it is tied low.
    pub rw: Option<P>,
}

/// The shortest phases of a strobe, in nanoseconds. A phase of 0 does not call the delay at all.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Timing {
    /// From setting A0 and the data to the strobe.
    pub setup_ns: u16,
    /// The strobe.
    pub active_ns: u16,
    /// After the strobe.
    pub idle_ns: u16,
}

impl Timing {
    /// The default, which is slow enough for every chip from 2.7 V up.
    pub const SAFE: Self = Self {
        setup_ns: 40,
        active_ns: 220,
        idle_ns: 220,
    };

    /// No waits, for an MCU whose pins are slower than [`SAFE`](Self::SAFE) anyway.
    pub const NONE: Self = Self {
        setup_ns: 0,
        active_ns: 0,
        idle_ns: 0,
    };
}

/// A parallel bus on GPIO; see [`Parallel8080`] and [`Parallel6800`].
#[derive(Debug)]
pub struct Parallel<T, C> {
    port: T,
    pins: C,
    timing: Timing,
}

impl<T, C> Parallel<T, C> {
    /// The pins may be at any level.
    pub const fn new(port: T, pins: C) -> Self {
        Self {
            port,
            pins,
            timing: Timing::SAFE,
        }
    }

    /// Sets the timing of the strobes.
    #[must_use]
    pub const fn with_timing(mut self, timing: Timing) -> Self {
        self.timing = timing;
        self
    }

    /// Gives the port and the pins back.
    pub fn release(self) -> (T, C) {
        (self.port, self.pins)
    }
}

mod sealed {
    use super::{BusKind, OutputPin};

    /// The two kinds of bus differ only in how they pick a direction and strobe.
    pub trait Control {
        type Pin: OutputPin;
        const KIND: BusKind;

        fn cs(&mut self) -> Option<&mut Self::Pin>;
        fn a0(&mut self) -> &mut Self::Pin;
        fn can_read(&self) -> bool;
        fn direct(&mut self, read: bool) -> Result<(), PinError<Self>>;
        fn strobe(&mut self, read: bool, active: bool) -> Result<(), PinError<Self>>;
    }

    pub(super) type PinError<C> = <<C as Control>::Pin as embedded_hal::digital::ErrorType>::Error;
}

use sealed::{Control, PinError};

fn drive<P: OutputPin>(pin: Option<&mut P>, high: bool) -> Result<(), P::Error> {
    pin.map_or(Ok(()), |pin| pin.set_state(high.into()))
}

fn wait(delay: &mut impl DelayNs, ns: u16) {
    if ns > 0 {
        delay.delay_ns(ns.into());
    }
}

impl<P: OutputPin> Control for Pins8080<P> {
    type Pin = P;
    const KIND: BusKind = BusKind::Parallel8080;

    fn cs(&mut self) -> Option<&mut P> {
        self.cs.as_mut()
    }

    fn a0(&mut self) -> &mut P {
        &mut self.a0
    }

    fn can_read(&self) -> bool {
        self.rd.is_some()
    }

    fn direct(&mut self, _: bool) -> Result<(), P::Error> {
        Ok(())
    }

    fn strobe(&mut self, read: bool, active: bool) -> Result<(), P::Error> {
        drive(
            if read {
                self.rd.as_mut()
            } else {
                Some(&mut self.wr)
            },
            !active,
        )
    }
}

impl<P: OutputPin> Control for Pins6800<P> {
    type Pin = P;
    const KIND: BusKind = BusKind::Parallel6800;

    fn cs(&mut self) -> Option<&mut P> {
        self.cs.as_mut()
    }

    fn a0(&mut self) -> &mut P {
        &mut self.a0
    }

    fn can_read(&self) -> bool {
        self.rw.is_some()
    }

    fn direct(&mut self, read: bool) -> Result<(), P::Error> {
        drive(self.rw.as_mut(), read)
    }

    fn strobe(&mut self, _: bool, active: bool) -> Result<(), P::Error> {
        self.e.set_state(active.into())
    }
}

type Failure<T, C> = BusError<<T as Port>::Error, PinError<C>>;

impl<T: Port, C: Control> Parallel<T, C> {
    /// Runs `cycles` with the chip selected, and lets go of it even if they fail.
    fn transfer(
        &mut self,
        channel: Channel,
        read: bool,
        cycles: impl FnOnce(&mut Self) -> Result<(), Failure<T, C>>,
    ) -> Result<(), Failure<T, C>> {
        drive(Some(self.pins.a0()), channel == Channel::Data).map_err(BusError::Pin)?;
        self.pins.direct(read).map_err(BusError::Pin)?;
        drive(self.pins.cs(), false).map_err(BusError::Pin)?;
        let result = cycles(self);
        result.and(drive(self.pins.cs(), true).map_err(BusError::Pin))
    }

    /// One strobe, with `sample` at the end of its active phase.
    fn cycle(
        &mut self,
        read: bool,
        delay: &mut impl DelayNs,
        sample: impl FnOnce(&mut T) -> Result<(), T::Error>,
    ) -> Result<(), Failure<T, C>> {
        wait(delay, self.timing.setup_ns);
        self.pins.strobe(read, true).map_err(BusError::Pin)?;
        wait(delay, self.timing.active_ns);
        let sampled = sample(&mut self.port).map_err(BusError::Data);
        self.pins.strobe(read, false).map_err(BusError::Pin)?;
        wait(delay, self.timing.idle_ns);
        sampled
    }
}

impl<T: Port, C: Control> Interface for Parallel<T, C> {
    type Error = Failure<T, C>;
    const KIND: Option<BusKind> = Some(C::KIND);
}

impl<T: Port, C: Control> Bus for Parallel<T, C> {
    fn write(
        &mut self,
        channel: Channel,
        bytes: &[u8],
        delay: &mut impl DelayNs,
    ) -> Result<(), Self::Error> {
        self.transfer(channel, false, |bus| {
            bytes.iter().try_for_each(|&byte| {
                bus.port.write(byte).map_err(BusError::Data)?;
                bus.cycle(false, delay, |_| Ok(()))
            })
        })
    }

    /// Chip select goes first, so that ending a stray strobe latches nothing.
    fn recover(&mut self) -> Result<(), Self::Error> {
        drive(self.pins.cs(), true)
            .and_then(|()| self.pins.strobe(true, false))
            .and_then(|()| self.pins.strobe(false, false))
            .map_err(BusError::Pin)
    }
}

impl<T: ReadPort, C: Control> ReadBus for Parallel<T, C> {
    fn read(
        &mut self,
        channel: Channel,
        bytes: &mut [u8],
        delay: &mut impl DelayNs,
    ) -> Result<(), Self::Error> {
        if !self.pins.can_read() {
            return Err(BusError::WriteOnly);
        }
        self.port.float().map_err(BusError::Data)?;
        self.transfer(channel, true, |bus| {
            bytes.iter_mut().try_for_each(|byte| {
                bus.cycle(true, delay, |port| port.read().map(|value| *byte = value))
            })
        })
    }
}
