//! The settings that only one chip has.

use core::{num::NonZeroU8, ops::Range};

use dianzhen_core::Depth;

use super::shell::Display;
use crate::{
    chip::{
        Chip,
        stage::{Stage, Stages},
    },
    error::{ConfigError, require},
    model::{Framed, Model},
    scroll::Scroll,
    settings::{Band, Indicator},
};

/// On a [`Module`](crate::Module) with another chip, a call to one of these does not compile.
/// On an [`AnyPanel`](crate::AnyPanel) it returns [`ConfigError::Unsupported`].
///
/// ```compile_fail,E0080
/// use dianzhen_drivers::{Display, Indicator, Jlx12848g, NoReset, bus::Spi};
/// # struct Hal;
/// # impl embedded_hal::spi::ErrorType for Hal { type Error = core::convert::Infallible; }
/// # let (spi, a0, delay) = (Hal, NoReset, ());
///
/// let mut st7567 = Display::new(Jlx12848g, Spi::new(spi, a0), NoReset, delay);
/// let _ = st7567.set_indicator(Indicator::On);
/// ```
impl<M: Model, B, R, D> Display<M, B, R, D> {
    /// ST75256 in gray: sets how dark the two middle shades are, from 0 to 31. They start at
    /// 12 and 18.
    pub fn set_gray_levels(&mut self, light: u8, dark: u8) -> Result<(), ConfigError> {
        self.require_chip::<{ Chip::St75256 as u8 }>()?;
        require(self.panel().depth() == Depth::Gray, ConfigError::NoGray)?;
        require(light < 32 && dark < 32, ConfigError::GrayLevel)?;
        let stages = const { Stages::of(&[Stage::GrayLevels]) };
        let levels = [light, dark].map(|level| NonZeroU8::MIN.saturating_add(level));
        self.change(|s| &mut s.gray_levels, Some(levels), stages);
        Ok(())
    }

    /// ST75256: has [`set_start_line`](Self::set_start_line) move only these rows of the picture
    /// (columns, after a quarter turn), or with `None` all of it.
    pub fn set_scroll_area(&mut self, lines: Option<Range<u8>>) -> Result<(), ConfigError> {
        let band = self.band_of_lines(lines)?;
        let stages = const { Stages::of(&[Stage::ScrollArea, Stage::StartLine]) };
        self.change(|s| &mut s.scroll_area, band, stages);
        Ok(())
    }

    /// ST75256: saves power by driving only these rows (columns, after a quarter turn), or with
    /// `None` all again. The contrast may need another value meanwhile.
    pub fn set_partial_display(&mut self, lines: Option<Range<u8>>) -> Result<(), ConfigError> {
        let band = self.band_of_lines(lines)?;
        self.change(|s| &mut s.partial, band, Stages::MODE);
        Ok(())
    }

    /// ST7565: sets the static indicator, on glass that has one. It is off during sleep.
    pub fn set_indicator(&mut self, indicator: Indicator) -> Result<(), ConfigError> {
        self.require_chip::<{ Chip::St7565 as u8 }>()?;
        self.change(|s| &mut s.indicator, indicator, Stages::SHOW);
        Ok(())
    }

    /// SSD1309: keeps the chip deaf to noise on its bus between flushes. A flush that has
    /// something to send opens the lock and closes it again.
    pub fn set_command_lock(&mut self, locked: bool) -> Result<(), ConfigError> {
        self.require_chip::<{ Chip::Ssd1309 as u8 }>()?;
        self.change(
            |s| &mut s.locked,
            locked,
            const { Stages::of(&[Stage::Unlock, Stage::Lock]) },
        );
        Ok(())
    }

    fn band_of_lines(&self, lines: Option<Range<u8>>) -> Result<Option<Band>, ConfigError> {
        self.require_chip::<{ Chip::St75256 as u8 }>()?;
        let height = self.panel().size().height;
        lines.map(|lines| Band::within(lines, height)).transpose()
    }

    fn require_chip<const CHIP: u8>(&self) -> Result<(), ConfigError> {
        const {
            if let Some(panel) = M::FIXED {
                assert!(
                    panel.chip() as u8 == CHIP,
                    "the module's chip does not have this feature"
                );
            }
        }
        require(self.panel().chip() as u8 == CHIP, ConfigError::Unsupported)
    }
}

impl<M: Framed, B, R, D> Display<M, B, R, D> {
    /// SSD1309: starts a movement that the chip keeps up on its own, or with `None` stops it and
    /// puts the picture back.
    ///
    /// The chip's RAM is closed while it scrolls. A flush that has pixels to send stops it,
    /// rewrites the whole picture, and starts it from the beginning, which takes a frame.
    pub fn set_scroll(&mut self, scroll: Option<Scroll>) -> Result<(), ConfigError> {
        self.require_chip::<{ Chip::Ssd1309 as u8 }>()?;
        let setup = scroll
            .map(|scroll| scroll.setup(self.panel()))
            .transpose()?;
        self.change(|s| &mut s.scroll, setup, Stages::NEW_SCROLL);
        Ok(())
    }
}
