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
    #[inline]
    pub(crate) fn cut(&self, area: &Rectangle) -> Self {
        let Point { x, y } = area.top_left;
        Self {
            left: self.left.max(x),
            top: self.top.max(y),
            right: self.right.min(x.saturating_add_unsigned(area.size.width)),
            bottom: self.bottom.min(y.saturating_add_unsigned(area.size.height)),
        }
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
