//! The characters in the literals of Rust source code.

use std::path::{Path, PathBuf};

use litrs::Literal;
use proc_macro2::{Delimiter, Group, LexError, TokenStream, TokenTree};
use walkdir::{DirEntry, WalkDir};

use super::{Event, Listener, text_file};
use crate::error::{Error, Result, bail};
use crate::files::{self, Limit};

/// Takes a character, its file and its line.
type Found<'a> = &'a mut dyn FnMut(char, &Path, usize);

/// Scans a file, or the Rust files under a folder.
pub(super) fn scan(root: &Path, listener: Listener<'_>, found: Found<'_>) -> Result<()> {
    listener(Event::Reading(root));
    let walk = WalkDir::new(root)
        .follow_links(true)
        .sort_by_file_name()
        .into_iter();
    let mut has_code = false;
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
            scan_file(entry.path(), listener, found)?;
            has_code = true;
        }
    }
    if !has_code {
        bail!("there are no Rust files to scan in {}", root.display());
    }
    Ok(())
}

fn is_skipped(entry: &DirEntry) -> bool {
    entry.file_name().as_encoded_bytes().starts_with(b".")
        || entry.path().join("CACHEDIR.TAG").exists()
}

/// A link that leads in a circle or nowhere, which hides no code.
fn is_bad_link(error: &walkdir::Error) -> bool {
    error.loop_ancestor().is_some() || error.path().is_some_and(|path| !path.exists())
}

fn scan_file(path: &Path, listener: Listener<'_>, found: Found<'_>) -> Result<()> {
    let code = read_utf8(path)?;
    let included = match scan_code(&code, &mut |c, line| found(c, path, line)) {
        Ok(included) => included,
        Err(error) => {
            // Failing here would hide the compiler's far better message.
            let (path, line) = (path.display(), error.span().start().line);
            listener(Event::Warning(&format!(
                "{path}:{line}: not valid Rust, so the file was not scanned"
            )));
            Vec::new()
        }
    };
    // The tokenizer keeps a copy of each file, for line numbers, until it is told to forget.
    proc_macro2::extra::invalidate_current_thread_spans();
    for name in included {
        let path = path.with_file_name("").join(name);
        listener(Event::Reading(&path));
        // Whether a missing file matters, under a `cfg` for one, is for the compiler to say.
        if path.is_file() {
            text_file::numbered_chars(&read_utf8(&path)?)
                .for_each(|(c, line)| found(c, &path, line));
        }
    }
    Ok(())
}

fn read_utf8(path: &Path) -> Result<String> {
    String::from_utf8(files::read(path, Limit::TEXT)?)
        .map_err(|_| Error::new("it is not UTF-8, as Rust requires").in_file(path))
}

/// Reports each character with its line, and returns the arguments of `include_str!`.
fn scan_code(
    code: &str,
    found: &mut dyn FnMut(char, usize),
) -> std::result::Result<Vec<PathBuf>, LexError> {
    let mut included = Vec::new();
    // The last identifier or `#`, which tells what a group that follows is.
    let mut introducer = String::new();
    let mut open_groups = vec![
        code.replace("\r\n", "\n")
            .parse::<TokenStream>()?
            .into_iter(),
    ];
    while let Some(tokens) = open_groups.last_mut() {
        match tokens.next() {
            None => drop(open_groups.pop()),
            Some(TokenTree::Ident(name)) => introducer = name.to_string(),
            Some(TokenTree::Punct(mark)) if mark.as_char() == '!' => {}
            Some(TokenTree::Punct(mark)) => introducer = mark.to_string(),
            Some(TokenTree::Literal(literal)) => scan_literal(&literal, found),
            Some(TokenTree::Group(group)) => match std::mem::take(&mut introducer).as_str() {
                "#" if is_doc_comment(&group) => {}
                "include_str" => included.extend(first_string(&group).map(PathBuf::from)),
                "include" | "include_bytes" | "include_font" => {}
                _ => {
                    // Once the group is gone, its tokens are moved out rather than copied.
                    let tokens = group.stream();
                    drop(group);
                    open_groups.push(tokens.into_iter());
                }
            },
        }
    }
    Ok(included)
}

/// The tokenizer turns `///` into `#[doc = ".."]`.
fn is_doc_comment(attribute: &Group) -> bool {
    attribute.delimiter() == Delimiter::Bracket
        && matches!(attribute.stream().into_iter().next(), Some(TokenTree::Ident(name)) if name == "doc")
}

fn first_string(arguments: &Group) -> Option<String> {
    match arguments.stream().into_iter().next()? {
        TokenTree::Literal(literal) => value(&literal.to_string()),
        _ => None,
    }
}

fn scan_literal(literal: &proc_macro2::Literal, found: &mut dyn FnMut(char, usize)) {
    let (written, first_line) = (literal.to_string(), literal.span().start().line);
    let Some(value) = value(&written) else { return };
    // What is written out has a line of its own. What is escaped gets the literal's first.
    for (c, line) in text_file::numbered_chars(&written).filter(|(c, _)| !c.is_ascii()) {
        found(c, first_line + line - 1);
    }
    value.chars().for_each(|c| found(c, first_line));
}

/// The text of a string or character literal.
fn value(written: &str) -> Option<String> {
    match Literal::parse(written).ok()? {
        Literal::Char(literal) => Some(literal.value().into()),
        Literal::String(literal) => Some(literal.value().into()),
        Literal::CString(literal) => Some(literal.value().to_string_lossy().into()),
        _ => None,
    }
}
