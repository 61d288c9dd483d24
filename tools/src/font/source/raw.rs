//! Files of equal glyphs with no header, whose layout must be told from their strokes.

use std::path::Path;

use super::interface::Options;
use crate::font::event::{Listener, warning};
use crate::order::{ByteOrder, Layout, NAMES};
use crate::raster::{INK, Raster};

/// Says that `order` is a guess, since the file lacks the `strokes` that would show it.
pub(super) fn warn_of_guess(strokes: &str, order: ByteOrder, listener: Listener<'_>) {
    warning!(
        listener,
        "it has no plain {strokes} to tell its layout by, so it is read as {}: look at a preview, and name the order with --order or `order`",
        order.name()
    );
}

/// The orders to try, the most usual first.
pub(super) fn orders(options: &Options) -> impl Iterator<Item = ByteOrder> + Clone + use<> {
    let named = options.order;
    let all = NAMES.into_iter().map(|(order, _)| order);
    all.filter(move |&order| named.is_none_or(|named| named == order))
}

pub(super) fn layout(width: usize, height: usize, order: ByteOrder) -> Layout {
    Layout {
        width: width as u32,
        height: height as u32,
        order,
        bits: 1,
    }
}

pub(super) fn glyph(file: &[u8], layout: Layout, number: usize) -> Option<Raster> {
    let bytes = file.chunks_exact(layout.len()).nth(number)?;
    Some(Raster::from_fn(
        layout.width as usize,
        layout.height as usize,
        |x, y| layout.level(bytes, x as u32, y as u32) & INK,
    ))
}

/// Whether no blank row or column runs through trimmed ink. The wrong order of bits leaves one.
pub(super) fn is_unbroken(ink: &Raster) -> bool {
    let (columns, rows) = (0..ink.width as isize, 0..ink.height as isize);
    columns
        .clone()
        .all(|x| rows.clone().any(|y| ink.is_dark(x, y)))
        && rows
            .clone()
            .all(|y| columns.clone().any(|x| ink.is_dark(x, y)))
}

/// The pairs of inked dots that touch. The wrong order of bits parts some.
pub(super) fn joins(glyph: &Raster) -> usize {
    let dots =
        (0..glyph.height as isize).flat_map(|y| (0..glyph.width as isize).map(move |x| (x, y)));
    let inked = dots.filter(|&(x, y)| glyph.is_dark(x, y));
    inked
        .map(|(x, y)| usize::from(glyph.is_dark(x + 1, y)) + usize::from(glyph.is_dark(x, y + 1)))
        .sum()
}

/// 24 for the family `hzk` and a file named `HZK24S`.
pub(super) fn height_in_name(path: &Path, family: &str) -> Option<usize> {
    let name = path.file_name()?.to_str()?.to_ascii_lowercase();
    name.split_once(family)?.1.get(..2)?.parse().ok()
}
