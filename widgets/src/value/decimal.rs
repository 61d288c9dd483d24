use core::fmt;

use dianzhen_fonts::Text;
use heapless::String;

use super::numeric::Integer;
use super::text::{Written, pad};

/// Room for a sign, a point and the digits of any `u32`.
const CHUNK: usize = 12;

/// An integer or fixed-point number as text. It takes far less flash than `format_args!`, and
/// also works in it, with a width, an alignment and `+`.
///
/// ```
/// use dianzhen_widgets::{Decimal, fonts::Text};
///
/// let mut text = String::new();
/// Decimal::new(-5).with_decimals(2).with_unit("V").for_each_chunk(&mut |chunk| text += chunk);
/// assert_eq!(text, "-0.05V");
/// assert_eq!(format!("{:+6}", Decimal::new(235).with_decimals(1)), " +23.5");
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

    pub(crate) fn of_rank(rank: u32, zero: u32) -> Self {
        Self::of_magnitude(rank.abs_diff(zero), rank < zero)
    }

    pub(crate) fn of_magnitude(magnitude: u32, is_negative: bool) -> Self {
        Self {
            magnitude,
            is_negative,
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

    /// The number of digits.
    pub(crate) fn places(&self) -> u32 {
        self.split_into(&mut [0; 10])
    }

    /// Puts the digits in `digits`, the last first, and returns how many are shown.
    fn split_into(&self, digits: &mut [u8; 10]) -> u32 {
        let (mut count, mut rest) = (0, self.magnitude);
        while rest > 0
            && let Some(digit) = digits.get_mut(count)
        {
            (*digit, count, rest) = ((rest % 10) as u8, count + 1, rest / 10);
        }
        (count as u32).max((u32::from(self.decimals) + 1).max(self.digits.into()))
    }
}

impl Text for Decimal<'_> {
    fn for_each_chunk(&self, f: &mut dyn FnMut(&str)) {
        // Gathered, since each chunk is measured and drawn on its own.
        let (mut chunk, mut digits) = (String::<CHUNK, u8>::new(), [0; 10]);
        if self.is_negative {
            _ = chunk.push('-');
        }
        for place in (0..self.split_into(&mut digits)).rev() {
            if chunk.len() + 2 > CHUNK {
                f(&chunk);
                chunk.clear();
            }
            if place + 1 == self.decimals.into() {
                _ = chunk.push('.');
            }
            let digit = digits.get(place as usize).map_or(0, |digit| digit & 0xf);
            _ = chunk.push((b'0' + digit).into());
        }
        f(&chunk);
        if !self.unit.is_empty() {
            f(self.unit);
        }
    }
}

impl fmt::Display for Decimal<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let has_plus = f.sign_plus() && !self.is_negative;
        let mut number = *self;
        if f.sign_aware_zero_pad() {
            let marks = [has_plus, self.is_negative, self.decimals > 0].map(usize::from);
            let others = marks.iter().sum::<usize>() + self.unit.chars().count();
            let digits = f.width().unwrap_or(0).saturating_sub(others);
            number.digits = number.digits.max(digits.try_into().unwrap_or(u8::MAX));
        }
        let text = Written::by(|f| {
            f(if has_plus { "+" } else { "" });
            number.for_each_chunk(f);
        });
        pad(&text, fmt::Alignment::Right, f)
    }
}
