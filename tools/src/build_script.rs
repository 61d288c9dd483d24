//! What a build script tells Cargo, and where it puts its results.

use std::{env, path::Path, path::PathBuf};

use crate::error::{Result, bail};

/// The path of `name.extension` in Cargo's `OUT_DIR`.
pub(crate) fn output(name: &str, extension: &str) -> Result<PathBuf> {
    if name.is_empty() || name.contains(['/', '\\', ':']) {
        bail!("{name:?} is not a name to embed: use a plain word, such as \"ui\"");
    }
    match env::var_os("OUT_DIR") {
        Some(folder) => Ok(Path::new(&folder).join(format!("{name}.{extension}"))),
        None => bail!("OUT_DIR is not set: `embed` is for build.rs, and `build` for elsewhere"),
    }
}

pub(crate) fn watch(path: &Path) {
    instruct("rerun-if-changed", &path.to_string_lossy());
}

pub(crate) fn warn(message: &str) {
    instruct("warning", message);
}

fn instruct(instruction: &str, value: &str) {
    // After a line end in a file's name, Cargo would read the rest as another instruction.
    println!("cargo::{instruction}={}", value.replace(['\n', '\r'], " "));
}
