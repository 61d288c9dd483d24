//! Ways to walk through pixels that are to be sent.

use core::mem::take;

use dianzhen_core::{Changes, Run};

use crate::{chip::script::Script, panel::Panel};

/// Pixels to be sent, and how far the sending has come.
#[derive(Debug)]
pub(super) struct Source<'a> {
    pub(super) changes: Changes<'a>,
    pub(super) panel: &'a Panel,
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
    /// Takes all the bytes off a run, or as many of the first as the buffer holds.
    pub(super) take_bytes: for<'b> fn(&'b Source<'_>, &mut Run, &'b mut Buffer) -> &'b [u8],
}

pub(super) type Buffer = [u8; Script::CAPACITY];

/// The damaged bytes as they lie in memory.
pub(super) static STRAIGHT: Scan = Scan {
    next_run: |source| source.changes.next_run(&mut source.cursor, source.max_gap),
    take_bytes: |source, run, _| {
        source
            .changes
            .bytes_before(source.cursor, take(&mut run.len))
    },
};

/// Zeros in the whole RAM.
pub(super) static BLANK: Scan = Scan {
    next_run: |source| {
        let protocol = source.panel.protocol;
        let width = usize::from(protocol.columns);
        let page = source.cursor.checked_div(width)?;
        let column = source.cursor - page * width;
        let len = width - column;
        source.cursor += len;
        (page < protocol.pages_at(source.panel.depth()).into()).then_some(Run { page, column, len })
    },
    take_bytes: |_, run, buffer| {
        *buffer = [0; Script::CAPACITY];
        take_from(buffer, run)
    },
};

/// Takes as much off the start of a run as `buffer` holds, and returns that much of the buffer.
pub(super) fn take_from<'b>(buffer: &'b Buffer, run: &mut Run) -> &'b [u8] {
    let bytes = buffer.get(..run.len).unwrap_or(buffer);
    (run.column, run.len) = (run.column + bytes.len(), run.len - bytes.len());
    bytes
}
