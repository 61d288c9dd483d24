use dianzhen_core::Depth;

/// The level of a fully inked dot.
pub(crate) const INK: u8 = 3;

/// A glyph or a picture: a level of ink from 0 to 3 for each dot.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Raster {
    pub(crate) width: usize,
    pub(crate) height: usize,
    levels: Vec<u8>,
}

impl Raster {
    /// Calls `level` row by row, from the top left.
    pub(crate) fn from_fn(
        width: usize,
        height: usize,
        mut level: impl FnMut(usize, usize) -> u8,
    ) -> Self {
        let mut levels = Vec::with_capacity(width * height);
        for y in 0..height {
            levels.extend((0..width).map(|x| level(x, y)));
        }
        Self {
            width,
            height,
            levels,
        }
    }

    /// Rows of `stride` bytes, with the leftmost dot in the top bit.
    pub(crate) fn from_rows(width: usize, height: usize, stride: usize, rows: &[u8]) -> Self {
        Self::from_fn(width, height, |x, y| {
            INK * (rows[y * stride + x / 8] >> (7 - x % 8) & 1)
        })
    }

    /// The level at a dot; 0 outside the raster.
    pub(crate) fn level(&self, x: isize, y: isize) -> u8 {
        match (usize::try_from(x), usize::try_from(y)) {
            (Ok(x), Ok(y)) if x < self.width && y < self.height => self.levels[y * self.width + x],
            _ => 0,
        }
    }

    /// Whether a dot is inked where there is one bit for it.
    pub(crate) fn is_dark(&self, x: isize, y: isize) -> bool {
        self.level(x, y) >= 2
    }

    /// A raster of another size, with this one's top left corner at `left` and `top`.
    pub(crate) fn framed(&self, width: usize, height: usize, left: isize, top: isize) -> Self {
        Self::from_fn(width, height, |x, y| {
            self.level(x as isize - left, y as isize - top)
        })
    }

    /// The smallest rectangle that holds the ink, and its left and top. Blank, it has no dots.
    pub(crate) fn trimmed(&self) -> (Self, isize, isize) {
        let (mut left, mut top, mut right, mut bottom) = (self.width, self.height, 0, 0);
        for (place, _) in self
            .levels
            .iter()
            .enumerate()
            .filter(|(_, level)| **level > 0)
        {
            let (x, y) = (place % self.width, place / self.width);
            (left, top) = (left.min(x), top.min(y));
            (right, bottom) = (right.max(x + 1), y + 1);
        }
        let (width, height) = (right.saturating_sub(left), bottom.saturating_sub(top));
        let (left, top) = (left as isize, top as isize);
        (self.framed(width, height, -left, -top), left, top)
    }

    /// The displays' layout: page after page, each a byte per column, top row in the low bits.
    pub(crate) fn pages(&self, depth: Depth) -> Vec<u8> {
        let (bits, rows) = (depth.bits() as usize, depth.rows_per_page() as usize);
        let mut pages = vec![0; self.height.div_ceil(rows) * self.width];
        for (place, level) in self.levels.iter().enumerate() {
            let (x, y) = (place % self.width, place / self.width);
            pages[y / rows * self.width + x] |= level >> (2 - bits) << (y % rows * bits);
        }
        pages
    }
}
