use core::ops::RangeInclusive;

use dianzhen_core::Band;
use embedded_graphics::prelude::*;

use crate::ui::area::{Area, share, times};
use crate::{Integer, Shade, Ui};

/// Half a turn, as an angle.
const HALF_TURN: i32 = 256;
/// 1, as a sine.
const ONE: i32 = 1024;
/// Keeps the squares and products below far from overflow.
const GREATEST_RADIUS: i32 = 255;
const TICKS: [Point; 5] = [
    direction(0),
    direction(HALF_TURN / 4),
    direction(HALF_TURN / 2),
    direction(HALF_TURN * 3 / 4),
    direction(HALF_TURN),
];

/// A half-round dial with a needle.
///
/// ```
/// use dianzhen_widgets::{Gauge, Ui};
///
/// fn view(ui: &mut Ui<'_>, celsius: i16) {
///     Gauge::new(celsius, -20..=80).show(ui);
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use = "a widget appears only once it is shown"]
pub struct Gauge {
    angle: i32,
}

impl Gauge {
    /// The needle points left at the start of `range` or below, and right at its end or above.
    pub fn new<T: Integer>(value: T, range: RangeInclusive<T>) -> Self {
        let above_start = |value: &T| value.rank().saturating_sub(range.start().rank());
        Self {
            angle: share(HALF_TURN, above_start(&value), above_start(range.end())),
        }
    }

    /// Takes all the free room, and stands in its middle.
    pub fn show(self, ui: &mut Ui<'_>) {
        let room = ui.free.take_all();
        if !ui.is_painting() || !ui.shows(&room) {
            return;
        }
        let hub = if room.height < 24 { 1 } else { 2 };
        let radius = ((room.width - 1) / 2)
            .min(room.height - 1 - hub)
            .min(GREATEST_RADIUS);
        let dial = room.centered(2 * radius + 1, radius + 1 + hub);
        if radius < 4 {
            return;
        }
        let face = Dial {
            center: Point::new(dial.x + radius, dial.y + radius),
            outer: radius,
            inner: radius - (radius / 5).max(3),
            angle: self.angle,
            needle: direction(self.angle),
            is_gray: ui.is_gray(),
        };
        let upper_half = Area {
            height: radius + 2,
            ..dial
        };
        (ui.canvas).for_each_band(&upper_half.rectangle(), |band| face.paint(band));
        let Point { x, y } = face.center;
        ui.pill(
            Area::new(x - hub, y - hub, 2 * hub + 1, 2 * hub + 1),
            Shade::Ink,
        );
    }
}

struct Dial {
    center: Point,
    /// The radii of the ring.
    outer: i32,
    inner: i32,
    angle: i32,
    needle: Point,
    is_gray: bool,
}

impl Dial {
    fn paint(&self, band: &mut Band<'_>) {
        let (rows, inner) = (band.rows(), self.inner);
        if rows.start <= self.center.y {
            self.ring(band);
        }
        if rows.end <= self.center.y - inner {
            return;
        }
        if inner >= 16 {
            for &tick in &TICKS {
                self.ray(band, tick, inner - 4..=inner - 1, false);
            }
        }
        self.ray(band, self.needle, 0..=inner - 2, inner >= 28);
    }

    /// It is ink up to the needle. After it, it is shaded, or on mono only outlined.
    #[inline(never)]
    fn ring(&self, band: &mut Band<'_>) {
        let Point { x, y } = self.center;
        // Only the rows of the band matter, so no disc starts lower, nor any column further out.
        let under = (y + 1 - band.rows().end).max(0);
        let disc = |radius| Disc::new(radius, under);
        let (mut outside, mut hole) = (disc(self.outer), disc(self.inner));
        let (mut within_rim, mut around_hole) = (disc(self.outer - 1), disc(self.inner + 1));
        let half_width = match under {
            0 => self.outer + 1,
            _ => Disc::new(self.outer, 0).height(under),
        };
        let (upper_half, foot) = (band.mask(y - self.outer..y + 1), band.below(y));
        let ground = y + 1 - band.row_above();
        // Both sides at once, from the edge to the middle.
        for across in (0..half_width).rev() {
            let mask = |disc: &mut Disc| band.edge(ground - disc.height(across))[0];
            let ring = mask(&mut outside) & !mask(&mut hole) & upper_half;
            if ring == 0 {
                // From here on the band is in the hole.
                return;
            }
            let ahead = match self.is_gray {
                true => Band::LIGHT,
                false => !mask(&mut within_rim) | mask(&mut around_hole) | foot,
            };
            let (left, right) = self.passed(band, across);
            band.add_to(x + across, ring & (right | ahead));
            if across > 0 {
                band.add_to(x - across, ring & (left | ahead));
            }
        }
    }

    /// The rows that the needle has passed, in the columns this far left and right of the centre.
    #[inline]
    fn passed(&self, band: &Band<'_>, across: i32) -> (u32, u32) {
        let (Point { x: run, y: fall }, y) = (self.needle, self.center.y);
        match self.angle {
            0 => (0, 0),
            HALF_TURN => (u32::MAX, u32::MAX),
            _ if run < 0 => (band.below(y - times((-fall * across - 1).max(0), -run)), 0),
            _ if run > 0 => (u32::MAX, !band.below(y - times(-fall * across, run))),
            _ => (u32::MAX, 0),
        }
    }

    /// Bresenham's line, from the centre outwards. A thick one has a second dot left of each, or
    /// under it.
    fn ray(
        &self,
        band: &mut Band<'_>,
        direction: Point,
        radii: RangeInclusive<i32>,
        is_thick: bool,
    ) {
        // Halves are rounded away from the centre.
        let rounded = |length: i32| (length + ONE / 2 - i32::from(length < 0)) >> ONE.ilog2();
        let at = |radius: i32| {
            self.center + Point::new(rounded(direction.x * radius), rounded(direction.y * radius))
        };
        let (start, end, visible) = (at(*radii.start()), at(*radii.end()), band.rows());
        if start.y + 1 < visible.start || end.y >= visible.end {
            return;
        }
        let (across, up) = ((end.x - start.x).abs(), start.y - end.y);
        let (step, extra) = ((end.x - start.x).signum(), i32::from(is_thick));
        let (mut dot, mut error) = (start, 0);
        if up < across {
            for _ in 0..=across {
                band.add_to(dot.x, band.mask(dot.y..dot.y + 1 + extra));
                (dot.x, error) = (dot.x + step, error + 2 * up);
                if error > across {
                    (dot.y, error) = (dot.y - 1, error - 2 * across);
                }
            }
            return;
        }
        // A steep one is upright runs side by side.
        let mut foot = start.y;
        while dot.y >= end.y && foot >= visible.start {
            error += 2 * across;
            if error > up || dot.y == end.y {
                let run = band.mask(dot.y..foot + 1);
                (dot.x - extra..dot.x + 1).for_each(|x| band.add_to(x, run));
                (dot.x, foot, error) = (dot.x + step, dot.y - 1, error - 2 * up);
            }
            dot.y -= 1;
        }
    }
}

/// The upper half of a disc, followed from its edge to its middle.
struct Disc {
    limit: i32,
    height: i32,
}

impl Disc {
    fn new(radius: i32, least_height: i32) -> Self {
        Self {
            limit: radius * radius + radius,
            height: least_height,
        }
    }

    /// How many rows it has in a column that is no further from the centre than the last.
    #[inline]
    fn height(&mut self, across: i32) -> i32 {
        while self.height * self.height + across * across <= self.limit {
            self.height += 1;
        }
        self.height
    }
}

/// Where an angle from the left, clockwise, points on the screen.
const fn direction(angle: i32) -> Point {
    let from_top = angle - HALF_TURN / 2;
    Point::new(from_top.signum() * sine(from_top.abs()), -sine(angle))
}

/// Bhaskara's approximation, good to 0.2% over half a turn.
const fn sine(angle: i32) -> i32 {
    let product = (angle * (HALF_TURN - angle)) as u32;
    let divisor = 5 * (HALF_TURN as u32).pow(2) - 4 * product;
    match (16 * product * ONE as u32).checked_div(divisor) {
        Some(sine) => sine as i32,
        None => 0,
    }
}
