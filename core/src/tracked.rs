//! Partial refresh on a display that another crate drives.

use core::{fmt, ops::Range};

use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::frame::crc32;
use crate::{AnyDisplay, Format, Present, Strip, Surface};

/// The widths that a segment may have. Strips are cut at multiples of each.
const SEGMENT_WIDTHS: [usize; 3] = [8, 16, Strip::ALIGN];

/// Remembers a picture as `N` checksums, so that an [`AnyDisplay`] gets only what has changed.
///
/// Each checksum takes four bytes, and stands for a segment: 8, 16 or 32 columns of a page, the
/// fewest for which `N` is enough. A page is eight rows, or four in gray. So 128x64 in mono takes
/// 32 checksums, or 128 for the finest segments, and 320x240 takes 300 or more. With too few, the
/// bottom of the screen is drawn every time.
///
/// A changed segment is missed once in 2³² times, and stays wrong until it changes again or until
/// [`invalidate`](Self::invalidate). Everything is drawn the first time, after an error of the
/// target, and when its size or the colours `C` have changed.
///
/// ```
/// use dianzhen_core::{AnyDisplay, ChangeTracker, Shade, paint};
/// use embedded_graphics::{mock_display::MockDisplay, pixelcolor::Rgb565};
/// use embedded_graphics::{prelude::*, primitives::Rectangle};
///
/// let mut tft = MockDisplay::new();
/// tft.set_allow_overdraw(true);
/// let mut tracker = ChangeTracker::<_, 64>::new();
///
/// let mut changed = None;
/// for shade in [Shade::Paper, Shade::Ink] {
///     let display = AnyDisplay::mono(&mut tft, Rgb565::BLUE, Rgb565::WHITE);
///     paint(&mut display.with_tracker(&mut tracker), &mut [0; 128], |canvas| {
///         let Ok(()) = Pixel(Point::new(20, 9), shade).draw(canvas);
///     })?;
///     changed = tracker.changed_area();
///     // A target that has a buffer would now send that area, and then:
///     tracker.mark_flushed();
/// }
/// assert_eq!(changed, Some(Rectangle::new(Point::new(16, 8), Size::new(8, 8))));
/// # Ok::<(), core::convert::Infallible>(())
/// ```
#[derive(Clone, Debug)]
pub struct ChangeTracker<C, const N: usize> {
    sums: [u32; N],
    /// How the target was drawn on, if it holds the picture that the sums are of.
    trusted: Option<Look<C>>,
    changed: Option<Rectangle>,
}

/// What decides, besides the strips, which dots a target gets.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Look<C> {
    format: Format,
    corner: Point,
    palette: [C; 4],
}

impl<C, const N: usize> ChangeTracker<C, N> {
    /// A tracker that knows nothing of the target yet.
    pub const fn new() -> Self {
        Self {
            sums: [0; N],
            trusted: None,
            changed: None,
        }
    }

    /// Has the next picture drawn in full: after the target was reset, or drawn on by other means.
    pub fn invalidate(&mut self) {
        self.trusted = None;
    }

    /// The smallest box around all that was drawn since [`mark_flushed`](Self::mark_flushed), in
    /// the target's coordinates. With `None`, a buffered target has nothing to flush.
    pub const fn changed_area(&self) -> Option<Rectangle> {
        self.changed
    }

    /// Forgets the changed area. Call it once the target's own flush has succeeded.
    pub fn mark_flushed(&mut self) {
        self.changed = None;
    }
}

impl<C, const N: usize> Default for ChangeTracker<C, N> {
    fn default() -> Self {
        Self::new()
    }
}

impl<'a, D: DrawTarget> AnyDisplay<'a, D> {
    /// The same display, which draws only what differs from the picture that `tracker` remembers.
    pub fn with_tracker<const N: usize>(
        self,
        tracker: &'a mut ChangeTracker<D::Color, N>,
    ) -> TrackedDisplay<'a, D, N> {
        TrackedDisplay {
            display: self,
            tracker,
            is_whole: false,
        }
    }
}

/// An [`AnyDisplay`] with a [`ChangeTracker`], which has an example.
pub struct TrackedDisplay<'a, D: DrawTarget, const N: usize> {
    display: AnyDisplay<'a, D>,
    tracker: &'a mut ChangeTracker<D::Color, N>,
    /// Whether the picture under way has been drawn from its first strip on with no error.
    is_whole: bool,
}

impl<D: DrawTarget, const N: usize> TrackedDisplay<'_, D, N> {
    fn look(&self) -> Look<D::Color> {
        Look {
            format: self.display.format(),
            corner: self.display.target.bounding_box().top_left,
            palette: self.display.palette,
        }
    }

    /// Draws `run` of a page's `columns`, the first of which is column `left` of the screen.
    fn draw(
        &mut self,
        page: usize,
        left: usize,
        columns: &[u8],
        run: Range<usize>,
    ) -> Result<(), D::Error> {
        let Some(columns) = columns.get(run.clone()).filter(|run| !run.is_empty()) else {
            return Ok(());
        };
        let area = self.display.area_of(page, left + run.start, columns);
        self.tracker.changed = Some(around(self.tracker.changed.unwrap_or(area), area));
        self.display.draw(&area, columns).inspect_err(|_| {
            self.tracker.invalidate();
            self.is_whole = false;
        })
    }
}

impl<D: DrawTarget, const N: usize> fmt::Debug for TrackedDisplay<'_, D, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TrackedDisplay")
            .field("changed_area", &self.tracker.changed)
            .finish_non_exhaustive()
    }
}

impl<D: DrawTarget, const N: usize> Surface for TrackedDisplay<'_, D, N> {
    type Error = D::Error;

    fn format(&self) -> Format {
        self.display.format()
    }
}

impl<D: DrawTarget, const N: usize> Present for TrackedDisplay<'_, D, N> {
    fn present(&mut self, strip: &Strip<'_>) -> Result<(), D::Error> {
        let look = self.look();
        let is_trusted = self.tracker.trusted == Some(look);
        if !is_trusted {
            self.tracker.invalidate();
        }
        self.is_whole |= (strip.first_page, strip.left) == (0, 0);
        let (width, per_page) = segments(look.format, N);
        for (page, columns) in strip.pages() {
            let mut run = 0..0;
            for (segment, index) in columns
                .chunks(width)
                .zip(page * per_page + strip.left / width..)
            {
                let new = crc32(segment);
                let old =
                    (self.tracker.sums.get_mut(index)).map(|sum| core::mem::replace(sum, new));
                let end = run.end + segment.len();
                if is_trusted && old == Some(new) {
                    if !run.is_empty() {
                        self.draw(page, strip.left, columns, run.clone())?;
                    }
                    run.start = end;
                }
                run.end = end;
            }
            self.draw(page, strip.left, columns, run)?;
        }
        Ok(())
    }

    fn finish(&mut self) -> Result<(), D::Error> {
        if core::mem::take(&mut self.is_whole) {
            self.tracker.trusted = Some(self.look());
        }
        Ok(())
    }
}

/// The width of a segment, and how many a page has, if there are this many checksums.
fn segments(format: Format, sums: usize) -> (usize, usize) {
    let per_page = |width: usize| usize::from(format.width).div_ceil(width);
    let fits = |&width: &usize| per_page(width) * format.pages() <= sums;
    let width = SEGMENT_WIDTHS
        .into_iter()
        .find(fits)
        .unwrap_or(Strip::ALIGN);
    (width, per_page(width))
}

/// The smallest box around both. Unlike `Rectangle`'s own arithmetic, this cannot overflow.
fn around(a: Rectangle, b: Rectangle) -> Rectangle {
    let corner = a.top_left.component_min(b.top_left);
    let reach = |area: Rectangle| {
        let (x, y) = (
            area.top_left.x.abs_diff(corner.x),
            area.top_left.y.abs_diff(corner.y),
        );
        area.size.saturating_add(Size::new(x, y))
    };
    Rectangle::new(corner, reach(a).component_max(reach(b)))
}
