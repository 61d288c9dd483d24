//! Writes version 1 of the font format, which `docs/formats.md` specifies.

mod compact;
mod index;
mod word;

use std::collections::BTreeMap;

use dianzhen_core::Depth;
use dianzhen_fonts::Encoding;

use self::word::word;
use super::cell::Metrics;
use crate::error::{Result, bail};
use crate::files::Limit;
use crate::raster::Raster;

const VERSION: u8 = 1;
pub(crate) const MAX_GLYPHS: usize = u16::MAX as usize;

/// Each glyph is its whole cell: as wide as its advance, and as high as the font.
pub(super) type Glyphs = BTreeMap<char, Raster>;

/// The glyphs in the order of the file: a run of consecutive ASCII, and then the others by code.
struct Order<'a> {
    glyphs: Vec<(u32, &'a Raster)>,
    run_len: usize,
    run_width: usize,
    cell_width: usize,
}

impl<'a> Order<'a> {
    fn new(glyphs: &'a Glyphs) -> Self {
        let mut glyphs: Vec<_> = glyphs
            .iter()
            .map(|(&c, glyph)| (u32::from(c), glyph))
            .collect();
        let ascii = &glyphs[..glyphs.partition_point(|&(code, _)| code < 0x80)];
        let run = ascii
            .chunk_by(|a, b| a.0 + 1 == b.0)
            .max_by_key(|run| run.len())
            .unwrap_or_default();
        let run: Vec<_> = run.iter().map(|&(code, _)| code).collect();
        glyphs.sort_by_key(|(code, _)| *code >= 0x80 || !run.contains(code));
        let widest = |glyphs: &[(u32, &Raster)]| glyphs.iter().map(|(_, glyph)| glyph.width).max();
        let (run_width, cell_width) = (widest(&glyphs[..run.len()]), widest(&glyphs[run.len()..]));
        let cell_width = cell_width.or(run_width).unwrap_or(1);
        Self {
            glyphs,
            run_len: run.len(),
            run_width: run_width.unwrap_or(cell_width.div_ceil(2)),
            cell_width,
        }
    }

    /// The width of a glyph's slot, and of the glyph unless the width table says otherwise.
    fn slot_width(&self, number: usize) -> usize {
        if number < self.run_len {
            self.run_width
        } else {
            self.cell_width
        }
    }

    /// The numbers of the glyphs in the width table: the first to the last that is narrower.
    fn measured(&self) -> std::ops::Range<usize> {
        let mut narrow =
            (0..self.glyphs.len()).filter(|&n| self.glyphs[n].1.width != self.slot_width(n));
        match narrow.next() {
            Some(first) => first..narrow.next_back().unwrap_or(first) + 1,
            None => self.glyphs.len()..self.glyphs.len(),
        }
    }

    /// The first block of 256 codes from which on every glyph fills its slot.
    fn uniform_block(&self) -> usize {
        let narrow = self
            .glyphs
            .iter()
            .filter(|(_, glyph)| glyph.width != self.cell_width);
        narrow
            .map(|(code, _)| *code as usize >> 8)
            .max()
            .unwrap_or(0)
            + 1
    }

    fn slots(&self, height: usize, depth: Depth) -> Result<Vec<u8>> {
        let pages = height.div_ceil(depth.rows_per_page() as usize);
        check_len(
            (0..self.glyphs.len())
                .map(|n| pages * self.slot_width(n))
                .sum(),
        )?;
        let mut bytes = Vec::new();
        for (number, (_, glyph)) in self.glyphs.iter().enumerate() {
            let end = bytes.len() + pages * self.slot_width(number);
            bytes.extend(glyph.pages(depth));
            bytes.resize(end, 0);
        }
        Ok(bytes)
    }
}

pub(super) fn font(glyphs: &Glyphs, metrics: Metrics, encoding: Encoding) -> Result<Vec<u8>> {
    let order = Order::new(glyphs);
    let codes: Vec<_> = order.glyphs[order.run_len..]
        .iter()
        .map(|&(code, _)| code)
        .collect();
    let index = index::Index::new(&codes, order.run_len);
    let (encoding, tables, data) = match encoding {
        Encoding::Fast => (0, Vec::new(), order.slots(metrics.height, Depth::Mono)?),
        Encoding::Gray => (2, Vec::new(), order.slots(metrics.height, Depth::Gray)?),
        Encoding::Compact => {
            let glyphs: Vec<_> = order.glyphs.iter().map(|&(_, glyph)| glyph).collect();
            let (tables, data) = compact::encode(&glyphs)?;
            (1, tables, data)
        }
        other => bail!("this release cannot write the encoding {other:?}"),
    };
    let measured = order.measured();
    let run_first = order.glyphs[..order.run_len]
        .first()
        .map_or(0, |&(code, _)| code as usize);

    let mut file = b"DZFT".to_vec();
    file.extend([VERSION, encoding]);
    let bytes = [
        metrics.height,
        metrics.baseline,
        run_first,
        order.run_len,
        order.run_width,
        order.cell_width,
    ];
    file.extend(bytes.map(|byte| byte as u8));
    file.extend([index.kind, index.shift]);
    let words = [
        index.base,
        order.glyphs.len(),
        index.directory.len(),
        index.entry_count,
        measured.start,
        measured.len(),
        order.uniform_block(),
    ];
    file.extend(words.into_iter().flat_map(word));
    file.extend((data.len() as u32).to_le_bytes());
    file.extend(index.directory.into_iter().flat_map(word));
    file.extend(index.entries);
    file.extend(
        order.glyphs[measured]
            .iter()
            .map(|(_, glyph)| glyph.width as u8),
    );
    file.extend(tables);
    file.extend(data);
    check_len(file.len())?;
    Ok(file)
}

/// Refuses to write what would be too long to read again.
fn check_len(len: usize) -> Result<()> {
    if let Err(cause) = Limit::FONT.check(len as u64) {
        bail!(
            "the font would have {len} bytes or more, and {cause}: name fewer characters, or a smaller size"
        );
    }
    Ok(())
}
