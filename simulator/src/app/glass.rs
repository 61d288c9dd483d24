//! Between a driver's panel and the modelled module that goes with it.

use dianzhen_drivers::{Chip, Panel, bus::BusKind};

use crate::{Bus, Controller, Error, Module, description::Glass, error::choose};

const CHIPS: &[(Chip, Controller)] = &[
    (Chip::St75256, Controller::St75256),
    (Chip::St7565, Controller::St7565),
    (Chip::St7567, Controller::St7567),
    (Chip::Ssd1309, Controller::Ssd1309),
    (Chip::Ssd1306, Controller::Ssd1306),
    (Chip::Ssd1315, Controller::Ssd1315),
    (Chip::Sh1106, Controller::Sh1106),
    (Chip::Sh1107, Controller::Sh1107),
    (Chip::Uc1701, Controller::Uc1701),
];

/// The panel that `--panel` names or describes.
pub(super) fn parse_panel(text: &str) -> Result<Panel, Error> {
    let named = |name: &str| choose("panel", name, Panel::MODULES, |module| module.0);
    let glass = match Glass::parse(text, named)? {
        Glass::Named((_, panel)) => return Ok(panel),
        Glass::Described(glass) => glass,
    };
    let controller = glass.controller;
    let Some(&(chip, _)) = CHIPS.iter().find(|pair| pair.1 == controller) else {
        return Err(Error::Invalid(format!(
            "there is no driver for the {controller}"
        )));
    };
    let panel = Panel::new(chip, glass.width, glass.height)
        .with_columns_reversed(glass.mirror_x)
        .with_rows_reversed(glass.mirror_y)
        .with_column_offset(glass.column_offset)
        .with_row_offset(glass.row_offset)
        .with_start_line(glass.start_line)
        .with_flipped_start_line(glass.start_line);
    let panel = glass.duty.map_or(panel, |duty| panel.with_duty(duty));
    (panel.check()).map_err(|cause| Error::Invalid(format!("the driver refuses it: {cause}")))?;
    Ok(panel)
}

/// A built-in module if `panel` is one. Otherwise glass that is wired as `panel` says, and looks
/// best at its default contrast.
pub(super) fn module_for(panel: &Panel) -> Result<Module, Error> {
    let mut built_in = Panel::MODULES.iter();
    if let Some((name, _)) = built_in.find(|(_, known)| facts(known) == facts(panel)) {
        return name.parse();
    }
    let chip = panel.chip();
    let Some(&(_, controller)) = CHIPS.iter().find(|pair| pair.0 == chip) else {
        return Err(Error::Invalid(format!("there is no model of the {chip:?}")));
    };
    let mut module = Module::new("panel", controller, panel.size().width, panel.size().height)
        .with_column_offset(panel.column_offset().into())
        .with_mirror_x(panel.columns_reversed())
        .with_mirror_y(panel.rows_reversed())
        .with_row_offset(panel.row_offset().into())
        .with_duty(panel.duty().into())
        .with_start_line(panel.start_line().into())
        .with_flipped_start_line(panel.flipped_start_line().into())
        .with_charge_pump(panel.has_charge_pump());
    module.com_pins = None;
    Ok(module)
}

/// The buses that `panel` brings out.
pub(super) fn buses_of(panel: &Panel) -> Vec<Bus> {
    let kind = |bus| match bus {
        Bus::Spi => BusKind::Spi,
        Bus::I2c => BusKind::I2c,
        Bus::Parallel6800 => BusKind::Parallel6800,
        Bus::Parallel8080 => BusKind::Parallel8080,
    };
    let all = Bus::ALL.iter().copied();
    all.filter(|&bus| panel.has_bus(kind(bus))).collect()
}

/// What tells one piece of glass from another.
fn facts(panel: &Panel) -> impl PartialEq + use<> {
    (
        (panel.chip(), panel.size(), buses_of(panel)),
        (panel.column_offset(), panel.columns_reversed()),
        (panel.start_line(), panel.flipped_start_line()),
        (panel.rows_reversed(), panel.row_offset(), panel.duty()),
        panel.has_charge_pump(),
        (panel.resistor_ratio(), panel.raw_contrast()),
        panel.raw_contrast_range(),
    )
}
