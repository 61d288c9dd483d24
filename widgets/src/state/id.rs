//! How a row, a field or a dialog is known again in the next run.

use core::{panic::Location, ptr};

use dianzhen_fonts::Text;

/// The FNV-1a hash of a label or an id.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Name(u32);

impl Name {
    pub(crate) const NONE: Self = Self(0);
    pub(crate) const EMPTY: Self = Self(0x811c_9dc5);

    // Out of line, or each open level of a menu would have a larger frame.
    #[inline(never)]
    pub(crate) fn of(text: &dyn Text) -> Self {
        let mut name = Self::EMPTY;
        text.for_each_chunk(&mut |chunk| chunk.bytes().for_each(|byte| name.add(byte.into())));
        name
    }

    /// Leaves out the numbers, so that a countdown or a reading does not change the name.
    pub(crate) fn of_words(text: &dyn Text) -> Self {
        let mut name = Self::EMPTY;
        text.for_each_chunk(&mut |chunk| {
            let is_word = |byte: &u8| !matches!(byte, b'0'..=b'9' | b'.' | b'-' | b' ');
            chunk
                .bytes()
                .filter(is_word)
                .for_each(|byte| name.add(byte.into()));
        });
        name
    }

    /// The name of a second thing that would otherwise share it with `other`.
    pub(crate) fn after(mut self, other: Self) -> Self {
        self.add(other.0.rotate_left(1));
        self
    }

    fn add(&mut self, part: u32) {
        self.0 = (self.0 ^ part).wrapping_mul(0x0100_0193);
    }
}

/// What a row or a field does with `Ok`. Two kinds are never taken for each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    // From 1, so that a cursor with no row is all zeros.
    Heading = 1,
    Plain,
    /// Plain, but it sees each key before its menu does.
    Listener,
    Button,
    Folder,
    Page,
    Choice,
    Number,
    Parts,
    Text,
    OwnEditor,
    Dialog,
}

impl Kind {
    /// Whether `Ok` opens something, and `Right` may too.
    pub(crate) fn opens(self) -> bool {
        !matches!(self, Self::Plain | Self::Listener | Self::Button)
    }
}

/// The file, line and column of a call.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Call(&'static Location<'static>);

impl Call {
    #[track_caller]
    pub(crate) fn of_caller() -> Self {
        Self(Location::caller())
    }
}

impl PartialEq for Call {
    fn eq(&self, other: &Self) -> bool {
        // One call can have several `Location`s, where the compiler has copied the view.
        let (a, b) = (self.0, other.0);
        ptr::eq(a, b) || a.line() == b.line() && a.column() == b.column() && a.file() == b.file()
    }
}

/// The call that describes something, and its kind.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Site {
    pub(crate) kind: Kind,
    pub(crate) call: Call,
}

impl Site {
    #[track_caller]
    pub(crate) fn of_caller(kind: Kind) -> Self {
        let call = Call::of_caller();
        Self { kind, call }
    }
}

/// The identity of a row, a field or a dialog. The site outlives a change of label, and the name
/// tells apart those that one site makes in a loop.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Id {
    pub(crate) site: Site,
    pub(crate) name: Name,
}
