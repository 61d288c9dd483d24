//! The real driver, wired to a modelled module.

use std::fmt;

use dianzhen_drivers::{
    self as drivers, AnyPanel, Display, Format, Frameless, Mirror, Panel, Power, Present, Rotation,
    Strip, Surface,
    bus::{I2c, Parallel6800, Parallel8080, Pins6800, Pins8080, Spi},
};

use super::glass::{buses_of, module_for};
use crate::{
    Bus, Error, Model, Tint,
    bus::{Delay, Line, Pin},
};

/// What a board's designer chooses.
#[derive(Clone, Copy, Debug)]
pub(super) struct Hardware {
    pub(super) panel: Panel,
    /// `None` for the first that the panel has.
    pub(super) bus: Option<Bus>,
    pub(super) rotation: Rotation,
    pub(super) frameless: bool,
    pub(super) tint: Option<Tint>,
}

/// The driver's `Display` in a simulation, whatever its bus and its buffer.
///
/// The setters are those of [`Display`], and take effect at the next render. See
/// [`Simulator::with_settings`](crate::Simulator::with_settings) for an example.
pub struct SimulatedDisplay {
    pub(super) driver: Driver,
    pub(super) model: Model,
    pub(super) hardware: Hardware,
    pub(super) bus: Bus,
}

impl SimulatedDisplay {
    /// Wires the driver up. Nothing is sent yet.
    pub(super) fn new(hardware: &Hardware) -> Result<Self, Error> {
        let panel = hardware.panel;
        let checked = AnyPanel::new(panel)
            .map_err(|cause| Error::Invalid(format!("the panel is not possible: {cause}")))?;
        let module = module_for(&panel)?;
        let buses = buses_of(&panel);
        let bus = hardware.bus.or(buses.first().copied()).unwrap_or(Bus::Spi);
        if !buses.contains(&bus) {
            let names: Vec<_> = buses.iter().map(|bus| bus.name()).collect();
            return Err(Error::Invalid(format!(
                "the {module} has no {bus} bus; it has {}",
                names.join(", ")
            )));
        }
        let model = Model::new(hardware.tint.map_or(module, |tint| module.with_tint(tint)));
        let mut driver = Driver {
            display: match hardware.frameless {
                true => wire(Frameless(checked), bus, &model),
                false => wire(checked, bus, &model),
            },
            power: Power::Awake,
        };
        driver.set(Setting::Rotation(hardware.rotation));
        Ok(Self {
            driver,
            model,
            hardware: *hardware,
            bus,
        })
    }

    /// The glass and its chip.
    pub fn panel(&self) -> &Panel {
        &self.hardware.panel
    }

    /// See [`Display::set_contrast`].
    pub fn set_contrast(&mut self, level: u8) {
        self.driver.set(Setting::Contrast(level));
    }

    /// See [`Display::set_inverse`].
    pub fn set_inverse(&mut self, inverse: bool) {
        self.driver.set(Setting::Inverse(inverse));
    }

    /// See [`Display::set_sleep`].
    pub fn set_sleep(&mut self, asleep: bool) {
        self.driver.set(Setting::Sleep(asleep));
    }

    /// See [`Display::set_display_on`].
    pub fn set_display_on(&mut self, on: bool) {
        self.driver.set(Setting::On(on));
    }

    /// See [`Display::set_rotation`].
    pub fn set_rotation(&mut self, rotation: Rotation) {
        self.driver.set(Setting::Rotation(rotation));
    }

    /// See [`Display::set_mirror`].
    pub fn set_mirror(&mut self, mirror: Mirror) {
        self.driver.set(Setting::Mirror(mirror));
    }
}

impl fmt::Debug for SimulatedDisplay {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "SimulatedDisplay({:?} on {})", self.model, self.bus)
    }
}

enum Setting {
    Contrast(u8),
    Inverse(bool),
    Sleep(bool),
    On(bool),
    Rotation(Rotation),
    Mirror(Mirror),
    Power(Power),
}

/// A `Display` with its type parameters erased.
trait AnyDisplay {
    fn set(&mut self, setting: Setting);
    fn screen(&self) -> Format;
    fn looks_bright(&self) -> bool;
    fn start(&mut self) -> Result<(), Error>;
    fn take(&mut self, strip: &Strip<'_>) -> Result<(), Error>;
    fn send(&mut self) -> Result<(), Error>;
}

impl<M: drivers::Model, B> AnyDisplay for Display<M, B, Pin, Delay>
where
    B: drivers::bus::Bus<Error: fmt::Debug>,
{
    fn set(&mut self, setting: Setting) {
        match setting {
            Setting::Contrast(level) => self.set_contrast(level),
            Setting::Inverse(inverse) => self.set_inverse(inverse),
            Setting::Sleep(asleep) => self.set_sleep(asleep),
            Setting::On(on) => self.set_display_on(on),
            Setting::Rotation(rotation) => self.set_rotation(rotation),
            Setting::Mirror(mirror) => self.set_mirror(mirror),
            Setting::Power(power) => self.request_power(power),
        }
    }

    fn screen(&self) -> Format {
        self.format()
    }

    fn looks_bright(&self) -> bool {
        self.is_ink_bright()
    }

    fn start(&mut self) -> Result<(), Error> {
        self.init().map_err(failure)
    }

    fn take(&mut self, strip: &Strip<'_>) -> Result<(), Error> {
        self.present(strip).map_err(failure)
    }

    fn send(&mut self) -> Result<(), Error> {
        self.finish().map_err(failure)
    }
}

fn failure(cause: impl fmt::Display) -> Error {
    Error::Driver(cause.to_string())
}

/// What a screen renders to.
pub(super) struct Driver {
    display: Box<dyn AnyDisplay>,
    /// What the view asked for last.
    pub(super) power: Power,
}

impl Driver {
    pub(super) fn start(&mut self) -> Result<(), Error> {
        self.display.start()
    }

    fn set(&mut self, setting: Setting) {
        self.display.set(setting);
    }
}

impl Surface for Driver {
    type Error = Error;

    fn format(&self) -> Format {
        self.display.screen()
    }

    fn is_ink_bright(&self) -> bool {
        self.display.looks_bright()
    }

    fn request_power(&mut self, power: Power) {
        self.power = power;
        self.set(Setting::Power(power));
    }
}

impl Present for Driver {
    fn present(&mut self, strip: &Strip<'_>) -> Result<(), Error> {
        self.display.take(strip)
    }

    fn finish(&mut self) -> Result<(), Error> {
        self.display.send()
    }
}

fn wire(panel: impl drivers::Model + 'static, bus: Bus, model: &Model) -> Box<dyn AnyDisplay> {
    let pin = |line| model.pin(line);
    let (a0, reset, delay) = (pin(Line::A0), pin(Line::Reset), model.delay());
    let port: [Pin; 8] = std::array::from_fn(|bit| pin(Line::Data(bit as u8)));
    match bus {
        Bus::Spi => Box::new(Display::new(panel, Spi::new(model.spi(), a0), reset, delay)),
        Bus::I2c => Box::new(Display::new(panel, I2c::new(model.i2c()), reset, delay)),
        Bus::Parallel6800 => {
            let (cs, e, rw) = (Some(pin(Line::ChipSelect)), pin(Line::E), None);
            let bus = Parallel6800::new(port, Pins6800 { cs, a0, e, rw });
            Box::new(Display::new(panel, bus, reset, delay))
        }
        Bus::Parallel8080 => {
            let (cs, wr, rd) = (Some(pin(Line::ChipSelect)), pin(Line::Wr), None);
            let bus = Parallel8080::new(port, Pins8080 { cs, a0, wr, rd });
            Box::new(Display::new(panel, bus, reset, delay))
        }
    }
}
