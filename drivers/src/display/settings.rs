//! The settings that every chip has.

use core::num::NonZeroU16;

use dianzhen_core::Depth;

use super::shell::Display;
use crate::{
    chip::stage::{Stage, Stages},
    error::{ConfigError, require},
    model::Model,
    settings::{Mirror, Rotation, Settings, Sleep},
};

/// Which lines show the picture depends on which way up it is, so those settings go again too.
const REORIENT: Stages = Stages::of(&[
    Stage::Orientation,
    Stage::ScrollArea,
    Stage::StartLine,
    Stage::Repaint,
    Stage::Show,
]);

/// Settings take effect at the next flush. Setting the present value again sends nothing.
impl<M: Model, B, R, D> Display<M, B, R, D> {
    /// Turns the picture. If that exchanges width and height, the picture is cleared.
    pub fn set_rotation(&mut self, rotation: Rotation) {
        let old = self.rotation();
        if old != rotation {
            if old.is_quarter() != rotation.is_quarter() {
                self.memory.0.as_mut().fill(0);
            }
            self.engine.set_rotation(rotation);
            self.engine.request(REORIENT);
        }
    }

    /// How the picture is turned.
    #[inline]
    pub fn rotation(&self) -> Rotation {
        self.engine.settings.rotation
    }

    /// Mirrors the picture, as for viewing it in a mirror or through the back of the glass.
    pub fn set_mirror(&mut self, mirror: Mirror) {
        self.change(|s| &mut s.mirror, mirror, REORIENT);
        self.engine.settings.update_flips();
    }

    /// Sets the contrast of an LCD or the brightness of an OLED, on one scale for all chips:
    /// 0 is the faintest, and 255 is the module's limit. It starts at
    /// [`Panel::contrast`](crate::Panel::contrast).
    pub fn set_contrast(&mut self, level: u8) {
        self.change_contrast(self.panel().raw_contrast_at(level));
    }

    /// Sets the contrast in the chip's own unit; see
    /// [`Panel::with_raw_contrast`](crate::Panel::with_raw_contrast).
    ///
    /// # Errors
    ///
    /// [`ConfigError::Contrast`] above the module's limit or below the chip's.
    pub fn set_raw_contrast(&mut self, raw: u16) -> Result<(), ConfigError> {
        require(self.panel().allows_contrast(raw), ConfigError::Contrast)?;
        self.change_contrast(raw);
        Ok(())
    }

    /// The contrast in the chip's own unit.
    pub fn raw_contrast(&self) -> u16 {
        self.engine.settings.raw_contrast(&self.panel().glass)
    }

    /// Shows the negative of the picture.
    pub fn set_inverse(&mut self, inverse: bool) {
        self.change(
            |s| &mut s.inverse,
            inverse,
            const { Stages::of(&[Stage::Inverse]) },
        );
    }

    /// Shows full ink everywhere, and keeps the picture for later.
    ///
    /// # Errors
    ///
    /// [`ConfigError::AllOnInGray`] on a gray panel.
    pub fn set_all_on(&mut self, all_on: bool) -> Result<(), ConfigError> {
        require(
            !all_on || self.panel().depth() == Depth::Mono,
            ConfigError::AllOnInGray,
        )?;
        self.change(|s| &mut s.all_on, all_on, Stages::MODE);
        Ok(())
    }

    /// Shows the picture, as at first, or blanks the glass with the chip still running.
    pub fn set_display_on(&mut self, on: bool) {
        self.change(|s| &mut s.off, !on, Stages::ON_OR_OFF);
    }

    /// Blanks the glass and saves power, or wakes the chip. The picture is kept, and can be
    /// changed meanwhile. The flush that wakes an ST75256 waits for 10 ms, an SH1107 for 100 ms
    /// and an SH1106 for 150 ms.
    pub fn set_sleep(&mut self, asleep: bool) {
        self.engine.set_sleep(match asleep {
            true => Sleep::ForApplication,
            false => Sleep::Awake,
        });
    }

    /// Moves the picture up by `lines` (to the left, after a quarter turn) without sending it.
    ///
    /// It wraps around the chip's RAM, of 64 lines or of 162 on the ST75256, and the lines beyond
    /// the glass are blank. It wraps within the [scroll area](Self::set_scroll_area) if one is set.
    /// While an SSD1309 scrolls, it wraps at the number of rows that do.
    ///
    /// An SH1107 moves the picture the other way: to the left, around its 128 columns.
    pub fn set_start_line(&mut self, lines: u8) {
        let stages = match self.engine.settings.scroll {
            Some(_) => Stages::NEW_SCROLL,
            None => const { Stages::of(&[Stage::StartLine]) },
        };
        self.change(|s| &mut s.start_line, lines, stages);
    }

    /// Has the next flush or paint send every setting and the whole picture, without a reset and
    /// without blanking the glass. This is the full redraw of a [`Frameless`](crate::Frameless)
    /// display.
    #[doc(alias = "redraw")]
    pub fn invalidate(&mut self) {
        self.engine.distrust();
    }

    fn change_contrast(&mut self, raw: u16) {
        if raw != self.raw_contrast() {
            self.change(
                |s| &mut s.contrast,
                NonZeroU16::new(raw + 1),
                const { Stages::of(&[Stage::Contrast]) },
            );
        }
    }

    /// Records a setting, and requests `stages` if it is new.
    pub(super) fn change<T: PartialEq>(
        &mut self,
        field: impl FnOnce(&mut Settings) -> &mut T,
        value: T,
        stages: Stages,
    ) {
        let field = field(&mut self.engine.settings);
        if *field != value {
            *field = value;
            self.engine.request(stages);
        }
    }
}
