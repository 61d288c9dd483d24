//! The `dianzhen` command.

mod font;
mod preview;
mod replay;

use std::io::{self, Write};
use std::{fs, path::Path, path::PathBuf, process::ExitCode};

use clap::{Args, Parser, Subcommand};
use dianzhen_core::Bitmap;

use crate::error::{Error, Result, bail};
use crate::{Dither, ImageBuilder, files};

/// Pixels across a dot, in a PNG.
const SCALE: u32 = 4;

/// Compiles fonts and images for small displays, and replays bus traces
#[derive(Parser)]
#[command(name = "dianzhen", version)]
enum Command {
    /// Compile, preview or describe a font
    #[command(subcommand)]
    Font(FontCommand),
    /// Compile a PNG or BMP image
    Image(ImageArgs),
    /// Play a bus trace into a chip model: draw the glass and list what the chip would not accept
    Replay(replay::ReplayArgs),
}

#[derive(Subcommand)]
enum FontCommand {
    /// Compile a font, or some of its characters
    Build(font::BuildArgs),
    /// Draw text as the device would
    Preview(preview::PreviewArgs),
    /// Print a compiled font's size, encoding and coverage
    Info(font::InfoArgs),
}

#[derive(Args)]
struct ImageArgs {
    /// A PNG or BMP file. Dark is ink, and transparent is paper
    source: PathBuf,
    /// Keep four levels of ink
    #[arg(long)]
    gray: bool,
    /// Make light the ink
    #[arg(long)]
    invert: bool,
    /// How to show the tones between two levels
    #[arg(long, value_enum, default_value_t, value_name = "METHOD", num_args = 0..=1, default_missing_value = "diffusion")]
    dither: Dither,
    /// The compiled image
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
}

#[derive(Args)]
#[group(required = true, multiple = true)]
struct Pictures {
    /// Write a magnified picture
    #[arg(long, value_name = "F")]
    png: Option<PathBuf>,
    /// Write a plain PGM with a pixel a dot: 0 is full ink and 3 is blank
    #[arg(long, value_name = "F")]
    pgm: Option<PathBuf>,
}

impl Pictures {
    fn protect(&self, input: &Path) -> Result<()> {
        self.png
            .iter()
            .chain(&self.pgm)
            .try_for_each(|output| protect(input, output))
    }
}

/// Runs the `dianzhen` command on the process's arguments.
pub fn run_command() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Font(FontCommand::Build(args)) => font::build(&args),
        Command::Font(FontCommand::Preview(args)) => preview::preview(&args),
        Command::Font(FontCommand::Info(args)) => font::info(&args),
        Command::Image(args) => image(&args),
        Command::Replay(args) => replay::replay(&args),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            tell(&format!("error: {error}"));
            ExitCode::FAILURE
        }
    }
}

fn image(args: &ImageArgs) -> Result<()> {
    protect(&args.source, &args.output)?;
    let mut builder = ImageBuilder::new(&args.source).dither(args.dither);
    if args.gray {
        builder = builder.gray();
    }
    if args.invert {
        builder = builder.invert();
    }
    let file = builder.compile(&mut warn)?;
    let size = Bitmap::from_file(&file)
        .map_err(Error::new)?
        .format()
        .size();
    save(
        &args.output,
        &file,
        &format!("{}x{} dots", size.width, size.height),
    )
}

/// Refuses to write over an input.
fn protect(input: &Path, output: &Path) -> Result<()> {
    if input.is_file() && fs::canonicalize(input).ok() == fs::canonicalize(output).ok() {
        bail!(
            "{} is an input: choose another file for the output",
            output.display()
        );
    }
    Ok(())
}

fn save(path: &Path, file: &[u8], contents: &str) -> Result<()> {
    files::write(path, file)?;
    tell(&format!(
        "wrote {}: {contents}, {} bytes",
        path.display(),
        file.len()
    ));
    Ok(())
}

/// Writes a result. A reader that has seen enough, such as `head`, is no error.
fn print(text: &str) -> Result<()> {
    match io::stdout().write_all(text.as_bytes()) {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => bail!("cannot print: {cause}"),
        _ => Ok(()),
    }
}

/// Writes a remark, which is not worth failing for.
fn tell(line: &str) {
    _ = writeln!(io::stderr(), "{line}");
}

fn warn(warning: &str) {
    tell(&format!("warning: {warning}"));
}
