use embedded_hal::digital::InputPin;

use super::button::Button;
use super::key::Key;

/// Two presses that start this close together are a chord.
const WINDOW_MS: u32 = 60;

/// Two buttons that give a third key when they are pressed together.
///
/// Poll it in place of them. A key that comes on the press is held back for 60 ms, to see whether
/// the other button follows. After a chord neither gives anything until both are up.
///
/// ```
/// # use embedded_hal::digital::{ErrorType, InputPin};
/// # struct Grounded;
/// # impl ErrorType for Grounded { type Error = core::convert::Infallible; }
/// # impl InputPin for Grounded {
/// #     fn is_high(&mut self) -> Result<bool, Self::Error> { Ok(false) }
/// #     fn is_low(&mut self) -> Result<bool, Self::Error> { Ok(true) }
/// # }
/// # let (plus, minus) = (Grounded, Grounded);
/// use dianzhen_widgets::{Key, Pad, input::{Button, Pair}};
///
/// let both = Key::chord(Pad::Up, Pad::Down);
/// let mut buttons = Pair::new(Button::new(plus, Key::Up), Button::new(minus, Key::Down), both);
/// assert_eq!(buttons.poll(0)?, None);
/// assert_eq!(buttons.poll(20)?, Some(both));
/// assert_eq!(buttons.poll(900)?, None);
/// # Ok::<(), core::convert::Infallible>(())
/// ```
#[derive(Debug)]
pub struct Pair<A, B> {
    first: Button<A>,
    second: Button<B>,
    chord: Key,
    phase: Phase,
    /// The key that each button has given, and that has not been passed on.
    pending: [Option<Key>; 2],
}

#[derive(Clone, Copy, Debug)]
enum Phase {
    Up,
    /// One button went down at this time, and the other may yet follow.
    Waiting(u32),
    /// The buttons act each by itself until both are up.
    Apart,
    Together,
}

impl<A: InputPin, B: InputPin<Error = A::Error>> Pair<A, B> {
    /// `chord` can be any key: [`Key::chord`], or `Ok` on a device that has no button for that.
    pub const fn new(first: Button<A>, second: Button<B>, chord: Key) -> Self {
        Self {
            first,
            second,
            chord,
            phase: Phase::Up,
            pending: [None; 2],
        }
    }

    /// Reads the pins. `now` is in milliseconds, and may wrap.
    pub fn poll(&mut self, now: u32) -> Result<Option<Key>, A::Error> {
        let [first, second] = &mut self.pending;
        *first = self.first.poll(now)?.or(*first);
        *second = self.second.poll(now)?.or(*second);
        let down = u8::from(self.first.is_down()) + u8::from(self.second.is_down());
        let before = self.phase;
        self.phase = match before {
            _ if down == 0 => Phase::Up,
            Phase::Up | Phase::Waiting(_) if down == 2 => Phase::Together,
            Phase::Up => Phase::Waiting(now),
            Phase::Waiting(since) if now.wrapping_sub(since) >= WINDOW_MS => Phase::Apart,
            phase => phase,
        };
        Ok(match (before, self.phase) {
            (Phase::Together, _) | (_, Phase::Together) => {
                self.pending = [None; 2];
                (!matches!(before, Phase::Together)).then_some(self.chord)
            }
            (_, Phase::Waiting(_)) => None,
            _ => self.pending.iter_mut().find_map(Option::take),
        })
    }

    /// Whether both buttons are up and steady, so that polling can wait for an edge on a pin.
    pub const fn is_idle(&self) -> bool {
        self.first.is_idle() && self.second.is_idle() && matches!(self.pending, [None, None])
    }

    /// Returns the buttons.
    pub fn release(self) -> (Button<A>, Button<B>) {
        (self.first, self.second)
    }
}
