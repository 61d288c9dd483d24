use super::breaker::Extent;
use crate::text::{Encoded, Text};
use crate::utf8::{split_first_code, with_str};

/// A piece of a text, and the byte of the text that it starts at.
#[derive(Clone, Copy, Debug)]
pub(super) struct Chunk<'a> {
    pub(super) text: &'a str,
    pub(super) offset: usize,
}

impl<'a> Chunk<'a> {
    /// What the chunk has of these bytes of the text.
    pub(super) fn between(self, start: usize, end: usize) -> &'a str {
        let within = |byte: usize| byte.saturating_sub(self.offset).min(self.text.len());
        let part = self.text.get(within(start)..within(end));
        part.unwrap_or_default()
    }
}

/// The latest bytes of a text that comes in pieces, so that a line of them is at hand without
/// reading, decoding or formatting the text again from its start.
#[derive(Debug)]
pub(super) struct Recent {
    /// `None` until a second piece comes: a text in one piece costs nothing to read again.
    ring: Option<[u8; Self::LEN]>,
    /// The bytes of the text that the ring has.
    held: core::ops::Range<usize>,
}

impl Recent {
    const LEN: usize = 128;

    pub(super) fn new() -> Self {
        Self {
            ring: None,
            held: 0..0,
        }
    }

    /// Adds what `chunk` has from byte `from` of the text on.
    pub(super) fn keep(&mut self, chunk: Chunk<'_>, from: usize) {
        if chunk.offset == 0 {
            return;
        }
        let end = chunk.offset.saturating_add(chunk.text.len());
        let oldest = from.max(end.saturating_sub(Self::LEN));
        let start = oldest.max(chunk.offset);
        if self.held.end != start {
            self.held.start = start;
        }
        self.held = self.held.start.max(oldest)..end;
        let ring = self.ring.get_or_insert([0; Self::LEN]);
        let bytes = chunk.text.bytes().skip(start - chunk.offset);
        for (place, byte) in (start..end).zip(bytes) {
            if let Some(slot) = ring.get_mut(place % Self::LEN) {
                *slot = byte;
            }
        }
    }

    fn has(&self, byte: usize) -> bool {
        self.held.contains(&byte)
    }

    /// Calls `f` with each character in these bytes of the text.
    fn read(&self, mut start: usize, end: usize, f: &mut dyn FnMut(&str)) -> Option<()> {
        let ring = self.ring.as_ref()?;
        while start < end {
            let byte = |index| ring.get(start.wrapping_add(index) % Self::LEN).copied();
            let bytes = [byte(0)?, byte(1)?, byte(2)?, byte(3)?];
            let (code, rest) = split_first_code(&bytes)?;
            with_str(code, &mut *f);
            start += bytes.len() - rest.len();
        }
        Some(())
    }
}

/// Where the characters of a line are found.
#[derive(Clone, Copy, Debug)]
pub(super) enum Source<'a> {
    Encoded(Encoded<'a>),
    Chunks {
        text: &'a dyn Text,
        /// The piece of the text that is being read.
        chunk: Chunk<'a>,
        recent: &'a Recent,
    },
}

/// One line of a [`Paragraph`](super::Paragraph), without its line end and trailing spaces.
#[derive(Clone, Copy, Debug)]
pub struct Line<'a> {
    source: Source<'a>,
    extent: Extent,
}

impl<'a> Line<'a> {
    pub(super) fn new(source: Source<'a>, extent: Extent) -> Self {
        Self { source, extent }
    }

    /// The line's width in dots.
    pub fn width(&self) -> u32 {
        self.extent.end.x.wrapping_sub(self.extent.start.x)
    }

    /// How many bytes of the text come before the line. For dianzhen-widgets; not part of the API.
    #[doc(hidden)]
    pub fn offset(&self) -> usize {
        self.extent.start.bytes
    }

    fn read(&self, f: &mut dyn FnMut(&str)) {
        let (start, end) = (self.extent.start.bytes, self.extent.end.bytes);
        match self.source {
            Source::Encoded(text) => {
                (text.chars(start, end)).for_each(|(c, _)| with_str(c.into(), &mut *f));
            }
            Source::Chunks { chunk, recent, .. } if start >= chunk.offset || recent.has(start) => {
                recent.read(start, end.min(chunk.offset), f);
                pass_on(chunk.between(start, end), f);
            }
            Source::Chunks { text, .. } => {
                let mut offset = 0;
                text.for_each_chunk(&mut |text| {
                    pass_on(Chunk { text, offset }.between(start, end), f);
                    offset = offset.saturating_add(text.len());
                });
            }
        }
    }
}

impl Text for Line<'_> {
    fn for_each_chunk(&self, f: &mut dyn FnMut(&str)) {
        match self.extent.may_have_tabs {
            true => self.read(&mut |text| with_tabs_as_spaces(text, f)),
            false => self.read(f),
        }
    }
}

fn pass_on(text: &str, f: &mut dyn FnMut(&str)) {
    if !text.is_empty() {
        f(text);
    }
}

fn with_tabs_as_spaces(mut text: &str, f: &mut dyn FnMut(&str)) {
    while let Some(tab) = text.bytes().position(|byte| byte == b'\t') {
        pass_on(text.get(..tab).unwrap_or_default(), f);
        f(" ");
        text = text.get(tab + 1..).unwrap_or_default();
    }
    pass_on(text, f);
}
