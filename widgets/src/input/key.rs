/// What the user pressed or turned. The helpers in [`input`](crate::input) make keys from pins.
///
/// A menu needs only `Ok`, a way to go back, and one of: `Up` and `Down`; `Next` and `Previous`;
/// `Cycle`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Key {
    /// The row above; a greater value.
    Up,
    /// The row below; a smaller value.
    Down,
    /// Leaves a page; a smaller value; the field, icon or character to the left.
    Left,
    /// Opens a page; a greater value; the field, icon or character to the right.
    Right,
    /// Acts on the selected row; confirms an edit.
    Ok,
    /// Leaves a page; cancels an edit.
    Back,
    /// A clockwise step of an encoder: the next row; a greater value.
    Next,
    /// An anticlockwise step of an encoder: the previous row; a smaller value.
    Previous,
    /// `Next` for a device with one button: it always starts over after the end.
    Cycle,
    /// The key under one of the [soft keys](crate::Ui::soft_keys), counted from 0 at the left.
    Soft(u8),
    /// A keypad's digit, 0 to 9.
    Digit(u8),
    /// A keypad's decimal point; the next part of an address or a time.
    Point,
    /// A keypad's change of sign.
    Sign,
    /// Takes back the last digit or character that was typed.
    Delete,
    /// The button has been down for the time of a long press. It comes once.
    Held(Pad),
    /// The button that was [`Held`](Self::Held) has been let go.
    Released(Pad),
    /// Two buttons were pressed together. [`Key::chord`] makes one.
    #[non_exhaustive]
    Chord {
        /// The one that comes first in [`Pad`].
        first: Pad,
        /// The other.
        second: Pad,
    },
}

impl Key {
    /// The chord of two buttons, in either order.
    pub const fn chord(one: Pad, other: Pad) -> Self {
        let (first, second) = match one.rank() <= other.rank() {
            true => (one, other),
            false => (other, one),
        };
        Self::Chord { first, second }
    }

    /// Whether no stock widget has a use for it, so that even editors and dialogs pass it on.
    pub(crate) fn is_for_the_application(self) -> bool {
        matches!(
            self,
            Self::Soft(_) | Self::Held(_) | Self::Released(_) | Self::Chord { .. }
        )
    }

    /// Whether it only ever moves the cursor of a menu.
    pub(crate) fn is_step(self) -> bool {
        matches!(
            self,
            Self::Up | Self::Down | Self::Next | Self::Previous | Self::Cycle
        )
    }

    /// Whether it makes a value greater or smaller.
    pub(crate) fn is_increase(self) -> Option<bool> {
        match self {
            Self::Up | Self::Right | Self::Next | Self::Cycle => Some(true),
            Self::Down | Self::Left | Self::Previous => Some(false),
            _ => None,
        }
    }

    pub(crate) fn is_typing(self) -> bool {
        matches!(self, Self::Digit(_) | Self::Point | Self::Sign)
    }

    /// The character that a key of a keypad types.
    pub(crate) fn typed(self) -> Option<u8> {
        match self {
            Self::Digit(digit @ 0..=9) => Some(b'0' + digit),
            Self::Point => Some(b'.'),
            Self::Sign => Some(b'-'),
            _ => None,
        }
    }
}

/// A button that can be held, or be part of a chord. It is named after the [`Key`] that it gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Pad {
    /// The button of [`Key::Up`].
    Up,
    /// The button of [`Key::Down`].
    Down,
    /// The button of [`Key::Left`].
    Left,
    /// The button of [`Key::Right`].
    Right,
    /// The button of [`Key::Ok`].
    Ok,
    /// The button of [`Key::Back`].
    Back,
    /// The button of a [`Key::Soft`].
    Soft(u8),
}

impl Pad {
    const fn rank(self) -> u16 {
        match self {
            Self::Up => 0,
            Self::Down => 1,
            Self::Left => 2,
            Self::Right => 3,
            Self::Ok => 4,
            Self::Back => 5,
            Self::Soft(index) => 6 + index as u16,
        }
    }
}
