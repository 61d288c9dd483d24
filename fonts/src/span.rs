//! Geometry that cannot overflow, wherever the caller puts the text.

use embedded_graphics::{prelude::*, primitives::Rectangle};

/// A half-open range of rows or of columns.
#[derive(Clone, Copy)]
pub(crate) struct Span {
    pub(crate) start: i32,
    pub(crate) end: i32,
}

impl Span {
    pub(crate) fn new(start: i32, len: u32) -> Self {
        let end = start.saturating_add_unsigned(len);
        Self { start, end }
    }

    pub(crate) fn columns(area: &Rectangle) -> Self {
        Self::new(area.top_left.x, area.size.width)
    }

    pub(crate) fn rows(area: &Rectangle) -> Self {
        Self::new(area.top_left.y, area.size.height)
    }

    pub(crate) fn overlaps(self, other: Self) -> bool {
        self.start < other.end && other.start < self.end
    }

    fn shared(self, other: Self) -> Option<(i32, u32)> {
        let (start, end) = (self.start.max(other.start), self.end.min(other.end));
        (start < end).then(|| (start, end.abs_diff(start)))
    }
}

/// What two areas have in common, if anything.
pub(crate) fn intersection(a: &Rectangle, b: &Rectangle) -> Option<Rectangle> {
    let (x, width) = Span::columns(a).shared(Span::columns(b))?;
    let (y, height) = Span::rows(a).shared(Span::rows(b))?;
    Some(Rectangle::new(Point::new(x, y), Size::new(width, height)))
}

/// `point`, moved right and down.
pub(crate) fn moved(point: Point, right: u32, down: u32) -> Point {
    Point::new(
        point.x.saturating_add_unsigned(right),
        point.y.saturating_add_unsigned(down),
    )
}

/// The dots of an area that does not reach past `i32::MAX`, row by row.
pub(crate) fn points(area: &Rectangle) -> impl Iterator<Item = Point> + use<> {
    let (rows, columns) = (Span::rows(area), Span::columns(area));
    (rows.start..rows.end)
        .flat_map(move |y| (columns.start..columns.end).map(move |x| Point::new(x, y)))
}

/// An area that does not reach past `i32::MAX`, cut into parts of at most `size`, row by row.
pub(crate) fn tiles(area: &Rectangle, size: Size) -> impl Iterator<Item = Rectangle> + use<> {
    let (area, mut across, mut down) = (*area, 0, 0);
    core::iter::from_fn(move || {
        let left = Size::new(area.size.width - across, area.size.height - down);
        if left.width == 0 || left.height == 0 {
            return None;
        }
        let tile = Rectangle::new(moved(area.top_left, across, down), size.component_min(left));
        across += tile.size.width;
        if across == area.size.width {
            (across, down) = (0, down + tile.size.height);
        }
        Some(tile)
    })
}
