//! The arrays of numbers in C source, and what is written around them.

use std::iter;

use crate::error::{Error, Result};

/// An initialised array, with its inner braces ignored.
pub(super) struct Array<'a> {
    /// Empty for a bare list of numbers.
    pub(super) name: &'a str,
    pub(super) line: usize,
    pub(super) is_of_shorts: bool,
    /// The comments since the array before, and then those inside it.
    pub(super) comments: Vec<&'a str>,
    /// How many of the source's `defines` come before it.
    pub(super) defines_before: usize,
    words: Vec<(usize, &'a str)>,
    is_closed: bool,
}

pub(super) struct Source<'a> {
    pub(super) arrays: Vec<Array<'a>>,
    /// Each `#define NAME NUMBER`.
    pub(super) defines: Vec<(&'a str, u32)>,
}

#[derive(Clone, Copy, PartialEq)]
enum Token<'a> {
    Word(&'a str),
    Mark(char),
    Comment(&'a str),
}

const MARKS: &str = "{}[]()=;,#*/";

impl<'a> Source<'a> {
    /// `text` has `\n` for its line ends.
    pub(super) fn parse(text: &'a str) -> Self {
        let (mut arrays, mut defines) = (Vec::new(), Vec::new());
        let (mut statement, mut comments) = (Vec::new(), Vec::new());
        let mut tokens = tokens(text);
        while let Some((line, token)) = tokens.next() {
            use Token::{Comment, Mark, Word};
            match (&statement[..], token) {
                (_, Comment(comment)) => comments.push(comment),
                ([.., Mark('#'), Word("define"), Word(name)], Word(value)) => {
                    defines.extend(number(value).map(|value| (*name, value)));
                    statement.clear();
                }
                ([.., Mark('=')], Mark('{')) => {
                    if let Some(name) = array_name(&statement) {
                        let mut array = Array::new(name, line, std::mem::take(&mut comments));
                        array.is_of_shorts = statement.contains(&Word("short"));
                        array.defines_before = defines.len();
                        array.is_closed = array.fill(&mut tokens);
                        // Not a table of pointers or of strings.
                        if (array.words.iter()).any(|word| number(word.1).is_some()) {
                            arrays.push(array);
                        }
                    }
                    statement.clear();
                }
                (_, Mark(';' | '{' | '}')) => statement.clear(),
                _ => statement.push(token),
            }
        }
        if arrays.is_empty() {
            arrays.extend(bare_list(text));
        }
        Self { arrays, defines }
    }
}

impl<'a> Array<'a> {
    fn new(name: &'a str, line: usize, comments: Vec<&'a str>) -> Self {
        Self {
            name,
            line,
            is_of_shorts: false,
            comments,
            defines_before: 0,
            words: Vec::new(),
            is_closed: false,
        }
    }

    /// Takes the tokens up to a closing brace that has no opening one. Returns whether it came.
    fn fill(&mut self, tokens: &mut impl Iterator<Item = (usize, Token<'a>)>) -> bool {
        let mut depth = 0_usize;
        for (line, token) in tokens {
            match token {
                Token::Mark('{') => depth += 1,
                Token::Mark('}') if depth == 0 => return true,
                Token::Mark('}') => depth -= 1,
                Token::Mark(',' | ';') => {}
                Token::Mark(mark) => self.words.push((line, mark_text(mark))),
                Token::Word(word) => self.words.push((line, word)),
                Token::Comment(comment) => self.comments.push(comment),
            }
        }
        false
    }

    /// Its numbers, none of which may pass `greatest`.
    pub(super) fn values(&self, greatest: u32) -> Result<Vec<u32>> {
        if !self.is_closed {
            let reason = "the array has no closing brace: the file is truncated";
            return Err(Error::new(reason).at_line(self.line));
        }
        let value = |&(line, word): &(usize, &str)| {
            let shown: String = word.chars().take(24).collect();
            let reason = match number(word) {
                Some(value) if value <= greatest => return Ok(value),
                Some(_) => format!("{shown} is not a byte; arrays in colour are not read"),
                None if word == "#" => "the array holds a line for the preprocessor".into(),
                None => format!("{shown:?} is not a number"),
            };
            Err(Error::new(reason).at_line(line))
        };
        self.words.iter().map(value).collect()
    }
}

fn mark_text(mark: char) -> &'static str {
    MARKS.matches(mark).next().unwrap_or_default()
}

/// The word before the first `[` of a declaration.
fn array_name<'a>(statement: &[Token<'a>]) -> Option<&'a str> {
    statement.windows(2).find_map(|pair| match pair {
        [Token::Word(name), Token::Mark('[')] => Some(*name),
        _ => None,
    })
}

/// Some converters write the numbers with no declaration, and always in hex or binary.
fn bare_list(text: &str) -> Option<Array<'_>> {
    let mut array = Array::new("", 1, Vec::new());
    let mut tokens = tokens(text);
    while array.fill(&mut tokens) {}
    array.is_closed = true;
    let first = array.words.first()?.1;
    (number(first).is_some() && first.parse::<u32>().is_err()).then_some(array)
}

/// An integer as C writes it, or as Arduino's `B01011010`.
pub(super) fn number(word: &str) -> Option<u32> {
    let (digits, radix) = match word.trim_end_matches(['u', 'U', 'l', 'L']).as_bytes() {
        [b'0', b'x' | b'X', digits @ ..] => (digits, 16),
        [b'0', b'b' | b'B', digits @ ..] | [b'B', digits @ ..] => (digits, 2),
        digits @ [b'0', ..] => (digits, 8),
        digits => (digits, 10),
    };
    u32::from_str_radix(str::from_utf8(digits).ok()?, radix).ok()
}

/// Each token, with the line that it starts on.
fn tokens(text: &str) -> impl Iterator<Item = (usize, Token<'_>)> {
    let is_blank = |c: char| c.is_whitespace() || matches!(c, '\\' | '\u{feff}' | '\x1a');
    let (mut rest, mut line) = (text, 1);
    iter::from_fn(move || {
        let start = rest.trim_start_matches(is_blank);
        let first = start.chars().next()?;
        let (token, after) = if let Some(comment) = start.strip_prefix("//") {
            let (comment, after) = comment.split_once('\n').unwrap_or((comment, ""));
            (Token::Comment(comment), after)
        } else if let Some(comment) = start.strip_prefix("/*") {
            let (comment, after) = comment.split_once("*/").unwrap_or((comment, ""));
            (Token::Comment(comment), after)
        } else if MARKS.contains(first) {
            (Token::Mark(first), &start[1..])
        } else {
            let end = match first {
                '"' => start[1..].find(['"', '\n']).map(|end| end + 2),
                _ => start.find(|c| is_blank(c) || MARKS.contains(c)),
            };
            let (word, after) = start.split_at(end.unwrap_or(start.len()));
            (Token::Word(word), after)
        };
        let lines_before = |tail: &str| rest[..rest.len() - tail.len()].matches('\n').count();
        let token_line = line + lines_before(start);
        line += lines_before(after);
        rest = after;
        Some((token_line, token))
    })
}
