//! The Glyph Bitmap Distribution Format of X11.

use super::bitmap::{BitmapFont, Bounds, Charset};
use super::hex;
use crate::error::{Error, Result, bail};
use crate::font::text_file::numbered_lines;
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

    fn next(&mut self) -> Result<(&'a str, &'a str)> {
        for (line, number) in &mut self.lines {
            self.number = number;
            let line = line.trim();
            let (keyword, rest) = line.split_once([' ', '\t']).unwrap_or((line, ""));
            if !matches!(keyword, "" | "COMMENT") {
                return Ok((keyword, rest.trim().trim_matches('"')));
            }
        }
        bail!("the file is truncated: it ends before ENDFONT")
    }
}

#[derive(Default)]
struct Header<'a> {
    name: &'a str,
    registry: Option<&'a str>,
    encoding: &'a str,
    ascent: Option<i32>,
    descent: Option<i32>,
    bounding_box: Option<[i32; 4]>,
    advance: Option<i32>,
}

pub(super) fn recognises(start: &str) -> bool {
    matches!(Lines::new(start).next(), Ok(("STARTFONT", _)))
}

pub(super) fn parse(text: &str) -> Result<BitmapFont> {
    let mut lines = Lines::new(text);
    parse_font(&mut lines).map_err(|error| error.at_line(lines.number))
}

fn parse_font(lines: &mut Lines<'_>) -> Result<BitmapFont> {
    let header = parse_header(lines)?;
    let charset = match (
        header.registry,
        header.name.rsplitn(3, '-').collect::<Vec<_>>().as_slice(),
    ) {
        (Some(registry), _) => Charset::new(registry, header.encoding)?,
        // The last two of the fourteen fields of a full X11 name say the same.
        (None, [encoding, registry, _]) if header.name.matches('-').count() == 14 => {
            Charset::new(registry, encoding)?
        }
        (None, _) => Charset::Unicode,
    };
    let mut font = match (header.ascent, header.descent, header.bounding_box) {
        (Some(ascent), Some(descent), _) => BitmapFont::new(ascent, descent)?,
        (_, _, Some([_, height, _, bottom])) => {
            BitmapFont::new(height.saturating_add(bottom), bottom.saturating_neg())?
        }
        _ => bail!("the font has neither FONT_ASCENT and FONT_DESCENT nor FONTBOUNDINGBOX"),
    };
    loop {
        match lines.next()?.0 {
            "STARTCHAR" => parse_glyph(lines, &header, charset, &mut font)?,
            "ENDFONT" => return Ok(font),
            _ => bail!("expected STARTCHAR or ENDFONT: the file is truncated or damaged"),
        }
    }
}

fn parse_header<'a>(lines: &mut Lines<'a>) -> Result<Header<'a>> {
    let mut header = Header::default();
    loop {
        match lines.next()? {
            ("FONT", name) => header.name = name,
            ("CHARSET_REGISTRY", name) => header.registry = Some(name),
            ("CHARSET_ENCODING", name) => header.encoding = name,
            ("FONT_ASCENT", rest) => header.ascent = Some(number(rest)?),
            ("FONT_DESCENT", rest) => header.descent = Some(number(rest)?),
            ("FONTBOUNDINGBOX", rest) => header.bounding_box = Some(numbers(rest)?),
            ("DWIDTH", rest) => header.advance = Some(number(rest)?),
            ("SIZE", rest) if numbers(rest).is_ok_and(|[_, _, _, bits]| bits != 1) => {
                bail!("a BDF font with more than one bit a dot is not supported")
            }
            ("CHARS", _) => return Ok(header),
            ("STARTCHAR", _) => bail!("CHARS must come before the first glyph"),
            _ => {}
        }
    }
}

fn parse_glyph(
    lines: &mut Lines<'_>,
    header: &Header<'_>,
    charset: Charset,
    font: &mut BitmapFont,
) -> Result<()> {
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
    match u32::try_from(code).ok().and_then(|code| charset.char(code)) {
        Some(c) => font.insert(c, advance.unwrap_or(width + left), bounds, &raster),
        None => Ok(()),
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
