//! The compact encoding: a range coder, with odds for each dot learnt from the font itself.

use super::word::word;
use crate::error::{Result, bail};
use crate::raster::Raster;

const CONTEXTS: usize = 1 << 10;
/// Glyphs share a 32-bit base offset in groups of this many.
const GROUP: usize = 16;

/// Returns the model, bases and offsets, and then the glyphs' codes.
pub(super) fn encode(glyphs: &[&Raster]) -> Result<(Vec<u8>, Vec<u8>)> {
    let model = learn(glyphs);
    let (mut data, mut starts) = (Vec::new(), vec![0]);
    for glyph in glyphs {
        let mut encoder = Encoder::new();
        for_each_dot(glyph, |context, is_inked| {
            encoder.push(model[context], is_inked)
        });
        data.extend(encoder.finish());
        starts.push(data.len());
    }
    let mut tables = model;
    tables.extend(
        starts
            .chunks(GROUP)
            .flat_map(|group| (group[0] as u32).to_le_bytes()),
    );
    for group in starts.chunks(GROUP) {
        if group[group.len() - 1] - group[0] > 0xffff {
            bail!("these glyphs do not compress: use the fast encoding");
        }
        tables.extend(group.iter().flat_map(|start| word(start - group[0])));
    }
    Ok((tables, data))
}

/// Calls `f` with each dot's context of ten neighbours, and whether the dot is inked.
fn for_each_dot(glyph: &Raster, mut f: impl FnMut(usize, bool)) {
    let dot = |x, y| usize::from(glyph.is_dark(x, y));
    for y in 0..glyph.height as isize {
        let pair = |x| dot(x, y - 1) << 1 | dot(x, y - 2);
        let (mut above, mut left) = (pair(0) << 2 | pair(1), 0);
        for x in 0..glyph.width as isize {
            above = (above << 2 | pair(x + 2)) & 0xff;
            f(above << 2 | left, dot(x, y) == 1);
            left = (left << 1 | dot(x, y)) & 3;
        }
    }
}

/// For each context, the odds in 256 that the dot is blank.
fn learn(glyphs: &[&Raster]) -> Vec<u8> {
    let mut counts = vec![[0u64; 2]; CONTEXTS];
    for glyph in glyphs {
        for_each_dot(glyph, |context, is_inked| {
            counts[context][usize::from(is_inked)] += 1
        });
    }
    let odds = |&[blank, inked]: &[u64; 2]| {
        let all = blank + inked;
        (256 * blank + all / 2)
            .checked_div(all)
            .map_or(128, |odds| odds.clamp(1, 255) as u8)
    };
    counts.iter().map(odds).collect()
}

struct Encoder {
    /// The start of the range: these bytes, and then the four of `low`.
    bytes: Vec<u8>,
    low: u32,
    range: u32,
}

impl Encoder {
    fn new() -> Self {
        Self {
            bytes: Vec::new(),
            low: 0,
            range: u32::MAX,
        }
    }

    fn push(&mut self, odds: u8, is_inked: bool) {
        let blank = (self.range >> 8) * u32::from(odds);
        if is_inked {
            self.raise(blank);
            self.range -= blank;
        } else {
            self.range = blank;
        }
        if self.range < 1 << 24 {
            self.bytes.push((self.low >> 24) as u8);
            (self.low, self.range) = (self.low << 8, self.range << 8);
        }
    }

    fn raise(&mut self, by: u32) {
        let mut carry;
        (self.low, carry) = self.low.overflowing_add(by);
        for byte in self.bytes.iter_mut().rev() {
            if !carry {
                break;
            }
            (*byte, carry) = byte.overflowing_add(1);
        }
    }

    /// The shortest bytes that lie in the range, given that the decoder reads zeros after them.
    fn finish(mut self) -> Vec<u8> {
        let to_whole = self.low.wrapping_neg();
        self.raise(if to_whole < self.range {
            to_whole
        } else {
            to_whole & 0xff_ffff
        });
        self.bytes.push((self.low >> 24) as u8);
        while self.bytes.pop_if(|byte| *byte == 0).is_some() {}
        self.bytes
    }
}
