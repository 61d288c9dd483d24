use core::fmt;

use super::text::pad;

/// A time of day, for [`Menu::time`](crate::Menu::time).
///
/// ```
/// assert_eq!(dianzhen_widgets::Time::new(7, 5, 0).to_string(), "07:05:00");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Time {
    /// 0 to 23.
    pub hour: u8,
    /// 0 to 59.
    pub minute: u8,
    /// 0 to 59.
    pub second: u8,
}

impl Time {
    /// The time with these fields.
    pub const fn new(hour: u8, minute: u8, second: u8) -> Self {
        Self {
            hour,
            minute,
            second,
        }
    }
}

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            hour,
            minute,
            second,
        } = self;
        pad(
            &format_args!("{hour:02}:{minute:02}:{second:02}"),
            fmt::Alignment::Left,
            f,
        )
    }
}

/// A day, for [`Menu::date`](crate::Menu::date). The default is the first of January 2000.
///
/// ```
/// assert_eq!(dianzhen_widgets::Date::new(2028, 2, 29).to_string(), "2028-02-29");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Date {
    /// 2000 to 2099, as in most real-time clocks.
    pub year: u16,
    /// 1 to 12.
    pub month: u8,
    /// 1 to the length of the month.
    pub day: u8,
}

impl Date {
    /// The date with these fields.
    pub const fn new(year: u16, month: u8, day: u8) -> Self {
        Self { year, month, day }
    }
}

impl Default for Date {
    fn default() -> Self {
        Self::new(2000, 1, 1)
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { year, month, day } = self;
        pad(
            &format_args!("{year:04}-{month:02}-{day:02}"),
            fmt::Alignment::Left,
            f,
        )
    }
}

/// Every fourth year from 2000 to 2099 is a leap year.
pub(crate) fn days_in_month(year: u16, month: u16) -> u16 {
    match month {
        2 => 28 + u16::from(year.is_multiple_of(4)),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}
