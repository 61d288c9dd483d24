use std::{fmt, time::Duration};

use crate::{Model, Module, Record, Trace};

/// A [`Trace`] played into a model. It prints as the model's reports by line number, followed by
/// the reasons why the glass is blank, if it is.
///
/// ```
/// use dianzhen_simulator::{Diagnosis, Module, Replay};
///
/// let trace = "R 0\nW 10\nR 1\nW 10\nC 8d".parse()?;
/// let replay = Replay::new(Module::JLX12864OLED, &trace);
/// assert_eq!(replay.model().reports()[0].line, Some(5));
/// assert_eq!(replay.model().diagnose(), [Diagnosis::NeverTurnedOn]);
/// print!("{replay}");
/// # Ok::<(), dianzhen_simulator::Error>(())
/// ```
#[derive(Debug)]
pub struct Replay {
    model: Model,
}

impl Replay {
    /// Plays the whole trace. One that has no reset draws a report, and is then played as if the
    /// board had reset the chip, since many recordings leave that line out.
    pub fn new(module: Module, trace: &Trace) -> Self {
        let model = Model::new(module);
        let mut board = model.board();
        let device = &mut board.device;
        device.chip.reset(&mut device.state);
        for (record, &line) in trace.records().iter().zip(&trace.lines) {
            device.state.reports.line = Some(line);
            match record {
                Record::Command(bytes) => bytes.iter().for_each(|&byte| device.write(false, byte)),
                Record::Data(bytes) => bytes.iter().for_each(|&byte| device.write(true, byte)),
                Record::I2c { address, bytes } => _ = device.write_i2c(*address, bytes),
                Record::Reset(high) => device.set_reset_line(*high),
                Record::Wait(microseconds) => device.wait(Duration::from_micros(*microseconds)),
                Record::Frame => {}
            }
        }
        device.state.reports.line = None;
        drop(board);
        Self { model }
    }

    /// The model as the trace left it, for its picture, photo, reports and settings.
    pub fn model(&self) -> &Model {
        &self.model
    }
}

impl fmt::Display for Replay {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.model
            .reports()
            .iter()
            .try_for_each(|report| writeln!(f, "{report}"))?;
        self.model
            .diagnose()
            .iter()
            .try_for_each(|diagnosis| writeln!(f, "{diagnosis}"))
    }
}
