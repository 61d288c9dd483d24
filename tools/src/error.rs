use std::{fmt, path::Path};

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Why a font or an image could not be compiled. The message names the file and the cause.
///
/// `Debug` prints the same message, so that a build script can return it or unwrap it.
#[derive(Clone)]
pub struct Error(String);

impl Error {
    pub(crate) fn new(cause: impl fmt::Display) -> Self {
        Self(cause.to_string())
    }

    /// The same error, as one of the file at `path`.
    pub(crate) fn in_file(self, path: &Path) -> Self {
        Self(format!("{}: {self}", path.display()))
    }

    /// The same error, as one of a line of text, counted from 1.
    pub(crate) fn at_line(self, line: usize) -> Self {
        Self(format!("line {line}: {self}"))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

/// Returns an [`Error`] with a formatted message.
macro_rules! bail {
    ($($message:tt)*) => {
        return Err($crate::error::Error::new(format_args!($($message)*)))
    };
}
pub(crate) use bail;
