//! Choosing among the faces of a collection.

use skrifa::raw::FileRef;
use skrifa::{FontRef, MetadataProvider, string::StringId};

use crate::error::{Error, Result, bail};

const MOST_FACES: usize = 256;

pub(super) fn damaged(cause: impl std::fmt::Display) -> Error {
    Error::new(format_args!("the font is truncated or damaged ({cause})"))
}

/// The number of the face that has this name or number, once it is known to be whole.
pub(super) fn choose(file: &[u8], wanted: Option<&str>) -> Result<u32> {
    let faces = FileRef::new(file)
        .map_err(damaged)?
        .fonts()
        .take(MOST_FACES);
    let faces: Vec<_> = faces
        .collect::<std::result::Result<_, _>>()
        .map_err(damaged)?;
    let number = match wanted {
        None => faces.iter().position(is_simplified_chinese).unwrap_or(0),
        Some(wanted) => {
            let is_named = |face| names(face).any(|name| name.eq_ignore_ascii_case(wanted.trim()));
            let number = wanted.parse().ok().filter(|&number| number < faces.len());
            let Some(number) = number.or_else(|| faces.iter().position(is_named)) else {
                let line = |(number, face)| {
                    format!("\n  {number}: {}", names(face).next().unwrap_or_default())
                };
                bail!(
                    "it has no face {wanted:?}, only:{}",
                    faces.iter().enumerate().map(line).collect::<String>()
                );
            };
            number
        }
    };
    let face = faces
        .get(number)
        .ok_or_else(|| damaged("it has no faces"))?;
    for table in face.table_directory().table_records() {
        if u64::from(table.offset()) + u64::from(table.length()) > file.len() as u64 {
            return Err(damaged(format_args!(
                "its table {} ends past the file",
                table.tag()
            )));
        }
    }
    Ok(number as u32)
}

fn names<'a>(face: &FontRef<'a>) -> impl Iterator<Item = String> + use<'a> {
    let kinds = [
        StringId::FULL_NAME,
        StringId::FAMILY_NAME,
        StringId::POSTSCRIPT_NAME,
    ];
    let strings = kinds.map(|kind| face.localized_strings(kind).take(16));
    strings
        .into_iter()
        .flatten()
        .map(|name| name.chars().take(128).collect())
}

/// Collections for all of East Asia start with Japanese, whose hanzi look wrong in Chinese.
fn is_simplified_chinese(face: &FontRef<'_>) -> bool {
    names(face).any(|name| {
        name.split(' ')
            .any(|word| matches!(word, "SC" | "CN" | "GB"))
    })
}
