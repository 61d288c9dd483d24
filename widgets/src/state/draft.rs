//! The pending edit. It belongs to the row or field at the end of the focus path, and is dropped
//! as soon as any identity on that path is lost or in doubt.

use heapless::{String, Vec};

use super::id::Name;

#[derive(Clone, Debug)]
#[repr(u8)]
pub(crate) enum Draft {
    // From 1, so that no draft is zero.
    Number(NumberDraft) = 1,
    Parts(PartsDraft),
    Text(TextDraft),
    /// The application keeps the draft of its own editor.
    Own,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct NumberDraft {
    /// The number that the user has turned to, or that follows the value until then.
    pub(crate) rank: u32,
    pub(crate) is_touched: bool,
    /// The bits of the value as last read or written. Any other value is the application's write.
    pub(crate) seen: u32,
    /// The bits that cancelling puts back.
    pub(crate) original: u32,
    /// The titles and the label that it was last seen under.
    pub(crate) captions: Option<Name>,
    pub(crate) preview: Preview,
    /// Unless it is empty, it stands in for `rank`.
    pub(crate) typed: Typed,
    /// How many digits the digit cursor has passed.
    pub(crate) digit: u8,
    pub(crate) pace: Pace,
}

/// What a keypad has typed.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Typed {
    /// All its digits, as one whole number.
    pub(crate) magnitude: u32,
    pub(crate) has_digit: bool,
    pub(crate) is_negative: bool,
    /// The number of digits after the point, once there is one.
    pub(crate) decimals: Option<u8>,
}

impl Typed {
    pub(crate) fn is_empty(&self) -> bool {
        !self.has_digit && !self.is_negative && self.decimals.is_none()
    }
}

/// Whether a live edit's writes last. They do not if the row is bound to a passing copy.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Preview {
    Untried,
    Tried,
    Lasts,
}

/// How fast keys have been coming.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Pace {
    /// The number of keys in one direction with no pause between them.
    pub(crate) streak: u8,
    pub(crate) is_increase: bool,
    /// The number of keys since the last picture.
    pub(crate) unseen: u8,
    /// The time of the last picture that came after a key.
    pub(crate) since: u32,
}

/// The hours and minutes of a time, the octets of an address, and the like.
pub(crate) type Parts = [u16; 4];

#[derive(Clone, Copy, Debug)]
pub(crate) struct PartsDraft {
    /// `None` while the draft follows the value.
    pub(crate) parts: Option<Parts>,
    pub(crate) current: u8,
    /// How many digits a keypad has typed into the current part.
    pub(crate) typed: u8,
}

/// How many bytes one edit can add to a text.
pub(crate) const TYPED: usize = 40;

/// The start of the old text and what was typed after it, so that a long text needs no copy.
#[derive(Clone, Debug)]
pub(crate) struct TextDraft {
    pub(crate) kept: usize,
    /// The hash of the kept part, by which a write of the application shows.
    pub(crate) kept_name: Name,
    pub(crate) typed: String<TYPED, u8>,
    pub(crate) is_touched: bool,
    /// The key of the picker that has the cursor.
    pub(crate) cursor: u16,
    /// The last PIN was wrong, and no key has come since.
    pub(crate) is_refused: bool,
    /// The pinyin so far. A digit stands for any of the letters on that key of a phone.
    pub(crate) spelling: Vec<u8, 6, u8>,
    /// Pinyin entry has been switched to ASCII.
    pub(crate) is_latin: bool,
}
