use core::ops::Range;

use crate::lanes;

/// Neighbouring bytes of one page, to be sent in one go.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Run {
    /// The page of the screen.
    pub page: usize,
    /// The first column.
    pub column: usize,
    /// The number of columns.
    pub len: usize,
}

/// Part or all of a picture, and which of its bytes are unsent.
///
/// It comes from a [`Frame`](super::Frame) or from [`Checksums`](super::Checksums). The default
/// has no bytes.
#[derive(Debug, Default)]
pub struct Changes<'a> {
    pub(super) bytes: &'a [u8],
    /// A bit for each of `bytes`, in whole words. Bits past the last byte mean nothing.
    pub(super) damage: &'a mut [u8],
    pub(super) width: usize,
    pub(super) left: usize,
    pub(super) first_page: usize,
}

impl<'a> Changes<'a> {
    /// The pages of the screen that are covered.
    #[inline]
    pub fn pages(&self) -> Range<usize> {
        self.first_page..self.first_page + self.bytes.len().checked_div(self.width).unwrap_or(0)
    }

    /// The columns of the screen that are covered.
    #[inline]
    pub fn columns(&self) -> Range<usize> {
        self.left..self.left + self.width
    }

    /// Whether there is nothing to send.
    #[inline]
    pub fn is_empty(&self) -> bool {
        // Aligned words are the only ones that a Cortex-M0 can load.
        match bytemuck::try_cast_slice::<u8, u32>(self.damage) {
            Ok(words) => words.iter().all(|&word| word == 0),
            Err(_) => self.damage.iter().all(|&byte| byte == 0),
        }
    }

    /// The run that starts at the next damaged byte. Start with a `cursor` of 0.
    ///
    /// A run reaches across up to `max_gap` undamaged bytes in a row, where sending them
    /// is cheaper than addressing again.
    #[inline]
    pub fn next_run(&self, cursor: &mut usize, max_gap: usize) -> Option<Run> {
        let mut base = *cursor & !31;
        let mut words = self.words_from(base);
        let mut word = words.next()? & u32::MAX << (*cursor % 32);
        while word == 0 {
            (base, word) = (base + 32, words.next()?);
        }
        let start = base + word.trailing_zeros() as usize;
        if start >= self.bytes.len() {
            return None;
        }
        let page = start.checked_div(self.width)?;
        let page_start = page * self.width;
        let page_end = page_start + self.width;

        let mut end = start;
        'words: loop {
            if max_gap >= NARROW_GAP && base + 32 <= page_end {
                word = without_narrow_gaps(word);
            }
            loop {
                // The next damaged byte, or the end of the word.
                let next = base + word.trailing_zeros() as usize;
                if next - end > max_gap || next >= page_end {
                    break 'words;
                }
                if word == 0 {
                    break;
                }
                // The carry runs through the lowest ones, and stops just past them.
                let past = (word | (word - 1)).wrapping_add(1);
                (end, word) = (base + past.trailing_zeros() as usize, word & past);
            }
            (base, word) = (base + 32, words.next().unwrap_or(0));
        }
        *cursor = end.min(page_end);
        Some(Run {
            page: self.first_page + page,
            column: self.left + start - page_start,
            len: *cursor - start,
        })
    }

    /// The bytes of a run within [`pages`](Self::pages) and [`columns`](Self::columns).
    #[inline]
    pub fn bytes(&self, run: Run) -> &'a [u8] {
        let rest = self.bytes.get(self.locate(run)..);
        (rest.and_then(|rest| rest.get(..run.len))).unwrap_or_default()
    }

    /// The last `len` bytes of the run that has moved a cursor to here.
    #[inline]
    pub fn bytes_before(&self, cursor: usize, len: usize) -> &'a [u8] {
        (self.bytes.get(cursor.wrapping_sub(len)..cursor)).unwrap_or_default()
    }

    /// Whether any byte is damaged, of a run that lies within one group of eight columns. The
    /// picture's width must be a multiple of eight.
    #[inline]
    pub fn touches(&self, run: Run) -> bool {
        let start = self.locate(run);
        let flags = self
            .damage
            .get(start / 8)
            .map_or(0, |&flags| u32::from(flags));
        flags >> (start % 8) & ((1 << run.len.min(8)) - 1) != 0
    }

    /// Forgets the damage, once the glass has all of it.
    #[inline]
    pub fn mark_sent(&mut self) {
        lanes::rewrite_words(self.damage, 0, 0);
    }

    /// Forgets the damage of one run, for a sender that stops before the end.
    pub fn mark_run_sent(&mut self, run: Run) {
        let start = self.locate(run);
        for index in start..start.saturating_add(run.len).min(self.bytes.len()) {
            if let Some(flags) = self.damage.get_mut(index / 8) {
                *flags &= !(1 << (index % 8));
            }
        }
    }

    #[inline]
    fn locate(&self, run: Run) -> usize {
        let page_start = run
            .page
            .wrapping_sub(self.first_page)
            .wrapping_mul(self.width);
        page_start.wrapping_add(run.column.wrapping_sub(self.left))
    }

    #[inline]
    fn words_from(&self, index: usize) -> impl Iterator<Item = u32> {
        let words = self.damage.as_chunks().0.get(index / 32..);
        (words.unwrap_or_default().iter()).map(|word| u32::from_le_bytes(*word))
    }
}

const NARROW_GAP: usize = 3;

/// Sets the zeros that lie between two ones, up to three in a row. Text has many such gaps.
#[inline]
fn without_narrow_gaps(word: u32) -> u32 {
    let wider = word | word << 1;
    let wider = wider | wider << 2;
    let narrower = wider & wider >> 1;
    word | narrower & narrower >> 2
}
