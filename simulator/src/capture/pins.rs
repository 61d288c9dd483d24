//! Which channel of a capture is which pin of the module.

use std::str::FromStr;

use crate::Error;

/// A pin's job. It indexes the arrays that have something for each.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Clock,
    Data,
    A0,
    Select,
    Reset,
}

/// What modules print beside each pin. Messages use the first name.
const NAMES: [&[&str]; 5] = [
    &["clk", "scl", "sck", "sclk", "clock"],
    &["mosi", "sda", "sdi", "sdin", "din", "si", "copi", "data"],
    &["dc", "d/c", "a0", "rs", "cd"],
    &["cs", "ss", "ncs", "nss", "cs#"],
    &["reset", "rst", "res", "nrst"],
];
const I2C_NAMES: [&str; 2] = ["scl", "sda"];
const EXAMPLES: &str = "clk=D0,mosi=D1,dc=D2,cs=D3,reset=D4 for SPI, or scl=D0,sda=D1 for I2C";

/// Which channel of a logic analyser's capture is which pin, for [`Replay::load`](crate::Replay::load).
///
/// It parses from a list such as `clk=D0,mosi=D1,dc=D2,cs=D3,reset=D4` or `scl=0,sda=1`. `cs` and
/// `reset` are optional. A pin that is left out, as all are by default, takes a channel that is
/// named after it, unless it is given as `none`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Pins {
    /// For each role, the name that it was given by, and its channel.
    given: [Option<(String, String)>; 5],
}

impl FromStr for Pins {
    type Err = Error;

    fn from_str(list: &str) -> Result<Self, Error> {
        let mut pins = Self::default();
        for item in list
            .split([',', '，'])
            .filter(|item| !item.trim().is_empty())
        {
            let (pin, channel) = item.split_once('=').unwrap_or((item, ""));
            let (pin, channel) = (pin.trim().to_ascii_lowercase(), channel.trim());
            let role = NAMES.iter().position(|names| names.contains(&&*pin));
            let Some(role) = role.filter(|_| !channel.is_empty()) else {
                let reason = format!("{item:?} is not a pin and its channel, as in {EXAMPLES}");
                return Err(Error::Invalid(reason));
            };
            if let Some((earlier, _)) = pins.given[role].replace((pin, channel.into())) {
                return Err(Error::Invalid(format!("the pin {earlier} is given twice")));
            }
        }
        Ok(pins)
    }
}

/// The pins, found among a capture's channels.
pub(super) struct Wiring {
    pub(super) channels: [Option<usize>; 5],
    /// Such as `clk=D0`.
    labels: [String; 5],
    /// The labels of the pins that were found by their channels' names.
    pub(super) guesses: Vec<String>,
}

impl Wiring {
    pub(super) fn new(pins: &Pins, names: &[String]) -> Result<Self, Error> {
        let listed = match names {
            [] => "the capture has no digital channels".into(),
            _ => format!("the channels are {}", names.join(", ")),
        };
        let invalid = |reason: String| Error::Invalid(format!("{reason}; {listed}"));
        let mut channels = [None; 5];
        for (channel, given) in channels.iter_mut().zip(&pins.given) {
            if let Some((pin, wanted)) = given.as_ref().filter(|given| given.1 != "none") {
                let missing = || invalid(format!("there is no channel {wanted} for {pin}"));
                *channel = Some(find(names, wanted).ok_or_else(missing)?);
            }
        }
        let is_given_as =
            |role: usize, name| (pins.given[role].as_ref()).is_some_and(|g| g.0 == name);
        let says_i2c = is_given_as(0, I2C_NAMES[0]) && is_given_as(1, I2C_NAMES[1]);
        let mut wiring = Self {
            channels,
            labels: Default::default(),
            guesses: Vec::new(),
        };
        for role in 0..NAMES.len() {
            let is_spi = wiring.has(Role::A0);
            let is_wanted = match role {
                _ if pins.given[role].is_some() => false,
                _ if role == Role::A0 as usize => !says_i2c,
                _ => role != Role::Select as usize || is_spi,
            };
            let guess = (0..names.len()).find(|&channel| {
                is_wanted
                    && !wiring.channels.contains(&Some(channel))
                    && NAMES[role].contains(&&*names[channel].to_ascii_lowercase())
            });
            let Some(channel) = wiring.channels[role].or(guess) else {
                continue;
            };
            let own_name = names[channel].to_ascii_lowercase();
            let pin = match &pins.given[role] {
                Some((pin, _)) => pin,
                None if I2C_NAMES.contains(&&*own_name) => &own_name,
                None => NAMES[role][0],
            };
            let label = format!("{pin}={}", names[channel]);
            if let Some(other) = (0..role).find(|&other| wiring.channels[other] == Some(channel)) {
                let other = &wiring.labels[other];
                return Err(invalid(format!("{other} and {label} are the same channel")));
            }
            wiring.guesses.extend(guess.map(|_| label.clone()));
            (wiring.channels[role], wiring.labels[role]) = (Some(channel), label);
        }
        if !wiring.has(Role::Clock) || !wiring.has(Role::Data) {
            return Err(invalid(format!("name the pins, as in --pins {EXAMPLES}")));
        }
        let is_i2c = wiring.label(Role::Data).starts_with("sda=") && !wiring.has(Role::Select);
        if !wiring.has(Role::A0) && !is_i2c {
            return Err(invalid(
                "SPI needs the pin dc, which some modules call A0 or RS".into(),
            ));
        }
        Ok(wiring)
    }

    pub(super) fn has(&self, role: Role) -> bool {
        self.channels[role as usize].is_some()
    }

    pub(super) fn label(&self, role: Role) -> &str {
        &self.labels[role as usize]
    }
}

/// By name, by the number that ends its name, or if none is numbered by its place from 0.
fn find(names: &[String], wanted: &str) -> Option<usize> {
    let plain = |name: &str| name.to_lowercase().replace([' ', '_'], "");
    let number = |name: &String| {
        let digits = name.rsplit(|c: char| !c.is_ascii_digit()).next()?;
        digits.parse::<usize>().ok()
    };
    let by_name = names.iter().position(|name| plain(name) == plain(wanted));
    by_name.or_else(|| {
        let wanted = wanted.parse().ok()?;
        match names.iter().all(|name| number(name).is_none()) {
            true => (wanted < names.len()).then_some(wanted),
            false => names.iter().position(|name| number(name) == Some(wanted)),
        }
    })
}
