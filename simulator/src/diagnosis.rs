use std::fmt;

use crate::{
    Bus,
    device::{Device, Reset},
    photo::INVISIBLE_DRIVE,
};

/// A reason why the glass is blank, or shows something other than a picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Diagnosis {
    /// No byte was sent.
    NothingSent,
    /// Everything went over a bus that the module lacks.
    WrongBus(Bus),
    /// Everything went to another I2C address.
    WrongAddress {
        /// The address that the driver used.
        used: u8,
        /// The module's address.
        expected: u8,
    },
    /// The reset line is low.
    HeldInReset,
    /// Commands are locked.
    Locked,
    /// The display was never turned on.
    NeverTurnedOn,
    /// The display was on, and then turned off or reset.
    TurnedOff,
    /// The chip is asleep.
    Asleep,
    /// The circuits that make the panel's voltage are off.
    PowerOff,
    /// The LCD voltage is too low for the dots to be seen.
    VoltageTooLow {
        /// The voltage that is set.
        millivolts: u32,
    },
    /// Every dot is forced on.
    AllPixelsOn,
    /// Part of the glass shows RAM that was never written.
    Noise {
        /// How many dots do.
        dots: usize,
    },
    /// All is well, but the picture itself is empty.
    NoInk,
    /// Every dot is forced off.
    AllPixelsOff,
    /// An OLED has no reference current, and is barely lit.
    NoReferenceCurrent,
}

impl fmt::Display for Diagnosis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::NothingSent => write!(f, "blank: no byte reached the chip"),
            Self::WrongBus(bus) => write!(f, "blank: the module has no {bus} bus"),
            Self::WrongAddress { used, expected } => {
                write!(
                    f,
                    "blank: the driver writes to I2C address 0x{used:02X}, and the module is at 0x{expected:02X}"
                )?;
                if used >> 1 == expected {
                    write!(f, " (0x{used:02X} is the 8-bit form of that)")?;
                }
                Ok(())
            }
            Self::HeldInReset => write!(f, "blank: the reset line is still low"),
            Self::Locked => write!(f, "blank: the chip is locked; 0xFD 0x12 unlocks it"),
            Self::NeverTurnedOn => write!(f, "blank: the display was never turned on (0xAF)"),
            Self::TurnedOff => write!(
                f,
                "blank: the display was turned off (0xAE) or reset, and not turned on again (0xAF)"
            ),
            Self::Asleep => write!(
                f,
                "blank: the chip is asleep; 0x94 wakes an ST75256, and 0xA4 an ST7565, ST7567 or UC1701"
            ),
            Self::PowerOff => write!(
                f,
                "blank: the panel's power is off; an ST75256 needs 0x20 0x0B, its oscillator and its internal supply, \
                 an ST7565, ST7567 or UC1701 0x2F, an SSD1306 or SSD1315 0x8D 0x14 before 0xAF, \
                 and an SH1106 0xAD 0x8B"
            ),
            Self::VoltageTooLow { millivolts } => {
                write!(
                    f,
                    "blank: an LCD voltage of {:.2} V is too low to see; raise it with 0x81",
                    f64::from(millivolts) / 1e3
                )
            }
            Self::AllPixelsOn => write!(f, "solid: all pixels are forced on"),
            Self::AllPixelsOff => write!(
                f,
                "blank: all pixels are forced off (0x22); 0xA8 with lines within the duty ends that"
            ),
            Self::NoReferenceCurrent => write!(
                f,
                "dim: the module has no IREF resistor; 0xAD 0x30 turns the chip's own reference on"
            ),
            Self::Noise { dots } => write!(
                f,
                "noisy: {dots} dots show RAM that was never written; check the offsets"
            ),
            Self::NoInk => write!(
                f,
                "blank: the display is on, but the RAM on the glass holds no ink"
            ),
        }
    }
}

pub(crate) fn diagnose(device: &Device) -> Vec<Diagnosis> {
    use Diagnosis::*;

    let (module, settings) = (&device.state.module, &device.state.settings);
    if matches!(device.reset, Reset::LowSince(_)) {
        return vec![HeldInReset];
    }
    if device.received == 0 {
        return vec![match (device.missing_bus, device.missed_address) {
            (Some(bus), _) => WrongBus(bus),
            (None, Some(used)) => WrongAddress {
                used,
                expected: module.address,
            },
            (None, None) => NothingSent,
        }];
    }
    let lcd = !module.controller().facts().is_oled;
    let lit = device.is_lit();
    let was_on = device.state.first_lit.is_some();
    let shows_ram = lit && !settings.all_on && !settings.all_off;
    let noise = device.scan(|_, written| u8::from(written == 0)).inked();
    let millivolts = settings.millivolts.unwrap_or(0);
    [
        (!lit && settings.locked, Locked),
        (
            !settings.display_on,
            if was_on { TurnedOff } else { NeverTurnedOn },
        ),
        (lcd && settings.asleep, Asleep),
        (!settings.powered && (lcd || settings.display_on), PowerOff),
        (
            lcd && device.drive() <= INVISIBLE_DRIVE,
            VoltageTooLow { millivolts },
        ),
        (lit && settings.all_on, AllPixelsOn),
        (lit && settings.all_off, AllPixelsOff),
        (lit && device.lacks_reference(), NoReferenceCurrent),
        (shows_ram && noise > 0, Noise { dots: noise }),
        (shows_ram && device.picture().inked() == 0, NoInk),
    ]
    .into_iter()
    .filter_map(|(applies, diagnosis)| applies.then_some(diagnosis))
    .collect()
}
