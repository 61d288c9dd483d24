//! The Glyph Bitmap Distribution Format of X11.

use super::bitmap::{self, BitmapFont, Bounds, Glyphs};
use super::charset::Charset;
use super::fit::Extent;
use super::hex;
use super::interface::Options;
use crate::error::{Error, Result, bail};
use crate::font::event::{Event, Listener};
use crate::font::text::lines::numbered_lines;
use crate::raster::Raster;

/// The lines that are not blank or comments, each split into its keyword and the rest.
struct Lines<'a> {
    lines: Box<dyn Iterator<Item = (&'a str, usize)> + 'a>,
    number: usize,
}

impl<'a> Lines<'a> {
    fn new(text: &'a str) -> Self {
        let lines = Box::new(numbered_lines(text));
        Self { lines, number: 0 }
    }

    fn next_if_any(&mut self) -> Option<(&'a str, &'a str)> {
        for (line, number) in &mut self.lines {
            self.number = number;
            let line = line.trim();
            let (keyword, rest) = line.split_once([' ', '\t']).unwrap_or((line, ""));
            if !matches!(keyword, "" | "COMMENT") {
                return Some((keyword, rest.trim().trim_matches('"')));
            }
        }
        None
    }

    fn next(&mut self) -> Result<(&'a str, &'a str)> {
        let line = self.next_if_any();
        line.ok_or_else(|| Error::new("the file is truncated: it ends before ENDFONT"))
    }
}

#[derive(Default)]
struct Header<'a> {
    name: &'a str,
    registry: &'a str,
    encoding: &'a str,
    ascent: Option<i32>,
    descent: Option<i32>,
    bounding_box: Option<[i32; 4]>,
    advance: Option<i32>,
    has_count: bool,
}

impl Header<'_> {
    /// The cell, unless the header has none that can be believed beside a glyph this high.
    fn cell(&self, highest: usize) -> Result<Option<Extent>> {
        match (self.ascent, self.descent, self.bounding_box) {
            (Some(ascent), Some(descent), _) if ascent.saturating_add(descent) <= 0 => Ok(None),
            (Some(ascent), Some(descent), _) => bitmap::cell(ascent, descent).map(Some),
            (_, _, Some([_, height, _, bottom])) if height >= highest.max(1) as i32 => {
                bitmap::cell(height.saturating_add(bottom), bottom.saturating_neg()).map(Some)
            }
            _ => Ok(None),
        }
    }
}

pub(super) fn recognises(start: &str) -> bool {
    matches!(Lines::new(start).next(), Ok(("STARTFONT" | "STARTCHAR", _)))
}

pub(super) fn parse(text: &str, options: &Options, listener: Listener<'_>) -> Result<BitmapFont> {
    let mut lines = Lines::new(text);
    let parsed = parse_font(&mut lines, options);
    let (header, charset, glyphs) = parsed.map_err(|error| error.at_line(lines.number))?;
    if !header.has_count && !text.contains("ENDFONT") {
        listener(Event::Note(
            "it has neither CHARS nor ENDFONT, and is taken to be whole",
        ));
    }
    let cell = header.cell(glyphs.highest())?;
    glyphs.into_font(cell, charset, listener)
}

fn parse_font<'a>(
    lines: &mut Lines<'a>,
    options: &Options,
) -> Result<(Header<'a>, Charset, Glyphs)> {
    let (header, mut keyword) = parse_header(lines)?;
    let charset = Charset::new(
        options.charset.as_deref(),
        header.registry,
        header.encoding,
        header.name,
    )?;
    // A font that is too high is to be named as such, and not by its first glyph.
    header.cell(0)?;
    let mut glyphs = Glyphs::default();
    loop {
        match keyword {
            "STARTCHAR" => parse_glyph(lines, &header, &mut glyphs)?,
            "ENDFONT" => return Ok((header, charset, glyphs)),
            _ => bail!("expected STARTCHAR or ENDFONT: the file is truncated or damaged"),
        }
        keyword = match header.has_count {
            true => lines.next()?.0,
            // The scripts that turn icons into fonts write neither CHARS nor ENDFONT.
            false => lines.next_if_any().map_or("ENDFONT", |line| line.0),
        };
    }
}

/// Also returns the keyword that ends the header.
fn parse_header<'a>(lines: &mut Lines<'a>) -> Result<(Header<'a>, &'a str)> {
    let mut header = Header::default();
    loop {
        match lines.next()? {
            ("FONT", name) => header.name = name,
            ("CHARSET_REGISTRY", name) => header.registry = name,
            ("CHARSET_ENCODING", name) => header.encoding = name,
            ("FONT_ASCENT", rest) => header.ascent = Some(number(rest)?),
            ("FONT_DESCENT", rest) => header.descent = Some(number(rest)?),
            ("FONTBOUNDINGBOX", rest) => header.bounding_box = Some(numbers(rest)?),
            ("DWIDTH", rest) => header.advance = Some(number(rest)?),
            ("SIZE", rest) if numbers(rest).is_ok_and(|[_, _, _, bits]| bits != 1) => {
                bail!("a BDF font with more than one bit a dot is not supported")
            }
            // The count is often wrong, and nothing needs it.
            ("CHARS", _) => header.has_count = true,
            (keyword @ ("STARTCHAR" | "ENDFONT"), _) => return Ok((header, keyword)),
            _ => {}
        }
    }
}

fn parse_glyph(lines: &mut Lines<'_>, header: &Header<'_>, glyphs: &mut Glyphs) -> Result<()> {
    let (mut code, mut advance, mut bounding_box) = (None, header.advance, header.bounding_box);
    loop {
        match lines.next()? {
            ("ENCODING", rest) => code = Some(number(rest)?),
            ("DWIDTH", rest) => advance = Some(number(rest)?),
            ("BBX", rest) => bounding_box = Some(numbers(rest)?),
            ("BITMAP", _) => break,
            ("STARTCHAR" | "ENDCHAR" | "ENDFONT", _) => bail!("the glyph has no BITMAP"),
            _ => {}
        }
    }
    let (Some(code), Some([width, height, left, bottom])) = (code, bounding_box) else {
        bail!("the glyph has no ENCODING or no BBX");
    };
    let bounds = Bounds::new(width, height, left, bottom.saturating_neg())?;
    let raster = parse_rows(lines, bounds)?;
    // A code of -1 marks a glyph that no character has.
    match u32::try_from(code) {
        Ok(code) => glyphs.insert(code, advance.unwrap_or(width + left), bounds, &raster),
        Err(_) => Ok(()),
    }
}

fn parse_rows(lines: &mut Lines<'_>, Bounds { width, height, .. }: Bounds) -> Result<Raster> {
    let (stride, mut rows) = (width.div_ceil(8), Vec::new());
    loop {
        match lines.next()?.0 {
            "ENDCHAR" if rows.len() == stride * height => {
                return Ok(Raster::from_rows(width, height, stride, &rows));
            }
            "ENDCHAR" => bail!("the glyph does not have the {height} rows that its BBX states"),
            // Converters write the rows of a glyph that has no width as 0, or not at all.
            "0" | "00" if width == 0 => {}
            digits => match hex::bytes(digits)
                .as_ref()
                .and_then(|row| row.get(..stride))
            {
                Some(row) => rows.extend(row),
                None => bail!(
                    "expected a row of {} hex digits: the file is truncated or damaged",
                    2 * stride
                ),
            },
        }
    }
}

fn number(text: &str) -> Result<i32> {
    numbers(text).map(|[number]| number)
}

/// The first `N` numbers of a line.
fn numbers<const N: usize>(text: &str) -> Result<[i32; N]> {
    let numbers: Vec<_> = text
        .split_whitespace()
        .take(N)
        .map_while(|word| word.parse().ok())
        .collect();
    numbers.try_into().map_err(|_| {
        Error::new(format_args!(
            "expected {N} whole number(s): the file is truncated or damaged"
        ))
    })
}
