use core::ops::{Range, RangeInclusive};

use dianzhen_core::{Canvas, Depth};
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
        let visible = ui.visible_part(&dial);
        if radius < 4 || visible.is_empty() {
            return;
        }
        let center = Point::new(dial.x + radius, dial.y + radius);
        let inner = radius - (radius / 5).max(3);
        let canvas = &mut ui.canvas;
        let rows = visible.y - center.y..(visible.bottom() - center.y).min(1);
        let needle = direction(self.angle);
        self.paint_band(canvas, center, rows, inner, radius);
        // All rays lie in the hole.
        if visible.bottom() > center.y - inner {
            if inner >= 16 {
                for &tick in &TICKS {
                    ray(canvas, center, tick, inner - 4..=inner - 1, false);
                }
            }
            ray(canvas, center, needle, 0..=inner - 2, inner >= 28);
        }
        ui.pill(
            Area::new(center.x - hub, center.y - hub, 2 * hub + 1, 2 * hub + 1),
            Shade::Ink,
        );
    }

    /// The band is ink up to the needle. After it, it is shaded, or on mono only outlined.
    /// `rows` count from the centre.
    #[inline(never)]
    fn paint_band(
        self,
        canvas: &mut Canvas<'_>,
        center: Point,
        rows: Range<i32>,
        inner: i32,
        outer: i32,
    ) {
        let (needle, is_gray) = (
            direction(self.angle),
            canvas.format().depth() == Depth::Gray,
        );
        let (mut outside, mut hole) = (Disc::new(outer), Disc::new(inner));
        let (mut within_rim, mut around_hole) = (Disc::new(outer - 1), Disc::new(inner + 1));
        let shifted = |columns: Range<i32>| center.x + columns.start..center.x + columns.end;
        for y in rows {
            let Some(mut row) = canvas.row(center.y + y) else {
                continue;
            };
            // The first column that the needle has not passed.
            let passed = match self.angle {
                0 => -outer,
                HALF_TURN => outer + 1,
                _ => -(needle.x * y).div_euclid((-needle.y).max(1)),
            };
            let (far, near) = (outside.reach(y), hole.reach(y));
            let (rim, lip) = match is_gray {
                true => (far, near),
                false if y == 0 => (0, 0),
                false => (within_rim.reach(y), around_hole.reach(y)),
            };
            let mut side = |band: Range<i32>, hollow: Range<i32>| {
                let (band, hollow) = (shifted(band), shifted(hollow.start.max(passed)..hollow.end));
                if hollow.is_empty() {
                    return row.fill(band, Shade::Ink);
                }
                row.fill(band.start..hollow.start, Shade::Ink);
                match is_gray {
                    true => row.fill(hollow, Shade::Light),
                    false => row.fill(hollow.end..band.end, Shade::Ink),
                }
            };
            side(1 - far..1 - near, 1 - rim..1 - lip);
            side(near..far, lip..rim);
        }
    }
}

/// The upper half of a disc, followed from the top down.
struct Disc {
    limit: i32,
    reach: i32,
}

impl Disc {
    fn new(radius: i32) -> Self {
        Self {
            limit: radius * radius + radius,
            reach: 0,
        }
    }

    /// The first column right of the centre that is outside, in a row no higher than the last.
    #[inline]
    fn reach(&mut self, y: i32) -> i32 {
        while self.reach * self.reach + y * y <= self.limit {
            self.reach += 1;
        }
        self.reach
    }
}

/// A line from the centre outwards. A thick one has a second dot left of each, or under it.
fn ray(
    canvas: &mut Canvas<'_>,
    center: Point,
    direction: Point,
    radii: RangeInclusive<i32>,
    is_thick: bool,
) {
    let visible = Area::of_visible(&canvas.visible());
    // Halves are rounded away from the centre.
    let rounded = |length: i32| (length + ONE / 2 - i32::from(length < 0)) >> ONE.ilog2();
    let at = |radius: i32| {
        center + Point::new(rounded(direction.x * radius), rounded(direction.y * radius))
    };
    let (start, end) = (at(*radii.start()), at(*radii.end()));
    if start.y + 1 < visible.y || end.y >= visible.bottom() {
        return;
    }
    let (across, up) = ((end.x - start.x).abs(), start.y - end.y);
    let (wider, lower) = (
        i32::from(is_thick && up >= across),
        i32::from(is_thick && up < across),
    );
    // The columns of Bresenham's line in one of its rows, both counted from its start.
    let first = |row: i32| match row {
        _ if row > up => across + 1,
        ..=0 => 0,
        _ if up >= across => times(2 * row * across + up - 1, 2 * up),
        _ => times((2 * row - 1) * across + 2 * up, 2 * up),
    };
    for y in end.y.max(visible.y)..(start.y + 1 + lower).min(visible.bottom()) {
        let near = first(start.y - y);
        let far = if up >= across {
            near + 1
        } else {
            first(start.y - y + 1 + lower)
        };
        let (left, right) = match end.x < start.x {
            true => (start.x + 1 - far, start.x + 1 - near),
            false => (start.x + near, start.x + far),
        };
        if let Some(mut row) = canvas.row(y) {
            row.fill(left - wider..right, Shade::Ink);
        }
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
