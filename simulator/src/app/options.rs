//! The command line.

use std::{ffi::OsString, num::NonZeroU32, path::PathBuf};

use clap::{
    CommandFactory, FromArgMatches, Parser,
    builder::{PossibleValuesParser, TypedValueParser},
};
use dianzhen_drivers::{Chip, Depth, Panel, Rotation};

use super::{
    glass::{module_for, parse_panel},
    script::Script,
    setup::Setup,
};
use crate::{Bus, Error, Module, Photo, description::FORM};

const ROTATIONS: [(&str, Rotation); 4] = [
    ("0", Rotation::Deg0),
    ("90", Rotation::Deg90),
    ("180", Rotation::Deg180),
    ("270", Rotation::Deg270),
];

/// Shows a dianzhen screen on a simulated panel, in a window unless there is an output option.
#[derive(Debug, Parser)]
#[command(args_override_self = true)]
pub(super) struct Options {
    #[arg(long, value_parser = parse_panel, help = panel_help())]
    panel: Option<Panel>,
    /// The bus that the driver uses
    #[arg(long, ignore_case = true, value_parser = one_of(Bus::ALL.iter().map(|&bus| (bus.name(), bus)).collect()))]
    bus: Option<Bus>,
    /// Four levels of gray (ST75256)
    #[arg(long)]
    gray: bool,
    /// Turn the picture clockwise on the glass
    #[arg(long, value_name = "DEGREES", value_parser = one_of(ROTATIONS.to_vec()))]
    rotate: Option<Rotation>,
    /// Keep checksums in place of a frame
    #[arg(long)]
    frameless: bool,
    /// The screen to show
    #[arg(long, value_name = "NAME", ignore_case = true)]
    screen: Option<usize>,
    /// Keys to press first, in simulated time: up down left right ok back next previous cycle soft:N digit:N point sign delete wait:MS, held:ok and released:ok, a chord such as up+down
    #[arg(
        long,
        value_name = "SCRIPT",
        default_value = "",
        hide_default_value = true
    )]
    pub(super) keys: Script,
    /// Pixels across a dot, 1 to 16
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=i64::from(Photo::MAX_SCALE)))]
    scale: Option<u32>,

    /// Write the glass as it looks at the end
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    pub(super) png: Option<PathBuf>,
    /// Write the glass as it looks throughout the keys
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    pub(super) gif: Option<PathBuf>,
    /// Write the upright glass at the end, a pixel a dot; 0 is full ink and 3 is blank
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    pub(super) pgm: Option<PathBuf>,
    /// Write every byte on the bus, with F after each flush
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    pub(super) trace: Option<PathBuf>,

    /// Slow the display down to the speed of its bus
    #[arg(long, help_heading = "Window")]
    pub(super) real_speed: bool,
    /// The bus clock [default: 4000000 on SPI, 400000 on I2C, 2000000 on a parallel bus]
    #[arg(long, value_name = "HZ", help_heading = "Window")]
    pub(super) clock: Option<NonZeroU32>,
}

fn panel_help() -> String {
    let names = Vec::from_iter(Panel::MODULES.iter().map(|module| module.0)).join(", ");
    format!("The module, in mono unless --gray is given: {names}. Or other glass: {FORM}")
}

/// Takes one of the names, and gives the value that goes with it.
fn one_of<T>(choices: Vec<(&'static str, T)>) -> impl TypedValueParser<Value = T>
where
    T: Copy + Send + Sync + 'static,
{
    PossibleValuesParser::new(choices.iter().map(|choice| choice.0)).try_map(move |name| {
        crate::error::choose("name", &name, &choices, |choice| choice.0).map(|choice| choice.1)
    })
}

impl Options {
    pub(super) fn read<S>(
        setup: &Setup<S>,
        arguments: impl Iterator<Item = OsString>,
    ) -> Result<Self, clap::Error> {
        let screens: Vec<_> =
            (setup.screens.iter().map(|screen| screen.0).zip(0_usize..)).collect();
        let command = Self::command().mut_arg("screen", |screen| {
            (screen.hide(screens.is_empty())).value_parser(one_of(screens))
        });
        Self::from_arg_matches(&command.try_get_matches_from(arguments)?)
    }

    /// Overrides what the program chose.
    pub(super) fn apply<S>(&self, setup: &mut Setup<S>) -> Result<(), Error> {
        let hardware = &mut setup.hardware;
        hardware.panel = self.panel.unwrap_or(hardware.panel);
        hardware.bus = self.bus.or(hardware.bus);
        hardware.rotation = self.rotate.unwrap_or(hardware.rotation);
        hardware.frameless |= self.frameless;
        if self.gray {
            if hardware.panel.chip() != Chip::St75256 {
                return Err(Error::Invalid(format!(
                    "the {} has no gray mode; --gray needs an ST75256, as on the jlx256128g",
                    module_for(&hardware.panel)?
                )));
            }
            hardware.panel = hardware.panel.with_depth(Depth::Gray);
        }
        if let Some(index) = self.screen {
            setup.view = setup.screens.swap_remove(index).1;
        }
        Ok(())
    }

    pub(super) fn has_output(&self) -> bool {
        [&self.png, &self.gif, &self.pgm, &self.trace]
            .iter()
            .any(|path| path.is_some())
    }

    pub(super) fn scale(&self, module: &Module) -> u32 {
        (self.scale).unwrap_or(if module.width() > 160 { 4 } else { 6 })
    }
}
