use dianzhen_core::{Canvas, Shade};
use embedded_graphics::prelude::*;

use crate::face::{Face, Form};
use crate::pitches::Pitches;
use crate::{invisible::drawn_as, span::moved};

/// Two faces on one baseline: the second draws what the first lacks.
///
/// A longer chain has another `Fallback` as its second face. A chain is `Sync` if its faces are.
///
/// ```
/// use dianzhen_fonts::{CJK16, Face, Fallback};
/// use embedded_graphics::mono_font::ascii::FONT_7X14_BOLD;
///
/// static BOLD_LATIN: Fallback = Fallback::new(&FONT_7X14_BOLD, &CJK16);
/// assert_eq!(BOLD_LATIN.width("5伏"), 7 + 16);
/// ```
#[derive(Debug)]
pub struct Fallback<'a, A: ?Sized = dyn Face + Sync, B: ?Sized = dyn Face + Sync> {
    first: &'a A,
    second: &'a B,
}

impl<'a, A: Face + ?Sized, B: Face + ?Sized> Fallback<'a, A, B> {
    /// Chains two faces. What both lack is drawn as the second one's box.
    pub const fn new(first: &'a A, second: &'a B) -> Self {
        Self { first, second }
    }

    /// How far below the top of the line each face starts.
    fn drops(&self) -> (u32, u32) {
        let (first, second) = (self.first.baseline(), self.second.baseline());
        (second.saturating_sub(first), first.saturating_sub(second))
    }

    /// The stretches of `text` that one face draws, and whether that is the first.
    fn runs<'t>(&self, text: &'t str) -> impl Iterator<Item = (&'t str, bool)> {
        let is_first = |c: char| {
            let drawn = drawn_as(c.into()).and_then(char::from_u32);
            drawn.is_some_and(|c| self.first.contains(c))
        };
        let mut chars = text.char_indices().map(move |(at, c)| (at, is_first(c)));
        let mut next = chars.next();
        core::iter::from_fn(move || {
            let (start, is_first) = next?;
            next = chars.find(|&(_, other)| other != is_first);
            let end = next.map_or(text.len(), |(end, _)| end);
            Some((text.get(start..end)?, is_first))
        })
    }
}

impl<A: Face + ?Sized, B: Face + ?Sized> Face for Fallback<'_, A, B> {
    fn height(&self) -> u32 {
        let (first, second) = self.drops();
        (self.first.height().saturating_add(first)).max(self.second.height().saturating_add(second))
    }

    fn baseline(&self) -> u32 {
        self.first.baseline().max(self.second.baseline())
    }

    fn contains(&self, c: char) -> bool {
        self.first.contains(c) || self.second.contains(c)
    }

    fn width(&self, text: &str) -> u32 {
        self.runs(text).fold(0, |width, (run, is_first)| {
            width.saturating_add(match is_first {
                true => self.first.width(run),
                false => self.second.width(run),
            })
        })
    }

    fn draw(&self, text: &str, canvas: &mut Canvas<'_>, top_left: Point, shade: Shade) -> u32 {
        let (first, second) = self.drops();
        self.runs(text).fold(0, |advance, (run, is_first)| {
            let at = |drop| moved(top_left, advance, drop);
            advance.saturating_add(match is_first {
                true => self.first.draw(run, canvas, at(first), shade),
                false => self.second.draw(run, canvas, at(second), shade),
            })
        })
    }

    fn pitches(&self) -> Pitches {
        let (first, second) = (self.first.pitches(), self.second.pitches());
        let agreed = |first, second| if first == second { first } else { 0 };
        Pitches {
            ascii: agreed(first.ascii, second.ascii),
            wide: agreed(first.wide, second.wide),
        }
    }

    fn glyph_form(&self, c: char) -> Form {
        match self.first.contains(c) {
            true => self.first.glyph_form(c),
            false => self.second.glyph_form(c),
        }
    }

    fn failed_reads(&self) -> u32 {
        (self.first.failed_reads()).wrapping_add(self.second.failed_reads())
    }

    fn enter_picture(&self, number: u8) {
        self.first.enter_picture(number);
        self.second.enter_picture(number);
    }
}
