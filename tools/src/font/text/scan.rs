//! The characters in a crate's code, and in the files that it includes.

use std::path::{Path, PathBuf};
use std::{collections::HashSet, env, fs};

use walkdir::{DirEntry, WalkDir};

use super::decode::decode_rust;
use super::escapes;
use super::include::Part;
use super::lines::numbered_chars;
use super::literals::{self, Include, Outline};
use crate::error::{Result, bail};
use crate::files::{self, Limit};
use crate::font::event::{Event, Listener, warning};

/// Takes a character, and its file and line unless it may never be drawn.
type Found<'a> = &'a mut dyn FnMut(char, Option<(&Path, usize)>);

/// Scans a file, or the Rust files under a folder. Returns the first place with pinyin entry.
pub(crate) fn scan(
    root: &Path,
    listener: Listener<'_>,
    found: Found<'_>,
) -> Result<Option<String>> {
    listener(Event::Reading(root));
    let mut scanned = HashSet::new();
    let mut pinyin_place = None;
    for file in rust_files(root)? {
        let package = package_of(&file);
        let mut pending = vec![file];
        while let Some(path) = pending.pop() {
            if !scanned.insert(fs::canonicalize(&path).unwrap_or_else(|_| path.clone())) {
                continue;
            }
            let outline = scan_code(&path, listener, found)?;
            if let Some(line) = outline.pinyin_line {
                pinyin_place.get_or_insert_with(|| format!("{}:{line}", path.display()));
            }
            for include in outline.includes {
                match follow(&include, &path, package.as_deref(), listener) {
                    Some(file) if include.is_code => pending.push(file),
                    Some(file) => scan_text(&file, found)?,
                    None => {}
                }
            }
        }
    }
    Ok(pinyin_place)
}

fn rust_files(root: &Path) -> Result<Vec<PathBuf>> {
    let walk = WalkDir::new(root)
        .follow_links(true)
        .sort_by_file_name()
        .into_iter();
    let mut paths = Vec::new();
    for entry in walk.filter_entry(|entry| entry.depth() == 0 || !is_skipped(entry)) {
        let entry = match entry {
            Ok(entry) => entry,
            Err(error) if error.depth() > 0 && is_bad_link(&error) => continue,
            Err(error) => {
                let path = error.path().unwrap_or(root).to_owned();
                bail!(
                    "cannot read {}: {}",
                    path.display(),
                    std::io::Error::from(error).kind()
                );
            }
        };
        let is_rust = entry.depth() == 0 || entry.path().extension().is_some_and(|end| end == "rs");
        if is_rust && entry.file_type().is_file() {
            paths.push(entry.into_path());
        }
    }
    if paths.is_empty() {
        bail!("there are no Rust files to scan in {}", root.display());
    }
    Ok(paths)
}

fn is_skipped(entry: &DirEntry) -> bool {
    entry.file_name().as_encoded_bytes().starts_with(b".")
        || entry.path().join("CACHEDIR.TAG").exists()
}

/// A link that leads in a circle or nowhere, which hides no code.
fn is_bad_link(error: &walkdir::Error) -> bool {
    error.loop_ancestor().is_some() || error.path().is_some_and(|path| !path.exists())
}

fn read(path: &Path) -> Result<String> {
    decode_rust(files::read(path, Limit::TEXT)?).map_err(|error| error.in_file(path))
}

fn scan_code(path: &Path, listener: Listener<'_>, found: Found<'_>) -> Result<Outline> {
    let outline = literals::read(&read(path)?, &mut |c, line| found(c, Some((path, line))));
    Ok(outline.unwrap_or_else(|line| {
        // Failing here would hide the compiler's far better message.
        let path = path.display();
        warning!(
            listener,
            "{path}:{line}: not valid Rust, so the file was not scanned"
        );
        Outline::default()
    }))
}

fn scan_text(path: &Path, found: Found<'_>) -> Result<()> {
    let text = read(path)?;
    numbered_chars(&text).for_each(|(c, line)| found(c, Some((path, line))));
    // The program may draw the text as it is, or parse it as JSON first.
    escapes::for_each_char(&text, None, &mut |_| {}, &mut |c, _| found(c, None));
    Ok(())
}

/// The folder of the crate that a file belongs to.
fn package_of(file: &Path) -> Option<PathBuf> {
    let folder = fs::canonicalize(std::path::absolute(file).ok()?.parent()?).ok()?;
    let package = folder
        .ancestors()
        .find(|folder| folder.join("Cargo.toml").is_file());
    package.map(Path::to_owned)
}

/// The included file. Warns if there is none to scan.
fn follow(
    include: &Include,
    from: &Path,
    package: Option<&Path>,
    listener: Listener<'_>,
) -> Option<PathBuf> {
    let parts = include.path.as_deref();
    let cause = match parts.and_then(|parts| join(parts, package)) {
        None => "only the compiler can tell which file this includes".into(),
        Some(name) => {
            let path = from.with_file_name("").join(name);
            // What the build script writes itself would have Cargo run it at every build.
            if !env::var_os("OUT_DIR").is_some_and(|generated| path.starts_with(generated)) {
                listener(Event::Reading(&path));
            }
            if path.is_file() {
                return Some(path);
            }
            // Whether that matters, under a `cfg` for one, is for the compiler to say.
            format!("there is no file {}", path.display())
        }
    };
    let (from, line) = (from.display(), include.line);
    warning!(
        listener,
        "{from}:{line}: {cause}, so it was not scanned: name it with `scan` or `chars_file`"
    );
    None
}

fn join(parts: &[Part], package: Option<&Path>) -> Option<String> {
    // The variables of this build script are not those of another crate.
    let building =
        env::var_os("CARGO_MANIFEST_DIR").and_then(|folder| fs::canonicalize(folder).ok());
    let is_own = package.is_none() || package == building.as_deref();
    let text = |part: &Part| match part {
        Part::Text(text) => Some(text.clone()),
        Part::Variable(name) if is_own => env::var(name).ok(),
        Part::Variable(name) if name == "CARGO_MANIFEST_DIR" => {
            // Windows takes no forward slashes after the prefix of a canonical path.
            Some(package?.to_str()?.trim_start_matches(r"\\?\").into())
        }
        Part::Variable(_) => None,
    };
    parts.iter().map(text).collect()
}
