//! `font build` and `font info`.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use clap::{Args, ValueEnum};
use dianzhen_fonts::{Encoding, Face};

use super::output::{print, protect, save, tell, warn};
use crate::error::{Error, Result};
use crate::font::source::{compiled::compiled_font, interface::Source, open};
use crate::font::{FontBuilder, chart::gb2312, event::Event};
use crate::order::ByteOrder;

const PROGRESS_INTERVAL: Duration = Duration::from_secs(1);

#[derive(Args)]
pub(super) struct BuildArgs {
    /// A BDF, PCF, hex, TTF, OTF, TTC, OTB, WOFF, HZK, GBK, ASC or compiled font, or one of ascii8, cjk8, cjk12, cjk16, cjk24, cjk32
    source: PathBuf,
    /// The height in dots, which an outline font needs
    #[arg(long, value_name = "PX")]
    size: Option<u32>,
    /// The face of a collection, by name or by number from 0 [default: Simplified Chinese]
    #[arg(long, value_name = "FACE")]
    face: Option<String>,
    /// The weight of a variable font [default: 400]
    #[arg(long, value_name = "N")]
    weight: Option<u32>,
    /// Draw from the outlines, although the font embeds bitmaps of the size
    #[arg(long)]
    outlines: bool,
    /// What the codes of a BDF or PCF font mean: unicode, own, gb2312, big5 and so on
    #[arg(long, value_name = "NAME")]
    source_charset: Option<String>,
    /// How the bytes of a raw font's glyphs run [default: found from its strokes]
    #[arg(long, value_enum, ignore_case = true, hide_possible_values = true)]
    order: Option<ByteOrder>,
    /// Make the font as high as its accents and descenders need
    #[arg(long)]
    grow: bool,
    /// Take the characters of this text file; may be repeated
    #[arg(long, value_name = "FILE")]
    chars: Vec<PathBuf>,
    /// The encoding of the --chars files: utf-8, utf-16le, gbk, big5 and so on [default: a guess]
    #[arg(long, value_name = "NAME", requires = "chars")]
    encoding: Option<String>,
    /// Read escapes in the --chars files, such as \u6e29, as they are written
    #[arg(long, requires = "chars")]
    no_escapes: bool,
    /// Take the characters of this set
    #[arg(long, value_enum, ignore_case = true)]
    charset: Option<Charset>,
    /// Add neither ASCII nor the widgets' own characters
    #[arg(long)]
    exact: bool,
    /// Leave out these characters
    #[arg(long, value_name = "CHARS", allow_hyphen_values = true)]
    ignore: Vec<String>,
    /// Take the glyphs that the source lacks from the first of these that has them
    #[arg(long, value_name = "SOURCE", num_args = 1..)]
    fill: Vec<PathBuf>,
    /// Pass over what the source lacks and this font of a Fallback chain has; may be repeated
    #[arg(long, value_name = "SOURCE")]
    fallback: Vec<PathBuf>,
    /// Take ASCII from another source
    #[arg(long, value_name = "SOURCE")]
    ascii: Option<PathBuf>,
    /// Add blank columns to the right of every glyph
    #[arg(long, value_name = "PX", default_value_t = 0)]
    spacing: u32,
    /// Compress the glyphs: less flash, more time to draw
    #[arg(long)]
    compact: bool,
    /// Keep two bits a dot: anti-aliased, from an outline font
    #[arg(long, conflicts_with = "compact")]
    gray: bool,
    /// The compiled font
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
}

#[derive(Clone, Copy, ValueEnum)]
enum Charset {
    /// The 95 printable characters
    Ascii,
    /// 6,763 hanzi and 682 symbols
    Gb2312,
}

#[derive(Args)]
pub(super) struct InfoArgs {
    /// A compiled font, or a bundled name
    font: PathBuf,
}

impl BuildArgs {
    fn builder(&self) -> FontBuilder {
        let mut builder = FontBuilder::new(&self.source)
            .spacing(self.spacing)
            .encoding(match (self.compact, self.gray) {
                (true, _) => Encoding::Compact,
                (_, true) => Encoding::Gray,
                _ => Encoding::Fast,
            });
        builder = self.size.into_iter().fold(builder, FontBuilder::size);
        builder = self.face.iter().fold(builder, FontBuilder::face);
        builder = self.ascii.iter().fold(builder, FontBuilder::ascii);
        builder = self.fill.iter().fold(builder, FontBuilder::fill);
        builder = self.fallback.iter().fold(builder, FontBuilder::fallback);
        builder = self.weight.into_iter().fold(builder, FontBuilder::weight);
        builder = self.order.into_iter().fold(builder, FontBuilder::order);
        builder = self
            .source_charset
            .iter()
            .fold(builder, FontBuilder::source_charset);
        builder = self
            .encoding
            .iter()
            .fold(builder, FontBuilder::text_encoding);
        builder = builder.ignore(&self.ignore.concat());
        builder = self.chars.iter().fold(builder, FontBuilder::chars_file);
        builder = match self.charset {
            Some(Charset::Ascii) => builder.chars(&String::from_iter(' '..='~')),
            Some(Charset::Gb2312) => builder.gb2312(),
            None => builder,
        };
        let flags = [
            (self.exact, FontBuilder::exact as fn(_) -> _),
            (self.outlines, FontBuilder::outlines),
            (self.grow, FontBuilder::grow),
            (self.no_escapes, FontBuilder::no_escapes),
        ];
        for (_, set) in flags.iter().filter(|(is_given, _)| *is_given) {
            builder = set(builder);
        }
        builder
    }
}

pub(super) fn build(args: &BuildArgs) -> Result<()> {
    for input in args
        .chars
        .iter()
        .chain(&args.ascii)
        .chain(&args.fill)
        .chain(&args.fallback)
        .chain([&args.source])
    {
        protect(input, &args.output)?;
    }
    let mut last_told = Instant::now();
    let file = args.builder().compile(&mut |event| match event {
        Event::Note(note) => tell(&format!("note: {note}")),
        Event::Warning(warning) => warn(warning),
        Event::Progress(done, all) if last_told.elapsed() >= PROGRESS_INTERVAL => {
            tell(&format!("{done} of {all} glyphs ({}%)", 100 * done / all));
            last_told = Instant::now();
        }
        Event::Progress(..) | Event::Reading(_) => {}
    })?;
    let font = compiled_font(&file)?;
    save(
        &args.output,
        &file,
        &format!("{} glyphs, {} dots high", font.chars().len(), font.height()),
    )
}

/// The file of a compiled or bundled font.
pub(super) fn read_compiled(path: &Path) -> Result<Vec<u8>> {
    let file = open::read(path, &mut |_| {})?;
    match compiled_font(&file) {
        Ok(_) => Ok(file),
        Err(error) if file.starts_with(b"DZFT") => Err(error.in_file(path)),
        Err(error) => {
            Err(Error::new(format_args!("{error}; `dianzhen font build` makes one")).in_file(path))
        }
    }
}

pub(super) fn info(args: &InfoArgs) -> Result<()> {
    let file = read_compiled(&args.font)?;
    let font = compiled_font(&file)?;
    let chars = font.chars();
    // An earlier release may have stored a glyph that has no width, such as the soft hyphen's.
    let widths = || {
        chars
            .iter()
            .map(|c| font.width(&c.to_string()))
            .filter(|&width| width > 0)
    };
    let covered = |set: Vec<char>| {
        format!(
            "{} of {}",
            set.iter().filter(|&&c| font.contains(c)).count(),
            set.len()
        )
    };
    let rows = [
        ("version", file[4].to_string()),
        ("encoding", format!("{:?}", font.encoding()).to_lowercase()),
        ("height", font.height().to_string()),
        ("baseline", font.baseline().to_string()),
        (
            "widths",
            format!(
                "{} to {}",
                widths().min().unwrap_or(0),
                widths().max().unwrap_or(0)
            ),
        ),
        ("glyphs", chars.len().to_string()),
        ("ascii", covered((' '..='~').collect())),
        ("gb2312", covered(gb2312().collect())),
        ("bytes", font.as_bytes().len().to_string()),
    ];
    print(
        &rows
            .map(|(name, value)| format!("{:10}{value}\n", format!("{name}:")))
            .concat(),
    )
}
