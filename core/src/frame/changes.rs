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
        self.first_damaged(0).is_none()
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

    /// The bytes of a run; none if it is not covered.
    #[inline]
    pub fn bytes(&self, run: Run) -> &'a [u8] {
        let bytes = self.locate(run).and_then(|range| self.bytes.get(range));
        bytes.unwrap_or_default()
    }

    /// Whether any byte of `run` is damaged.
    pub fn touches(&self, run: Run) -> bool {
        let is_damaged = |i: usize| {
            self.damage
                .get(i / 8)
                .is_some_and(|b| b >> (i % 8) & 1 != 0)
        };
        self.locate(run).is_some_and(|mut at| at.any(is_damaged))
    }

    /// Forgets the damage, once the glass has all of it.
    #[inline]
    pub fn mark_sent(&mut self) {
        self.damage.fill(0);
    }

    #[inline(always)]
    fn locate(&self, run: Run) -> Option<Range<usize>> {
        let page = run.page.checked_sub(self.first_page)?;
        let column = run.column.checked_sub(self.left)?;
        let start = page.checked_mul(self.width)?.checked_add(column)?;
        let end = start.checked_add(run.len)?;
        (column + run.len <= self.width && end <= self.bytes.len()).then_some(start..end)
    }

    #[inline(always)]
    fn words_from(&self, index: usize) -> impl Iterator<Item = u32> {
        let words = self.damage.as_chunks().0.get(index / 32..);
        (words.unwrap_or_default().iter()).map(|word| u32::from_le_bytes(*word))
    }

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
        let (mut end, mut before_start) = (base, !(u32::MAX << (start % 32)));
        for word in self.words_from(start) {
            let mut word = word | core::mem::take(&mut before_start);
            if limit - base < 32 {
                word &= !(u32::MAX << (limit - base));
            }
            if base + word.trailing_zeros() as usize - end > max_gap {
                break;
            }
            let gaps = wide_gaps(word, max_gap);
            if gaps != 0 {
                return base + gaps.trailing_zeros() as usize;
            }
            base += 32;
            end = base - word.leading_zeros() as usize;
            if base >= limit {
                break;
            }
        }
        end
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
