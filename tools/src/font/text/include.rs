//! The path that a macro such as `include!` is given.

use litrs::Literal;
use proc_macro2::{Group, TokenTree};

/// `concat!` is followed this deep.
const MOST_NESTED: usize = 16;

pub(super) enum Part {
    Text(String),
    /// The name of an environment variable.
    Variable(String),
}

/// The parts of the path, if it is made of literals, `concat!` and `env!` alone.
pub(super) fn path_parts(arguments: &Group) -> Option<Vec<Part>> {
    concat(arguments, 0)
}

fn concat(arguments: &Group, depth: usize) -> Option<Vec<Part>> {
    let tokens: Vec<_> = arguments.stream().into_iter().collect();
    let is_comma =
        |token: &TokenTree| matches!(token, TokenTree::Punct(mark) if mark.as_char() == ',');
    let mut parts = Vec::new();
    for argument in tokens.split(is_comma) {
        match argument {
            [] => {}
            [TokenTree::Literal(literal)] => {
                let written = literal.to_string();
                parts.push(Part::Text(text_of(&written).unwrap_or(written)));
            }
            [
                ..,
                TokenTree::Ident(name),
                TokenTree::Punct(_),
                TokenTree::Group(inner),
            ] => match (name.to_string().as_str(), inner.stream().into_iter().next()) {
                ("concat", _) if depth < MOST_NESTED => parts.extend(concat(inner, depth + 1)?),
                ("env", Some(name)) => parts.push(Part::Variable(text_of(&name.to_string())?)),
                _ => return None,
            },
            _ => return None,
        }
    }
    Some(parts)
}

/// The text of a string or character literal.
pub(super) fn text_of(written: &str) -> Option<String> {
    match Literal::parse(written).ok()? {
        Literal::Char(literal) => Some(literal.value().into()),
        Literal::String(literal) => Some(literal.value().into()),
        Literal::CString(literal) => Some(literal.value().to_string_lossy().into()),
        _ => None,
    }
}
