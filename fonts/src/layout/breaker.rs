//! Breaks a stream of characters into lines, looking at each character once.
//!
//! A breaker that starts at the start of a line finds the same lines from there on as one that
//! started at the top. So a long text can be read from the middle.

use super::class::Class;
use super::rules::Rank;
use crate::face::Face;
use crate::invisible::is_invisible;
use crate::pitches::Pitches;
use crate::utf8::{HANZI_LEADS, with_str};

/// A place between two characters. `x` counts from where the breaker started, and wraps.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Place {
    pub(super) bytes: usize,
    pub(super) x: u32,
}

/// Where a line lies in the text.
#[derive(Clone, Copy, Debug)]
pub(super) struct Extent {
    pub(super) start: Place,
    pub(super) end: Place,
    pub(super) may_have_tabs: bool,
}

/// Where one line would end and the next start. Spaces lie between the two.
#[derive(Clone, Copy, Default)]
struct Break {
    end: Place,
    resume: Place,
}

/// Takes a line, and says whether more are wanted.
pub(super) type Emit<'a> = &'a mut dyn FnMut(Extent) -> bool;

pub(super) struct Breaker<'a> {
    face: &'a dyn Face,
    pitches: Pitches,
    max_width: u32,
    here: Place,
    start: Place,
    /// The end of the line's last character that is not a space, and its class.
    end: Place,
    before: Class,
    is_spaced: bool,
    /// The latest break of each rank. Those that resume at `start` or before it are spent.
    breaks: [Break; Rank::COUNT],
    /// The bytes after the latest CR and the latest tab.
    after_return: Option<usize>,
    after_tab: usize,
}

impl<'a> Breaker<'a> {
    /// A breaker at the start of a line, `offset` bytes into the text.
    pub(super) fn new(face: &'a dyn Face, max_width: u32, offset: usize) -> Self {
        let here = Place {
            bytes: offset,
            x: 0,
        };
        Self {
            face,
            pitches: face.pitches(),
            max_width,
            here,
            start: here,
            end: here,
            before: Class::Start,
            is_spaced: false,
            breaks: Default::default(),
            after_return: None,
            after_tab: 0,
        }
    }

    /// The byte at which the unfinished line starts.
    pub(super) fn line_start(&self) -> usize {
        self.start.bytes
    }

    /// Takes more text, and emits the lines that it completes. `None` if `emit` wants no more.
    ///
    /// A character that is stored in another encoding comes alone, with its length there.
    pub(super) fn push(
        &mut self,
        text: &str,
        stored_len: Option<usize>,
        emit: Emit<'_>,
    ) -> Option<()> {
        let mut rest = self.add_hanzi(text.as_bytes());
        while let Some((code, pitch, after)) = self.pitches.split_first(rest) {
            let class = Class::of(code);
            let next = Place {
                bytes: self
                    .here
                    .bytes
                    .wrapping_add(stored_len.unwrap_or(rest.len() - after.len())),
                x: self.here.x.wrapping_add(self.measure(code, pitch)),
            };
            match class {
                Class::LineEnd => self.end_line(code, next, emit)?,
                Class::Space => self.add_space(code, next),
                _ if next.x == self.here.x && is_invisible(code) => self.add_invisible(class, next),
                _ => self.add_visible(class, next, emit)?,
            }
            self.here = next;
            rest = match class {
                Class::Letter | Class::Digit if code < 0x80 => self.add_word(class, after),
                _ => after,
            };
            rest = self.add_hanzi(rest);
        }
        Some(())
    }

    /// Emits the last line, unless the text ended with a line end.
    pub(super) fn finish(&self, emit: Emit<'_>) {
        if self.here.bytes != self.start.bytes {
            self.emit(self.end, emit);
        }
    }

    fn measure(&self, code: u32, pitch: u8) -> u32 {
        match pitch {
            0 if code == u32::from('\t') => self.face.width(" "),
            0 => with_str(code, |c| self.face.width(c)),
            _ => pitch.into(),
        }
    }

    fn emit(&self, end: Place, emit: Emit<'_>) -> Option<()> {
        let extent = Extent {
            start: self.start,
            end,
            may_have_tabs: self.after_tab > self.start.bytes,
        };
        emit(extent).then_some(())
    }

    fn end_line(&mut self, code: u32, next: Place, emit: Emit<'_>) -> Option<()> {
        if code != u32::from('\n') || self.after_return != Some(self.here.bytes) {
            self.emit(self.end, emit)?;
        }
        self.after_return = (code == u32::from('\r')).then_some(next.bytes);
        (self.start, self.end) = (next, next);
        (self.before, self.is_spaced) = (Class::Start, false);
        Some(())
    }

    fn add_space(&mut self, code: u32, next: Place) {
        self.is_spaced = true;
        if code == u32::from('\t') {
            self.after_tab = next.bytes;
        }
    }

    /// What takes no room never ends a line itself, and only bears on the break that follows.
    fn add_invisible(&mut self, class: Class, next: Place) {
        if self.end.bytes == self.here.bytes {
            self.end = next;
        }
        if class != Class::Mark && !matches!(self.before, Class::Start | Class::ZeroWidthSpace) {
            (self.before, self.is_spaced) = (class, false);
        }
    }

    /// Ends lines until the character, which ends at `next`, fits or is alone.
    fn add_visible(&mut self, class: Class, next: Place, emit: Emit<'_>) -> Option<()> {
        let rank = Rank::between(self.before, class, self.is_spaced);
        self.note_break(rank, self.end, self.here);
        while next.x.wrapping_sub(self.start.x) > self.max_width
            && let Some((rank, best)) = self.best_break()
        {
            if rank != Rank::Indent as usize {
                self.emit(best.end, emit)?;
            }
            self.start = best.resume;
        }
        self.before = match class {
            // A combining mark takes the class of its base. With none, it is a letter.
            Class::Mark if self.has_base() => self.before,
            Class::Mark => Class::Letter,
            _ => class,
        };
        (self.end, self.is_spaced) = (next, false);
        Some(())
    }

    fn note_break(&mut self, rank: Rank, end: Place, resume: Place) {
        if let Some(latest) = self.breaks.get_mut(rank as usize) {
            *latest = Break { end, resume };
        }
    }

    fn has_base(&self) -> bool {
        !self.is_spaced
            && self.start.bytes != self.here.bytes
            && !matches!(self.before, Class::Start | Class::ZeroWidthSpace)
    }

    fn best_break(&self) -> Option<(usize, Break)> {
        let mut ranked = self.breaks.iter().copied().enumerate();
        ranked.find(|(_, candidate)| candidate.resume.bytes > self.start.bytes)
    }

    /// The short cut for Chinese: takes the hanzi that fit, and returns the rest of `text`.
    ///
    /// The break between the last two outranks all before it, so those need not be ranked.
    #[inline]
    fn add_hanzi<'t>(&mut self, text: &'t [u8]) -> &'t [u8] {
        let is_hanzi = |lead| HANZI_LEADS.contains(&lead);
        if !matches!(*text, [first, _, _, second, ..] if is_hanzi(first) && is_hanzi(second)) {
            return text;
        }
        self.add_run::<3>(text, 2, self.pitches.wide, Rank::Good, is_hanzi)
            .inspect(|_| (self.before, self.is_spaced) = (Class::Ideograph, false))
            .unwrap_or(text)
    }

    /// The same for ASCII letters or digits that follow one of their `class`.
    fn add_word<'t>(&mut self, class: Class, text: &'t [u8]) -> &'t [u8] {
        let is_kin = |byte| Class::of_ascii(byte) == Some(class);
        self.add_run::<1>(text, 1, self.pitches.ascii, Rank::InWord, is_kin)
            .unwrap_or(text)
    }

    /// Takes the characters of one kind that fit, if there are `least` or more, with a break of this
    /// rank before the last. Each is `LEN` bytes long, and known by its first.
    #[inline]
    fn add_run<'t, const LEN: usize>(
        &mut self,
        text: &'t [u8],
        least: u32,
        pitch: u8,
        rank: Rank,
        is_kin: impl Fn(u8) -> bool,
    ) -> Option<&'t [u8]> {
        let pitch = Some(u32::from(pitch)).filter(|&pitch| pitch > 0)?;
        let used = self.here.x.wrapping_sub(self.start.x);
        let room = self.max_width.checked_sub(used)?;
        let (mut rest, mut left) = (text, room);
        while let Some((bytes, after)) = rest.split_first_chunk::<LEN>()
            && is_kin(*bytes.first()?)
            && left >= pitch
        {
            (rest, left) = (after, left - pitch);
        }
        if room - left < least * pitch {
            return None;
        }
        let end = Place {
            bytes: self.here.bytes.wrapping_add(text.len() - rest.len()),
            x: self.here.x.wrapping_add(room - left),
        };
        let last = Place {
            bytes: end.bytes.wrapping_sub(LEN),
            x: end.x.wrapping_sub(pitch),
        };
        self.note_break(rank, last, last);
        (self.here, self.end) = (end, end);
        Some(rest)
    }
}
