//! Ways to walk through pixels that are to be sent.

use dianzhen_core::{Changes, Depth, Run};
use embedded_graphics::geometry::Size;

use crate::chip::script::Script;

/// Pixels to be sent, and how far the sending has come.
#[derive(Debug)]
pub(super) struct Source<'a> {
    pub(super) changes: Changes<'a>,
    pub(super) depth: Depth,
    /// The columns and pages that are written: of the glass, or of the whole RAM.
    pub(super) extent: Size,
    /// The widest gap that is cheaper to send than to skip.
    pub(super) max_gap: usize,
    pub(super) cursor: usize,
}

impl Source<'_> {
    /// Unlike `Changes::is_empty`, this passes over the padding after the picture.
    pub(super) fn has_damage(&self) -> bool {
        self.changes.next_run(&mut 0, 0).is_some()
    }
}

/// Finds runs in the chip's own pages and columns, and fetches their bytes.
#[derive(Debug)]
pub(super) struct Scan {
    pub(super) next_run: fn(&mut Source<'_>) -> Option<Run>,
    /// The bytes of a run, or as many of the first as the buffer holds.
    pub(super) bytes: for<'b> fn(&'b Source<'_>, Run, &'b mut Buffer) -> &'b [u8],
}

pub(super) type Buffer = [u8; Script::CAPACITY];

/// The damaged bytes as they lie in memory.
pub(super) static STRAIGHT: Scan = Scan {
    next_run: |source| source.changes.next_run(&mut source.cursor, source.max_gap),
    bytes: |source, run, _| source.changes.bytes(run),
};

/// Zeros everywhere.
pub(super) static BLANK: Scan = Scan {
    next_run: |source| {
        let width = source.extent.width as usize;
        let page = source.cursor.checked_div(width)?;
        let column = source.cursor - page * width;
        let len = width - column;
        source.cursor += len;
        (page < source.extent.height as usize).then_some(Run { page, column, len })
    },
    bytes: |_, run, buffer| {
        *buffer = [0; Script::CAPACITY];
        buffer.get(..run.len).unwrap_or(buffer)
    },
};
