use dianzhen_core::{Canvas, Shade};
use embedded_graphics::{prelude::*, text::Alignment};

use super::breaker::Breaker;
use super::line::{Chunk, Line, Recent, Source};
use super::single_line;
use crate::span::{Span, moved};
use crate::utf8::with_str;
use crate::{
    face::Face,
    text::{Encoded, Text},
};

/// Text wrapped to a width.
///
/// Lines break where Unicode allows it (UAX 14), and end at LF, CR or CRLF. So Latin words and
/// numbers stay whole, closing punctuation never opens a line, and opening punctuation never ends
/// one. Only where a line has no other place to break does a word, and last the punctuation, give
/// way. A tab is a space.
///
/// ```
/// use dianzhen_fonts::{CJK16, layout::Paragraph};
///
/// let mut widths = Vec::new();
/// Paragraph::new(&CJK16, &"温度过高，请停机。", 64).for_each_line(|line| widths.push(line.width()));
/// // 温度过 / 高，请停 / 机。
/// assert_eq!(widths, [48, 64, 32]);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Paragraph<'a> {
    face: &'a dyn Face,
    text: &'a dyn Text,
    width: u32,
    alignment: Alignment,
    line_height: u32,
}

impl<'a> Paragraph<'a> {
    /// Left-aligned lines of at most `width` dots, as high as the face.
    pub fn new(face: &'a dyn Face, text: &'a dyn Text, width: u32) -> Self {
        Self {
            face,
            text,
            width,
            alignment: Alignment::Left,
            line_height: face.height(),
        }
    }

    /// Sets where each line lies within the width.
    #[must_use]
    pub const fn with_alignment(mut self, alignment: Alignment) -> Self {
        self.alignment = alignment;
        self
    }

    /// Sets the distance from the top of one line to the top of the next.
    #[must_use]
    pub const fn with_line_height(mut self, line_height: u32) -> Self {
        self.line_height = line_height;
        self
    }

    /// The number of lines. Empty text has none, and a final line end adds none.
    pub fn line_count(&self) -> u32 {
        let mut count = 0u32;
        self.for_each_line(|_| count = count.saturating_add(1));
        count
    }

    /// Draws the lines that are visible on `canvas`.
    pub fn draw(&self, canvas: &mut Canvas<'_>, top_left: Point, shade: Shade) {
        let (visible, height) = (Span::rows(&canvas.visible()), self.face.height());
        let mut corner = top_left;
        self.break_from(0, &mut |line| {
            if visible.overlaps(Span::new(corner.y, height)) {
                let spare = self.width.saturating_sub(line.width());
                let indent = match self.alignment {
                    Alignment::Left => 0,
                    Alignment::Center => spare / 2,
                    Alignment::Right => spare,
                };
                single_line::draw(self.face, line, canvas, moved(corner, indent, 0), shade);
            }
            corner = moved(corner, 0, self.line_height);
            corner.y < visible.end
        });
    }

    /// Calls `f` with each line, from the top.
    pub fn for_each_line(&self, mut f: impl FnMut(&Line<'_>)) {
        self.break_from(0, &mut |line| {
            f(line);
            true
        });
    }

    /// Calls `f` with the bytes that [offsets](Line::offset) count, piece by piece. For
    /// dianzhen-widgets; not part of the API.
    #[doc(hidden)]
    pub fn read_bytes(&self, f: &mut dyn FnMut(&[u8])) {
        match self.text.encoded_bytes() {
            Some(encoded) => f(encoded.bytes),
            None => self.text.for_each_chunk(&mut |chunk| f(chunk.as_bytes())),
        }
    }

    /// Calls `f` with each line until it returns `false`, from the one whose
    /// [`offset`](Line::offset) is `first`. For dianzhen-widgets; not part of the API.
    #[doc(hidden)]
    pub fn break_from(&self, first: usize, f: &mut dyn FnMut(&Line<'_>) -> bool) {
        let breaker = &mut Breaker::new(self.face, self.width, first);
        match self.text.encoded_bytes() {
            Some(encoded) => break_encoded(breaker, encoded, f),
            None => break_chunks(breaker, self.text, f),
        }
    }
}

fn break_encoded(
    breaker: &mut Breaker<'_>,
    text: Encoded<'_>,
    f: &mut dyn FnMut(&Line<'_>) -> bool,
) {
    let emit = &mut |extent| f(&Line::new(Source::Encoded(text), extent));
    for (c, len) in text.chars(breaker.line_start(), text.bytes.len()) {
        if with_str(c.into(), |c| breaker.push(c, Some(len), emit)).is_none() {
            return;
        }
    }
    breaker.finish(emit);
}

fn break_chunks(breaker: &mut Breaker<'_>, text: &dyn Text, f: &mut dyn FnMut(&Line<'_>) -> bool) {
    let (first, mut recent) = (breaker.line_start(), Recent::new());
    let (mut offset, mut goes_on) = (0usize, true);
    text.for_each_chunk(&mut |piece| {
        let chunk = Chunk {
            text: piece,
            offset,
        };
        offset = offset.saturating_add(piece.len());
        if goes_on && offset > first {
            let source = Source::Chunks {
                text,
                chunk,
                recent: &recent,
            };
            let emit = &mut |extent| f(&Line::new(source, extent));
            goes_on = breaker
                .push(chunk.between(first, offset), None, emit)
                .is_some();
            recent.keep(chunk, breaker.line_start());
        }
    });
    if goes_on {
        let (chunk, recent) = (Chunk { text: "", offset }, &recent);
        breaker.finish(&mut |extent| {
            f(&Line::new(
                Source::Chunks {
                    text,
                    chunk,
                    recent,
                },
                extent,
            ))
        });
    }
}
