use core::{fmt, ops::RangeInclusive, ptr};

use dianzhen_fonts::Text;

use super::digits::BY_DIGIT;
use super::number_cell::show_draft;
use super::pace::ACCELERATED;
use super::scale::{Optional, Scale, ShowDraft, Style, Values};
use super::typed;
use crate::value::numeric::Numeric;

/// The range, step and look of a number in a row or a field. A plain range converts into one.
///
/// ```
/// use dianzhen_widgets::{Number, Ui};
///
/// // -20.0℃ to 85.0℃ in halves, kept in tenths.
/// const CELSIUS: Number<i16> = Number::new(-200..=850).with_step(5).with_decimals(1).with_unit("℃");
///
/// fn view(ui: &mut Ui<'_>, limit: &mut i16) {
///     ui.menu("报警", |m| {
///         m.number("上限", limit, CELSIUS);
///     });
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Number<T> {
    min: T,
    max: T,
    style: Style,
    formatter: Option<Formatter<T>>,
}

type Format<T> = fn(T, &mut fmt::Formatter<'_>) -> fmt::Result;
type Write<T> = fn(Format<T>, T, &mut dyn FnMut(&str));

#[derive(Clone, Copy, Debug)]
struct Formatter<T> {
    format: Format<T>,
    /// A pointer, so that a program with no formatter links nothing of `core::fmt`.
    write: Write<T>,
}

impl<T> PartialEq for Formatter<T> {
    fn eq(&self, other: &Self) -> bool {
        ptr::fn_addr_eq(self.format, other.format)
    }
}

impl<T> Eq for Formatter<T> {}

fn write_formatted<T: Copy>(format: Format<T>, value: T, f: &mut dyn FnMut(&str)) {
    struct Formatted<T>(Format<T>, T);

    impl<T: Copy> fmt::Display for Formatted<T> {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            self.0(self.1, f)
        }
    }

    format_args!("{}", Formatted(format, value)).for_each_chunk(f);
}

impl<T: Numeric> Number<T> {
    /// A number in `range`, in steps of 1. A range that ends before it starts holds only its start.
    pub const fn new(range: RangeInclusive<T>) -> Self {
        Self {
            min: *range.start(),
            max: *range.end(),
            style: Style {
                decimals: T::DECIMALS,
                ..Style::PLAIN
            },
            formatter: None,
        }
    }

    /// Sets the step. Steps count from the start of the range, and its end is always reached.
    /// For an `f32` it counts in units of the last decimal: 5 with one decimal is 0.5.
    #[must_use]
    pub const fn with_step(mut self, step: u32) -> Self {
        self.style.step = step;
        self
    }

    /// Shows this many of the digits after a decimal point: 235 with one decimal is 23.5. An `f32`
    /// is rounded to this many, and has one by default.
    #[must_use]
    pub const fn with_decimals(mut self, decimals: u8) -> Self {
        self.style.decimals = decimals;
        self
    }

    /// Sets what follows the number.
    #[must_use]
    pub const fn with_unit(mut self, unit: &'static str) -> Self {
        self.style.unit = unit;
        self
    }

    /// Writes values in a way of your own, unit included. While a number is typed or edited
    /// [by digit](Self::by_digit), it is shown plain.
    ///
    /// ```
    /// use dianzhen_widgets::Number;
    ///
    /// const DELAY: Number<u16> = Number::new(0..=600).with_formatter(|seconds, f| match seconds {
    ///     0 => f.write_str("关闭"),
    ///     _ => write!(f, "{}分{}秒", seconds / 60, seconds % 60),
    /// });
    /// ```
    #[must_use]
    pub const fn with_formatter(
        mut self,
        format: fn(T, &mut fmt::Formatter<'_>) -> fmt::Result,
    ) -> Self {
        self.formatter = Some(Formatter {
            format,
            write: write_formatted,
        });
        self
    }

    /// Writes the value at each step, for a preview. Every way out but `Ok` puts back what the
    /// application last had there, unless the row has gone.
    #[must_use]
    pub const fn live(mut self) -> Self {
        self.style.is_live = true;
        self
    }

    /// Edits the number in its row, not on a page of its own. A field always does.
    #[must_use]
    pub const fn in_place(mut self) -> Self {
        self.style.in_place = Some(Optional(show_draft));
        self
    }

    /// Lets a keypad type the number, with `Digit`, `Point`, `Sign` and `Delete`. The first of these
    /// also opens the edit. `Ok` confirms a number that is in range and on a step; any other it only
    /// turns into one that is, for the user to see.
    #[must_use]
    pub const fn with_keypad(mut self) -> Self {
        self.style.keypad = Some(Optional(typed::press));
        self
    }

    pub(crate) fn has_keypad(&self) -> bool {
        self.style.keypad.is_some()
    }

    /// Edits the number in place, and draws the draft in this way.
    pub(crate) fn drawn_by(mut self, show: ShowDraft) -> Self {
        self.style.in_place = Some(Optional(show));
        self
    }

    /// Edits one digit at a time, with carry, in place of being [accelerated](Self::accelerated).
    /// `Left` and `Right` choose the digit. `Ok` goes on to the next, and confirms at the last.
    #[must_use]
    pub const fn by_digit(mut self) -> Self {
        self.style.manner = &BY_DIGIT;
        self
    }

    /// Takes 2, 5, 10 and more steps at once while keys come less than 130 ms apart, up to a
    /// twentieth of the range. The value is not rounded to the larger step.
    #[must_use]
    pub const fn accelerated(mut self) -> Self {
        self.style.manner = &ACCELERATED;
        self
    }

    /// Runs `edit` on the bits of `value`, and writes them back only if it has changed them.
    pub(crate) fn erase<R>(
        &self,
        value: &mut T,
        edit: impl FnOnce(&mut u32, &Scale<'_>) -> R,
    ) -> R {
        let (min, max) = T::ranks(self.min, self.max, self.style.decimals);
        let scale = Scale {
            min,
            max: max.max(min),
            zero: T::ZERO,
            style: &self.style,
            values: self,
        };
        let mut bits = value.bits();
        let result = edit(&mut bits, &scale);
        if bits != value.bits() {
            *value = T::from_bits(bits);
        }
        result
    }
}

impl<T: Numeric> Values for Number<T> {
    fn rank_of(&self, bits: u32) -> u32 {
        T::rank_of(bits, self.style.decimals)
    }

    fn bits_of(&self, rank: u32) -> u32 {
        T::bits_of(rank, self.style.decimals)
    }

    fn write(&self, rank: u32, f: &mut dyn FnMut(&str)) -> bool {
        let value = T::from_bits(self.bits_of(rank));
        let write = |Formatter { format, write }| write(format, value, f);
        self.formatter.map(write).is_some()
    }
}

impl<T: Numeric> From<RangeInclusive<T>> for Number<T> {
    fn from(range: RangeInclusive<T>) -> Self {
        Self::new(range)
    }
}
