//! What the subcommands write: files, results and remarks.

use std::io::{self, Write};
use std::{fs, path::Path, path::PathBuf};

use clap::Args;

use crate::error::{Result, bail};
use crate::files;

/// Pixels across a dot, in a PNG.
pub(super) const SCALE: u32 = 4;

#[derive(Args)]
#[group(required = true, multiple = true)]
pub(super) struct Pictures {
    /// Write a magnified picture
    #[arg(long, value_name = "F")]
    pub(super) png: Option<PathBuf>,
    /// Write a plain PGM with a pixel a dot: 0 is full ink and 3 is blank
    #[arg(long, value_name = "F")]
    pub(super) pgm: Option<PathBuf>,
}

impl Pictures {
    pub(super) fn protect(&self, input: &Path) -> Result<()> {
        self.png
            .iter()
            .chain(&self.pgm)
            .try_for_each(|output| protect(input, output))
    }
}

/// Refuses to write over an input.
pub(super) fn protect(input: &Path, output: &Path) -> Result<()> {
    if input.is_file() && fs::canonicalize(input).ok() == fs::canonicalize(output).ok() {
        bail!(
            "{} is an input: choose another file for the output",
            output.display()
        );
    }
    Ok(())
}

pub(super) fn save(path: &Path, file: &[u8], contents: &str) -> Result<()> {
    files::write(path, file)?;
    tell(&format!(
        "wrote {}: {contents}, {} bytes",
        path.display(),
        file.len()
    ));
    Ok(())
}

/// Writes a result. A reader that has seen enough, such as `head`, is no error.
pub(super) fn print(text: &str) -> Result<()> {
    match io::stdout().write_all(text.as_bytes()) {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => bail!("cannot print: {cause}"),
        _ => Ok(()),
    }
}

/// Writes a remark, which is not worth failing for.
pub(super) fn tell(line: &str) {
    _ = writeln!(io::stderr(), "{line}");
}

pub(super) fn warn(warning: &str) {
    tell(&format!("warning: {warning}"));
}
