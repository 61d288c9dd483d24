//! The datasheets' least times, in nanoseconds, at 3.3 V.

use crate::{controller::Controller, module::Bus};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Strobe {
    pub(crate) cycle: u64,
    pub(crate) active: u64,
    pub(crate) idle: u64,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Timing {
    pub(crate) reset_low: u64,
    pub(crate) after_reset: u64,
    pub(crate) write: Strobe,
    pub(crate) read: Strobe,
    pub(crate) data_setup: u64,
    pub(crate) data_hold: u64,
    pub(crate) a0_setup: u64,
    pub(crate) a0_hold: u64,
    /// How long the chip may take to drive the data lines.
    pub(crate) access: u64,
}

impl Timing {
    const ST75256: Self = Self {
        reset_low: 1_000_000,
        after_reset: 1_000_000,
        write: Strobe {
            cycle: 160,
            active: 70,
            idle: 70,
        },
        read: Strobe {
            cycle: 400,
            active: 180,
            idle: 180,
        },
        data_setup: 15,
        data_hold: 15,
        a0_setup: 20,
        a0_hold: 0,
        access: 100,
    };
    const ST7565: Self = Self {
        reset_low: 1_000,
        after_reset: 1_000,
        write: Strobe {
            cycle: 240,
            active: 80,
            idle: 80,
        },
        read: Strobe {
            cycle: 240,
            active: 140,
            idle: 80,
        },
        data_setup: 40,
        data_hold: 0,
        a0_setup: 0,
        a0_hold: 0,
        access: 70,
    };
    const ST7567: Self = Self {
        reset_low: 5_000,
        after_reset: 5_000,
        data_hold: 20,
        a0_hold: 10,
        ..Self::ST7565
    };
    const SSD1309: Self = Self {
        reset_low: 3_000,
        after_reset: 3_000,
        write: Strobe {
            cycle: 300,
            active: 60,
            idle: 60,
        },
        read: Strobe {
            cycle: 300,
            active: 120,
            idle: 60,
        },
        data_setup: 40,
        data_hold: 15,
        a0_setup: 20,
        a0_hold: 0,
        access: 140,
    };
    const SSD1306: Self = Self {
        data_hold: 7,
        a0_setup: 10,
        ..Self::SSD1309
    };
    const SH1106: Self = Self {
        reset_low: 10_000,
        after_reset: 2_000,
        write: Strobe {
            cycle: 300,
            active: 100,
            idle: 100,
        },
        read: Strobe {
            cycle: 300,
            active: 120,
            idle: 100,
        },
        a0_setup: 0,
        ..Self::SSD1309
    };
    const UC1701: Self = Self {
        reset_low: 3_000,
        after_reset: 6_000_000,
        write: Strobe {
            cycle: 80,
            active: 40,
            idle: 40,
        },
        read: Strobe {
            cycle: 120,
            active: 60,
            idle: 60,
        },
        data_setup: 30,
        access: 60,
        ..Self::ST7565
    };

    pub(crate) fn of(controller: Controller, bus: Bus) -> Self {
        match (controller, bus) {
            (Controller::St75256, _) => Self::ST75256,
            (Controller::St7565, _) => Self::ST7565,
            (Controller::St7567, Bus::Parallel6800) => Self {
                data_hold: 10,
                ..Self::ST7567
            },
            (Controller::St7567, _) => Self::ST7567,
            (Controller::Ssd1309, Bus::Parallel6800) => Self {
                data_hold: 20,
                ..Self::SSD1309
            },
            (Controller::Ssd1309, _) => Self::SSD1309,
            (Controller::Ssd1306 | Controller::Ssd1315, _) => Self::SSD1306,
            (Controller::Sh1106 | Controller::Sh1107, _) => Self::SH1106,
            (Controller::Uc1701, _) => Self::UC1701,
        }
    }
}
