//! What the compiler says while it works.

use std::path::Path;

pub(crate) enum Event<'a> {
    /// The result depends on this file or folder.
    Reading(&'a Path),
    /// What the user may like to know, such as a choice among what a source offers.
    Note(&'a str),
    /// A guess, or something that the user may not expect, which does not stop the work.
    Warning(&'a str),
    /// This many glyphs of so many are done.
    #[cfg_attr(not(feature = "cli"), expect(dead_code))]
    Progress(usize, usize),
}

pub(crate) type Listener<'a> = &'a mut dyn FnMut(Event<'_>);

/// Tells a listener a formatted warning.
macro_rules! warning {
    ($listener:expr, $($message:tt)*) => {
        $listener($crate::font::event::Event::Warning(&format!($($message)*)))
    };
}
pub(super) use warning;

/// A listener that says which file the notes and warnings are about.
pub(super) fn about<'a>(path: &'a Path, listener: Listener<'a>) -> impl FnMut(Event<'_>) + 'a {
    move |event| match event {
        Event::Note(note) => listener(Event::Note(&format!("{}: {note}", path.display()))),
        Event::Warning(warning) => warning!(listener, "{}: {warning}", path.display()),
        other => listener(other),
    }
}

/// A character for a message: `'中' (U+4E2D)`.
pub(crate) fn describe(c: char) -> String {
    format!("{c:?} (U+{:04X})", u32::from(c))
}
