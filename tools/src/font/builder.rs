use std::path::PathBuf;

use dianzhen_fonts::{Encoding, Face};

use super::cell::MAX_SIDE;
use super::encode::{self, Glyphs, MAX_GLYPHS};
use super::event::{Event, Listener, describe};
use super::selection::Selection;
use super::source::interface::Options;
use super::stack::Stack;
use crate::error::{Error, Result, bail};
use crate::order::ByteOrder;
use crate::{build_script, files};

/// Compiles a font, or the part of one that an application uses.
///
/// With no characters named, the font has every glyph of its source. Otherwise it has those, and
/// what the source has of ASCII and of [`WIDGET_CHARS`](dianzhen_fonts::WIDGET_CHARS).
///
/// ```
/// use dianzhen_fonts::{Face, Font};
/// use dianzhen_tools::FontBuilder;
///
/// let file = FontBuilder::new("cjk24").chars("温度℃").build()?;
/// let font = Font::from_file(&file)?;
/// assert!(font.contains('温') && font.contains('A') && !font.contains('湿'));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct FontBuilder {
    source: PathBuf,
    fills: Vec<PathBuf>,
    ascii: Option<PathBuf>,
    fallbacks: Vec<PathBuf>,
    options: Options,
    may_grow: bool,
    spacing: u32,
    encoding: Encoding,
    selection: Selection,
}

impl FontBuilder {
    /// Starts from a bundled font (`ascii8`, `cjk8`, `cjk12`, `cjk16`, `cjk24`, `cjk32`) or from a file.
    ///
    /// The file may be BDF, PCF, Unifont hex, raw HZK, GBK or ASC, a compiled font or, with the
    /// feature `outline`, TTF, OTF, TTC, OTB, WOFF or WOFF2. Any of them may be gzipped.
    pub fn new(source: impl Into<PathBuf>) -> Self {
        Self {
            source: source.into(),
            fills: Vec::new(),
            ascii: None,
            fallbacks: Vec::new(),
            options: Options::default(),
            may_grow: false,
            spacing: 0,
            encoding: Encoding::Fast,
            selection: Selection::default(),
        }
    }

    /// The height in dots. An outline font needs it, and a bitmap font must have it already.
    pub fn size(mut self, dots: u32) -> Self {
        self.options.size = Some(dots as usize);
        self
    }

    /// Picks a face of a collection, by its name or its number from 0.
    ///
    /// The default is the first for Simplified Chinese, or else the first.
    pub fn face(mut self, name_or_number: impl Into<String>) -> Self {
        self.options.face = Some(name_or_number.into());
        self
    }

    /// The weight of a variable font, from 100 for thin to 900 for black. The default is 400.
    pub fn weight(mut self, weight: u32) -> Self {
        self.options.weight = Some(weight);
        self
    }

    /// Draws from a font's outlines, although it embeds bitmaps of the size.
    pub fn outlines(mut self) -> Self {
        self.options.ignores_bitmaps = true;
        self
    }

    /// What the codes of a BDF or PCF source mean, whatever it says: `"unicode"`, `"gb2312"`,
    /// `"big5"` or another encoding, or `"own"` for the numbers of an icon font.
    pub fn source_charset(mut self, name: impl Into<String>) -> Self {
        self.options.charset = Some(name.into());
        self
    }

    /// How the bytes of each glyph run in a raw source. The default is found from its strokes.
    pub fn order(mut self, order: ByteOrder) -> Self {
        self.options.order = Some(order);
        self
    }

    /// Makes the font as high as its glyphs need, where a bitmap source's accents or descenders
    /// reach past its cell. Otherwise they are squeezed in, with a warning.
    pub fn grow(mut self) -> Self {
        self.may_grow = true;
        self
    }

    /// Takes ASCII from another source, which is no higher than the main one.
    ///
    /// A Chinese source that has no ASCII gets that of the bundled font of its height.
    pub fn ascii(mut self, source: impl Into<PathBuf>) -> Self {
        self.ascii = Some(source.into());
        self
    }

    /// Takes the glyphs that the source lacks from another, which is no higher.
    ///
    /// Of several, the first that has a glyph gives it.
    pub fn fill(mut self, source: impl Into<PathBuf>) -> Self {
        self.fills.push(source.into());
        self
    }

    /// Adds blank columns to the right of every glyph.
    pub fn spacing(mut self, dots: u32) -> Self {
        self.spacing = dots;
        self
    }

    /// How the glyphs are stored. The default is [`Encoding::Fast`].
    pub fn encoding(mut self, encoding: Encoding) -> Self {
        self.encoding = encoding;
        self
    }

    /// Adds the characters in the literals of a Rust file, or of all Rust files under a folder.
    ///
    /// String and character literals count, in macros and attributes too, and so do the files of
    /// `include!`, `include_str!` and `#[path]`; one that cannot be found is a warning. Comments do
    /// not count, nor do hidden folders and Cargo's target folders.
    ///
    /// Pinyin entry offers only the hanzi that the font has, so code that uses it is a warning
    /// unless further characters are named.
    pub fn scan(mut self, path: impl Into<PathBuf>) -> Self {
        self.selection.code.push(path.into());
        self
    }

    /// Adds characters, such as those of text that arrives at run time.
    pub fn chars(mut self, chars: &str) -> Self {
        self.selection.chars.get_or_insert_default().push_str(chars);
        self
    }

    /// Adds the characters of a text file, and those that it escapes as JSON, C and XML do.
    ///
    /// UTF-8, UTF-16, GBK and Big5 are told apart by a guess, which is a warning.
    pub fn chars_file(mut self, path: impl Into<PathBuf>) -> Self {
        self.selection.lists.push(path.into());
        self
    }

    /// The encoding of the files of [`chars_file`](Self::chars_file) that have no byte-order
    /// mark: `"utf-8"`, `"utf-16le"`, `"gbk"`, `"big5"`, `"shift_jis"`, `"windows-1251"` and so on.
    pub fn text_encoding(mut self, name: impl Into<String>) -> Self {
        self.selection.encoding = Some(name.into());
        self
    }

    /// Reads `\u6e29` in the files of [`chars_file`](Self::chars_file) as six characters.
    pub fn no_escapes(mut self) -> Self {
        self.selection.ignores_escapes = true;
        self
    }

    /// Adds what the source has of the 7,445 characters of GB2312.
    pub fn gb2312(mut self) -> Self {
        self.selection.gb2312 = true;
        self
    }

    /// Leaves out characters that are never drawn, such as an emoji in a log message.
    pub fn ignore(mut self, chars: &str) -> Self {
        self.selection.ignored.push_str(chars);
        self
    }

    /// Names the source of another font in the same [`Fallback`](dianzhen_fonts::Fallback) chain.
    /// A character that it has, and this font's source lacks, is then no error.
    ///
    /// ```
    /// # use dianzhen_tools::FontBuilder;
    /// let latin = FontBuilder::new("ascii8").chars("25°C 温度").fallback("cjk8").build()?;
    /// # Ok::<(), dianzhen_tools::Error>(())
    /// ```
    pub fn fallback(mut self, source: impl Into<PathBuf>) -> Self {
        self.fallbacks.push(source.into());
        self
    }

    /// As [`fallback`](Self::fallback), for a face that has no file, such as a `MonoFont`.
    pub fn fallback_face(mut self, face: &dyn Face) -> Self {
        // Fonts for microcontrollers end before the second plane of hanzi.
        let drawn = ('\0'..'\u{20000}').filter(|&c| face.contains(c));
        self.selection.drawn_elsewhere.extend(drawn);
        self
    }

    /// Adds neither ASCII nor the widgets' own characters: for a font of digits or of icons.
    pub fn exact(mut self) -> Self {
        self.selection.is_exact = true;
        self
    }

    /// Returns the font's file. The same input always gives the same bytes.
    ///
    /// A named character that the source lacks is an error, with the file and line that name it.
    /// Warnings go to standard error.
    pub fn build(&self) -> std::result::Result<Vec<u8>, Error> {
        self.build_with_warnings(|warning| eprintln!("warning: {warning}"))
    }

    /// As [`build`](Self::build), but passes each warning, such as of a guess, to `warn`.
    pub fn build_with_warnings(
        &self,
        mut warn: impl FnMut(&str),
    ) -> std::result::Result<Vec<u8>, Error> {
        self.compile(&mut |event| {
            if let Event::Warning(warning) = event {
                warn(warning);
            }
        })
    }

    /// In `build.rs`: builds the font for `include_font!(name)`, and has Cargo run the script
    /// again when a file that it read changes. Paths are relative to the crate's folder.
    pub fn embed(&self, name: &str) -> std::result::Result<(), Error> {
        let output = build_script::output(name, "dzf")?;
        let file = self.compile(&mut |event| match event {
            Event::Reading(path) => build_script::watch(path),
            Event::Warning(warning) => build_script::warn(warning),
            Event::Note(note) => eprintln!("note: {note}"),
            Event::Progress(..) => {}
        })?;
        files::write(&output, &file)
    }

    pub(crate) fn compile(&self, listener: Listener<'_>) -> Result<Vec<u8>> {
        let mut stack = self.open_sources(listener)?;
        let fallbacks = self
            .fallbacks
            .iter()
            .map(|path| stack.open_beside(path, listener));
        let fallbacks: Vec<_> = fallbacks.collect::<Result<_>>()?;
        let is_drawn_elsewhere = |c| fallbacks.iter().any(|fallback| fallback.has(c));
        let wanted = self.selection.resolve(|| stack.chars(), listener)?;
        let chars = wanted.held(&self.source, |c| stack.has(c), is_drawn_elsewhere, listener)?;
        if chars.len() > MAX_GLYPHS {
            bail!("a font has at most {MAX_GLYPHS} glyphs: name the characters that you need");
        }
        stack.fit(&chars, self.may_grow, listener)?;
        let mut glyphs = Glyphs::new();
        for &c in &chars {
            if let Some(glyph) = stack.glyph(c)? {
                let width = glyph.width.saturating_add(self.spacing as usize);
                if width > MAX_SIDE {
                    let c = describe(c);
                    bail!("{c} is {width} dots wide, and the limit is {MAX_SIDE}");
                }
                glyphs.insert(c, glyph.framed(width, glyph.height, 0, 0));
            }
            listener(Event::Progress(glyphs.len(), chars.len()));
        }
        encode::font(&glyphs, stack.metrics(), self.encoding)
    }

    fn open_sources(&self, listener: Listener<'_>) -> Result<Stack> {
        if self
            .options
            .size
            .is_some_and(|size| !(1..=MAX_SIDE).contains(&size))
        {
            bail!("the size must be from 1 to {MAX_SIDE} dots");
        }
        let options = Options {
            is_gray: self.encoding == Encoding::Gray,
            ..self.options.clone()
        };
        let mut stack = Stack::open(&self.source, &options, listener)?;
        for path in &self.fills {
            stack.fill_from(path, listener)?;
        }
        match &self.ascii {
            Some(path) => stack.ascii_from(path, listener)?,
            None if self.selection.is_exact => {}
            None => stack.ensure_ascii(listener)?,
        }
        Ok(stack)
    }
}
