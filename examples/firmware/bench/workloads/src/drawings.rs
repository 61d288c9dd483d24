//! What any embedded-graphics program draws, straight on a display's `DrawTarget`.

use core::hint::black_box;

use dianzhen_widgets::fonts::{CJK16, TextStyle};
use embedded_graphics::image::{Image, ImageRaw};
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_6X10};
use embedded_graphics::primitives::{Circle, Line, PrimitiveStyle};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, text::Text};

pub(crate) const HANZI: &str = "一号水泵自动运行";

/// Each is drawn over those before it, and no flush is counted.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Drawing {
    Shapes,
    Image,
    MonoText,
    HanziText,
}

impl Drawing {
    pub const ALL: [Self; 4] = [Self::Shapes, Self::Image, Self::MonoText, Self::HanziText];

    pub const fn name(self) -> &'static str {
        match self {
            Self::Shapes => "shapes",
            Self::Image => "image",
            Self::MonoText => "mono-text",
            Self::HanziText => "hanzi-text",
        }
    }

    /// Draws what lies under this drawing.
    pub fn prepare<D: DrawTarget<Color = BinaryColor>>(
        self,
        display: &mut D,
    ) -> Result<(), D::Error> {
        let mut earlier = Self::ALL.into_iter().filter(|&other| other < self);
        earlier.try_for_each(|other| other.draw(display))
    }

    /// The part that is counted.
    pub fn draw<D: DrawTarget<Color = BinaryColor>>(self, display: &mut D) -> Result<(), D::Error> {
        static BITS: [u8; 64 * 64 / 8] = [0x6b; 512];
        let ink = BinaryColor::On;
        match self {
            Self::Shapes => {
                let thin = PrimitiveStyle::with_stroke(ink, 1);
                let line = Line::new(Point::zero(), black_box(Point::new(127, 63)));
                line.into_styled(thin).draw(display)?;
                let circle = Circle::new(Point::new(40, 8), black_box(48));
                circle.into_styled(thin).draw(display)
            }
            Self::Image => {
                let raw = ImageRaw::<BinaryColor>::new(black_box(&BITS), 64);
                Image::new(&raw, Point::new(30, 0)).draw(display)
            }
            Self::MonoText => {
                let style = MonoTextStyle::new(&FONT_6X10, ink);
                let text = Text::new(black_box("Pressure 0.42 MPa"), Point::new(0, 20), style);
                text.draw(display).map(drop)
            }
            Self::HanziText => {
                let style = TextStyle::new(&CJK16, ink);
                let text = Text::new(black_box(HANZI), Point::new(0, 45), style);
                text.draw(display).map(drop)
            }
        }
    }
}
