//! Where an array of bytes keeps each dot.

/// How the bytes of a C array or of a raw glyph cover it, and which end of a byte comes first.
///
/// With `Msb` the left or top dot of a byte is in its high bits, and with `Lsb` in its low bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum ByteOrder {
    /// Row after row, left dot in the high bit: Adafruit GFX, image2cpp's horizontal, 逐行式
    RowsMsb,
    /// Row after row, left dot in the low bit: XBM
    RowsLsb,
    /// Page after page of upright bytes, top dot in the high bit
    PagesMsb,
    /// Page after page of upright bytes, top dot in the low bit: an SSD1306's RAM, image2cpp's
    /// vertical, 列行式
    PagesLsb,
    /// Column after column, top dot in the high bit: 逐列式
    ColumnsMsb,
    /// Column after column, top dot in the low bit
    ColumnsLsb,
    /// Flat bytes from top to bottom, then the next strip to the right, left dot in the high
    /// bit: 行列式
    StripsMsb,
    /// The same, left dot in the low bit
    StripsLsb,
}

/// The names on the command line.
pub(crate) const NAMES: [(ByteOrder, &str); 8] = [
    (ByteOrder::RowsMsb, "rows-msb"),
    (ByteOrder::RowsLsb, "rows-lsb"),
    (ByteOrder::ColumnsMsb, "columns-msb"),
    (ByteOrder::ColumnsLsb, "columns-lsb"),
    (ByteOrder::PagesMsb, "pages-msb"),
    (ByteOrder::PagesLsb, "pages-lsb"),
    (ByteOrder::StripsMsb, "strips-msb"),
    (ByteOrder::StripsLsb, "strips-lsb"),
];

impl ByteOrder {
    pub(crate) fn name(self) -> &'static str {
        let named = NAMES.iter().find(|named| named.0 == self);
        named.map_or("", |named| named.1)
    }
}

/// All that it takes to read a picture from bytes.
#[derive(Clone, Copy)]
pub(crate) struct Layout {
    pub(crate) width: u32,
    pub(crate) height: u32,
    pub(crate) order: ByteOrder,
    /// Bits a dot: 1, 2, 4 or 8.
    pub(crate) bits: u32,
}

impl Layout {
    /// How many bytes the picture takes.
    pub(crate) fn len(&self) -> usize {
        self.place(self.width - 1, self.height - 1).0 + 1
    }

    /// The dot's value, from 0 for none of its bits to 255 for all.
    pub(crate) fn level(&self, bytes: &[u8], x: u32, y: u32) -> u8 {
        use ByteOrder::*;
        let (index, dot) = self.place(x, y);
        let shift = match self.order {
            RowsLsb | PagesLsb | ColumnsLsb | StripsLsb => dot * self.bits,
            RowsMsb | PagesMsb | ColumnsMsb | StripsMsb => 8 - (dot + 1) * self.bits,
        };
        let full = u8::MAX >> (8 - self.bits);
        (bytes[index] >> shift & full) * (u8::MAX / full)
    }

    /// The dot's byte, and which of that byte's dots it is.
    fn place(&self, x: u32, y: u32) -> (usize, u32) {
        use ByteOrder::*;
        let dots = 8 / self.bits;
        let (index, along) = match self.order {
            RowsMsb | RowsLsb => (y * self.width.div_ceil(dots) + x / dots, x),
            StripsMsb | StripsLsb => (x / dots * self.height + y, x),
            PagesMsb | PagesLsb => (y / dots * self.width + x, y),
            ColumnsMsb | ColumnsLsb => (x * self.height.div_ceil(dots) + y / dots, y),
        };
        (index as usize, along % dots)
    }
}
