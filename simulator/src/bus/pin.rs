use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

use super::fault::BusError;
use crate::{Model, device::Reset};

/// A pin of the module. Using `Wr` or `Rd` makes the bus an 8080 one, and `E` a 6800 one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Line {
    /// Reset, active low. It starts high.
    Reset,
    /// A0, also called D/C or RS: low for a command. It starts low.
    A0,
    /// Chip select, active low. It is tied low until a pin is made for it, and then starts high.
    ChipSelect,
    /// 8080: the write strobe, which latches as it rises. It starts high.
    Wr,
    /// 8080: the read strobe, active low. It starts high.
    Rd,
    /// 6800: the strobe, which latches a write as it falls. It starts low.
    E,
    /// 6800: high to read. It starts low.
    Rw,
    /// A line of the parallel data bus, from 0 to 7.
    Data(u8),
}

/// A GPIO pin wired to a [`Line`]. As an input, a data pin reads what the chip drives.
#[derive(Clone, Debug)]
pub struct Pin {
    model: Model,
    line: Line,
}

impl Model {
    /// A GPIO pin wired to `line`.
    ///
    /// # Panics
    ///
    /// For a data line above 7.
    pub fn pin(&self, line: Line) -> Pin {
        assert!(
            !matches!(line, Line::Data(8..)),
            "the data lines are 0 to 7"
        );
        if line == Line::ChipSelect {
            self.board().select(false);
        }
        Pin {
            model: self.clone(),
            line,
        }
    }
}

impl Pin {
    fn set(&mut self, high: bool) -> Result<(), BusError> {
        let mut board = self.model.board();
        board.begin_pin_write()?;
        match self.line {
            Line::Reset => board.device.set_reset_line(high),
            Line::A0 => board.set_a0(high),
            Line::ChipSelect => board.select(!high),
            Line::Wr => board.set_strobe_8080(false, !high),
            Line::Rd => board.set_strobe_8080(true, !high),
            Line::E => board.set_enable(high),
            Line::Rw => board.set_direction(high),
            Line::Data(bit) => board.set_data(1 << bit, u8::from(high) << bit),
        }
        Ok(())
    }
}

impl ErrorType for Pin {
    type Error = BusError;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), BusError> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        self.set(true)
    }
}

impl InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, BusError> {
        let mut board = self.model.board();
        Ok(match self.line {
            Line::Reset => !matches!(board.device.reset, Reset::LowSince(_)),
            Line::A0 => board.a0,
            Line::ChipSelect => !board.selected,
            Line::Wr => !board.parallel.wr_low,
            Line::Rd => !board.parallel.rd_low,
            Line::E => board.parallel.enable,
            Line::Rw => board.parallel.reading,
            Line::Data(bit) => board.sample_data() >> bit & 1 != 0,
        })
    }

    fn is_low(&mut self) -> Result<bool, BusError> {
        self.is_high().map(|high| !high)
    }
}
