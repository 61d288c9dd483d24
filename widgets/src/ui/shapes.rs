use dianzhen_core::{Bitmap, Shade};
use embedded_graphics::prelude::*;

use crate::state::viewport::Thumb;
use crate::ui::area::{Area, dots, share, times};
use crate::ui::part::{Ui, clipped};
use crate::ui::theme::Theme;

/// Where a triangle points.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Pointing {
    Left,
    Right,
    Up,
    Down,
}

impl Ui<'_> {
    #[inline]
    pub(crate) fn fill(&mut self, area: Area, shade: Shade) {
        self.canvas.fill(&area.rectangle(), shade);
    }

    #[inline]
    pub(crate) fn invert(&mut self, area: Area) {
        self.canvas.invert(&area.rectangle());
    }

    /// Inverts `area`, and spares its four corner dots if no text can reach them.
    pub(crate) fn highlight(&mut self, mut area: Area) {
        if area.height >= self.line + 2 {
            self.invert(area.take_left(1).inset(0, 1));
            self.invert(area.take_right(1).inset(0, 1));
        }
        self.invert(area);
    }

    /// A frame one dot thick. With `corner` 1 it looks rounded.
    pub(crate) fn frame(&mut self, area: Area, corner: i32, shade: Shade) {
        if self.shows(&area) {
            let (mut wide, mut tall) = (area.inset(corner, 0), area.inset(0, 1));
            self.fill(wide.take_top(1), shade);
            self.fill(wide.take_bottom(1), shade);
            self.fill(tall.take_left(1), shade);
            self.fill(tall.take_right(1), shade);
        }
    }

    /// Fills `area`, with its left and right ends half round: a square gives a disc.
    pub(crate) fn pill(&mut self, area: Area, shade: Shade) {
        if !self.canvas.is_visible(&area.rectangle()) {
            return;
        }
        // In half dots from the centre, so that even and odd sizes are both symmetric.
        let diameter = area.height;
        let is_inside = |inset: i32, row: i32| {
            (diameter - 1 - 2 * inset).pow(2) + (diameter - 1 - 2 * row).pow(2) <= diameter.pow(2)
        };
        // Ever wider and lower boxes, one for each step in the outline.
        let (mut inset, mut row) = ((diameter - 1) / 2, 0);
        loop {
            while inset > 0 && is_inside(inset - 1, row) {
                inset -= 1;
            }
            self.fill(area.inset(inset, row), shade);
            if inset == 0 {
                return;
            }
            while !is_inside(inset - 1, row) {
                row += 1;
            }
        }
    }

    /// The length of a triangle that suits the font, from its base to its tip.
    #[inline]
    pub(crate) fn triangle_length(&self) -> i32 {
        times(self.line, 4) + 1
    }

    /// A triangle in the middle of `area`.
    pub(crate) fn triangle(&mut self, area: Area, pointing: Pointing, shade: Shade) {
        if !self.shows(&area) {
            return;
        }
        let length = self.triangle_length();
        let mut rest = match pointing {
            Pointing::Left | Pointing::Right => area.centered(length, 2 * length - 1),
            Pointing::Up | Pointing::Down => area.centered(2 * length - 1, length),
        };
        for step in 0..length {
            let slice = match pointing {
                Pointing::Left => rest.take_right(1).inset(0, step),
                Pointing::Right => rest.take_left(1).inset(0, step),
                Pointing::Up => rest.take_bottom(1).inset(step, 0),
                Pointing::Down => rest.take_top(1).inset(step, 0),
            };
            self.fill(slice, shade);
        }
    }

    /// A tick mark that fills the square `area`.
    pub(crate) fn tick(&mut self, area: Area, shade: Shade) {
        let (knee, thickness) = (area.width / 3, area.width / 5 + 1);
        let lowest = area.y + (area.height + area.width - 1 - knee - thickness) / 2;
        for x in 0..area.width {
            self.fill(
                Area::new(area.x + x, lowest - (x - knee).abs(), 1, thickness),
                shade,
            );
        }
    }

    /// Prints `bitmap` in the middle of `area`.
    ///
    /// It is inlined so that a constant bitmap links only the code for its depth.
    #[inline]
    pub(crate) fn bitmap(&mut self, bitmap: &Bitmap<'_>, area: Area, shade: Shade) {
        let size = bitmap.size();
        let corner = area.centered(dots(size.width), dots(size.height)).corner();
        clipped(&mut self.canvas, &area).blit(bitmap, corner, shade);
    }

    /// The room that a scrollbar takes, with the gap before it, if the theme has one.
    #[inline]
    pub(crate) fn scrollbar_width(&self) -> i32 {
        if self.theme.has(Theme::SCROLLBAR) {
            5
        } else {
            0
        }
    }

    /// A scrollbar at the right of `area`.
    pub(crate) fn scrollbar(&mut self, mut area: Area, thumb: Thumb) {
        let (track, strip) = (area.take_right(3), self.canvas.visible_rows());
        let thumb = Area {
            y: track.y + thumb.top,
            height: thumb.length,
            ..track
        };
        match self.is_gray() {
            _ if thumb.y <= strip.start && strip.end <= thumb.bottom() => {}
            true => self.fill(track, Shade::Light),
            false => self.fill(track.inset(1, 0), Shade::Ink),
        }
        self.fill(thumb, Shade::Ink);
    }
}

/// That of a scrollbar of this height, for `shown` lines out of `total`, from line `top` on.
pub(crate) fn thumb(height: i32, top: u32, shown: u32, total: u32) -> Thumb {
    let length = share(height, shown, total).max(4);
    Thumb {
        top: share(height - length, top, total.saturating_sub(shown)),
        length: length.min(height),
    }
}
