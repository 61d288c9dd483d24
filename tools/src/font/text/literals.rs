//! The literals of one file of Rust code, and the files that it includes.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};

use super::include::{Part, path_parts, text_of};
use super::lines::numbered_chars;

pub(super) struct Include {
    pub(super) is_code: bool,
    /// `None` if only the compiler can work it out.
    pub(super) path: Option<Vec<Part>>,
    pub(super) line: usize,
}

/// What a file has besides its literals.
#[derive(Default)]
pub(super) struct Outline {
    pub(super) includes: Vec<Include>,
    /// The line of its first row that is typed in pinyin.
    pub(super) pinyin_line: Option<usize>,
}

/// Reports each character with its line. Fails with the line of what is not Rust.
pub(super) fn read(code: &str, found: &mut dyn FnMut(char, usize)) -> Result<Outline, usize> {
    let outline = match code.replace("\r\n", "\n").parse() {
        Ok(tokens) => Ok(walk(tokens, found)),
        Err(error) => Err(proc_macro2::LexError::span(&error).start().line),
    };
    // The tokenizer keeps a copy of each file, for line numbers, until it is told to forget.
    proc_macro2::extra::invalidate_current_thread_spans();
    outline
}

fn walk(tokens: TokenStream, found: &mut dyn FnMut(char, usize)) -> Outline {
    let mut outline = Outline::default();
    // The last identifier or mark, with its `!`, which tells what a group that follows is.
    let mut introducer = String::new();
    let mut open_groups = vec![tokens.into_iter()];
    while let Some(tokens) = open_groups.last_mut() {
        match tokens.next() {
            None => drop(open_groups.pop()),
            Some(TokenTree::Ident(name)) => introducer = name.to_string(),
            Some(TokenTree::Punct(mark)) if mark.as_char() == '!' => introducer.push('!'),
            Some(TokenTree::Punct(mark)) => introducer = mark.to_string(),
            Some(TokenTree::Literal(literal)) => read_literal(&literal, found),
            Some(TokenTree::Group(group)) => {
                let line = group.span_open().start().line;
                if introducer == "text_with_pinyin" {
                    outline.pinyin_line.get_or_insert(line);
                }
                let mut include = |is_code, path| {
                    outline.includes.push(Include {
                        is_code,
                        path,
                        line,
                    })
                };
                match std::mem::take(&mut introducer).as_str() {
                    "#" | "#!" if is_attribute(&group, "doc") => {}
                    "#" if is_attribute(&group, "path") => include(true, module_path(&group)),
                    "include!" => include(true, path_parts(&group)),
                    "include_str!" => include(false, path_parts(&group)),
                    "include_bytes!" | "include_font!" | "include_image!" => {}
                    _ => {
                        // Once the group is gone, its tokens are moved out rather than copied.
                        let tokens = group.stream();
                        drop(group);
                        open_groups.push(tokens.into_iter());
                    }
                }
            }
        }
    }
    outline
}

/// The tokenizer turns `///` into `#[doc = ".."]`.
fn is_attribute(group: &Group, wanted: &str) -> bool {
    group.delimiter() == Delimiter::Bracket
        && matches!(group.stream().into_iter().next(), Some(TokenTree::Ident(name)) if name == wanted)
}

/// The file of `#[path = ".."]`.
fn module_path(attribute: &Group) -> Option<Vec<Part>> {
    match attribute.stream().into_iter().nth(2)? {
        TokenTree::Literal(path) => Some(vec![Part::Text(text_of(&path.to_string())?)]),
        _ => None,
    }
}

fn read_literal(literal: &proc_macro2::Literal, found: &mut dyn FnMut(char, usize)) {
    let (written, first_line) = (literal.to_string(), literal.span().start().line);
    let Some(text) = text_of(&written) else {
        return;
    };
    // What is written out has a line of its own. What is escaped gets the literal's first.
    for (c, line) in numbered_chars(&written).filter(|(c, _)| !c.is_ascii()) {
        found(c, first_line + line - 1);
    }
    text.chars().for_each(|c| found(c, first_line));
}
