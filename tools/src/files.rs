//! Reading within a limit, and writing whole or not at all.

use std::io::{self, Read, Write};
use std::{fs, path::Path};

use crate::error::{Error, Result, bail};

/// The most that is read of one kind of file, in MiB.
#[derive(Clone, Copy)]
pub(crate) struct Limit(pub(crate) u64);

impl Limit {
    pub(crate) const FONT: Self = Self(128);
    pub(crate) const TEXT: Self = Self(16);

    pub(crate) fn check(self, len: u64) -> Result<()> {
        if len > self.0 << 20 {
            bail!("it is larger than the limit of {} MiB", self.0);
        }
        Ok(())
    }

    pub(crate) fn read_from(self, reader: impl Read) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        let mut reader = reader.take((self.0 << 20) + 1);
        reader.read_to_end(&mut bytes).map_err(Error::new)?;
        self.check(bytes.len() as u64)?;
        Ok(bytes)
    }
}

pub(crate) fn read(path: &Path, limit: Limit) -> Result<Vec<u8>> {
    let read = || {
        let file = fs::File::open(path).map_err(Error::new)?;
        limit.check(file.metadata().map_or(0, |file| file.len()))?;
        limit.read_from(file)
    };
    read().map_err(|cause| Error::new(format_args!("cannot read {}: {cause}", path.display())))
}

pub(crate) fn write(path: &Path, bytes: &[u8]) -> Result<()> {
    replace(path, bytes)
        .map_err(|cause| Error::new(format_args!("cannot write {}: {cause}", path.display())))
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // Renaming would put a file in the place of a pipe or a device.
    if path.exists() && !path.is_file() {
        return fs::write(path, bytes);
    }
    let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = target.parent().unwrap_or(&target);
    fs::metadata(folder)?;
    // A plain temporary file would be readable by its owner alone.
    let mut draft = tempfile::Builder::new().make_in(folder, |name| fs::File::create_new(name))?;
    draft.write_all(bytes)?;
    draft.persist(&target)?;
    Ok(())
}
