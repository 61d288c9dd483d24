use core::ops::Range;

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
        self.words_from(0).fold(0, |any, word| any | word) == 0
    }

    /// The run that starts at the next damaged byte. Start with a `cursor` of 0.
    ///
    /// A run reaches across up to `max_gap` undamaged bytes in a row (31 at most), where sending
    /// them is cheaper than addressing again.
    #[inline]
    pub fn next_run(&self, cursor: &mut usize, max_gap: usize) -> Option<Run> {
        let start = self.first_damaged(*cursor)?;
        let page = start.checked_div(self.width)?;
        let page_start = page * self.width;
        *cursor = self.run_end(start, page_start + self.width, max_gap.min(31));
        Some(Run {
            page: self.first_page + page,
            column: self.left + start - page_start,
            len: *cursor - start,
        })
    }

    /// The bytes of a run within [`pages`](Self::pages) and [`columns`](Self::columns).
    #[inline]
    pub fn bytes(&self, run: Run) -> &'a [u8] {
        self.bytes.get(self.locate(run)).unwrap_or_default()
    }

    /// Whether any byte is damaged, of a run that lies within one group of eight columns. The
    /// picture's width must be a multiple of eight.
    #[inline]
    pub fn touches(&self, run: Run) -> bool {
        let start = self.locate(run).start;
        let flags = self
            .damage
            .get(start / 8)
            .map_or(0, |&flags| u32::from(flags));
        flags >> (start % 8) & ((1 << run.len.min(8)) - 1) != 0
    }

    /// Forgets the damage, once the glass has all of it.
    #[inline]
    pub fn mark_sent(&mut self) {
        self.damage.fill(0);
    }

    #[inline(always)]
    fn locate(&self, run: Run) -> Range<usize> {
        let page_start = run
            .page
            .wrapping_sub(self.first_page)
            .wrapping_mul(self.width);
        let start = page_start.wrapping_add(run.column.wrapping_sub(self.left));
        start..start.wrapping_add(run.len)
    }

    #[inline(always)]
    fn words_from(&self, index: usize) -> impl Iterator<Item = u32> {
        let words = self.damage.as_chunks().0.get(index / 32..);
        (words.unwrap_or_default().iter()).map(|word| u32::from_le_bytes(*word))
    }

    #[inline(always)]
    fn first_damaged(&self, from: usize) -> Option<usize> {
        let mut words = self.words_from(from);
        let (mut base, mut word) = (from & !31, words.next()? & u32::MAX << (from % 32));
        while word == 0 {
            (base, word) = (base + 32, words.next()?);
        }
        Some(base + word.trailing_zeros() as usize).filter(|&index| index < self.bytes.len())
    }

    /// One past the last damaged byte before `limit`, or before the first gap that is too wide.
    #[inline(always)]
    fn run_end(&self, start: usize, limit: usize, max_gap: usize) -> usize {
        let mut base = start & !31;
        let mut words = self.words_from(start);
        // With the bits before the start set, the first word needs no case of its own.
        let mut word = words.next().unwrap_or(0) | !(u32::MAX << (start % 32));
        loop {
            let is_last = base + 32 >= limit;
            if is_last {
                word &= u32::MAX >> ((base + 32 - limit) % 32);
            }
            let gaps = wide_gaps(word, max_gap);
            if gaps != 0 {
                return base + gaps.trailing_zeros() as usize;
            }
            base += 32;
            let trailing_gap = word.leading_zeros() as usize;
            word = if is_last {
                0
            } else {
                words.next().unwrap_or(0)
            };
            let next_gap = word.trailing_zeros() as usize;
            if trailing_gap + next_gap > max_gap || base + next_gap >= limit {
                return base - trailing_gap;
            }
        }
    }
}

/// A bit wherever more than `max_gap` zeros in a row begin.
#[inline(always)]
fn wide_gaps(word: u32, max_gap: usize) -> u32 {
    let mut gaps = !word;
    for _ in 0..max_gap {
        if gaps == 0 {
            break;
        }
        gaps &= gaps >> 1;
    }
    gaps
}
