use std::{io, path::PathBuf};

/// Why the simulator could not do what it was asked. The message includes the cause.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A file could not be read.
    #[error("cannot read {}: {cause}", path.display())]
    Read {
        /// The file.
        path: PathBuf,
        /// What went wrong.
        cause: io::Error,
    },
    /// A file could not be written. Whatever was there before is untouched.
    #[error("cannot write {}: {cause}", path.display())]
    Write {
        /// The file.
        path: PathBuf,
        /// What went wrong.
        cause: io::Error,
    },
    /// A line of a trace is malformed.
    #[error("line {line}: {reason}")]
    TraceLine {
        /// The line's number, from 1.
        line: usize,
        /// What is wrong with it.
        reason: String,
    },
    /// The driver returned this error.
    #[error("the driver failed: {0}")]
    Driver(String),
    /// A name, a value or a combination of them is not valid.
    #[error("{0}")]
    Invalid(String),
}

/// Finds `name` among `choices`, or lists the names that there are.
pub(crate) fn choose<T: Copy>(
    what: &str,
    name: &str,
    choices: &[T],
    name_of: impl Fn(&T) -> &'static str,
) -> Result<T, Error> {
    let found = choices
        .iter()
        .find(|c| name_of(c).eq_ignore_ascii_case(name));
    found.copied().ok_or_else(|| {
        let names = choices.iter().map(name_of).collect::<Vec<_>>().join(", ");
        Error::Invalid(format!("unknown {what} {name:?}; choose from {names}"))
    })
}
