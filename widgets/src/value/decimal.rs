use dianzhen_fonts::Text;

mod sealed {
    /// Maps a type's values to `u32` in order, so that one copy of the code serves all types.
    pub trait Ranked: Copy {
        /// The rank of zero.
        const ZERO: u32;

        fn rank(self) -> u32;

        fn from_rank(rank: u32) -> Self;
    }
}

/// The types of number that widgets show and edit: `u8`, `u16`, `u32`, `i8`, `i16` and `i32`.
pub trait Integer: sealed::Ranked {}

macro_rules! integers {
    ($zero:expr => $($integer:ty),*) => {$(
        impl Integer for $integer {}

        impl sealed::Ranked for $integer {
            const ZERO: u32 = $zero;

            #[inline]
            fn rank(self) -> u32 {
                self as u32 ^ Self::ZERO
            }

            #[inline]
            fn from_rank(rank: u32) -> Self {
                (rank ^ Self::ZERO) as Self
            }
        }
    )*};
}
integers!(0 => u8, u16, u32);
integers!(1 << 31 => i8, i16, i32);

/// An integer or fixed-point number as text. It takes far less flash than `format_args!`.
///
/// ```
/// use dianzhen_widgets::{Decimal, fonts::Text};
///
/// let mut text = String::new();
/// Decimal::new(-5).with_decimals(2).with_unit("V").for_each_chunk(&mut |chunk| text += chunk);
/// assert_eq!(text, "-0.05V");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Decimal<'a> {
    magnitude: u32,
    is_negative: bool,
    decimals: u8,
    digits: u8,
    unit: &'a str,
}

impl<'a> Decimal<'a> {
    /// A whole number.
    pub fn new<T: Integer>(value: T) -> Self {
        Self::of_rank(value.rank(), T::ZERO)
    }

    #[inline]
    pub(crate) fn of_rank(rank: u32, zero: u32) -> Self {
        Self {
            magnitude: rank.abs_diff(zero),
            is_negative: rank < zero,
            decimals: 0,
            digits: 0,
            unit: "",
        }
    }

    /// Puts this many of the digits after a decimal point: 235 with one decimal is 23.5.
    #[must_use]
    pub const fn with_decimals(mut self, decimals: u8) -> Self {
        self.decimals = decimals;
        self
    }

    /// Pads the number with zeros to this many digits.
    #[must_use]
    pub const fn with_digits(mut self, digits: u8) -> Self {
        self.digits = digits;
        self
    }

    /// Sets what follows the number.
    #[must_use]
    pub const fn with_unit(mut self, unit: &'a str) -> Self {
        self.unit = unit;
        self
    }
}

impl Text for Decimal<'_> {
    fn for_each_chunk(&self, f: &mut dyn FnMut(&str)) {
        if self.is_negative {
            f("-");
        }
        let decimals = u32::from(self.decimals);
        let mut places = (decimals + 1).max(self.digits.into());
        while shifted(self.magnitude, places) > 0 {
            places += 1;
        }
        for place in (0..places).rev() {
            if place + 1 == decimals {
                f(".");
            }
            let digit = (shifted(self.magnitude, place) % 10) as u8;
            f(char::from(b'0' + digit).encode_utf8(&mut [0; 4]));
        }
        f(self.unit);
    }
}

/// `number` without its last digits.
#[inline(never)]
fn shifted(number: u32, digits: u32) -> u32 {
    (0..digits).fold(number, |number, _| number / 10)
}

/// Text that a closure writes.
pub(crate) struct Written<F>(pub(crate) F);

impl<F: Fn(&mut dyn FnMut(&str))> Written<F> {
    /// Unlike the tuple constructor, this lets the compiler infer the closure's argument.
    #[inline]
    pub(crate) fn by(write: F) -> Self {
        Self(write)
    }
}

impl<F: Fn(&mut dyn FnMut(&str))> Text for Written<F> {
    fn for_each_chunk(&self, f: &mut dyn FnMut(&str)) {
        self.0(f);
    }
}
