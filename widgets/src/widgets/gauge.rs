use core::ops::RangeInclusive;

use dianzhen_core::Canvas;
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
        let is_gray = ui.is_gray();
        ui.paint(|canvas| {
            self.paint_band(canvas, visible, center, (inner, radius), is_gray);
            if inner >= 16 {
                (0..=4).for_each(|quarter| {
                    ray(
                        canvas,
                        center,
                        quarter * HALF_TURN / 4,
                        inner - 4,
                        inner - 1,
                        1,
                    )
                });
            }
            ray(
                canvas,
                center,
                self.angle,
                0,
                inner - 2,
                if inner >= 28 { 2 } else { 1 },
            );
        });
        ui.pill(
            Area::new(center.x - hub, center.y - hub, 2 * hub + 1, 2 * hub + 1),
            Shade::Ink,
        );
    }

    /// The band is ink up to the needle. After it, it is shaded, or on mono only outlined.
    fn paint_band(
        self,
        canvas: &mut Canvas<'_>,
        visible: Area,
        center: Point,
        radii: (i32, i32),
        is_gray: bool,
    ) {
        let needle = direction(self.angle);
        let (inner, outer) = radii;
        let pixels = visible.rectangle().points().filter_map(|point| {
            let Point { x, y } = point - center;
            let within = |radius: i32| x * x + y * y <= radius * radius + radius;
            let is_passed = needle.x * y - needle.y * x < 0 || self.angle == HALF_TURN;
            let is_edge = !within(outer - 1) || within(inner + 1) || y == 0;
            let shade = match () {
                _ if y > 0 || !within(outer) || within(inner) => return None,
                _ if is_passed => Shade::Ink,
                _ if is_gray => Shade::Light,
                _ if is_edge => Shade::Ink,
                _ => return None,
            };
            Some(Pixel(point, shade))
        });
        let Ok(()) = canvas.draw_iter(pixels);
    }
}

fn ray(canvas: &mut Canvas<'_>, center: Point, angle: i32, from: i32, to: i32, width: u32) {
    let rounded = |length: i32| (length + length.signum() * ONE / 2) / ONE;
    let Point { x, y } = direction(angle);
    let [start, end] =
        [from, to].map(|radius| center + Point::new(rounded(x * radius), rounded(y * radius)));
    let Ok(()) = Line::new(start, end)
        .into_styled(PrimitiveStyle::with_stroke(Shade::Ink, width))
        .draw(canvas);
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
