//! Tells whether a text is still the same, far faster than it can be broken into lines.

use dianzhen_fonts::layout::Paragraph;

use crate::state::wrapping::mix;

/// A longer text is known by this many bytes at each of its ends.
pub(super) const CHECKED_AT_EACH_END: usize = 16 * 1024;

/// The checksum of the first `len` bytes of a text.
pub(super) fn of_text(paragraph: &Paragraph<'_>, len: usize) -> u32 {
    let head_end = len.min(CHECKED_AT_EACH_END);
    let tail_start = len.saturating_sub(CHECKED_AT_EACH_END).max(head_end);
    let (mut sum, mut offset) = (0, 0usize);
    paragraph.read_bytes(&mut |bytes| {
        let within = |place: usize| place.saturating_sub(offset).min(bytes.len());
        for (start, end) in [(0, head_end), (tail_start, len)] {
            sum = add_bytes(
                sum,
                bytes.get(within(start)..within(end)).unwrap_or_default(),
            );
        }
        offset = offset.saturating_add(bytes.len());
    });
    sum
}

fn add_bytes(mut sum: u32, bytes: &[u8]) -> u32 {
    let (head, blocks, tail) = bytemuck::pod_align_to::<u8, [u32; 8]>(bytes);
    for &[a, b, c, d, e, f, g, h] in blocks {
        sum = mix(mix(mix(mix(sum, a), b), c), d);
        sum = mix(mix(mix(mix(sum, e), f), g), h);
    }
    (head.iter().chain(tail)).fold(sum, |sum, &byte| mix(sum, byte.into()))
}
