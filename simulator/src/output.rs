//! Files that are written whole or not at all.

use std::{fs, io, io::Write, path::Path};

use tempfile::NamedTempFile;

use crate::Error;

pub(crate) fn write_whole(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    Draft::new(path, bytes)?.publish()
}

pub(crate) fn cannot_write(path: &Path) -> impl Fn(io::Error) -> Error {
    |cause| Error::Write {
        path: path.to_owned(),
        cause,
    }
}

/// The whole of a file's new contents, ready to take its place.
pub(crate) struct Draft<'a> {
    path: &'a Path,
    bytes: &'a [u8],
    /// `None` for a pipe or a device, such as /dev/stdout, which must never be replaced.
    file: Option<NamedTempFile>,
}

impl<'a> Draft<'a> {
    pub(crate) fn new(path: &'a Path, bytes: &'a [u8]) -> Result<Self, Error> {
        let file = match fs::metadata(path) {
            Ok(existing) if existing.is_dir() => Err(io::ErrorKind::IsADirectory.into()),
            Ok(existing) if !existing.is_file() => Ok(None),
            _ => write_beside(&followed(path), bytes).map(Some),
        };
        let file = file.map_err(cannot_write(path))?;
        Ok(Self { path, bytes, file })
    }

    #[cfg(feature = "widgets")]
    pub(crate) fn is_file(&self) -> bool {
        self.file.is_some()
    }

    /// Whether one of the two would replace the other.
    #[cfg(feature = "widgets")]
    pub(crate) fn collides_with(&self, other: &Self) -> bool {
        let place = |draft: &Self| std::path::absolute(followed(draft.path)).ok();
        self.is_file() && place(self) == place(other)
    }

    pub(crate) fn publish(self) -> Result<(), Error> {
        match self.file {
            Some(file) => (file.persist(followed(self.path)).map(drop)).map_err(io::Error::from),
            None => fs::write(self.path, self.bytes),
        }
        .map_err(cannot_write(self.path))
    }
}

/// Where a symbolic link leads, so that the link itself stays.
fn followed(path: &Path) -> std::path::PathBuf {
    fs::canonicalize(path).unwrap_or_else(|_| path.to_owned())
}

fn write_beside(path: &Path, bytes: &[u8]) -> io::Result<NamedTempFile> {
    let folder = match path.parent() {
        Some(folder) if !folder.as_os_str().is_empty() => folder,
        _ => Path::new("."),
    };
    // `File::create_new` gives the usual permissions, where a temporary file's are private.
    let mut draft = tempfile::Builder::new().make_in(folder, |name| fs::File::create_new(name))?;
    draft.write_all(bytes)?;
    Ok(draft)
}
