//! Which characters a font is to have, and who asked for them.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use dianzhen_fonts::{ASCII8, Face, WIDGET_CHARS, layout};

use super::chart::{gb2312, twin};
use super::event::{Event, Listener, about, describe, warning};
use super::text::{decode::decode, escapes, label, lines::numbered_chars, scan::scan};
use crate::error::{Result, bail};
use crate::files::{self, Limit};

/// A message lists this many missing characters.
const MOST_LISTED: usize = 20;

#[derive(Clone, Debug, Default)]
pub(super) struct Selection {
    pub(super) code: Vec<PathBuf>,
    pub(super) lists: Vec<PathBuf>,
    /// That of the lists, by name.
    pub(super) encoding: Option<String>,
    pub(super) ignores_escapes: bool,
    pub(super) chars: Option<String>,
    pub(super) gb2312: bool,
    pub(super) ignored: String,
    /// What the source need not have.
    pub(super) drawn_elsewhere: BTreeSet<char>,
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
    /// Reads the files. `available` lists the source's characters, and is called only if need be.
    pub(super) fn resolve(
        &self,
        available: impl FnOnce() -> Vec<char>,
        listener: Listener<'_>,
    ) -> Result<Wanted> {
        let mut wanted = Wanted(BTreeMap::new());
        let mut pinyin_place = None;
        for path in &self.code {
            let place = scan(path, listener, &mut |c, place| match place {
                Some((path, line)) => wanted.require(c, path, line),
                None => wanted.add([c], || Need::Optional),
            })?;
            pinyin_place = pinyin_place.or(place);
        }
        for path in &self.lists {
            self.read_list(path, listener, &mut |c, line| wanted.require(c, path, line))?;
        }
        if let Some(chars) = &self.chars {
            wanted.add(chars.chars(), || {
                Need::Required("the listed characters".into())
            });
        }
        let has_list = !self.lists.is_empty() || self.chars.is_some();
        if self.gb2312 {
            wanted.add(gb2312(), || Need::Expected);
        } else if self.code.is_empty() && !has_list {
            wanted.add(available(), || Need::Optional);
        } else if let Some(place) = pinyin_place
            && !has_list
            && !self.is_exact
            && available().contains(&'一')
        {
            warning!(
                listener,
                "{place}: pinyin entry will offer only the hanzi that are in the code: add those that are to be typed with `gb2312`, `chars` or `chars_file`"
            );
        }
        let twins: Vec<_> = wanted.0.keys().filter_map(|&c| twin(c)).collect();
        wanted.add(twins, || Need::Optional);
        if !self.is_exact {
            wanted.add((' '..='~').chain(WIDGET_CHARS.chars()), || Need::Optional);
        }
        for c in self.ignored.chars() {
            wanted.0.remove(&c);
        }
        for c in &self.drawn_elsewhere {
            wanted.0.entry(*c).and_modify(|need| *need = Need::Optional);
        }
        Ok(wanted)
    }

    fn read_list(
        &self,
        path: &Path,
        listener: Listener<'_>,
        found: &mut dyn FnMut(char, usize),
    ) -> Result<()> {
        let encoding = self.encoding.as_deref().map(label::parse).transpose()?;
        listener(Event::Reading(path));
        let listener = &mut about(path, listener);
        let text = decode(&files::read(path, Limit::TEXT)?, encoding, listener)
            .map_err(|error| error.in_file(path))?;
        if text.is_empty() {
            bail!("{}: the file is empty", path.display());
        }
        match self.ignores_escapes {
            true => numbered_chars(&text).for_each(|(c, line)| found(c, line)),
            false => escapes::for_each_char(&text, encoding, listener, found),
        }
        Ok(())
    }
}

impl Wanted {
    /// The first to ask for a character is the one that a message names.
    fn add(&mut self, chars: impl IntoIterator<Item = char>, need: impl Fn() -> Need) {
        for c in chars.into_iter().filter_map(drawn_as) {
            // An icon font may have a glyph at a control code, and no other font needs one.
            let need = || {
                if c.is_control() {
                    Need::Optional
                } else {
                    need()
                }
            };
            self.0.entry(c).or_insert_with(need);
        }
    }

    fn require(&mut self, c: char, path: &Path, line: usize) {
        if matches!(self.0.get(&c), None | Some(Need::Optional)) {
            self.0.remove(&c);
            self.add([c], || Need::Required(format!("{}:{line}", path.display())));
        }
    }

    /// The characters that the source has. Fails, or warns, of the others.
    pub(super) fn held(
        &self,
        source: &Path,
        has: impl Fn(char) -> bool,
        is_drawn_elsewhere: impl Fn(char) -> bool,
        listener: Listener<'_>,
    ) -> Result<Vec<char>> {
        let source = source.display();
        let (mut held, mut required, mut expected) = (Vec::new(), Vec::new(), Vec::new());
        for (&c, need) in &self.0 {
            match need {
                _ if has(c) => held.push(c),
                _ if is_drawn_elsewhere(c) => {}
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
            bail!(
                "{source} has no glyph for:\n{}\nName a font that draws them with `fallback` or `fill`, or leave them out with `ignore` (or --fallback, --fill, --ignore)",
                lines.join("\n")
            );
        }
        if held.is_empty() {
            bail!("{source} has none of the characters asked for");
        }
        if let Some(&last) = expected.last() {
            let (count, example) = (expected.len(), describe(last));
            warning!(
                listener,
                "{source} lacks {count} characters of GB2312, such as {example}"
            );
        }
        Ok(held)
    }
}

/// The character whose glyph the device draws for `c`: none for a line end, a byte-order mark, a
/// soft hyphen and their like, and a space for a no-break space.
fn drawn_as(c: char) -> Option<char> {
    // U+FFFD stands for bad bytes, and is meant to be drawn as the box.
    if matches!(c, '\t' | '\n' | '\r' | '\u{fffd}') {
        return None;
    }
    // The device's own code knows them: they are what even its smallest font never misses.
    let (mut bytes, mut needs_glyph) = ([0; 4], ASCII8.contains(c));
    let text = &*c.encode_utf8(&mut bytes);
    layout::missing(&ASCII8, &text, |_| needs_glyph = true);
    match needs_glyph {
        true => Some(c),
        false => (c.is_whitespace() && layout::width(&ASCII8, &text) > 0).then_some(' '),
    }
}
