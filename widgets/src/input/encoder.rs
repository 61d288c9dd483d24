use embedded_hal::digital::InputPin;

use super::key::Key;

/// How much of the pins' cycle of four states lies between two clicks of an [`Encoder`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Detent {
    /// A whole cycle, as on most encoders with 20 clicks.
    Full = 4,
    /// Half a cycle, as on most with 30.
    Half = 2,
    /// Every change of a pin.
    Quarter = 1,
}

/// A quadrature encoder that gives [`Key::Next`] and [`Key::Previous`].
///
/// Poll it every millisecond or two, or at each edge of a pin. Bounce cancels itself out. `a`
/// changes first on the way to `Next`: swap the pins to reverse the direction.
///
/// ```
/// # use core::cell::Cell;
/// # use embedded_hal::digital::{ErrorType, InputPin};
/// # struct Pin<'a>(&'a Cell<bool>);
/// # impl ErrorType for Pin<'_> { type Error = core::convert::Infallible; }
/// # impl InputPin for Pin<'_> {
/// #     fn is_high(&mut self) -> Result<bool, Self::Error> { Ok(self.0.get()) }
/// #     fn is_low(&mut self) -> Result<bool, Self::Error> { Ok(!self.0.get()) }
/// # }
/// use dianzhen_widgets::{Key, input::{Detent, Encoder}};
///
/// let (a, b) = (Cell::new(true), Cell::new(true));
/// let mut knob = Encoder::new(Pin(&a), Pin(&b), Detent::Half);
/// assert_eq!(knob.poll()?, None);
/// a.set(false);
/// assert_eq!(knob.poll()?, None);
/// b.set(false);
/// assert_eq!(knob.poll()?, Some(Key::Next));
/// # Ok::<(), core::convert::Infallible>(())
/// ```
#[derive(Debug)]
pub struct Encoder<A, B> {
    a: A,
    b: B,
    detent: Detent,
    /// The last state, 0 to 3 in the order of a turn; `None` before the first poll.
    state: Option<u8>,
    /// Quarter cycles since the last click.
    travel: i8,
    /// The last of them: 1 or -1.
    direction: i8,
}

impl<A: InputPin, B: InputPin<Error = A::Error>> Encoder<A, B> {
    /// An encoder that is resting in a click when it is first polled.
    pub const fn new(a: A, b: B, detent: Detent) -> Self {
        Self {
            a,
            b,
            detent,
            state: None,
            travel: 0,
            direction: 1,
        }
    }

    /// Reads the pins.
    pub fn poll(&mut self) -> Result<Option<Key>, A::Error> {
        let (a, b) = (self.a.is_high()?, self.b.is_high()?);
        let state = u8::from(b) << 1 | u8::from(a != b);
        self.travel += match state.wrapping_sub(self.state.replace(state).unwrap_or(state)) & 3 {
            0 => 0,
            // A state was missed: the knob most likely went on as it was going.
            2 => 2 * self.direction,
            step => {
                self.direction = 2 - step as i8;
                self.direction
            }
        };
        let click = self.detent as i8;
        let key = match self.travel {
            travel if travel >= click => Key::Next,
            travel if travel <= -click => Key::Previous,
            _ => return Ok(None),
        };
        // Each kind of detent is a power of two.
        self.travel = self.travel.signum() * (self.travel.abs() & (click - 1));
        Ok(Some(key))
    }

    /// Returns the pins.
    pub fn release(self) -> (A, B) {
        (self.a, self.b)
    }
}
