use embedded_hal::digital::InputPin;

use super::key::{Key, Pad};

const FIRST_REPEAT_MS: u32 = 160;
const FASTEST_REPEAT_MS: u32 = 20;

/// What holding the button does.
#[derive(Clone, Copy, Debug)]
enum Hold {
    Nothing,
    Repeats,
    Gives(Key),
    /// `Held`, and `Released` when it is let go.
    Lasts(Pad),
    /// `Ok` on release, or `Back` after three times as long.
    Single,
}

/// A debounced button that gives a [`Key`].
///
/// Poll it every few milliseconds. The pin is low while the button is pressed.
///
/// ```
/// # use embedded_hal::digital::{ErrorType, InputPin};
/// # struct Grounded;
/// # impl ErrorType for Grounded { type Error = core::convert::Infallible; }
/// # impl InputPin for Grounded {
/// #     fn is_high(&mut self) -> Result<bool, Self::Error> { Ok(false) }
/// #     fn is_low(&mut self) -> Result<bool, Self::Error> { Ok(true) }
/// # }
/// # let pin = Grounded;
/// use dianzhen_widgets::{Key, input::Button};
///
/// let mut down = Button::new(pin, Key::Down);
/// assert_eq!(down.poll(0)?, None);
/// assert_eq!(down.poll(20)?, Some(Key::Down));
/// assert_eq!(down.poll(100)?, None);
/// assert_eq!(down.poll(520)?, Some(Key::Down));
/// # Ok::<(), core::convert::Infallible>(())
/// ```
#[derive(Debug)]
pub struct Button<P> {
    pin: P,
    is_active_high: bool,
    timer: Timer,
}

/// The button without its pin, so that flash holds one copy.
#[derive(Debug)]
struct Timer {
    key: Key,
    hold: Hold,
    debounce: u32,
    long_press: u32,
    is_down: bool,
    /// Since when the pin has disagreed with `is_down`.
    changing_since: Option<u32>,
    /// The time of the press, or of the last repeat.
    since: u32,
    /// How long after that holding acts; `None` once it has done all that it does.
    wait: Option<u32>,
}

impl<P: InputPin> Button<P> {
    /// A button for `key`. Held down, the keys that move repeat faster and faster, and `Ok` gives
    /// `Back` instead.
    pub const fn new(pin: P, key: Key) -> Self {
        let hold = match key {
            Key::Ok => Hold::Gives(Key::Back),
            Key::Back | Key::Soft(_) | Key::Digit(_) | Key::Point | Key::Sign => Hold::Nothing,
            _ => Hold::Repeats,
        };
        let timer = Timer {
            key,
            hold,
            debounce: 20,
            long_press: 500,
            is_down: false,
            changing_since: None,
            since: 0,
            wait: None,
        };
        Self {
            pin,
            is_active_high: false,
            timer,
        }
    }

    /// The only button of a device: a click is `Cycle`, a long press is `Ok` when it is let go,
    /// and one three times as long is `Back`.
    pub const fn single(pin: P) -> Self {
        let mut button = Self::new(pin, Key::Cycle);
        button.timer.hold = Hold::Single;
        button
    }

    /// For a pin that is high while the button is pressed.
    #[must_use]
    pub const fn active_high(mut self) -> Self {
        self.is_active_high = true;
        self
    }

    /// Makes a long press give `key`. A short one then gives the button's own key on release.
    #[must_use]
    pub const fn with_long_press(mut self, key: Key) -> Self {
        self.timer.hold = Hold::Gives(key);
        self
    }

    /// Makes a long press give [`Key::Held`] for `pad`, and [`Key::Released`] when it ends. A short one
    /// then gives the button's own key on release.
    #[must_use]
    pub const fn with_held(mut self, pad: Pad) -> Self {
        self.timer.hold = Hold::Lasts(pad);
        self
    }

    /// Gives the key as soon as the button goes down, and sets whether it then repeats.
    #[must_use]
    pub const fn with_repeat(mut self, repeats: bool) -> Self {
        self.timer.hold = if repeats {
            Hold::Repeats
        } else {
            Hold::Nothing
        };
        self
    }

    /// Sets how long the pin must be steady to count. The default is 20.
    #[must_use]
    pub const fn with_debounce_ms(mut self, milliseconds: u32) -> Self {
        self.timer.debounce = milliseconds;
        self
    }

    /// Sets when a press becomes long, or starts to repeat. The default is 500.
    #[must_use]
    pub const fn with_hold_ms(mut self, milliseconds: u32) -> Self {
        self.timer.long_press = milliseconds;
        self
    }

    /// Reads the pin. `now` is in milliseconds, and may wrap.
    pub fn poll(&mut self, now: u32) -> Result<Option<Key>, P::Error> {
        let is_down = self.pin.is_high()? == self.is_active_high;
        Ok(self.timer.update(is_down, now))
    }

    /// Whether the button is up and steady, so that polling can wait for an edge on the pin.
    pub const fn is_idle(&self) -> bool {
        !self.timer.is_down && self.timer.changing_since.is_none()
    }

    pub(super) const fn is_down(&self) -> bool {
        self.timer.is_down
    }

    /// Returns the pin.
    pub fn release(self) -> P {
        self.pin
    }
}

impl Timer {
    fn update(&mut self, is_down: bool, now: u32) -> Option<Key> {
        if is_down == self.is_down {
            self.changing_since = None;
            return if is_down { self.held(now) } else { None };
        }
        let edge = *self.changing_since.get_or_insert(now);
        if now.wrapping_sub(edge) < self.debounce {
            return None;
        }
        (self.is_down, self.changing_since) = (is_down, None);
        if is_down {
            self.pressed(now)
        } else {
            self.released(edge)
        }
    }

    fn pressed(&mut self, now: u32) -> Option<Key> {
        self.since = now;
        self.wait = match self.hold {
            Hold::Nothing => None,
            Hold::Repeats | Hold::Gives(_) | Hold::Lasts(_) => Some(self.long_press),
            Hold::Single => Some(self.long_press.saturating_mul(3)),
        };
        matches!(self.hold, Hold::Nothing | Hold::Repeats).then_some(self.key)
    }

    fn held(&mut self, now: u32) -> Option<Key> {
        let waited = self
            .wait
            .take_if(|wait| now.wrapping_sub(self.since) >= *wait)?;
        match self.hold {
            Hold::Nothing => None,
            Hold::Gives(key) => Some(key),
            Hold::Lasts(pad) => Some(Key::Held(pad)),
            Hold::Single => Some(Key::Back),
            Hold::Repeats => {
                self.since = now;
                self.wait = Some((waited - waited / 8).clamp(FASTEST_REPEAT_MS, FIRST_REPEAT_MS));
                Some(self.key)
            }
        }
    }

    fn released(&mut self, edge: u32) -> Option<Key> {
        let is_short = self.wait.take().is_some();
        match self.hold {
            Hold::Lasts(pad) if !is_short => Some(Key::Released(pad)),
            _ if !is_short => None,
            Hold::Nothing | Hold::Repeats => None,
            Hold::Single if edge.wrapping_sub(self.since) >= self.long_press => Some(Key::Ok),
            Hold::Single | Hold::Gives(_) | Hold::Lasts(_) => Some(self.key),
        }
    }
}
