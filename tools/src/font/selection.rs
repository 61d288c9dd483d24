//! Which characters a font is to have, and who asked for them.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use dianzhen_fonts::{Gb2312, WIDGET_CHARS};

use super::{Event, Listener, describe, literals, text_file};
use crate::error::{Result, bail};
use crate::files::{self, Limit};

/// A message lists this many missing characters.
const MOST_LISTED: usize = 20;

#[derive(Clone, Debug, Default)]
pub(super) struct Selection {
    pub(super) code: Vec<PathBuf>,
    pub(super) lists: Vec<PathBuf>,
    pub(super) chars: Option<String>,
    pub(super) gb2312: bool,
    pub(super) ignored: String,
    pub(super) is_exact: bool,
}

enum Need {
    /// Taken if the source has it.
    Optional,
    /// Taken if the source has it, and warned of if not.
    Expected,
    /// Named at this place, so the source must have it.
    Required(String),
}

pub(super) struct Wanted(BTreeMap<char, Need>);

impl Selection {
    /// Reads the files. `available` lists the source's characters, for when none are named.
    pub(super) fn resolve(
        &self,
        available: impl FnOnce() -> Vec<char>,
        listener: Listener<'_>,
    ) -> Result<Wanted> {
        let mut wanted = Wanted(BTreeMap::new());
        let mut require = |c, path: &Path, line| {
            wanted.add([c], || Need::Required(format!("{}:{line}", path.display())));
        };
        for path in &self.code {
            literals::scan(path, listener, &mut require)?;
        }
        for path in &self.lists {
            listener(Event::Reading(path));
            let text = text_file::decode(&files::read(path, Limit::TEXT)?)
                .map_err(|error| error.in_file(path))?;
            if text.is_empty() {
                bail!("{}: the file is empty", path.display());
            }
            text_file::numbered_chars(&text).for_each(|(c, line)| require(c, path, line));
        }
        if let Some(chars) = &self.chars {
            wanted.add(chars.chars(), || {
                Need::Required("the listed characters".into())
            });
        }
        if self.gb2312 {
            wanted.add(gb2312(), || Need::Expected);
        } else if self.code.is_empty() && self.lists.is_empty() && self.chars.is_none() {
            wanted.add(available(), || Need::Optional);
        }
        let twins: Vec<_> = wanted.0.keys().filter_map(|&c| twin(c)).collect();
        wanted.add(twins, || Need::Optional);
        if !self.is_exact {
            wanted.add((' '..='~').chain(WIDGET_CHARS.chars()), || Need::Optional);
        }
        for c in self.ignored.chars() {
            wanted.0.remove(&c);
        }
        Ok(wanted)
    }
}

impl Wanted {
    /// The first to ask for a character is the one that a message names.
    fn add(&mut self, chars: impl IntoIterator<Item = char>, need: impl Fn() -> Need) {
        // U+FFFD stands for bad bytes, and is meant to be drawn as the box.
        let is_drawn = |c: &char| {
            !c.is_control() && !matches!(c, '\u{feff}' | '\u{fffd}' | '\u{2028}' | '\u{2029}')
        };
        for c in chars.into_iter().filter(is_drawn) {
            self.0.entry(c).or_insert_with(&need);
        }
    }

    /// The characters that the source has. Fails, or warns, of the others.
    pub(super) fn held(
        &self,
        source: &Path,
        has: impl Fn(char) -> bool,
        listener: Listener<'_>,
    ) -> Result<Vec<char>> {
        let source = source.display();
        let (mut held, mut required, mut expected) = (Vec::new(), Vec::new(), Vec::new());
        for (&c, need) in &self.0 {
            match need {
                _ if has(c) => held.push(c),
                Need::Optional => {}
                Need::Expected => expected.push(c),
                Need::Required(place) => required.push((c, place)),
            }
        }
        if !required.is_empty() {
            let listed = required.iter().take(MOST_LISTED);
            let mut lines: Vec<_> = listed
                .map(|(c, place)| format!("  {place}: {}", describe(*c)))
                .collect();
            if required.len() > MOST_LISTED {
                lines.push(format!("  and {} more", required.len() - MOST_LISTED));
            }
            bail!("{source} has no glyph for:\n{}", lines.join("\n"));
        }
        if held.is_empty() {
            bail!("{source} has none of the characters asked for");
        }
        if let Some(&last) = expected.last() {
            let (count, example) = (expected.len(), describe(last));
            listener(Event::Warning(&format!(
                "{source} lacks {count} characters of GB2312, such as {example}"
            )));
        }
        Ok(held)
    }
}

/// The character with a two-byte GB2312 code, if there is one.
pub(super) fn from_gb2312(row: u8, cell: u8) -> Option<char> {
    let decoded = Gb2312::new(&[row, cell]).chars().next();
    decoded.filter(|&c| !c.is_ascii() && c != char::REPLACEMENT_CHARACTER)
}

pub(crate) fn gb2312() -> impl Iterator<Item = char> {
    (0xa1..=0xf7).flat_map(|row| (0xa1..=0xfe).filter_map(move |cell| from_gb2312(row, cell)))
}

/// The other spelling of A1A4 or A1AA, on which the code tables disagree.
pub(super) fn twin(c: char) -> Option<char> {
    match c {
        '\u{b7}' => Some('\u{30fb}'),
        '\u{30fb}' => Some('\u{b7}'),
        '\u{2014}' => Some('\u{2015}'),
        '\u{2015}' => Some('\u{2014}'),
        _ => None,
    }
}
