//! The two indexes from a character's code to the number of its glyph.

use super::word::word;

const MOST_LISTED: usize = 2048;
/// The list's directory has a bucket for this many codes: a short search, for 0.4 bytes a glyph.
const BUCKET: usize = 5;

pub(super) struct Index {
    pub(super) kind: u8,
    pub(super) shift: u8,
    pub(super) base: usize,
    pub(super) directory: Vec<usize>,
    pub(super) entry_count: usize,
    pub(super) entries: Vec<u8>,
}

impl Index {
    /// The smaller index of sorted `codes`, whose glyphs are numbered from `first`.
    pub(super) fn new(codes: &[u32], first: usize) -> Self {
        let codes: Vec<_> = codes.iter().map(|&code| code as usize).collect();
        let can_list = codes.len() <= MOST_LISTED && codes.iter().all(|&code| code <= 0xffff);
        let ranked = Self::ranked(&codes, first);
        let listed = can_list.then(|| Self::listed(&codes));
        listed
            .filter(|listed| listed.len() < ranked.len())
            .unwrap_or(ranked)
    }

    fn len(&self) -> usize {
        2 * self.directory.len() + self.entries.len()
    }

    fn listed(codes: &[usize]) -> Self {
        let last = codes.len() / BUCKET;
        let bucket = |code: usize, (base, shift): (usize, u8)| {
            (code.saturating_sub(base) >> shift).min(last)
        };
        let steps = |grid: &(usize, u8)| -> usize {
            let buckets = codes.chunk_by(|&a, &b| bucket(a, *grid) == bucket(b, *grid));
            buckets.map(|bucket| bucket.len().pow(2)).sum()
        };
        let bases = [codes.first().copied().unwrap_or(0), '一' as usize];
        let grids = bases
            .into_iter()
            .flat_map(|base| (0..=16).map(move |shift| (base, shift)));
        let grid = grids.min_by_key(steps).unwrap_or_default();
        Self {
            kind: 0,
            shift: grid.1,
            base: grid.0,
            directory: (0..=last)
                .map(|n| codes.partition_point(|&code| bucket(code, grid) < n))
                .collect(),
            entry_count: codes.len(),
            entries: codes.iter().copied().flat_map(word).collect(),
        }
    }

    fn ranked(codes: &[usize], first: usize) -> Self {
        const NO_ROW: usize = 0xffff;
        let mut directory = vec![NO_ROW; codes.last().map_or(0, |last| (last >> 8) + 1)];
        let (mut entries, mut number, mut rows) = (Vec::new(), first, 0);
        for row in codes.chunk_by(|a, b| a >> 8 == b >> 8) {
            directory[row[0] >> 8] = rows;
            let mut blocks = [0usize; 16];
            for code in row {
                blocks[code >> 4 & 15] |= 1 << (code & 15);
            }
            for present in blocks {
                entries.extend([word(present), word(number)].as_flattened());
                number += present.count_ones() as usize;
            }
            rows += 1;
        }
        Self {
            kind: 1,
            shift: 0,
            base: 0,
            directory,
            entry_count: rows,
            entries,
        }
    }
}
