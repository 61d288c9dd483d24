//! The controllers. They do no I/O: each writes its commands into a [`Script`].

mod script;
pub(crate) mod ssd1309;
mod st75256;
mod st756x;
mod stage;

use dianzhen_core::Run;
pub(crate) use script::Script;
pub(crate) use stage::{Stage, Stages};

use crate::{Panel, settings::Settings};

/// A display controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Chip {
    /// Sitronix ST75256: LCD, up to 256x160, mono or four levels of gray.
    St75256,
    /// Sitronix ST7565S and ST7565R: LCD, up to 132x64.
    St7565,
    /// Sitronix ST7567: LCD, up to 132x64.
    St7567,
    /// Solomon Systech SSD1309: OLED, up to 128x64.
    Ssd1309,
}

impl Chip {
    pub(crate) const fn protocol(self) -> &'static Protocol {
        match self {
            Self::St75256 => &st75256::PROTOCOL,
            Self::St7565 | Self::St7567 => &st756x::PROTOCOL,
            Self::Ssd1309 => &ssd1309::PROTOCOL,
        }
    }
}

/// All that the rest of the crate knows about a chip.
#[derive(Debug)]
pub(crate) struct Protocol {
    /// Writes the commands of one stage; none if the chip has no use for it.
    pub(crate) stage: fn(Stage, &Context<'_>, &mut Script),
    /// Points the chip at a run of its RAM.
    pub(crate) address: fn(Run, Access, &mut Script),
    /// The columns of RAM.
    pub(crate) columns: u16,
    /// The lines of RAM that the start line runs through.
    pub(crate) lines: u8,
    /// The pages of RAM in mono and in gray.
    pub(crate) pages: [u8; 2],
    /// The page address of the picture's first page.
    pub(crate) first_page: fn(&Context<'_>) -> usize,
    /// The bytes and the extra transfers that it takes to start another run in the same page.
    pub(crate) readdress: (u8, u8),
    /// How long to hold reset low, and to wait after it, in milliseconds.
    pub(crate) reset_ms: (u8, u8),
    pub(crate) min_contrast: u16,
    pub(crate) max_contrast: u16,
    pub(crate) max_bias: u8,
    pub(crate) has_i2c: bool,
    /// Whether a status byte says that the display is on.
    pub(crate) is_on: fn(u8) -> bool,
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
    pub(crate) panel: &'a Panel,
    pub(crate) settings: &'a Settings,
    /// Whether the chip has just been reset.
    pub(crate) cold: bool,
}

impl Context<'_> {
    #[inline]
    fn columns_reversed(&self) -> bool {
        self.panel.columns_reversed() != self.settings.flips.is_horizontal()
    }

    #[inline]
    fn rows_reversed(&self) -> bool {
        self.panel.rows_reversed() != self.settings.flips.is_vertical()
    }

    /// The start line that shows the picture unmoved.
    #[inline]
    fn home_line(&self) -> u8 {
        match self.settings.flips.is_vertical() {
            true => self.panel.flipped_start_line(),
            false => self.panel.start_line(),
        }
    }

    /// The start line of a chip with 64 lines.
    #[inline]
    fn start_line_of_64(&self) -> u8 {
        self.home_line().wrapping_add(self.settings.start_line) % 64
    }

    /// The column address of the picture's first column.
    #[inline(never)]
    pub(crate) fn first_column(&self) -> usize {
        let offset = usize::from(self.panel.column_offset());
        let far_edge = offset + self.panel.size().width as usize;
        match self.settings.flips.is_horizontal() {
            true => usize::from(self.panel.protocol.columns).saturating_sub(far_edge),
            false => offset,
        }
    }

    #[inline]
    pub(crate) fn ram_pages(&self) -> usize {
        let [mono, gray] = self.panel.protocol.pages;
        match self.panel.depth() {
            dianzhen_core::Depth::Mono => mono.into(),
            dianzhen_core::Depth::Gray => gray.into(),
        }
    }
}

/// The page addressing that the ST7565, ST7567 and SSD1309 share. It is the same for reading.
fn address_by_page(run: Run, access: Access, script: &mut Script) {
    const PAGE: u8 = 0xb0;
    const COLUMN_HIGH: u8 = 0x10;
    const COLUMN_LOW: u8 = 0x00;

    let (page, column) = (run.page as u8 & 0x0f, run.column as u8);
    script.set_commands([
        COLUMN_HIGH | column >> 4,
        COLUMN_LOW | column & 0x0f,
        PAGE | page,
    ]);
    if access == Access::WriteSamePage {
        script.drop_last();
    }
}
