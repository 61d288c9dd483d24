mod blit;
mod draw_target;
mod fill;
mod pen;
mod raster;

use core::ops::Range;

use embedded_graphics::{prelude::*, primitives::Rectangle};

pub use pen::Pen;
pub(crate) use pen::Press;
pub use raster::Band;

use crate::bounds::{Bounds, Clip};
use crate::{Depth, Format, Shade, Strip, lanes};

/// What everything is painted on: a strip of the screen, in the controller's own byte layout.
///
/// Coordinates are those of the whole screen, and whatever falls outside the strip is dropped.
/// A canvas is also an embedded-graphics `DrawTarget`.
///
/// ```
/// use dianzhen_core::{Canvas, Depth, Format, Shade};
/// use embedded_graphics::{prelude::*, primitives::Rectangle};
///
/// let mut bytes = [0; 4];
/// let mut canvas = Canvas::new(&mut bytes, Format::new(Size::new(4, 8), Depth::Mono));
/// canvas.fill(&Rectangle::new(Point::new(1, 0), Size::new(2, 4)), Shade::Ink);
/// assert_eq!(bytes, [0x00, 0x0f, 0x0f, 0x00]);
/// ```
#[derive(Debug)]
pub struct Canvas<'a> {
    bytes: &'a mut [u8],
    pub(crate) layout: Layout,
    /// Always within both the strip and the screen.
    clip: Clip,
    press: &'static Press,
}

/// The screen, and which of it the bytes are. It is aligned, so that it is copied by words.
#[derive(Clone, Copy, Debug)]
#[repr(align(4))]
pub(crate) struct Layout {
    screen_width: u16,
    screen_height: u16,
    depth: Depth,
    pub(crate) is_ink_bright: bool,
    width: u16,
    left: u16,
    first_page: u16,
}

impl<'a> Canvas<'a> {
    /// A canvas for a picture of this format, on what `bytes` already holds.
    ///
    /// It covers as many pages, from the top, as `bytes` has room for.
    pub fn new(bytes: &'a mut [u8], format: Format) -> Self {
        let width = usize::from(format.width);
        let pages = (bytes.len().checked_div(width).unwrap_or(0)).min(format.pages());
        let bytes = bytes.get_mut(..pages * width).unwrap_or_default();
        Self::on_strip(bytes, format, 0..width, 0..pages, Press::of(format.depth))
    }

    /// A canvas that has a clip and no dots, for dianzhen-widgets. Not part of the API.
    #[doc(hidden)]
    #[inline]
    pub fn without_bytes(format: Format) -> Self {
        let (columns, pages) = (0..format.width.into(), 0..format.pages());
        Self::on_strip(&mut [], format, columns, pages, Press::IDLE)
    }

    #[inline]
    pub(crate) fn on_strip(
        bytes: &'a mut [u8],
        format: Format,
        columns: Range<usize>,
        pages: Range<usize>,
        press: &'static Press,
    ) -> Self {
        let rows = format.depth.rows_per_page() as i32;
        Self {
            bytes,
            press,
            layout: Layout {
                screen_width: format.width,
                screen_height: format.height,
                depth: format.depth,
                is_ink_bright: false,
                width: (columns.end - columns.start) as u16,
                left: columns.start as u16,
                first_page: pages.start as u16,
            },
            clip: Clip::new(Bounds {
                left: columns.start as i32,
                right: columns.end as i32,
                top: pages.start as i32 * rows,
                bottom: (pages.end as i32 * rows).min(format.height.into()),
            }),
        }
    }

    /// The size and depth of the whole screen.
    #[inline]
    pub fn format(&self) -> Format {
        Format {
            width: self.layout.screen_width,
            height: self.layout.screen_height,
            depth: self.layout.depth,
        }
    }

    /// What the display that is being painted [says](crate::Surface::is_ink_bright) of its ink.
    #[inline]
    pub fn is_ink_bright(&self) -> bool {
        self.layout.is_ink_bright
    }

    /// The part of the screen where drawing has an effect. Work outside it can be skipped.
    #[inline]
    pub fn visible(&self) -> Rectangle {
        self.clip.bounds().to_rectangle()
    }

    /// The rows that are visible, for dianzhen-widgets. Not part of the API.
    #[doc(hidden)]
    #[inline]
    pub fn visible_rows(&self) -> Range<i32> {
        let Bounds { top, bottom, .. } = self.clip.bounds();
        top..bottom
    }

    /// The part of `area` that is visible, for dianzhen-widgets. Not part of the API.
    #[doc(hidden)]
    #[inline]
    pub fn visible_part(&self, area: &Rectangle) -> Rectangle {
        self.clip.bounds().cut(area).to_rectangle()
    }

    /// Whether drawing in `area` would have any effect.
    #[inline]
    pub fn is_visible(&self, area: &Rectangle) -> bool {
        self.shown(area).is_some()
    }

    /// The same canvas, with drawing confined to `area` as well.
    #[inline]
    pub fn with_clip(&mut self, area: &Rectangle) -> Canvas<'_> {
        Canvas {
            bytes: self.bytes,
            clip: self.clip.cut(area),
            ..*self
        }
    }

    /// The same canvas for a shorter time, for dianzhen-widgets. Not part of the API.
    #[doc(hidden)]
    #[inline]
    pub fn reborrow(&mut self) -> Canvas<'_> {
        Canvas {
            bytes: self.bytes,
            ..*self
        }
    }

    /// Makes the whole strip paper again, for dianzhen-widgets. Not part of the API.
    #[doc(hidden)]
    #[inline]
    pub fn erase(&mut self) {
        lanes::rewrite_words(self.bytes, 0, 0);
    }

    /// [`with_clip`](Self::with_clip) in place, for dianzhen-widgets. Not part of the API.
    #[doc(hidden)]
    #[inline]
    pub fn confine(&mut self, area: &Rectangle) {
        self.clip = self.clip.cut(area);
    }

    /// The dot at `point`, if it is [`visible`](Self::visible).
    pub fn pixel(&self, point: Point) -> Option<Shade> {
        let (index, shift) = self.locate(point)?;
        let dots = self.bytes.get(index)? >> shift;
        Some(Shade::from_level(match self.layout.depth {
            Depth::Mono => (dots & 1) * 3,
            Depth::Gray => dots,
        }))
    }

    /// The bytes painted so far, to be handed to a display.
    #[inline]
    pub fn strip(&self) -> Strip<'_> {
        Strip {
            bytes: self.bytes,
            width: self.layout.width.into(),
            left: self.layout.left.into(),
            first_page: self.layout.first_page.into(),
        }
    }

    /// The visible part of `area`, if there is one.
    #[inline]
    fn shown(&self, area: &Rectangle) -> Option<Bounds> {
        self.clip.bounds().overlap(area)
    }

    /// The byte that holds a visible dot, and the dot's place in it.
    #[inline]
    fn locate(&self, point: Point) -> Option<(usize, i32)> {
        self.clip.bounds().contains(point).then(|| {
            let bit = self.layout.depth.bit_of(point.y);
            (self.index(bit, point.x), bit & 7)
        })
    }

    /// Where a column meets the page that holds `bit`. It wraps for those that are not visible.
    #[inline]
    fn index(&self, bit: i32, column: i32) -> usize {
        let page = ((bit >> 3) as usize).wrapping_sub(self.layout.first_page.into());
        (page.wrapping_mul(self.layout.width.into()))
            .wrapping_add((column as usize).wrapping_sub(self.layout.left.into()))
    }
}
