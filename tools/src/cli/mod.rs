//! The `dianzhen` command.

mod font;
mod image;
mod output;
mod preview;
mod replay;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use self::output::tell;

/// Compiles fonts and images for small displays, and replays bus traces
#[derive(Parser)]
#[command(name = "dianzhen", version)]
enum Command {
    /// Compile, preview or describe a font
    #[command(subcommand)]
    Font(FontCommand),
    /// Compile a picture, or the C array of one
    Image(image::ImageArgs),
    /// Play a bus trace or capture into a chip model: draw the glass and list what the chip would not accept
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

/// Runs the `dianzhen` command on the process's arguments.
pub fn run_command() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Font(FontCommand::Build(args)) => font::build(&args),
        Command::Font(FontCommand::Preview(args)) => preview::preview(&args),
        Command::Font(FontCommand::Info(args)) => font::info(&args),
        Command::Image(args) => image::image(&args),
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
