mod store;

use core::{cell::RefCell, fmt};

use dianzhen_core::{Bitmap, Canvas, Pen, Shade};
use embedded_graphics::prelude::*;

use crate::face::{Face, Form};
use crate::invisible::drawn_as;
use crate::pitches::Pitches;
use crate::utf8::with_str;
use store::{Glyph, Store};

/// A face that keeps the glyphs of another in `BYTES` of RAM, ready to draw.
///
/// It draws the same dots, and spares a slow face the work: a compact font, a
/// [`FlashFont`](crate::FlashFont), a `MonoFont` or a u8g2 font. A glyph takes 8 bytes and its dots:
/// 32 for a hanzi of 12 px, and 40 for one of 16 px. If a screen has more glyphs than fit, only
/// those that are left over are made again for each picture.
///
/// A cache changes as it draws, so it cannot be a theme's font. Put the view inside `ui.with_font`.
///
/// ```
/// use dianzhen_fonts::{CJK16_COMPACT, Face, GlyphCache};
///
/// let font = GlyphCache::<_, 1500>::new(&CJK16_COMPACT);
/// assert_eq!(font.width("点阵"), 32);
/// ```
pub struct GlyphCache<'a, F: ?Sized, const BYTES: usize> {
    face: &'a F,
    store: RefCell<Store<[u8; BYTES]>>,
}

impl<'a, F: Face + ?Sized, const BYTES: usize> GlyphCache<'a, F, BYTES> {
    /// An empty cache for `face`, as in `GlyphCache::<_, 2048>::new(&face)`.
    pub const fn new(face: &'a F) -> Self {
        Self {
            face,
            store: RefCell::new(Store::new()),
        }
    }

    /// Lends `f` the cache without its size, so that flash holds one copy of the code.
    fn open<R>(&self, f: impl FnOnce(&mut Cached<'_, F>) -> R) -> Option<R> {
        let store: &RefCell<Store> = &self.store;
        let store = &mut *store.try_borrow_mut().ok()?;
        Some(f(&mut Cached {
            face: self.face,
            store,
            pitches: self.face.pitches(),
            height: self.face.height().try_into().ok()?,
        }))
    }
}

impl<F: Face + ?Sized, const BYTES: usize> Face for GlyphCache<'_, F, BYTES> {
    fn height(&self) -> u32 {
        self.face.height()
    }

    fn baseline(&self) -> u32 {
        self.face.baseline()
    }

    fn contains(&self, c: char) -> bool {
        match self.open(|cached| cached.measured(c.into())).flatten() {
            Some(glyph) => glyph.is_contained,
            None => self.face.contains(c),
        }
    }

    fn width(&self, text: &str) -> u32 {
        self.open(|cached| cached.pitches.width(text, |code| cached.resolve(code).1))
            .unwrap_or_else(|| self.face.width(text))
    }

    fn draw(&self, text: &str, canvas: &mut Canvas<'_>, top_left: Point, shade: Shade) -> u32 {
        self.open(|cached| cached.draw(text, canvas, top_left, shade))
            .unwrap_or_else(|| self.face.draw(text, canvas, top_left, shade))
    }

    fn pitches(&self) -> Pitches {
        self.face.pitches()
    }

    fn glyph_form(&self, c: char) -> Form {
        self.face.glyph_form(c)
    }

    fn failed_reads(&self) -> u32 {
        self.face.failed_reads()
    }

    fn enter_picture(&self, number: u8) {
        let store: &RefCell<Store> = &self.store;
        if let Ok(mut store) = store.try_borrow_mut() {
            store.enter_picture(number);
        }
    }
}

impl<F: ?Sized, const BYTES: usize> fmt::Debug for GlyphCache<'_, F, BYTES> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("GlyphCache")
            .field("bytes", &BYTES)
            .finish_non_exhaustive()
    }
}

struct Cached<'a, F: ?Sized> {
    face: &'a F,
    store: &'a mut Store,
    pitches: Pitches,
    height: u8,
}

impl<F: Face + ?Sized> Cached<'_, F> {
    /// The character whose glyph stands for `code`, and its width.
    fn resolve(&mut self, code: u32) -> (u32, u32) {
        drawn_as(code).map_or((code, 0), |code| (code, self.width(code)))
    }

    fn width(&mut self, code: u32) -> u32 {
        match self.measured(code) {
            Some(glyph) => glyph.width.into(),
            None => with_str(code, |c| self.face.width(c)),
        }
    }

    /// What is kept of a character, or else what the face says, unless that cannot be kept.
    fn measured(&mut self, code: u32) -> Option<Glyph> {
        if let Some((glyph, _)) = self.store.get(code) {
            return Some(glyph);
        }
        let failures = self.face.failed_reads();
        let glyph = Glyph {
            code,
            is_contained: self.face.contains(char::from_u32(code)?),
            width: with_str(code, |c| self.face.width(c)).try_into().ok()?,
            form: None,
        };
        (self.face.failed_reads() == failures).then(|| {
            self.store.insert(glyph, self.height);
            glyph
        })
    }

    fn draw(&mut self, text: &str, canvas: &mut Canvas<'_>, top_left: Point, shade: Shade) -> u32 {
        self.store.count_line();
        let pen = &mut Pen::new(canvas, top_left, self.height, shade);
        let mut rest = text.as_bytes();
        while let Some((code, pitch, after)) = self.pitches.split_first(rest) {
            let (code, width) = match pitch {
                0 => self.resolve(code),
                _ => (code, pitch.into()),
            };
            let is_shown =
                u8::try_from(width).map_or(true, |width| width > 0 && pen.reaches(width));
            if is_shown && self.print(code, pen, shade).is_none() {
                self.draw_missed(code, pen, shade);
            }
            (rest, pen.place) = (after, pen.place.saturating_add(width));
        }
        pen.place
    }

    fn draw_missed(&mut self, code: u32, pen: &mut Pen<'_, '_>, shade: Shade) {
        if self.keep_dots(code).is_none() || self.print(code, pen, shade).is_none() {
            let corner = pen.cell(0).top_left;
            with_str(code, |c| self.face.draw(c, pen.canvas, corner, shade));
        }
    }

    /// Prints a glyph, if its dots are kept.
    fn print(&mut self, code: u32, pen: &mut Pen<'_, '_>, shade: Shade) -> Option<()> {
        let (glyph, dots) = self.store.get(code)?;
        match glyph.form? {
            Form::MONO => pen.print(dots, glyph.width),
            Form { left, .. } => {
                let format = glyph.format(self.height)?;
                let mut corner = pen.cell(0).top_left;
                corner.x = corner.x.saturating_sub(left.into());
                let bitmap = Bitmap::new(dots, format.size(), format.depth());
                pen.canvas.blit(&bitmap, corner, shade);
            }
        }
        Some(())
    }

    /// Has the face draw a glyph into the store, if there is room for it.
    fn keep_dots(&mut self, code: u32) -> Option<()> {
        let failures = self.face.failed_reads();
        let form = self.face.glyph_form(char::from_u32(code)?);
        if form.left.max(form.right) > Glyph::MOST_OVERHANG {
            return None;
        }
        let glyph = Glyph {
            form: Some(form),
            ..self.measured(code)?
        };
        let format = glyph.format(self.height)?;
        let canvas = &mut Canvas::new(self.store.insert(glyph, self.height)?, format);
        let corner = Point::new(form.left.into(), 0);
        with_str(code, |c| self.face.draw(c, canvas, corner, Shade::Ink));
        // The box that stands for a glyph that could not be read must not outlast the fault.
        if self.face.failed_reads() != failures {
            self.store.remove(code, self.height);
            return None;
        }
        Some(())
    }
}
