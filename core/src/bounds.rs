use embedded_graphics::{prelude::*, primitives::Rectangle};

/// A half-open box. Unlike `Rectangle`'s, its arithmetic cannot overflow.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Bounds {
    pub(crate) left: i32,
    pub(crate) top: i32,
    pub(crate) right: i32,
    pub(crate) bottom: i32,
}

impl Bounds {
    /// The part of `area` inside these bounds.
    #[inline(never)]
    pub(crate) fn cut(&self, area: &Rectangle) -> Self {
        let Point { x, y } = area.top_left;
        Self {
            left: self.left.max(x),
            top: self.top.max(y),
            right: end_before(self.right, x, area.size.width),
            bottom: end_before(self.bottom, y, area.size.height),
        }
    }

    /// Whether [`cut`](Self::cut) would leave anything. A strip misses most areas by their rows.
    #[inline(always)]
    pub(crate) fn overlaps(&self, area: &Rectangle) -> bool {
        let Point { x, y } = area.top_left;
        self.top.max(y) < end_before(self.bottom, y, area.size.height)
            && self.left.max(x) < end_before(self.right, x, area.size.width)
    }

    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        self.left >= self.right || self.top >= self.bottom
    }

    #[inline]
    pub(crate) fn contains(&self, point: Point) -> bool {
        (self.left..self.right).contains(&point.x) && (self.top..self.bottom).contains(&point.y)
    }

    #[inline]
    pub(crate) fn to_rectangle(self) -> Rectangle {
        if self.is_empty() {
            return Rectangle::zero();
        }
        Rectangle::new(
            Point::new(self.left, self.top),
            Size::new(
                (self.right - self.left) as u32,
                (self.bottom - self.top) as u32,
            ),
        )
    }
}

/// The lesser of `limit` and `start + len`.
#[inline(always)]
fn end_before(limit: i32, start: i32, len: u32) -> i32 {
    match start < limit && len < limit.wrapping_sub(start) as u32 {
        true => start.wrapping_add_unsigned(len),
        false => limit,
    }
}
