use std::path::{self, PathBuf};

use crate::{Error, Photo};

/// Saves a photo in the working directory, under a name that no file has yet.
pub(super) fn screenshot(photo: &Photo) -> Result<PathBuf, Error> {
    let mut path = PathBuf::from("dianzhen.png");
    let mut count = 1;
    while path.exists() {
        count += 1;
        path = format!("dianzhen-{count}.png").into();
    }
    photo.save_png(&path)?;
    Ok(path::absolute(&path).unwrap_or(path))
}
