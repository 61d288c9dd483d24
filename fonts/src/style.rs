use dianzhen_core::{Depth, Shade};
use embedded_graphics::text::renderer::{CharacterStyle, TextMetrics, TextRenderer};
use embedded_graphics::text::{Baseline, DecorationColor};
use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::span::{intersection, moved, points, tiles};
use crate::tile::Tile;
use crate::{face::Face, text::glyphs};

/// A face and its colours, for embedded-graphics' `Text` and embedded-text's `TextBox`.
///
/// It hands its dots to any `DrawTarget`. On a canvas, [`layout`](crate::layout) is faster.
///
/// ```
/// use dianzhen_fonts::{CJK16, TextStyle};
/// use embedded_graphics::{mock_display::MockDisplay, pixelcolor::BinaryColor, prelude::*, text::Text};
///
/// let style = TextStyle::new(&CJK16, BinaryColor::On);
/// let next = Text::new("你好", Point::new(0, 13), style).draw(&mut MockDisplay::new())?;
/// assert_eq!(next, Point::new(32, 13));
/// # Ok::<(), core::convert::Infallible>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct TextStyle<'a, C> {
    face: &'a dyn Face,
    text: Option<C>,
    background: Option<C>,
    edges: Option<[C; 2]>,
    underline: DecorationColor<C>,
    strikethrough: DecorationColor<C>,
}

impl<'a, C: PixelColor> TextStyle<'a, C> {
    /// Text in one colour, on a transparent background.
    pub const fn new(face: &'a dyn Face, text_color: C) -> Self {
        Self {
            face,
            text: Some(text_color),
            background: None,
            edges: None,
            underline: DecorationColor::None,
            strikethrough: DecorationColor::None,
        }
    }

    /// Fills each character's cell with `color`.
    #[must_use]
    pub const fn with_background_color(mut self, color: C) -> Self {
        self.background = Some(color);
        self
    }

    /// The colours of the dots that an anti-aliased glyph covers by a third and by two thirds.
    ///
    /// Without them, the first are background and the second are text.
    #[must_use]
    pub const fn with_edge_colors(mut self, light: C, dark: C) -> Self {
        self.edges = Some([light, dark]);
        self
    }

    /// The cell of `width` columns at `position`.
    fn cell(&self, position: Point, baseline: Baseline, width: u32) -> Rectangle {
        let last_row = self.face.height().saturating_sub(1);
        let above = match baseline {
            Baseline::Top => 0,
            Baseline::Middle => last_row / 2,
            Baseline::Bottom => last_row,
            Baseline::Alphabetic => self.face.baseline(),
        };
        let top_left = Point::new(position.x, position.y.saturating_sub_unsigned(above));
        Rectangle::new(top_left, Size::new(width, self.face.height()))
    }

    fn draw_glyph<D>(&self, glyph: &str, cell: &Rectangle, target: &mut D) -> Result<(), D::Error>
    where
        D: DrawTarget<Color = C>,
    {
        let Some(shown) = intersection(cell, &target.bounding_box()) else {
            return Ok(());
        };
        // A mono tile takes the darker edges for ink, and the lighter ones for paper.
        let (depth, inks) = match (self.text, self.edges) {
            (Some(text), Some([light, dark])) => (Depth::Gray, [light, dark, text]),
            (Some(text), None) => (Depth::Mono, [text; 3]),
            (None, _) => return fill(&shown, self.background, target),
        };
        let ink = |shade| match (shade, inks) {
            (Shade::Light, [color, _, _]) | (Shade::Dark, [_, color, _]) => color,
            (_, [_, _, color]) => color,
        };
        for area in tiles(&shown, Tile::SIZE) {
            let mut tile = Tile::new(area, depth);
            tile.print(self.face, glyph, cell.top_left);
            match (self.background, depth) {
                (Some(paper), _) => target.fill_contiguous(
                    &area,
                    tile.shades().map(|shade| match shade {
                        Shade::Paper => paper,
                        _ => ink(shade),
                    }),
                )?,
                (None, Depth::Mono) => {
                    let color = ink(Shade::Ink);
                    target.draw_iter(tile.inked().map(|dot| Pixel(dot, color)))?;
                }
                (None, Depth::Gray) => {
                    let dots = points(&area).zip(tile.shades());
                    let inked = dots.filter(|&(_, shade)| shade != Shade::Paper);
                    target.draw_iter(inked.map(|(dot, shade)| Pixel(dot, ink(shade))))?;
                }
            }
        }
        Ok(())
    }

    fn decorate<D>(&self, line: &Rectangle, target: &mut D) -> Result<(), D::Error>
    where
        D: DrawTarget<Color = C>,
    {
        let last_row = line.size.height.saturating_sub(1);
        for (decoration, row) in [
            (self.strikethrough, last_row / 2),
            (self.underline, last_row),
        ] {
            let color = match decoration {
                DecorationColor::None => None,
                DecorationColor::TextColor => self.text,
                DecorationColor::Custom(color) => Some(color),
            };
            let rule = Rectangle::new(moved(line.top_left, 0, row), Size::new(line.size.width, 1));
            fill(&rule, color, target)?;
        }
        Ok(())
    }
}

fn fill<D: DrawTarget>(
    area: &Rectangle,
    color: Option<D::Color>,
    target: &mut D,
) -> Result<(), D::Error> {
    match (intersection(area, &target.bounding_box()), color) {
        (Some(shown), Some(color)) => target.fill_solid(&shown, color),
        _ => Ok(()),
    }
}

impl<C: PixelColor> TextRenderer for TextStyle<'_, C> {
    type Color = C;

    fn draw_string<D>(
        &self,
        text: &str,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error>
    where
        D: DrawTarget<Color = C>,
    {
        let mut cell = self.cell(position, baseline, 0);
        let mut advance = 0u32;
        for glyph in glyphs(text) {
            cell.top_left.x = position.x.saturating_add_unsigned(advance);
            cell.size.width = self.face.width(glyph);
            self.draw_glyph(glyph, &cell, target)?;
            advance = advance.saturating_add(cell.size.width);
        }
        self.decorate(&self.cell(position, baseline, advance), target)?;
        Ok(moved(position, advance, 0))
    }

    fn draw_whitespace<D>(
        &self,
        width: u32,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error>
    where
        D: DrawTarget<Color = C>,
    {
        let cell = self.cell(position, baseline, width);
        fill(&cell, self.background, target)?;
        self.decorate(&cell, target)?;
        Ok(moved(position, width, 0))
    }

    fn measure_string(&self, text: &str, position: Point, baseline: Baseline) -> TextMetrics {
        let width = self.face.width(text);
        TextMetrics {
            bounding_box: self.cell(position, baseline, width),
            next_position: moved(position, width, 0),
        }
    }

    fn line_height(&self) -> u32 {
        self.face.height()
    }
}

impl<C: PixelColor> CharacterStyle for TextStyle<'_, C> {
    type Color = C;

    fn set_text_color(&mut self, color: Option<C>) {
        self.text = color;
    }

    fn set_background_color(&mut self, color: Option<C>) {
        self.background = color;
    }

    fn set_underline_color(&mut self, color: DecorationColor<C>) {
        self.underline = color;
    }

    fn set_strikethrough_color(&mut self, color: DecorationColor<C>) {
        self.strikethrough = color;
    }
}
