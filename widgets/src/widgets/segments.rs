//! A seven-segment face of any height, drawn without glyphs.

use dianzhen_core::{Canvas, Shade};
use dianzhen_fonts::{Face, Text};
use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::ui::area::{Area, dots, share};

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

/// The lit segments, `a` to `g` from the lowest bit.
fn lit(c: char) -> Option<u8> {
    const HEX: [u8; 16] = [
        0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f, 0x77, 0x7c, 0x39, 0x5e, 0x79,
        0x71,
    ];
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

    fn draw_char(&self, c: char, canvas: &mut Canvas<'_>, corner: Point, shade: Shade) {
        let Self {
            height,
            stroke,
            digit_width,
            ..
        } = *self;
        let (right, middle, bottom) =
            (digit_width - stroke, (height - stroke) / 2, height - stroke);
        let mut fill = |x, y, width, height| {
            let area = Area::new(corner.x + x, corner.y + y, width, height);
            canvas.fill(&area.rectangle(), shade);
        };
        match c {
            '.' => fill(0, bottom, stroke, stroke),
            ':' => (1..3).for_each(|third| fill(0, bottom * third / 3, stroke, stroke)),
            '+' => {
                let arm = right / 2;
                fill(0, middle, 2 * arm + stroke, stroke);
                fill(arm, middle - arm, stroke, 2 * arm + stroke);
            }
            // Three bars stand for what seven segments cannot spell.
            _ => self.draw_segments(lit(c).unwrap_or(0x49), canvas, corner, shade),
        }
    }

    fn draw_segments(&self, lit: u8, canvas: &mut Canvas<'_>, corner: Point, shade: Shade) {
        let stroke = self.stroke;
        let visible = Area::of_visible(&canvas.visible());
        let is_drawn = |segment: u8, top: i32, bottom: i32| {
            lit & segment != 0 && top < visible.bottom() && bottom + stroke > visible.y
        };
        // Each segment joins two corners, given by their top left dots.
        let (left, right) = (corner.x, corner.x + self.digit_width - stroke);
        let (top, bottom) = (corner.y, corner.y + self.height - stroke);
        let middle = top + (bottom - top) / 2;
        // The ends are pointed, and leave a slanting gap where two segments meet.
        let between = |from: i32, to: i32, layer: i32| {
            let bevel = layer.max(stroke - 1 - layer) + i32::from(stroke != 2);
            from + bevel..to + stroke - bevel
        };
        for &(segment, y) in &[(0x01, top), (0x40, middle), (0x08, bottom)] {
            if is_drawn(segment, y, y) {
                (0..stroke).for_each(|layer| {
                    canvas.fill_row(between(left, right, layer), y + layer, shade)
                });
            }
        }
        let upright = [
            (0x20, left, top, middle),
            (0x02, right, top, middle),
            (0x10, left, middle, bottom),
            (0x04, right, middle, bottom),
        ];
        for &(segment, x, from, to) in &upright {
            if is_drawn(segment, from, to) {
                (0..stroke).for_each(|layer| {
                    canvas.fill_column(x + layer, between(from, to, layer), shade)
                });
            }
        }
    }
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
            .fold(0, |width, c| width.saturating_add_signed(self.advance(c)))
    }

    fn draw(&self, text: &str, canvas: &mut Canvas<'_>, top_left: Point, shade: Shade) -> u32 {
        let mut width = 0u32;
        for c in text.chars() {
            let corner = Point::new(top_left.x.saturating_add_unsigned(width), top_left.y);
            let size = Size::new(self.digit_width as u32, self.height());
            if canvas.is_visible(&Rectangle::new(corner, size)) {
                self.draw_char(c, canvas, corner, shade);
            }
            width = width.saturating_add_signed(self.advance(c));
        }
        width
    }
}
