use core::{cell::RefCell, fmt};

use dianzhen_core::{Bitmap, Canvas, Shade};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use embedded_storage::nor_flash::ReadNorFlash;

use super::header::{
    Encoding, Extent, FontError, HEADER_LEN, Header, MAX_SIDE, MODEL_LEN, Sections,
};
use super::tables::{Table, Tables};
use super::{compact, lines};
use crate::face::{Face, Form};
use crate::pitches::Pitches;
use crate::span::moved;

/// A compiled font in external flash, read through a cache of `CACHE` bytes.
///
/// Drawing cannot fail, so a glyph that cannot be read is drawn as a box, and the error waits for
/// [`check`](Self::check). The next drawing tries again.
///
/// ```
/// use dianzhen_fonts::{Face, FlashError, FlashFont};
/// use embedded_storage::nor_flash::ReadNorFlash;
///
/// fn title_width<F: ReadNorFlash>(flash: F) -> Result<u32, FlashError<F::Error>> {
///     let font = FlashFont::new(flash, 0x1_0000)?;
///     let width = font.width("温度 23℃");
///     font.check()?;
///     Ok(width)
/// }
/// ```
pub struct FlashFont<F: ReadNorFlash, const CACHE: usize = 576> {
    header: Header,
    /// By their addresses in the flash.
    extents: Sections<Extent>,
    state: RefCell<State<F, CACHE>>,
}

struct State<F: ReadNorFlash, const CACHE: usize> {
    flash: F,
    /// The model of a compact font, and then lines.
    cache: [u8; CACHE],
    error: Option<F::Error>,
    failures: u32,
}

impl<F: ReadNorFlash> FlashFont<F> {
    /// Opens the font that starts at `address`, with a cache of 576 bytes.
    pub fn new(flash: F, address: u32) -> Result<Self, FlashError<F::Error>> {
        Self::with_cache(flash, address)
    }
}

impl<F: ReadNorFlash, const CACHE: usize> FlashFont<F, CACHE> {
    /// Opens the font that starts at `address`, as in `FlashFont::<_, 2048>::with_cache(flash, 0)`.
    ///
    /// Each 32 bytes of flash take 36 of the cache, and a compact font takes 1,024 more for its
    /// model. A flash whose `READ_SIZE` does not divide 32 does not compile.
    pub fn with_cache(mut flash: F, address: u32) -> Result<Self, FlashError<F::Error>> {
        const {
            assert!(
                lines::LINE.is_multiple_of(F::READ_SIZE),
                "READ_SIZE must divide 32"
            )
        };
        let room = flash
            .capacity()
            .min(u32::MAX as usize)
            .saturating_sub(address as usize);
        if room < HEADER_LEN {
            return Err(FontError::Truncated.into());
        }
        let mut start = [0; HEADER_LEN];
        lines::read(&mut flash, &mut [], address, &mut start).map_err(FlashError::Read)?;
        let (header, extents) = Header::parse(&start)?;
        if extents.glyphs.end() as usize > room {
            return Err(FontError::Truncated.into());
        }
        let extents = map(&extents, |Extent { start, len }| Extent {
            start: start.saturating_add(address),
            len,
        });
        let needed = extents.model.len as usize + lines::SLOT;
        if CACHE < needed {
            return Err(FlashError::CacheTooSmall { needed });
        }
        let mut cache = [0; CACHE];
        let model = cache
            .get_mut(..extents.model.len as usize)
            .unwrap_or_default();
        lines::read(&mut flash, &mut [], extents.model.start, model).map_err(FlashError::Read)?;
        let state = RefCell::new(State {
            flash,
            cache,
            error: None,
            failures: 0,
        });
        Ok(Self {
            header,
            extents,
            state,
        })
    }

    /// Returns the first read error since the last call, if there was one.
    pub fn check(&self) -> Result<(), FlashError<F::Error>> {
        let error = self
            .state
            .try_borrow_mut()
            .ok()
            .and_then(|mut state| state.error.take());
        error.map_or(Ok(()), |error| Err(FlashError::Read(error)))
    }

    /// Gives the flash back.
    pub fn release(self) -> F {
        self.state.into_inner().flash
    }

    /// Lends `f` the font's tables and model, with the flash's type erased.
    fn open<R>(&self, f: impl FnOnce(&Tables<Stored<'_>>, &[u8]) -> R) -> Option<R> {
        let mut state = self.state.try_borrow_mut().ok()?;
        let State {
            flash,
            cache,
            error,
            failures,
        } = &mut *state;
        let (model, held) = cache.split_at_mut_checked(self.extents.model.len as usize)?;
        let reader = RefCell::new((flash, held, error, failures));
        let read = |address, out: &mut [u8]| {
            let (flash, held, error, failures) = &mut *reader.try_borrow_mut().ok()?;
            let Err(cause) = lines::read(*flash, held, address, out) else {
                return Some(());
            };
            error.get_or_insert(cause);
            **failures = failures.wrapping_add(1);
            None
        };
        let sections = map(&self.extents, |extent| Stored {
            extent,
            read: &read,
        });
        let tables = Tables::new(self.header, sections);
        Some(f(&tables, model))
    }
}

impl<F: ReadNorFlash, const CACHE: usize> Face for FlashFont<F, CACHE> {
    fn height(&self) -> u32 {
        self.header.height.into()
    }

    fn baseline(&self) -> u32 {
        self.header.baseline.into()
    }

    fn contains(&self, c: char) -> bool {
        self.open(|tables, _| tables.find(c.into()))
            .flatten()
            .is_some()
    }

    fn width(&self, text: &str) -> u32 {
        self.open(|tables, _| tables.width(text)).unwrap_or(0)
    }

    fn draw(&self, text: &str, canvas: &mut Canvas<'_>, top_left: Point, shade: Shade) -> u32 {
        let advance = self.open(|tables, model| {
            tables.draw(text, canvas, top_left, shade, |glyph, pen| {
                let (number, cell) = (glyph.number, &pen.cell(glyph.width));
                match tables.header.encoding {
                    Encoding::Fast | Encoding::Gray => {
                        paint_pages(tables, number, cell, pen.canvas, shade)
                    }
                    Encoding::Compact => paint_compact(
                        tables,
                        model.first_chunk()?,
                        number,
                        cell,
                        pen.canvas,
                        shade,
                    ),
                }
            })
        });
        advance.unwrap_or(0)
    }

    fn pitches(&self) -> Pitches {
        self.header.pitches
    }

    fn glyph_form(&self, _: char) -> Form {
        Form::within_cell(self.header.depth())
    }

    fn failed_reads(&self) -> u32 {
        self.state.try_borrow().map_or(0, |state| state.failures)
    }
}

impl<F: ReadNorFlash, const CACHE: usize> fmt::Debug for FlashFont<F, CACHE> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FlashFont")
            .field("height", &self.header.height)
            .field("encoding", &self.header.encoding)
            .finish_non_exhaustive()
    }
}

fn paint_pages(
    tables: &Tables<Stored<'_>>,
    number: u32,
    cell: &Rectangle,
    canvas: &mut Canvas<'_>,
    shade: Shade,
) -> Option<()> {
    let (depth, Size { width, height }) = (tables.header.depth(), cell.size);
    let mut buffer = [0; MAX_SIDE];
    let page = buffer.get_mut(..width as usize)?;
    let (mut offset, mut row) = (tables.slot(number, depth), 0);
    while row < height {
        let size = Size::new(width, depth.rows_per_page().min(height - row));
        let at = moved(cell.top_left, 0, row);
        if canvas.is_visible(&Rectangle::new(at, size)) {
            tables.sections.glyphs.read(offset, page)?;
            canvas.blit(&Bitmap::new(page, size, depth), at, shade);
        }
        (offset, row) = (offset + width, row + size.height);
    }
    Some(())
}

fn paint_compact(
    tables: &Tables<Stored<'_>>,
    model: &[u8; MODEL_LEN],
    number: u32,
    cell: &Rectangle,
    canvas: &mut Canvas<'_>,
    shade: Shade,
) -> Option<()> {
    let mut outcome = Some(());
    let input = tables.code(number)?.map_while(|offset| {
        let byte = outcome.and_then(|()| tables.sections.glyphs.entry(offset));
        outcome = byte.map(|_| ());
        byte.map(|[byte]| byte)
    });
    compact::paint(model, input, cell, canvas, shade);
    outcome
}

fn map<A: Copy, B>(sections: &Sections<A>, f: impl Fn(A) -> B) -> Sections<B> {
    Sections {
        directory: f(sections.directory),
        entries: f(sections.entries),
        widths: f(sections.widths),
        model: f(sections.model),
        bases: f(sections.bases),
        offsets: f(sections.offsets),
        glyphs: f(sections.glyphs),
    }
}

/// A section that is still in the flash.
#[derive(Clone, Copy)]
struct Stored<'a> {
    extent: Extent,
    read: &'a dyn Fn(u32, &mut [u8]) -> Option<()>,
}

impl Stored<'_> {
    fn read(self, offset: u32, out: &mut [u8]) -> Option<()> {
        if offset.checked_add(out.len() as u32)? > self.extent.len {
            return None;
        }
        (self.read)(self.extent.start.checked_add(offset)?, out)
    }
}

impl Table for Stored<'_> {
    fn len(self) -> u32 {
        self.extent.len
    }

    fn entry<const N: usize>(self, index: u32) -> Option<[u8; N]> {
        let mut entry = [0; N];
        self.read(index.checked_mul(N as u32)?, &mut entry)?;
        Some(entry)
    }
}

/// Why a font in external flash cannot be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum FlashError<E> {
    /// The flash's own error.
    Read(E),
    /// What lies at the address is not a whole font.
    Font(FontError),
    /// The cache is too small for this font.
    CacheTooSmall {
        /// The least that works, in bytes.
        needed: usize,
    },
}

impl<E> From<FontError> for FlashError<E> {
    fn from(error: FontError) -> Self {
        Self::Font(error)
    }
}

impl<E: fmt::Debug> fmt::Display for FlashError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Read(error) => write!(f, "cannot read the font from flash: {error:?}"),
            Self::Font(error) => error.fmt(f),
            Self::CacheTooSmall { needed } => {
                write!(f, "this font needs a cache of at least {needed} bytes")
            }
        }
    }
}

impl<E: fmt::Debug> core::error::Error for FlashError<E> {}
