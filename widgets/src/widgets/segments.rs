//! A seven-segment face of any height, drawn without glyphs.

use dianzhen_core::{Band, Canvas, Shade};
use dianzhen_fonts::{Face, Text};
use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::ui::area::{dots, share};

/// Smaller segments run into each other.
const LEAST_HEIGHT: i32 = 7;

#[derive(Clone, Copy)]
pub(crate) struct Segments {
    pub(crate) height: i32,
    stroke: i32,
    digit_width: i32,
    /// Between two characters.
    gap: i32,
}

/// The lit segments of each digit, `a` to `g` from the lowest bit.
const HEX: [u8; 16] = [
    0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f, 0x77, 0x7c, 0x39, 0x5e, 0x79, 0x71,
];

/// The lit segments of a character that can be spelt.
fn lit(c: char) -> Option<u8> {
    Some(match c {
        ' ' => 0x00,
        '-' => 0x40,
        'H' => 0x76,
        'L' => 0x38,
        'O' => 0x3f,
        'P' => 0x73,
        'n' => 0x54,
        'o' => 0x5c,
        'r' => 0x50,
        _ => *HEX.get(c.to_digit(16)? as usize)?,
    })
}

/// `None` for a mark that is not made of segments. Three bars stand for what cannot be spelt.
#[inline]
fn segments(c: char) -> Option<u8> {
    match c {
        '0'..='9' => HEX.get(c as usize - '0' as usize).copied(),
        '.' | ':' | '+' => None,
        _ => Some(lit(c).unwrap_or(0x49)),
    }
}

#[inline]
fn is_narrow(c: char) -> bool {
    matches!(c, '.' | ':')
}

impl Segments {
    #[inline]
    fn new(height: i32) -> Self {
        let stroke = (height as u32 + 3) / 9;
        Self {
            height,
            stroke: stroke.max(1) as i32,
            digit_width: height / 2 + 1,
            gap: (stroke * 2 / 3 + 1) as i32,
        }
    }

    /// The largest face in which `text` fits, or else the smallest, and the text's width in it.
    pub(crate) fn fitting(text: &dyn Text, width: i32, height: i32) -> (Self, i32) {
        let (mut narrow, mut all) = (0u32, 0u32);
        text.for_each_chunk(&mut |chunk| {
            for c in chunk.chars() {
                (narrow, all) = (
                    narrow.saturating_add(is_narrow(c).into()),
                    all.saturating_add(1),
                );
            }
        });
        let (narrow, wide) = (dots(narrow), dots(all - narrow));
        let of_height = |height| {
            let face = Self::new(height);
            (face, narrow * face.advance('.') + wide * face.advance('0'))
        };
        let mut fit = of_height(height.max(LEAST_HEIGHT));
        if fit.1 > width {
            // The width is nearly in proportion to the height, so this guess is close.
            let guess = share(height, width as u32, fit.1 as u32) + 4;
            fit = of_height(guess.min(height).max(LEAST_HEIGHT));
        }
        while fit.1 > width && fit.0.height > LEAST_HEIGHT {
            fit = of_height(fit.0.height - 1);
        }
        (fit.0, dots(fit.1 as u32))
    }

    #[inline]
    fn advance(&self, c: char) -> i32 {
        self.gap
            + if is_narrow(c) {
                self.stroke
            } else {
                self.digit_width
            }
    }

    /// Calls `each` with every character of `text`, and with its left column. Returns the end.
    #[inline]
    fn for_each_cell(&self, text: &str, mut left: i32, mut each: impl FnMut(char, i32)) -> i32 {
        for c in text.chars() {
            each(c, left);
            left = (left + self.advance(c)).min(i32::MAX / 2);
        }
        left
    }

    /// All characters have their segments in the same rows, so each mask is worked out only once.
    /// Returns the column after the text.
    #[inline(never)]
    fn draw_in_band(&self, text: &str, band: &mut Band<'_>, corner: Point) -> i32 {
        let Self {
            stroke,
            digit_width,
            ..
        } = *self;
        // The edge columns of each digit, from the outside in.
        for layer in 0..stroke {
            let masks = self.masks(band, corner.y, layer);
            if masks.is_empty() {
                continue;
            }
            self.for_each_cell(text, corner.x, |c, x| {
                if let Some(lit) = segments(c) {
                    let bars = masks.bars(lit);
                    band.add_to(x + layer, bars | masks.uprights(lit >> 5, lit >> 4));
                    band.add_to(
                        x + digit_width - 1 - layer,
                        bars | masks.uprights(lit >> 1, lit >> 2),
                    );
                }
            });
        }
        let between_edges = self.masks(band, corner.y, stroke);
        self.for_each_cell(text, corner.x, |c, x| match segments(c) {
            Some(lit) => band.add_to_each(
                x + stroke..x + digit_width - stroke,
                between_edges.bars(lit),
            ),
            None => self.draw_mark(c, band, Point::new(x, corner.y)),
        })
    }

    /// Where the segments are in the column that is `layer` columns in from a digit's edge.
    fn masks(&self, band: &Band<'_>, top: i32, layer: i32) -> Masks {
        // Each segment joins two corners, which are squares as wide as a stroke.
        let (stroke, bottom) = (self.stroke, top + self.height - self.stroke);
        let middle = top + (bottom - top) / 2;
        let between = |from: i32, to: i32, inset: i32| band.mask(from + inset..to + stroke - inset);
        // The ends are pointed, and leave a slanting gap where two segments meet.
        let gap = i32::from(stroke != 2);
        let (taper, bevel) = (
            (stroke - 1 - layer + gap).max(0),
            layer.max(stroke - 1 - layer) + gap,
        );
        Masks {
            top: between(top, top, taper),
            middle: between(middle, middle, taper),
            bottom: between(bottom, bottom, taper),
            upper: between(top, middle, bevel),
            lower: between(middle, bottom, bevel),
        }
    }

    fn draw_mark(&self, c: char, band: &mut Band<'_>, Point { x, y }: Point) {
        let (stroke, bottom) = (self.stroke, self.height - self.stroke);
        let bar = |band: &Band<'_>, top: i32| band.mask(y + top..y + top + stroke);
        match c {
            '.' => band.add_to_each(x..x + stroke, bar(band, bottom)),
            ':' => band.add_to_each(
                x..x + stroke,
                bar(band, bottom / 3) | bar(band, bottom * 2 / 3),
            ),
            _ => {
                let (arm, middle) = ((self.digit_width - stroke) / 2, bottom / 2);
                let upright = band.mask(y + middle - arm..y + middle + arm + stroke);
                band.add_to_each(x..x + 2 * arm + stroke, bar(band, middle));
                band.add_to_each(x + arm..x + arm + stroke, upright);
            }
        }
    }
}

/// The rows that each segment has in one column of a band.
struct Masks {
    top: u32,
    middle: u32,
    bottom: u32,
    upper: u32,
    lower: u32,
}

impl Masks {
    fn is_empty(&self) -> bool {
        self.top | self.middle | self.bottom | self.upper | self.lower == 0
    }

    #[inline]
    fn bars(&self, lit: u8) -> u32 {
        when(lit, self.top) | when(lit >> 6, self.middle) | when(lit >> 3, self.bottom)
    }

    #[inline]
    fn uprights(&self, upper: u8, lower: u8) -> u32 {
        when(upper, self.upper) | when(lower, self.lower)
    }
}

/// `mask`, if the lowest bit of `lit` is set.
#[inline]
fn when(lit: u8, mask: u32) -> u32 {
    u32::from(lit & 1) * mask
}

impl Face for Segments {
    fn height(&self) -> u32 {
        self.height as u32
    }

    fn baseline(&self) -> u32 {
        self.height().saturating_sub(1)
    }

    fn contains(&self, c: char) -> bool {
        matches!(c, '.' | ':' | '+') || lit(c).is_some()
    }

    fn width(&self, text: &str) -> u32 {
        text.chars()
            .fold(0, |width, c| width.saturating_add(self.advance(c) as u32))
    }

    /// Always in ink: the widgets that use this face invert it where they need paper.
    fn draw(&self, text: &str, canvas: &mut Canvas<'_>, top_left: Point, _: Shade) -> u32 {
        let (line, mut end) = (
            Rectangle::new(top_left, Size::new(u32::MAX, self.height())),
            None,
        );
        canvas.for_each_band(&line, |band| {
            end = Some(self.draw_in_band(text, band, top_left))
        });
        end.map_or_else(|| self.width(text), |end| end.abs_diff(top_left.x))
    }
}
