//! What a chip's file provides, and what it is given.

use dianzhen_core::{Depth, Run};

use super::{script::Script, stage::Stage};
use crate::{glass::Glass, settings::Settings};

/// All that the rest of the crate knows about a chip.
#[derive(Debug)]
pub(crate) struct Protocol {
    /// Writes the commands of one stage; none if the chip has no use for it.
    pub(crate) stage: fn(Stage, &Context<'_>, &mut Script),
    /// Points the chip at a run of its RAM.
    pub(crate) address: fn(Run, Access, &mut Script),
    /// The page and column address of the picture's first byte.
    pub(crate) origin: fn(&Context<'_>) -> (usize, usize),
    /// The columns of RAM.
    pub(crate) columns: u16,
    /// The lines of RAM.
    pub(crate) lines: u8,
    /// The pages of RAM in mono, and in gray if it has that.
    pub(crate) pages: [u8; 2],
    pub(crate) layout: Layout,
    /// The fewest rows that it can drive.
    pub(crate) min_rows: u8,
    /// The bytes and the extra transfers that it takes to start another run in the same page.
    pub(crate) readdress: (u8, u8),
    /// How long to hold reset low, and to wait after it, in milliseconds.
    pub(crate) reset_ms: (u8, u8),
    pub(crate) min_contrast: u16,
    pub(crate) max_contrast: u16,
    /// The limit of an LCD voltage that a resistor ratio and the contrast make together.
    pub(crate) max_decivolts: Option<u8>,
    pub(crate) max_bias: u8,
    pub(crate) has_i2c: bool,
    /// The bit of the status byte that tells whether the display is on, and its value if so.
    pub(crate) status_on: (u8, bool),
}

impl Protocol {
    pub(crate) fn pages_at(&self, depth: Depth) -> u8 {
        match (depth, self.pages) {
            (Depth::Mono, [pages, _]) | (Depth::Gray, [_, pages]) => pages,
        }
    }
}

/// How a chip brings the picture to glass that does not use all of its outputs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Layout {
    /// By writing to later pages. The duty covers the row offset and the glass.
    ByPage,
    /// By the start line. Pins set the duty, which covers the row offset and the glass.
    ByStartLine,
    /// By shifting the scan, whose duty need only cover the glass.
    ByShift,
    /// Rows by page. It is the columns that are scanned, shifted and counted by the duty.
    Sideways,
}

/// What a run of RAM is addressed for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Access {
    Write,
    /// A write to the page that was addressed last.
    WriteSamePage,
    Read,
}

/// What a chip needs to know to write its commands.
#[derive(Debug)]
pub(crate) struct Context<'a> {
    pub(crate) glass: &'a Glass,
    pub(crate) settings: &'a Settings,
    /// Whether the chip has just been reset.
    pub(crate) cold: bool,
}

impl Context<'_> {
    pub(super) fn columns_reversed(&self) -> bool {
        self.glass.columns_reversed != self.settings.flips.is_horizontal()
    }

    pub(super) fn rows_reversed(&self) -> bool {
        self.glass.rows_reversed != self.settings.flips.is_vertical()
    }

    /// Whether an OLED should be lit. Display off is its sleep.
    pub(super) fn is_lit(&self) -> bool {
        !self.settings.off && !self.settings.is_asleep()
    }

    /// The start line that shows the picture unmoved.
    pub(super) fn home_line(&self) -> u8 {
        match self.settings.flips.is_vertical() {
            true => self.glass.flipped_start_line,
            false => self.glass.start_line,
        }
    }

    /// The start line of a chip with 64 lines.
    pub(super) fn start_line_of_64(&self) -> u8 {
        self.home_line().wrapping_add(self.settings.start_line) % 64
    }

    /// What to add to the scan of 64 lines, for its first line to land on the glass's first row.
    pub(super) fn row_shift(&self) -> u8 {
        let glass = self.glass;
        let shift = match self.rows_reversed() {
            true => (glass.row_offset + glass.height as u8).wrapping_sub(glass.duty),
            false => glass.row_offset.wrapping_neg(),
        };
        shift % 64
    }

    /// The column address of the picture's first column, in a RAM of `columns`.
    pub(super) fn first_column(&self, columns: u16) -> usize {
        let offset = usize::from(self.glass.column_offset);
        match self.settings.flips.is_horizontal() {
            true => usize::from(columns).saturating_sub(offset + usize::from(self.glass.width)),
            false => offset,
        }
    }

    /// The address of the picture's first page, on a chip that reverses its rows by reversing
    /// its `pages`.
    pub(super) fn first_page(&self, pages: u8) -> usize {
        let format = self.glass.format(false);
        let offset = usize::from(self.glass.row_offset) * self.glass.depth.bits() as usize / 8;
        match self.rows_reversed() {
            true => usize::from(pages).saturating_sub(offset + format.pages()),
            false => offset,
        }
    }
}

/// The page addressing that all but the ST75256 share. It is the same for reading.
pub(super) fn address_by_page(run: Run, access: Access, script: &mut Script) {
    const PAGE: u8 = 0xb0;
    const COLUMN_HIGH: u8 = 0x10;
    const COLUMN_LOW: u8 = 0x00;

    let (page, column) = (run.page as u8 & 0x0f, run.column as u8);
    let (high, low) = (COLUMN_HIGH | column >> 4, COLUMN_LOW | column & 0x0f);
    match access {
        Access::WriteSamePage => script.set([high, low], 0),
        _ => script.set([high, low, PAGE | page], 0),
    }
}
