use std::path::PathBuf;

use dianzhen_fonts::Encoding;

use super::encode::{self, MAX_GLYPHS};
use super::selection::{Selection, twin};
use super::source::{self, Options, Source};
use super::{Event, Glyphs, Listener, MAX_SIDE, Metrics, describe};
use crate::error::{Result, bail};
use crate::{Error, build_script, files, raster::Raster};

/// The main source, and the one for ASCII if that is another.
type Sources = (Box<dyn Source>, Option<Box<dyn Source>>);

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
    ascii: Option<PathBuf>,
    size: Option<u32>,
    face: Option<String>,
    spacing: u32,
    encoding: Encoding,
    selection: Selection,
}

impl FontBuilder {
    /// Starts from a bundled font (`ascii8`, `cjk12`, `cjk16`, `cjk24`, `cjk32`) or from a file.
    ///
    /// The file may be BDF, PCF, Unifont hex, raw HZK, a compiled font or, with the feature
    /// `outline`, TTF, OTF or TTC. Any of them may be gzipped.
    pub fn new(source: impl Into<PathBuf>) -> Self {
        Self {
            source: source.into(),
            ascii: None,
            size: None,
            face: None,
            spacing: 0,
            encoding: Encoding::Fast,
            selection: Selection::default(),
        }
    }

    /// The height in dots. An outline font needs it, and a bitmap font must have it already.
    pub fn size(mut self, dots: u32) -> Self {
        self.size = Some(dots);
        self
    }

    /// Picks a face of a collection, by its name or its number from 0.
    ///
    /// The default is the first for Simplified Chinese, or else the first.
    pub fn face(mut self, name_or_number: impl Into<String>) -> Self {
        self.face = Some(name_or_number.into());
        self
    }

    /// Takes ASCII from another source, which is no higher than the main one.
    ///
    /// A Chinese source that has no ASCII gets that of the bundled font of its height.
    pub fn ascii(mut self, source: impl Into<PathBuf>) -> Self {
        self.ascii = Some(source.into());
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
    /// `include_str!`. Comments do not, nor do hidden folders and Cargo's target folders.
    pub fn scan(mut self, path: impl Into<PathBuf>) -> Self {
        self.selection.code.push(path.into());
        self
    }

    /// Adds characters, such as those of text that arrives at run time.
    pub fn chars(mut self, chars: &str) -> Self {
        self.selection.chars.get_or_insert_default().push_str(chars);
        self
    }

    /// Adds the characters of a text file in UTF-8, UTF-16 or GBK.
    pub fn chars_file(mut self, path: impl Into<PathBuf>) -> Self {
        self.selection.lists.push(path.into());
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

    /// Adds neither ASCII nor the widgets' own characters: for a font of digits or of icons.
    pub fn exact(mut self) -> Self {
        self.selection.is_exact = true;
        self
    }

    /// Returns the font's file. The same input always gives the same bytes.
    ///
    /// A named character that the source lacks is an error, with the file and line that name it.
    pub fn build(&self) -> std::result::Result<Vec<u8>, Error> {
        self.compile(&mut |_| {})
    }

    /// In `build.rs`: builds the font for `include_font!(name)`, and has Cargo run the script
    /// again when a file that it read changes. Paths are relative to the crate's folder.
    pub fn embed(&self, name: &str) -> std::result::Result<(), Error> {
        let output = build_script::output(name, "dzf")?;
        let file = self.compile(&mut |event| match event {
            Event::Reading(path) => build_script::watch(path),
            Event::Warning(warning) => build_script::warn(warning),
            Event::Progress(..) => {}
        })?;
        files::write(&output, &file)
    }

    pub(crate) fn compile(&self, listener: Listener<'_>) -> Result<Vec<u8>> {
        let (main, ascii) = self.open_sources(listener)?;
        let available = || {
            [Some(&main), ascii.as_ref()]
                .into_iter()
                .flatten()
                .flat_map(|source| source.chars())
        };
        let wanted = self.selection.resolve(|| available().collect(), listener)?;
        let (metrics, ascii_top) = self.align(&*main, ascii.as_deref())?;
        let source_of = |c: char| match &ascii {
            Some(ascii) if c.is_ascii() => (
                ascii,
                self.ascii.as_ref().unwrap_or(&self.source),
                ascii_top,
            ),
            _ => (&main, &self.source, 0),
        };
        let has = |c| {
            [Some(c), twin(c)]
                .into_iter()
                .flatten()
                .any(|c| source_of(c).0.has(c))
        };
        let chars = wanted.held(&self.source, has, listener)?;
        if chars.len() > MAX_GLYPHS {
            bail!("a font has at most {MAX_GLYPHS} glyphs: name the characters that you need");
        }
        let mut glyphs = Glyphs::new();
        for &c in &chars {
            let (source, path, top) = source_of(c);
            if let Some(glyph) = glyph(&**source, c).map_err(|error| error.in_file(path))? {
                let width = glyph.width.saturating_add(self.spacing as usize);
                if width > MAX_SIDE {
                    bail!(
                        "{} is {width} dots wide, and the limit is {MAX_SIDE}",
                        describe(c)
                    );
                }
                glyphs.insert(c, glyph.framed(width, metrics.height, 0, top as isize));
            }
            listener(Event::Progress(glyphs.len(), chars.len()));
        }
        encode::font(&glyphs, metrics, self.encoding)
    }

    fn open_sources(&self, listener: Listener<'_>) -> Result<Sources> {
        if self
            .size
            .is_some_and(|size| !(1..=MAX_SIDE as u32).contains(&size))
        {
            bail!("the size must be from 1 to {MAX_SIDE} dots");
        }
        let mut options = Options {
            size: self.size.map(|size| size as usize),
            face: self.face.clone(),
            is_gray: self.encoding == Encoding::Gray,
        };
        let mut main = source::open(&self.source, &options, listener)?;
        let height = main.metrics().height;
        if let Some(size) = options.size.filter(|&size| size != height) {
            let error = format!(
                "its cells are {height} dots high, and a bitmap font cannot be scaled to {size}"
            );
            return Err(Error::new(error).in_file(&self.source));
        }
        (options.size, options.face) = (Some(height), None);
        let ascii = match &self.ascii {
            Some(path) => source::open(path, &options, listener)?,
            None if self.selection.is_exact || !lacks_ascii(&*main) => return Ok((main, None)),
            None => {
                let name = format!("cjk{height}");
                let Some(bundled) = source::bundled(&name) else {
                    listener(Event::Warning(
                        "the source has no ASCII: name a second source for that",
                    ));
                    return Ok((main, None));
                };
                listener(Event::Warning(&format!(
                    "the source has no ASCII, so that of {name} is used"
                )));
                Box::new(*bundled)
            }
        };
        if ascii.metrics().height == height {
            main.prefer_baseline(ascii.metrics().baseline);
        }
        Ok((main, Some(ascii)))
    }

    /// The font's metrics, and the row at which the cells of the ASCII source start.
    fn align(&self, main: &dyn Source, ascii: Option<&dyn Source>) -> Result<(Metrics, usize)> {
        let Metrics { height, baseline } = main.metrics();
        let ascii = ascii.unwrap_or(main).metrics();
        let Some(room) = height.checked_sub(ascii.height) else {
            bail!(
                "the ASCII source is {} dots high, and the font only {height}",
                ascii.height
            );
        };
        let top = baseline.saturating_sub(ascii.baseline).min(room);
        let baseline = top + ascii.baseline;
        Ok((Metrics { height, baseline }, top))
    }
}

fn glyph(source: &dyn Source, c: char) -> Result<Option<Raster>> {
    match (source.glyph(c)?, twin(c)) {
        (None, Some(twin)) => source.glyph(twin),
        (glyph, _) => Ok(glyph),
    }
}

/// Whether the source is a Chinese font with no Latin letters, as those indexed by GB code are.
fn lacks_ascii(source: &dyn Source) -> bool {
    !source.has('A') && !source.has('0') && source.has('一')
}
