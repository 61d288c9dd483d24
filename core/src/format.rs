use embedded_graphics::geometry::Size;

/// How many bits a dot takes. A byte is one column of one page, top row in the low bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Depth {
    /// One bit a dot, eight rows a page.
    Mono = 0,
    /// Two bits a dot, four rows a page.
    Gray = 1,
}

impl Depth {
    /// 1 or 2.
    #[inline]
    pub const fn bits(self) -> u32 {
        1 << self as u32
    }

    /// 8 or 4.
    #[inline]
    pub const fn rows_per_page(self) -> u32 {
        8 >> self as u32
    }

    /// How far down a column of bits a row starts: a page is eight of these bits.
    #[inline]
    pub(crate) const fn bit_of(self, row: i32) -> i32 {
        row << self as u32
    }

    /// The bits of a page's top dot.
    #[inline]
    pub(crate) const fn dot_mask(self) -> u8 {
        1 | (self as u8) << 1
    }
}

/// The size and depth of a screen, as the application sees it, or of a bitmap.
///
/// ```
/// use dianzhen_core::{Depth, Format};
/// use embedded_graphics::geometry::Size;
///
/// let format = Format::new(Size::new(256, 128), Depth::Gray);
/// assert_eq!((format.pages(), format.bytes()), (32, 8192));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Format {
    pub(crate) width: u16,
    pub(crate) height: u16,
    pub(crate) depth: Depth,
}

impl Format {
    /// A side longer than 65,535 dots is cut to that.
    #[inline]
    pub const fn new(size: Size, depth: Depth) -> Self {
        const fn side(dots: u32) -> u16 {
            if dots > u16::MAX as u32 {
                u16::MAX
            } else {
                dots as u16
            }
        }
        Self {
            width: side(size.width),
            height: side(size.height),
            depth,
        }
    }

    /// Width and height in dots.
    #[inline]
    pub const fn size(self) -> Size {
        Size::new(self.width as u32, self.height as u32)
    }

    /// Mono or gray.
    #[inline]
    pub const fn depth(self) -> Depth {
        self.depth
    }

    /// The number of pages; the last may be partly used.
    #[inline]
    pub const fn pages(self) -> usize {
        (self.depth.bit_of(self.height as i32) as usize).div_ceil(8)
    }

    /// The bytes that hold the whole picture.
    #[inline]
    pub const fn bytes(self) -> usize {
        self.pages() * self.width as usize
    }
}
