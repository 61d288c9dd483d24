//! Raw ASCII fonts, such as the `ASC16` that comes with `HZK16`: glyphs half as wide as high, in
//! the order of their codes.
//!
//! The layout is found by trying each, until `-` is a level stroke and `|` an upright one.

use std::path::Path;

use super::bitmap::{self, BitmapFont, Glyphs};
use super::charset::Charset;
use super::interface::Options;
use super::raw;
use crate::error::{Result, bail};
use crate::font::event::Listener;
use crate::order::{self, ByteOrder};
use crate::raster::Raster;

const HEIGHTS: [usize; 10] = [16, 12, 8, 14, 20, 24, 32, 40, 48, 64];
/// The first code, and the number of glyphs.
const RANGES: [(usize, usize); 5] = [(0, 127), (0, 128), (0, 256), (32, 95), (32, 96)];

#[derive(Clone, Copy)]
struct Layout {
    dots: order::Layout,
    first_code: usize,
}

impl Layout {
    /// Those of this height and order that fill the file exactly.
    fn all(len: usize, height: usize, order: ByteOrder) -> impl Iterator<Item = Self> {
        // The ink may run on into the padding of a row.
        let widths = [height.div_ceil(2).next_multiple_of(8), height.div_ceil(2)];
        widths.into_iter().flat_map(move |width| {
            let dots = raw::layout(width, height, order);
            let ranges = RANGES
                .into_iter()
                .filter(move |(_, count)| count * dots.len() == len);
            ranges.map(move |(first_code, _)| Self { dots, first_code })
        })
    }

    fn glyph(self, file: &[u8], c: char) -> Option<Raster> {
        raw::glyph(file, self.dots, c as usize - self.first_code)
    }

    fn shows_strokes(self, file: &[u8]) -> bool {
        let inks = [' ', '-', '|', 'L'].map(|c| self.glyph(file, c).map(|glyph| glyph.trimmed().0));
        let [Some(space), Some(dash), Some(bar), Some(corner)] = inks else {
            return false;
        };
        // A mirrored L has its stem on the right, and an upturned one its foot at the top.
        let (right, bottom) = (corner.width as isize - 1, corner.height as isize - 1);
        let inked = |dots: &mut dyn Iterator<Item = (isize, isize)>| {
            dots.filter(|&(x, y)| corner.is_dark(x, y)).count()
        };
        let row = |y| inked(&mut (0..=right).map(|x| (x, y)));
        space.width == 0
            && dash.width > dash.height
            && bar.height > 2 * bar.width
            && raw::is_unbroken(&corner)
            && row(bottom) > row(0)
            && !corner.is_dark(right, bottom / 2)
    }
}

/// The font, if the file is one.
pub(super) fn parse(
    file: &[u8],
    path: &Path,
    options: &Options,
    listener: Listener<'_>,
) -> Result<Option<BitmapFont>> {
    let layouts =
        |height| raw::orders(options).flat_map(move |order| Layout::all(file.len(), height, order));
    let in_name = raw::height_in_name(path, "asc").filter(|height| HEIGHTS.contains(height));
    let heights = in_name.into_iter().chain(options.size).chain(HEIGHTS);
    let found = heights
        .flat_map(layouts)
        .find(|layout| layout.shows_strokes(file));
    let stated = in_name.or(options.order.and(options.size));
    let layout = match (
        found,
        stated.and_then(|height| layouts(height).next()),
        in_name,
    ) {
        (Some(layout), ..) => layout,
        (_, Some(layout), _) => {
            if options.order.is_none() {
                raw::warn_of_guess("- and |", layout.dots.order, listener);
            }
            layout
        }
        (.., Some(height)) => bail!(
            "it is truncated, or no ASC{height} file: its {} bytes are not 95, 96, 127, 128 or 256 glyphs",
            file.len()
        ),
        _ => return Ok(None),
    };
    font(file, layout, listener).map(Some)
}

/// The printable characters. What the other codes hold differs from file to file.
fn font(file: &[u8], layout: Layout, listener: Listener<'_>) -> Result<BitmapFont> {
    let height = layout.dots.height as usize;
    let cells: Vec<_> = (' '..='~')
        .filter_map(|c| Some((c, layout.glyph(file, c)?)))
        .collect();
    // The column and the row after a glyph's ink.
    let ends = |cell: &Raster| {
        let (ink, left, top) = cell.trimmed();
        (ink.width > 0).then_some((left as usize + ink.width, top as usize + ink.height))
    };
    let rights = cells.iter().filter_map(|(_, cell)| Some(ends(cell)?.0));
    let width = rights.fold(height.div_ceil(2), usize::max);
    let capital = layout.glyph(file, 'H').and_then(|cell| ends(&cell));
    let ascent = capital.map_or(height - height / 8, |(_, bottom)| bottom);
    let (cell, mut glyphs) = (
        bitmap::cell(ascent as i32, (height - ascent) as i32)?,
        Glyphs::default(),
    );
    for (c, dots) in &cells {
        glyphs.insert_cell(*c, cell, &dots.framed(width, height, 0, 0))?;
    }
    glyphs.into_font(Some(cell), Charset::Unicode, listener)
}
