use embedded_graphics::{prelude::*, primitives::Rectangle};

/// Lengths from outside are cut to this, so that no sum or product of two can overflow.
const LIMIT: i32 = 0x3fff;

/// Up to this, a length times a part of the whole fits 32 bits.
const SMALL_WHOLE: u32 = u32::MAX / LIMIT as u32;

/// A length from outside, made safe to calculate with.
#[inline]
pub(crate) fn dots(length: u32) -> i32 {
    length.min(LIMIT as u32) as i32
}

/// How many times `part` goes into `whole`; neither is negative.
#[inline]
pub(crate) fn times(whole: i32, part: i32) -> i32 {
    (whole as u32 / (part as u32).max(1)) as i32
}

/// The share `part / whole` of `length`, rounded down. It is all of `length` only if `part`
/// reaches `whole`, and none of it if `whole` is 0.
pub(crate) fn share(length: i32, part: u32, whole: u32) -> i32 {
    let (length, part) = (length.clamp(0, LIMIT) as u32, part.min(whole));
    if whole <= SMALL_WHOLE {
        return (length * part / whole.max(1)) as i32;
    }
    share_of_large(length, part, whole)
}

/// Long division, a bit of `length` at a time: dividing a `u64` takes a kilobyte of flash.
#[cold]
fn share_of_large(length: u32, part: u32, whole: u32) -> i32 {
    let (mut quotient, mut rest) = (0, 0u64);
    for bit in (0..=LIMIT.ilog2()).rev() {
        (quotient, rest) = (
            2 * quotient,
            2 * rest + u64::from((length >> bit & 1) * part),
        );
        while let Some(less) = rest.checked_sub(whole.into()) {
            (quotient, rest) = (quotient + 1, less);
        }
    }
    quotient
}

/// A rectangle for layout. Its sides are never negative.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Area {
    pub(crate) x: i32,
    pub(crate) y: i32,
    pub(crate) width: i32,
    pub(crate) height: i32,
}

impl Area {
    #[inline]
    pub(crate) fn new(x: i32, y: i32, width: i32, height: i32) -> Self {
        Self {
            x,
            y,
            width: width.max(0),
            height: height.max(0),
        }
    }

    #[inline]
    pub(crate) fn of_size(size: Size) -> Self {
        Self::new(0, 0, dots(size.width), dots(size.height))
    }

    pub(crate) fn of_rectangle(rectangle: &Rectangle) -> Self {
        Self {
            x: rectangle.top_left.x.clamp(-LIMIT, LIMIT),
            y: rectangle.top_left.y.clamp(-LIMIT, LIMIT),
            ..Self::of_size(rectangle.size)
        }
    }

    /// What is visible of a canvas lies within 65,535 dots, and so needs no limit.
    #[inline]
    pub(crate) fn of_visible(visible: &Rectangle) -> Self {
        let Rectangle { top_left, size } = *visible;
        Self {
            x: top_left.x,
            y: top_left.y,
            width: size.width as i32,
            height: size.height as i32,
        }
    }

    #[inline]
    pub(crate) fn rectangle(&self) -> Rectangle {
        Rectangle::new(
            self.corner(),
            Size::new(self.width as u32, self.height as u32),
        )
    }

    #[inline]
    pub(crate) fn corner(&self) -> Point {
        Point::new(self.x, self.y)
    }

    #[inline]
    pub(crate) fn right(&self) -> i32 {
        self.x + self.width
    }

    #[inline]
    pub(crate) fn bottom(&self) -> i32 {
        self.y + self.height
    }

    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        self.width == 0 || self.height == 0
    }

    #[inline]
    pub(crate) fn intersection(&self, other: &Self) -> Self {
        let (x, y) = (self.x.max(other.x), self.y.max(other.y));
        Self::new(
            x,
            y,
            self.right().min(other.right()) - x,
            self.bottom().min(other.bottom()) - y,
        )
    }

    #[inline]
    pub(crate) fn inset(&self, across: i32, down: i32) -> Self {
        Self::new(
            self.x + across,
            self.y + down,
            self.width - 2 * across,
            self.height - 2 * down,
        )
    }

    /// The middle of the area, as far as there is room for it.
    #[inline]
    pub(crate) fn centered(&self, width: i32, height: i32) -> Self {
        let (width, height) = (width.min(self.width), height.min(self.height));
        let (x, y) = (
            self.x + times(self.width - width, 2),
            self.y + times(self.height - height, 2),
        );
        Self::new(x, y, width, height)
    }

    #[inline]
    pub(crate) fn take_top(&mut self, height: i32) -> Self {
        let part = Self {
            height: height.min(self.height).max(0),
            ..*self
        };
        self.y += part.height;
        self.height -= part.height;
        part
    }

    #[inline]
    pub(crate) fn take_bottom(&mut self, height: i32) -> Self {
        let height = height.min(self.height).max(0);
        self.height -= height;
        Self {
            y: self.bottom(),
            height,
            ..*self
        }
    }

    #[inline]
    pub(crate) fn take_left(&mut self, width: i32) -> Self {
        let part = Self {
            width: width.min(self.width).max(0),
            ..*self
        };
        self.x += part.width;
        self.width -= part.width;
        part
    }

    #[inline]
    pub(crate) fn take_right(&mut self, width: i32) -> Self {
        let width = width.min(self.width).max(0);
        self.width -= width;
        Self {
            x: self.right(),
            width,
            ..*self
        }
    }

    #[inline]
    pub(crate) fn take_all(&mut self) -> Self {
        let all = *self;
        (self.y, self.height) = (self.bottom(), 0);
        all
    }

    /// One of `count` columns that differ by a dot at most and leave no gap.
    pub(crate) fn column(&self, index: usize, count: usize) -> Self {
        let (x, width) = part(self.width, index, count);
        Self {
            x: self.x + x,
            width,
            ..*self
        }
    }

    /// As [`column`](Self::column), from the top.
    pub(crate) fn row(&self, index: usize, count: usize) -> Self {
        let (y, height) = part(self.height, index, count);
        Self {
            y: self.y + y,
            height,
            ..*self
        }
    }
}

fn part(length: i32, index: usize, count: usize) -> (i32, i32) {
    let narrow = |n: usize| u32::try_from(n).unwrap_or(u32::MAX);
    let edge = |index| share(length, narrow(index), narrow(count));
    let (start, end) = (edge(index), edge(index + 1));
    (start, end - start)
}
