use super::breaker::Place;
use crate::Text;

/// The latest characters of a text, so that a line of them is at hand without reading, decoding or
/// formatting the text again from its start.
#[derive(Debug)]
pub(super) struct Recent {
    ring: [char; Self::LEN],
    count: usize,
}

impl Recent {
    const LEN: usize = 64;

    pub(super) fn new() -> Self {
        Self {
            ring: ['\0'; Self::LEN],
            count: 0,
        }
    }

    pub(super) fn push(&mut self, c: char) {
        if let Some(slot) = self.ring.get_mut(self.count % Self::LEN) {
            *slot = c;
        }
        self.count = self.count.wrapping_add(1);
    }
}

/// One line of a [`Paragraph`](super::Paragraph), without its line end and trailing spaces.
#[derive(Clone, Copy, Debug)]
pub struct Line<'a> {
    pub(super) text: &'a dyn Text,
    /// The piece of the text that is being read, and the byte that it starts at.
    pub(super) chunk: (&'a str, usize),
    pub(super) recent: &'a Recent,
    pub(super) start: Place,
    pub(super) end: Place,
}

impl Line<'_> {
    /// The line's width in dots.
    pub fn width(&self) -> u32 {
        self.end.x.wrapping_sub(self.start.x)
    }

    /// The part of the line in a chunk that starts at byte `offset`.
    fn part<'c>(&self, chunk: &'c str, offset: usize) -> &'c str {
        let within = |place: Place| place.bytes.saturating_sub(offset).min(chunk.len());
        chunk
            .get(within(self.start)..within(self.end))
            .unwrap_or_default()
    }
}

impl Text for Line<'_> {
    fn for_each_chunk(&self, f: &mut dyn FnMut(&str)) {
        let (chunk, offset) = self.chunk;
        if self.start.bytes >= offset {
            with_tabs_as_spaces(self.part(chunk, offset), f);
        } else if self.recent.count.wrapping_sub(self.start.chars) <= Recent::LEN {
            let chars = (self.start.chars..self.end.chars)
                .filter_map(|n| self.recent.ring.get(n % Recent::LEN));
            chars.for_each(|c| with_tabs_as_spaces(c.encode_utf8(&mut [0; 4]), f));
        } else {
            let mut offset = 0;
            self.text.for_each_chunk(&mut |chunk| {
                with_tabs_as_spaces(self.part(chunk, offset), f);
                offset = offset.saturating_add(chunk.len());
            });
        }
    }
}

fn with_tabs_as_spaces(mut text: &str, f: &mut dyn FnMut(&str)) {
    while let Some(tab) = text.bytes().position(|byte| byte == b'\t') {
        f(text.get(..tab).unwrap_or_default());
        f(" ");
        text = text.get(tab + 1..).unwrap_or_default();
    }
    if !text.is_empty() {
        f(text);
    }
}
