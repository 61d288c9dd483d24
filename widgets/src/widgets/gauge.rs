use core::ops::{Range, RangeInclusive};

use dianzhen_core::{Canvas, Depth};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Line, PrimitiveStyle};

use crate::ui::area::{Area, share};
use crate::{Integer, Shade, Ui};

/// Half a turn, as an angle.
const HALF_TURN: i32 = 256;
/// 1, as a sine.
const ONE: i32 = 1024;
/// Keeps the squares and products below far from overflow.
const GREATEST_RADIUS: i32 = 255;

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
        self.paint_band(canvas, center, rows, inner, radius);
        if inner >= 16 {
            for quarter in 0..=4 {
                let angle = quarter * HALF_TURN / 4;
                ray(canvas, center, angle, inner - 4..=inner - 1, 1);
            }
        }
        let thickness = if inner >= 28 { 2 } else { 1 };
        ray(canvas, center, self.angle, 0..=inner - 2, thickness);
        ui.pill(
            Area::new(center.x - hub, center.y - hub, 2 * hub + 1, 2 * hub + 1),
            Shade::Ink,
        );
    }

    /// The band is ink up to the needle. After it, it is shaded, or on mono only outlined.
    /// `rows` count from the centre.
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
        for y in rows {
            let mut fill = |left: i32, right: i32, shade| {
                if left < right {
                    canvas.fill_row(center.x + left..center.x + right, center.y + y, shade);
                }
            };
            // The first column that the needle has not passed.
            let passed = match self.angle {
                0 => -outer,
                HALF_TURN => outer + 1,
                _ => -(needle.x * y).div_euclid((-needle.y).max(1)),
            };
            let (far, near) = (outside.reach(y), hole.reach(y));
            fill(1 - far, passed.min(1 - near), Shade::Ink);
            fill(near, passed.min(far), Shade::Ink);
            if is_gray || y == 0 {
                let shade = if is_gray { Shade::Light } else { Shade::Ink };
                fill(passed.max(1 - far), 1 - near, shade);
                fill(passed.max(near), far, shade);
                continue;
            }
            for (near, far) in [(within_rim.reach(y), far), (near, around_hole.reach(y))] {
                fill(passed.max(1 - far), 1 - near, Shade::Ink);
                fill(passed.max(near), far, Shade::Ink);
            }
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

fn ray(
    canvas: &mut Canvas<'_>,
    center: Point,
    angle: i32,
    radii: RangeInclusive<i32>,
    thickness: u32,
) {
    let rounded = |length: i32| (length + length.signum() * ONE / 2) / ONE;
    let Point { x, y } = direction(angle);
    let at = |radius: i32| center + Point::new(rounded(x * radius), rounded(y * radius));
    let line = Line::new(at(*radii.start()), at(*radii.end()));
    // It runs upwards, and a thick one may be a row higher and lower.
    let visible = Area::of_visible(&canvas.visible());
    if line.start.y + 1 < visible.y || line.end.y > visible.bottom() {
        return;
    }
    let Ok(()) = match thickness {
        1 => canvas.draw_iter(line.points().map(|point| Pixel(point, Shade::Ink))),
        _ => (line.into_styled(PrimitiveStyle::with_stroke(Shade::Ink, thickness))).draw(canvas),
    };
}

/// Where an angle from the left, clockwise, points on the screen.
fn direction(angle: i32) -> Point {
    let from_top = angle - HALF_TURN / 2;
    Point::new(from_top.signum() * sine(from_top.abs()), -sine(angle))
}

/// Bhaskara's approximation, good to 0.2% over half a turn.
fn sine(angle: i32) -> i32 {
    let product = (angle * (HALF_TURN - angle)) as u32;
    (16 * product * ONE as u32 / (5 * (HALF_TURN as u32).pow(2) - 4 * product).max(1)) as i32
}
