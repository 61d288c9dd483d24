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

/// What modules print beside each pin.
const NAMES: [&[&str]; 5] = [
    &["clk", "scl", "sck", "sclk", "clock"],
    &["mosi", "sda", "sdi", "sdin", "din", "si", "copi", "data"],
    &["dc", "d/c", "a0", "rs", "cd"],
    &["cs", "ss", "ncs", "nss", "cs#"],
    &["reset", "rst", "res", "nrst"],
];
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
#[derive(Default)]
pub(super) struct Wiring {
    pub(super) channels: [Option<usize>; 5],
    /// Such as `clk=D0`.
    labels: [String; 5],
    /// The labels of the pins that were found by their channels' names.
    pub(super) guesses: Vec<String>,
}

impl Wiring {
    pub(super) fn new(pins: &Pins, names: &[String]) -> Result<Self, Error> {
        let mut wiring = Self::default();
        let found = (wiring.take_given(pins, names)).and_then(|()| {
            wiring.guess_the_rest(pins, names);
            wiring.check()
        });
        found.map(|()| wiring).map_err(|reason| {
            Error::Invalid(match names {
                [] => "the capture has no digital channels".into(),
                _ => format!("{reason}; the channels are {}", names.join(", ")),
            })
        })
    }

    fn take_given(&mut self, pins: &Pins, names: &[String]) -> Result<(), String> {
        for (role, given) in pins.given.iter().enumerate() {
            let Some((pin, wanted)) = given.as_ref().filter(|given| given.1 != "none") else {
                continue;
            };
            let missing = || format!("there is no channel {wanted} for {pin}");
            let channel = find(names, wanted).ok_or_else(missing)?;
            let label = format!("{pin}={}", names[channel]);
            if let Some(other) = self.channels.iter().position(|&used| used == Some(channel)) {
                let other = &self.labels[other];
                return Err(format!("{other} and {label} are the same channel"));
            }
            (self.channels[role], self.labels[role]) = (Some(channel), label);
        }
        Ok(())
    }

    fn guess_the_rest(&mut self, pins: &Pins, names: &[String]) {
        let says_i2c = self.is_called(Role::Clock, "scl") && self.is_called(Role::Data, "sda");
        for (role, aliases) in NAMES.iter().enumerate() {
            let is_not_on_i2c = (role == Role::A0 as usize && says_i2c)
                || (role == Role::Select as usize && !self.has(Role::A0));
            if pins.given[role].is_some() || is_not_on_i2c {
                continue;
            }
            let lower_names = names.iter().map(|name| name.to_ascii_lowercase());
            let guess = lower_names.enumerate().find(|(channel, name)| {
                aliases.contains(&name.as_str()) && !self.channels.contains(&Some(*channel))
            });
            if let Some((channel, pin)) = guess {
                let label = format!("{pin}={}", names[channel]);
                self.guesses.push(label.clone());
                (self.channels[role], self.labels[role]) = (Some(channel), label);
            }
        }
    }

    fn check(&self) -> Result<(), String> {
        if !self.has(Role::Clock) || !self.has(Role::Data) {
            return Err(format!("name the pins, as in --pins {EXAMPLES}"));
        }
        let is_i2c = self.is_called(Role::Data, "sda") && !self.has(Role::Select);
        if !self.has(Role::A0) && !is_i2c {
            return Err("SPI needs the pin dc, which some modules call A0 or RS".into());
        }
        Ok(())
    }

    fn is_called(&self, role: Role, pin: &str) -> bool {
        self.label(role).split('=').next() == Some(pin)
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
