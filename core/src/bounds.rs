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
            right: end_before(self.right, x, area.size.width),
            bottom: end_before(self.bottom, y, area.size.height),
        }
    }

    /// The same, unless it is empty. A strip misses most areas by their rows, so those come first.
    #[inline]
    pub(crate) fn overlap(&self, area: &Rectangle) -> Option<Self> {
        let Point { x, y } = area.top_left;
        let (top, bottom) = (
            self.top.max(y),
            end_before(self.bottom, y, area.size.height),
        );
        if top >= bottom {
            return None;
        }
        let (left, right) = (self.left.max(x), end_before(self.right, x, area.size.width));
        (left < right).then_some(Self {
            left,
            top,
            right,
            bottom,
        })
    }

    /// Of bounds that are not empty.
    #[inline]
    pub(crate) fn width(&self) -> usize {
        usize::from((self.right - self.left) as u16)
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

/// Bounds within a screen, in half the memory. A canvas is copied for each part of a view.
#[derive(Clone, Copy, Debug, Default)]
#[repr(align(4))]
pub(crate) struct Clip {
    left: u16,
    top: u16,
    right: u16,
    bottom: u16,
}

impl Clip {
    #[inline]
    pub(crate) fn new(bounds: Bounds) -> Self {
        Self {
            left: bounds.left as u16,
            top: bounds.top as u16,
            right: bounds.right as u16,
            bottom: bounds.bottom as u16,
        }
    }

    #[inline]
    pub(crate) fn bounds(&self) -> Bounds {
        Bounds {
            left: self.left.into(),
            top: self.top.into(),
            right: self.right.into(),
            bottom: self.bottom.into(),
        }
    }

    /// The part of `area` inside this clip.
    #[inline]
    pub(crate) fn cut(&self, area: &Rectangle) -> Self {
        self.bounds()
            .overlap(area)
            .map(Self::new)
            .unwrap_or_default()
    }
}

/// The lesser of `limit` and `start + len`.
#[inline]
fn end_before(limit: i32, start: i32, len: u32) -> i32 {
    match start < limit && len < limit.wrapping_sub(start) as u32 {
        true => start.wrapping_add_unsigned(len),
        false => limit,
    }
}
