use std::path::PathBuf;

use clap::Args;
use dianzhen_simulator::{Module, Replay, Trace};

use super::output::{Pictures, SCALE, print};
use crate::error::{Error, Result};

#[derive(Args)]
pub(super) struct ReplayArgs {
    /// What a driver put on the bus, a record a line
    trace: PathBuf,
    /// The display module
    #[arg(long, value_name = "NAME", ignore_case = true,
        value_parser = clap::builder::PossibleValuesParser::new(Module::ALL.iter().map(Module::name)))]
    panel: String,
    #[command(flatten)]
    pictures: Pictures,
}

pub(super) fn replay(args: &ReplayArgs) -> Result<()> {
    args.pictures.protect(&args.trace)?;
    let trace = Trace::load(&args.trace).map_err(|error| match error {
        dianzhen_simulator::Error::Read { .. } => Error::new(error),
        _ => Error::new(error).in_file(&args.trace),
    })?;
    let replay = Replay::new(args.panel.parse().map_err(Error::new)?, &trace);
    print(&replay.to_string())?;
    if let Some(path) = &args.pictures.pgm {
        replay
            .model()
            .picture()
            .save_pgm(path)
            .map_err(Error::new)?;
    }
    if let Some(path) = &args.pictures.png {
        replay
            .model()
            .photo(SCALE)
            .save_png(path)
            .map_err(Error::new)?;
    }
    Ok(())
}
