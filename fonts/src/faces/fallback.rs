use dianzhen_core::{Canvas, Shade};
use embedded_graphics::prelude::*;

use crate::face::{Face, Form, Pitches};
use crate::{span::moved, text::for_each_char};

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
        let mut width = 0u32;
        for_each_char(text, |c, text| {
            width = width.saturating_add(match self.first.contains(c) {
                true => self.first.width(text),
                false => self.second.width(text),
            });
        });
        width
    }

    fn draw(&self, text: &str, canvas: &mut Canvas<'_>, top_left: Point, shade: Shade) -> u32 {
        let (first, second) = self.drops();
        let mut advance = 0u32;
        for_each_char(text, |c, text| {
            let at = |drop| moved(top_left, advance, drop);
            advance = advance.saturating_add(match self.first.contains(c) {
                true => self.first.draw(text, canvas, at(first), shade),
                false => self.second.draw(text, canvas, at(second), shade),
            });
        });
        advance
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
