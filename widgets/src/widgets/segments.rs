//! A seven-segment face of any height, drawn without glyphs.

use dianzhen_core::{Canvas, Shade};
use dianzhen_fonts::Face;
use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::ui::area::Area;

pub(super) struct Segments {
    pub(super) height: i32,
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

impl Segments {
    fn stroke(&self) -> i32 {
        ((self.height + 3) / 9).max(1)
    }

    fn digit_width(&self) -> i32 {
        self.height / 2 + 1
    }

    fn advance(&self, c: char) -> i32 {
        let width = if matches!(c, '.' | ':') {
            self.stroke()
        } else {
            self.digit_width()
        };
        width + self.stroke() * 2 / 3 + 1
    }

    fn draw_char(&self, c: char, canvas: &mut Canvas<'_>, corner: Point, shade: Shade) {
        let (stroke, width, height) = (self.stroke(), self.digit_width(), self.height);
        let mut fill = |x, y, width, height| {
            canvas.fill(
                &Area::new(corner.x + x, corner.y + y, width, height).rectangle(),
                shade,
            );
        };
        match c {
            '.' => return fill(0, height - stroke, stroke, stroke),
            ':' => {
                return [1, 2]
                    .into_iter()
                    .for_each(|third| fill(0, (height - stroke) * third / 3, stroke, stroke));
            }
            _ => {}
        }
        // Three bars stand for what seven segments cannot spell.
        let lit = lit(c).unwrap_or(0x49);
        let (right, middle, bottom) = (width - stroke, (height - stroke) / 2, height - stroke);
        // Each segment joins two corners, given by their top left dots.
        let segments = [
            (0, 0, right, 0),
            (right, 0, right, middle),
            (right, middle, right, bottom),
            (0, bottom, right, bottom),
            (0, middle, 0, bottom),
            (0, 0, 0, middle),
            (0, middle, right, middle),
        ];
        for (segment, (x, y, end_x, end_y)) in segments.into_iter().enumerate() {
            for layer in (0..stroke).filter(|_| lit >> segment & 1 == 1) {
                // The ends are pointed, and leave a slanting gap where two segments meet.
                let bevel = layer.max(stroke - 1 - layer) + i32::from(stroke != 2);
                match y == end_y {
                    true => fill(x + bevel, y + layer, end_x - x + stroke - 2 * bevel, 1),
                    false => fill(x + layer, y + bevel, 1, end_y - y + stroke - 2 * bevel),
                }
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
        matches!(c, '.' | ':') || lit(c).is_some()
    }

    fn width(&self, text: &str) -> u32 {
        text.chars()
            .fold(0, |width, c| width.saturating_add_signed(self.advance(c)))
    }

    fn draw(&self, text: &str, canvas: &mut Canvas<'_>, top_left: Point, shade: Shade) -> u32 {
        let mut corner = top_left;
        for c in text.chars() {
            let size = Size::new(self.digit_width() as u32, self.height());
            if canvas.is_visible(&Rectangle::new(corner, size)) {
                self.draw_char(c, canvas, corner, shade);
            }
            corner.x = corner.x.saturating_add(self.advance(c));
        }
        self.width(text)
    }
}
