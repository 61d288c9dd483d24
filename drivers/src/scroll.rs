use core::ops::Range;

use crate::{
    chip::ssd1309,
    error::{ConfigError, require},
    panel::Panel,
    settings::{Band, ScrollSetup},
};

/// Which way the SSD1309 moves the picture sideways.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum ScrollDirection {
    /// To the left.
    Left,
    /// To the right.
    Right,
}

/// How many frames pass between two steps of a [`Scroll`]. A frame is about 10 ms.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ScrollInterval {
    /// A step in every frame.
    Frames1 = 7,
    /// Every 2 frames.
    Frames2 = 4,
    /// Every 3 frames.
    Frames3 = 5,
    /// Every 4 frames.
    Frames4 = 6,
    /// Every 5 frames.
    Frames5 = 0,
    /// Every 64 frames.
    Frames64 = 1,
    /// Every 128 frames.
    Frames128 = 2,
    /// Every 256 frames.
    Frames256 = 3,
}

/// A movement that the SSD1309 keeps up on its own; see
/// [`Display::set_scroll`](crate::Display::set_scroll).
///
/// Pages, columns and rows are those of the picture at 0 or 180 degrees. The datasheet gives
/// direction and columns by the chip's outputs, whichever way they are mapped, and the driver
/// follows it. That is unconfirmed on real glass.
///
/// ```
/// use dianzhen_drivers::{Scroll, ScrollDirection, ScrollInterval};
///
/// const TICKER: Scroll = Scroll::horizontal(ScrollDirection::Left)
///     .with_pages(6..8)
///     .with_interval(ScrollInterval::Frames2);
/// const CREDITS: Scroll = Scroll::vertical(1).with_rows(16..64);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Scroll {
    sideways: Option<ScrollDirection>,
    rows_per_step: u8,
    interval: ScrollInterval,
    pages: Option<Range<u8>>,
    columns: Option<Range<u8>>,
    rows: Option<Range<u8>>,
}

impl Scroll {
    /// Moves the whole picture sideways, by a column every 5 frames.
    pub const fn horizontal(direction: ScrollDirection) -> Self {
        Self::diagonal(direction, 0)
    }

    /// Moves the whole picture up, by `rows_per_step` every 5 frames.
    pub const fn vertical(rows_per_step: u8) -> Self {
        Self {
            sideways: None,
            rows_per_step,
            interval: ScrollInterval::Frames5,
            pages: None,
            columns: None,
            rows: None,
        }
    }

    /// Both at once.
    pub const fn diagonal(direction: ScrollDirection, rows_per_step: u8) -> Self {
        Self {
            sideways: Some(direction),
            ..Self::vertical(rows_per_step)
        }
    }

    /// Sets the speed.
    #[must_use]
    pub const fn with_interval(mut self, interval: ScrollInterval) -> Self {
        self.interval = interval;
        self
    }

    /// Moves only these pages, of eight rows each, sideways.
    #[must_use]
    pub const fn with_pages(mut self, pages: Range<u8>) -> Self {
        self.pages = Some(pages);
        self
    }

    /// Moves only these columns sideways.
    #[must_use]
    pub const fn with_columns(mut self, columns: Range<u8>) -> Self {
        self.columns = Some(columns);
        self
    }

    /// Moves only these rows up. They must be more than the rows of one step.
    #[must_use]
    pub const fn with_rows(mut self, rows: Range<u8>) -> Self {
        self.rows = Some(rows);
        self
    }

    /// The commands that set this movement up.
    pub(crate) fn setup(&self, panel: &Panel) -> Result<ScrollSetup, ConfigError> {
        let size = panel.size();
        let band = |range: &Option<Range<u8>>, len: u32| {
            Band::within(range.clone().unwrap_or(0..len as u8), len)
        };
        let rows = band(&self.rows, size.height)?;
        require(
            self.rows_per_step <= rows.last() - rows.first,
            ConfigError::Area,
        )?;
        Ok(ssd1309::scroll_setup(
            &panel.glass,
            self.sideways.map(|way| way == ScrollDirection::Left),
            self.rows_per_step,
            self.interval as u8,
            [
                band(&self.pages, size.height / 8)?,
                band(&self.columns, size.width)?,
                rows,
            ],
        ))
    }
}
