//! The memory of a glyph cache: a sorted directory at its front, and the glyphs' dots at its back.

use dianzhen_core::{Depth, Format};
use embedded_graphics::prelude::*;

use crate::face::Form;

const ENTRY_LEN: usize = 8;
/// Dots start on whole words, and are found by a 16-bit count of them.
const WORD: usize = 4;
/// After this many lines of text with no word of a picture, there is no screen that tells of them.
const MOST_LINES_IN_A_PICTURE: u16 = 4096;

/// What the face says of a character.
#[derive(Clone, Copy)]
pub(super) struct Glyph {
    pub(super) code: u32,
    pub(super) is_contained: bool,
    pub(super) width: u8,
    /// `None` for a character that has only been measured, and has no dots here.
    pub(super) form: Option<Form>,
}

impl Glyph {
    /// The most columns that a glyph's ink may reach past either side of its cell.
    pub(super) const MOST_OVERHANG: u8 = 15;

    /// The size and depth of its dots.
    pub(super) fn format(&self, height: u8) -> Option<Format> {
        let Form { depth, left, right } = self.form?;
        let columns = u32::from(left) + u32::from(self.width) + u32::from(right);
        Some(Format::new(Size::new(columns, height.into()), depth))
    }
}

/// A glyph in the directory, the picture that last used it, and where its dots are.
#[derive(Clone, Copy)]
struct Entry {
    glyph: Glyph,
    used: u8,
    start: usize,
}

impl Entry {
    const CODE_SHIFT: u32 = 11;
    const IS_CONTAINED: u32 = 1 << 10;
    const HAS_DOTS: u32 = 1 << 9;
    const IS_GRAY: u32 = 1 << 8;

    fn code(&[a, b, c, d, ..]: &[u8; ENTRY_LEN]) -> u32 {
        u32::from_le_bytes([a, b, c, d]) >> Self::CODE_SHIFT
    }

    #[inline]
    fn unpack(bytes: &[u8; ENTRY_LEN]) -> Self {
        let [a, b, c, d, width, used, low, high] = *bytes;
        let bits = u32::from_le_bytes([a, b, c, d]);
        let glyph = Glyph {
            code: bits >> Self::CODE_SHIFT,
            is_contained: bits & Self::IS_CONTAINED != 0,
            width,
            form: (bits & Self::HAS_DOTS != 0).then_some(Form {
                depth: match bits & Self::IS_GRAY {
                    0 => Depth::Mono,
                    _ => Depth::Gray,
                },
                left: a >> 4,
                right: a & 15,
            }),
        };
        let start = usize::from(u16::from_le_bytes([low, high])) * WORD;
        Self { glyph, used, start }
    }

    fn pack(&self) -> [u8; ENTRY_LEN] {
        let glyph = &self.glyph;
        let form = glyph.form.map_or(0, |Form { depth, left, right }| {
            let is_gray = u32::from(depth == Depth::Gray) * Self::IS_GRAY;
            Self::HAS_DOTS | is_gray | u32::from(left << 4 | right)
        });
        let is_contained = u32::from(glyph.is_contained) * Self::IS_CONTAINED;
        let [a, b, c, d] = (glyph.code << Self::CODE_SHIFT | is_contained | form).to_le_bytes();
        let [low, high] = ((self.start / WORD) as u16).to_le_bytes();
        [a, b, c, d, glyph.width, self.used, low, high]
    }
}

/// `repr(C)` keeps the bytes on whole words, where a Cortex-M0 reads them faster.
#[repr(C)]
pub(super) struct Store<B: ?Sized = [u8]> {
    /// The number of this picture here, and the one that the screen gave it.
    picture: u8,
    told: u8,
    lines_since_told: u16,
    random: u32,
    count: usize,
    /// Where the dots start.
    low: usize,
    bytes: B,
}

impl<const BYTES: usize> Store<[u8; BYTES]> {
    pub(super) const fn new() -> Self {
        let most = u16::MAX as usize * WORD;
        Self {
            picture: 0,
            told: 0,
            lines_since_told: MOST_LINES_IN_A_PICTURE,
            random: 0,
            count: 0,
            low: if BYTES < most {
                BYTES / WORD * WORD
            } else {
                most
            },
            bytes: [0; BYTES],
        }
    }
}

impl Store {
    pub(super) fn enter_picture(&mut self, number: u8) {
        if core::mem::replace(&mut self.told, number) != number {
            self.picture = self.picture.wrapping_add(1);
        }
        self.lines_since_told = 0;
    }

    pub(super) fn count_line(&mut self) {
        self.lines_since_told = self.lines_since_told.saturating_add(1);
    }

    /// A glyph and the bytes from its dots on. It counts as used by this picture.
    pub(super) fn get(&mut self, code: u32) -> Option<(Glyph, &[u8])> {
        let (index, picture) = (self.search(code).ok()?, self.picture);
        let bytes = self.directory().get_mut(index)?;
        let entry = Entry::unpack(bytes);
        let [_, _, _, _, _, used, ..] = bytes;
        *used = picture;
        Some((entry.glyph, self.bytes.get(entry.start..)?))
    }

    /// Adds a glyph if room can be made, and returns the blank bytes for its dots.
    pub(super) fn insert(&mut self, glyph: Glyph, height: u8) -> Option<&mut [u8]> {
        let len = dots_len(&glyph, height);
        if ENTRY_LEN + len > self.bytes.len() / WORD * WORD {
            return None;
        }
        self.remove(glyph.code, height);
        while (self.count + 1) * ENTRY_LEN + len > self.low {
            let victim = self.victim(glyph.form.is_some())?;
            self.remove(victim, height)?;
        }
        let index = self.search(glyph.code).err()?;
        (self.count, self.low) = (self.count + 1, self.low - len);
        let entry = Entry {
            glyph,
            used: self.picture,
            start: self.low,
        };
        let mut moving = entry.pack();
        for slot in self.directory().iter_mut().skip(index) {
            moving = core::mem::replace(slot, moving);
        }
        let dots = self.bytes.get_mut(entry.start..entry.start + len)?;
        dots.fill(0);
        Some(dots)
    }

    /// Takes a glyph out, and closes the gaps that it leaves.
    pub(super) fn remove(&mut self, code: u32, height: u8) -> Option<()> {
        let index = self.search(code).ok()?;
        let mut gone = [0; ENTRY_LEN];
        for slot in self.directory().iter_mut().skip(index).rev() {
            gone = core::mem::replace(slot, gone);
        }
        self.count -= 1;
        let gone = Entry::unpack(&gone);
        let len = dots_len(&gone.glyph, height);
        if len > 0 {
            let moved = self.bytes.get_mut(self.low..gone.start + len)?;
            moved.copy_within(..moved.len().checked_sub(len)?, len);
            self.low += len;
            for [.., low, high] in self.directory() {
                let words = u16::from_le_bytes([*low, *high]);
                if usize::from(words) * WORD < gone.start {
                    [*low, *high] = words.wrapping_add((len / WORD) as u16).to_le_bytes();
                }
            }
        }
        Some(())
    }

    /// The glyph that has rested longest, but never the dots of one that this picture has used:
    /// each would push out the next to be drawn, and none would ever be found. Where pictures are
    /// not told, chance keeps that from happening.
    fn victim(&mut self, is_for_dots: bool) -> Option<u32> {
        if self.lines_since_told >= MOST_LINES_IN_A_PICTURE {
            self.random = self
                .random
                .wrapping_mul(0x2c92_77b5)
                .wrapping_add(0x9e37_79b9);
            let index = ((self.random >> 16) as usize * self.count) >> 16;
            return Some(Entry::code(self.directory().get(index)?));
        }
        let picture = self.picture;
        let rested = self.directory().iter().map(|bytes| {
            let Entry { glyph, used, .. } = Entry::unpack(bytes);
            let gives_way = is_for_dots && glyph.form.is_none();
            (
                2 * u32::from(picture.wrapping_sub(used)) + u32::from(gives_way),
                glyph.code,
            )
        });
        let (rest, code) = rested.max_by_key(|&(rest, _)| rest)?;
        (rest > 0).then_some(code)
    }

    fn search(&mut self, code: u32) -> Result<usize, usize> {
        self.directory().binary_search_by_key(&code, Entry::code)
    }

    fn directory(&mut self) -> &mut [[u8; ENTRY_LEN]] {
        let entries = self.bytes.as_chunks_mut().0;
        entries.get_mut(..self.count).unwrap_or_default()
    }
}

fn dots_len(glyph: &Glyph, height: u8) -> usize {
    let len = glyph.format(height).map_or(0, |format| format.bytes());
    len.next_multiple_of(WORD)
}
