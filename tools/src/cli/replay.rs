use std::path::PathBuf;

use clap::Args;
use dianzhen_simulator::{Module, Pins, Replay};

use super::output::{Pictures, SCALE, print, tell};
use crate::error::{Error, Result};

#[derive(Args)]
pub(super) struct ReplayArgs {
    /// What a driver put on the bus: a trace, or a logic analyser's capture as VCD or Saleae's CSV
    recording: PathBuf,
    #[arg(long, help = panel_help())]
    panel: Module,
    /// A capture's channels: clk=D0,mosi=D1,dc=D2,cs=D3,reset=D4 or scl=D0,sda=D1. cs and reset
    /// are optional [default: by the channels' names]
    #[arg(long, value_name = "LIST")]
    pins: Option<Pins>,
    /// The module's 7-bit I2C address, in hex [default: 3c]
    #[arg(long, value_name = "HEX", value_parser = parse_address)]
    address: Option<u8>,
    #[command(flatten)]
    pictures: Pictures,
}

fn panel_help() -> String {
    let names = Vec::from_iter(Module::ALL.iter().map(Module::name)).join(", ");
    format!(
        "The display module: {names}. Or other glass: CHIP:WxH, then any of ,mirror-x ,mirror-y \
         ,column-offset=N ,row-offset=N ,start-line=N ,duty=N"
    )
}

fn parse_address(text: &str) -> std::result::Result<u8, String> {
    let digits = text.to_ascii_lowercase();
    match u8::from_str_radix(digits.strip_prefix("0x").unwrap_or(&digits), 16) {
        // What modules print beside their jumper. I2C reserves these as 7-bit addresses.
        Ok(address @ 0x78..) => Err(format!("that is the 8-bit form of 0x{:02X}", address >> 1)),
        Ok(address) => Ok(address),
        Err(_) => Err("an address is in hex, such as 3d".into()),
    }
}

pub(super) fn replay(args: &ReplayArgs) -> Result<()> {
    args.pictures.protect(&args.recording)?;
    let module = (args.address).map_or(args.panel, |address| args.panel.with_i2c_address(address));
    let pins = args.pins.clone().unwrap_or_default();
    let replay = Replay::load(module, &args.recording, &pins).map_err(|error| match error {
        dianzhen_simulator::Error::Read { .. } => Error::new(error),
        _ => Error::new(error).in_file(&args.recording),
    })?;
    for note in replay.notes() {
        tell(&format!("note: {note}"));
    }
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
