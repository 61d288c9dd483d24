//! What a display is built for: its panel, and the memory that goes with it.

use dianzhen_core::Shade;
use embedded_graphics::pixelcolor::{BinaryColor, Gray2, PixelColor};

use crate::{error::ConfigError, panel::Panel};

/// A panel that is known at compile time. Implement it with [`module!`](crate::module).
pub trait Module {
    /// The glass and its chip.
    const PANEL: Panel;
    /// `BinaryColor`, or `Gray2` for a gray panel.
    type Color: PanelColor;
    #[doc(hidden)]
    type Frame: sealed::Memory;
    #[doc(hidden)]
    type Checksums: sealed::Memory;
}

/// Gives a [`Panel`] a type, which is what [`Display::new`](crate::Display::new) takes.
///
/// The display's memory is sized to match, and a description that the chip cannot follow does
/// not compile.
///
/// ```
/// use dianzhen_drivers::{Chip, Module, Mzl05, Panel, module};
///
/// module! {
///     /// A batch whose picture sits two columns to the left.
///     pub struct ShiftedMzl05 = Mzl05::PANEL.with_column_offset(3);
/// }
/// module!(struct Gmg12864 = Panel::new(Chip::St7567, 128, 64).with_raw_contrast(0x28));
/// ```
///
/// ```compile_fail,E0080
/// use dianzhen_drivers::{Chip, Panel, module};
///
/// module!(struct TooTall = Panel::new(Chip::St7567, 128, 96));
/// ```
#[macro_export]
macro_rules! module {
    ($(#[$attribute:meta])* $visibility:vis struct $name:ident = $panel:expr $(;)?) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, Default)]
        $visibility struct $name;

        const _: () = {
            use $crate::macro_support as support;

            const DESCRIBED: $crate::Panel = $panel;
            if let Err(error) = DESCRIBED.check() {
                ::core::assert!(false, "{}", error.message());
            }

            impl $crate::Module for $name {
                const PANEL: $crate::Panel = DESCRIBED;
                type Color = <support::Bits<{ DESCRIBED.depth().bits() }> as support::Pick>::Color;
                type Frame = [u8; support::frame_len(&DESCRIBED)];
                type Checksums = [u8; support::checksums_len(&DESCRIBED)];
            }
        };
    };
}

/// A panel that is chosen at run time, as a simulator does.
///
/// Its display has room for the largest glass (11.3 KB, or 1.3 KB if [`Frameless`]), draws in
/// [`Shade`], and reports as errors what a [`Module`] would not compile. On mono glass the two
/// darker shades are ink.
///
/// ```
/// use dianzhen_drivers::{AnyPanel, ConfigError, Depth, Panel};
///
/// let (_, panel) = Panel::MODULES.iter().find(|(name, _)| *name == "mzl05").unwrap();
/// assert!(AnyPanel::new(*panel).is_ok());
/// assert_eq!(AnyPanel::new(panel.with_depth(Depth::Gray)).unwrap_err(), ConfigError::NoGray);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct AnyPanel(Panel);

impl AnyPanel {
    /// Takes a panel that passes [`Panel::check`].
    pub const fn new(panel: Panel) -> Result<Self, ConfigError> {
        match panel.check() {
            Ok(()) => Ok(Self(panel)),
            Err(error) => Err(error),
        }
    }
}

/// Keeps a checksum for each 32 bytes of the picture in place of a frame: a ninth of the RAM.
///
/// Such a display is not a `DrawTarget`: it is painted with [`paint`](crate::paint) or by the
/// widgets, and sends each strip's changed segments at once. A changed segment is missed once in
/// 2³² times, and stays wrong until it changes again or
/// [`Display::invalidate`](crate::Display::invalidate) asks for a full redraw.
///
/// ```
/// use dianzhen_drivers::{Display, Frameless, Jlx12864Oled, NoReset, bus::I2c};
///
/// type Oled<I, D> = Display<Frameless<Jlx12864Oled>, I2c<I>, NoReset, D>;
///
/// fn connect<I: embedded_hal::i2c::I2c, D>(i2c: I, delay: D) -> Oled<I, D> {
///     Display::new(Frameless(Jlx12864Oled), I2c::new(i2c), NoReset, delay)
/// }
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Frameless<M>(pub M);

/// The first argument of [`Display::new`](crate::Display::new): a [`Module`] or an [`AnyPanel`],
/// as it is or inside [`Frameless`].
pub trait Model: sealed::Model {}

impl<M: sealed::Model> Model for M {}

/// A [`Model`] whose display keeps a frame, and so can be drawn on.
pub trait Framed: Model + sealed::Framed {
    /// The colour of the display as a `DrawTarget`.
    type Color: PanelColor;
}

/// `BinaryColor` (`On` is ink), `Gray2` (`BLACK` is ink) or [`Shade`].
pub trait PanelColor: PixelColor + Into<Shade> + sealed::Color {}

impl<C: PixelColor + Into<Shade> + sealed::Color> PanelColor for C {}

pub(crate) mod sealed {
    use super::{Panel, Shade};

    pub trait Model {
        type Memory: Memory;
        /// The panel, if it is known at compile time.
        const FIXED: Option<&'static Panel>;
        const HAS_FRAME: bool;

        fn panel(&self) -> &Panel;
    }

    pub trait Framed {
        type Checksums: Memory;
    }

    pub trait Memory: AsMut<[u8]> {
        const ZEROS: Self;
    }

    pub trait Color {
        fn from_shade(shade: Shade) -> Self;
    }
}

impl<const N: usize> sealed::Memory for [u8; N] {
    const ZEROS: Self = [0; N];
}

impl<M: Module> sealed::Model for M {
    type Memory = M::Frame;
    const FIXED: Option<&'static Panel> = Some(&M::PANEL);
    const HAS_FRAME: bool = true;

    fn panel(&self) -> &Panel {
        &M::PANEL
    }
}

impl<M: Module> sealed::Framed for M {
    type Checksums = M::Checksums;
}

impl<M: Module> Framed for M {
    type Color = M::Color;
}

impl sealed::Model for AnyPanel {
    type Memory = [u8; macro_support::frame_len(&Panel::LARGEST)];
    const FIXED: Option<&'static Panel> = None;
    const HAS_FRAME: bool = true;

    #[inline]
    fn panel(&self) -> &Panel {
        &self.0
    }
}

impl sealed::Framed for AnyPanel {
    type Checksums = [u8; macro_support::checksums_len(&Panel::LARGEST)];
}

impl Framed for AnyPanel {
    type Color = Shade;
}

impl<M: Framed> sealed::Model for Frameless<M> {
    type Memory = M::Checksums;
    const FIXED: Option<&'static Panel> = M::FIXED;
    const HAS_FRAME: bool = false;

    fn panel(&self) -> &Panel {
        self.0.panel()
    }
}

impl sealed::Color for BinaryColor {
    fn from_shade(shade: Shade) -> Self {
        (shade >= Shade::Dark).into()
    }
}

impl sealed::Color for Gray2 {
    fn from_shade(shade: Shade) -> Self {
        Self::new(shade.inverted().level())
    }
}

impl sealed::Color for Shade {
    fn from_shade(shade: Shade) -> Self {
        shade
    }
}

/// What [`module!`](crate::module) expands to. Not part of the API.
#[doc(hidden)]
pub mod macro_support {
    use dianzhen_core::{Checksums, Frame};

    use super::{BinaryColor, Gray2, Panel};

    #[derive(Debug)]
    pub struct Bits<const N: u32>;

    pub trait Pick {
        type Color;
    }

    impl Pick for Bits<1> {
        type Color = BinaryColor;
    }

    impl Pick for Bits<2> {
        type Color = Gray2;
    }

    pub const fn frame_len(panel: &Panel) -> usize {
        let (upright, turned) = (panel.glass.format(false), panel.glass.format(true));
        larger(Frame::memory_len(upright), Frame::memory_len(turned))
    }

    pub const fn checksums_len(panel: &Panel) -> usize {
        let (upright, turned) = (panel.glass.format(false), panel.glass.format(true));
        larger(
            Checksums::memory_len(upright),
            Checksums::memory_len(turned),
        )
    }

    const fn larger(a: usize, b: usize) -> usize {
        if a > b { a } else { b }
    }
}
