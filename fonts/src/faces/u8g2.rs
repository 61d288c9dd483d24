use dianzhen_core::{Canvas, Shade};
use embedded_graphics::prelude::*;
use u8g2_fonts::FontRenderer;
use u8g2_fonts::types::{FontColor, RenderedDimensions, VerticalPosition::Baseline};

use super::cells::draw_cells;
use crate::face::{Face, Form};
use crate::invisible::drawn_chars;

/// A line is as high as the box around all of the font's glyphs.
impl Face for FontRenderer {
    fn height(&self) -> u32 {
        self.get_font_bounding_box(Baseline).size.height
    }

    fn baseline(&self) -> u32 {
        u32::try_from(ascent(self) - 1).unwrap_or(0)
    }

    fn contains(&self, c: char) -> bool {
        advance(self, c).is_some()
    }

    fn width(&self, text: &str) -> u32 {
        let missing = self.get_font_bounding_box(Baseline).size.width;
        drawn_chars(text).fold(0, |width, c| {
            width.saturating_add(advance(self, c).unwrap_or(missing))
        })
    }

    fn draw(&self, text: &str, canvas: &mut Canvas<'_>, top_left: Point, shade: Shade) -> u32 {
        draw_cells(self, text, canvas, top_left, shade, |c, canvas, cell| {
            advance(self, c)?;
            let origin = Point::new(
                cell.top_left.x,
                cell.top_left.y.saturating_add(ascent(self)),
            );
            // Always transparent: u8g2's Chinese fonts refuse a background colour.
            self.render(c, origin, Baseline, FontColor::Transparent(shade), canvas)
                .ok()
                .map(drop)
        })
    }

    fn glyph_form(&self, c: char) -> Form {
        let Some((advance, Some(ink))) = dimensions(self, c).map(|d| (d.advance, d.bounding_box))
        else {
            return Form::MONO;
        };
        let right = ink.top_left.x.saturating_add_unsigned(ink.size.width);
        Form {
            left: (-ink.top_left.x).clamp(0, 255) as u8,
            right: (right - advance.x).clamp(0, 255) as u8,
            ..Form::MONO
        }
    }
}

/// The rows above the point that u8g2 draws from.
fn ascent(font: &FontRenderer) -> i32 {
    -font.get_font_bounding_box(Baseline).top_left.y
}

fn advance(font: &FontRenderer, c: char) -> Option<u32> {
    Some(u32::try_from(dimensions(font, c)?.advance.x).unwrap_or(0))
}

fn dimensions(font: &FontRenderer, c: char) -> Option<RenderedDimensions> {
    // u8g2 takes a line feed for a new line, and a NUL for the end of its glyph list.
    if matches!(c, '\n' | '\0') {
        return None;
    }
    let strict = font.clone().with_ignore_unknown_chars(false);
    strict
        .get_rendered_dimensions(c, Point::zero(), Baseline)
        .ok()
}
