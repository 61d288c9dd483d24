//! Quarter turns. The picture is kept as the application sees it, and is transposed on its way
//! out, in square tiles of one page: 8 by 8 dots in mono, 4 by 4 in gray.

use dianzhen_core::{Depth, Run};

use super::scan::{Buffer, Scan, Source, take_from};

pub(super) static TURNED: Scan = Scan {
    next_run,
    take_bytes,
};

/// The picture's bytes that make the tile at this page and tile column of the chip.
fn tile(side: usize, page: usize, index: usize) -> Run {
    Run {
        page: index,
        column: page * side,
        len: side,
    }
}

/// The cursor counts tiles in the order of the chip's RAM.
fn next_run(source: &mut Source<'_>) -> Option<Run> {
    let side = source.panel.depth().rows_per_page() as usize;
    let (columns, tiles) = (source.changes.columns(), source.changes.pages());
    let first_page = columns.start.checked_div(side)?;
    let is_damaged = |page, index| source.changes.touches(tile(side, page, index));

    let (page, first) = loop {
        let page = first_page + source.cursor.checked_div(tiles.len())?;
        let index = tiles.start + source.cursor.checked_rem(tiles.len())?;
        if page * side >= columns.end {
            return None;
        }
        if is_damaged(page, index) {
            break (page, index);
        }
        source.cursor += 1;
    };
    let mut end = first + 1;
    for index in first + 1..tiles.end {
        if (index - end) * side > source.max_gap {
            break;
        }
        if is_damaged(page, index) {
            end = index + 1;
        }
    }
    source.cursor += end - first;

    // The last tile may hang over the edge of the glass.
    let column = first * side;
    let len = (end * side)
        .min(source.panel.size().width as usize)
        .checked_sub(column)?;
    Some(Run { page, column, len })
}

/// Forgets the damage of the tiles that make a run of the chip's RAM.
pub(super) fn mark_sent(source: &mut Source<'_>, run: Run) {
    let side = source.panel.depth().rows_per_page() as usize;
    for index in run.column / side..(run.column + run.len).div_ceil(side) {
        source.changes.mark_run_sent(tile(side, run.page, index));
    }
}

fn take_bytes<'b>(source: &'b Source<'_>, run: &mut Run, buffer: &'b mut Buffer) -> &'b [u8] {
    match source.panel.depth() {
        Depth::Mono => fetch::<8>(source, *run, buffer, transpose_mono),
        Depth::Gray => fetch::<4>(source, *run, buffer, transpose_gray),
    }
    take_from(buffer, run)
}

fn fetch<const SIDE: usize>(
    source: &Source<'_>,
    run: Run,
    buffer: &mut Buffer,
    transpose: fn([u8; SIDE]) -> [u8; SIDE],
) {
    let tiles = run.column / SIDE..(run.column + run.len).div_ceil(SIDE);
    for (index, turned) in tiles.zip(buffer.as_chunks_mut().0) {
        if let Some(bytes) = source
            .changes
            .bytes(tile(SIDE, run.page, index))
            .first_chunk()
        {
            *turned = transpose(*bytes);
        }
    }
}

/// Exchanges the bits that `mask` selects with those `distance` above them.
fn exchange(word: u32, mask: u32, distance: u32) -> u32 {
    let differing = (word ^ word >> distance) & mask;
    word ^ differing ^ differing << distance
}

/// Transposes blocks of 2 by 2 dots, and then the blocks.
fn transpose_gray(tile: [u8; 4]) -> [u8; 4] {
    let word = exchange(u32::from_le_bytes(tile), 0x00cc_00cc, 6);
    exchange(word, 0x0000_f0f0, 12).to_le_bytes()
}

/// The same, with blocks of 2 by 2 and then of 4 by 4.
fn transpose_mono(tile: [u8; 8]) -> [u8; 8] {
    let quads = |half: u32| exchange(exchange(half, 0x00aa_00aa, 7), 0x0000_cccc, 14);
    let tile = u64::from_le_bytes(tile);
    let (left, right) = (quads(tile as u32), quads((tile >> 32) as u32));
    let differing = (left >> 4 ^ right) & 0x0f0f_0f0f;
    (u64::from(right ^ differing) << 32 | u64::from(left ^ differing << 4)).to_le_bytes()
}
