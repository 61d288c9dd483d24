use std::{fmt, fs::File, io::Read, path::Path, time::Duration};

use crate::{
    Error, Model, Module, Record, Trace,
    capture::{Format, Moment, Pins, decode},
    trace::cannot_read,
};

/// Longer than any wait that a chip needs.
const LONG_ENOUGH: Duration = Duration::from_secs(1);

/// A [`Trace`], or a capture, played into a model. It prints as the model's reports by line
/// number, followed by the reasons why the glass is blank, if it is.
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
    notes: Vec<String>,
    /// For a capture, when each report first came, in seconds.
    times: Vec<f64>,
}

impl Replay {
    /// Plays the whole trace. One that has no reset draws a report, and is then played as if the
    /// board had reset the chip, since many recordings leave that line out.
    pub fn new(module: Module, trace: &Trace) -> Self {
        let replay = Self::start(module);
        for (record, &line) in trace.records().iter().zip(&trace.lines) {
            replay.play(line, record);
        }
        replay
    }

    /// Plays a file: a [`Trace`], or a logic analyser's capture of SPI or I2C, as VCD or as
    /// Saleae's CSV. A capture may be of any length, and its traffic to other devices is passed
    /// over. If it lacks the reset line, the chip is taken to have been reset before it.
    ///
    /// ```no_run
    /// use dianzhen_simulator::{Module, Replay};
    ///
    /// let replay = Replay::load(Module::JLX12864OLED, "board.vcd", &"scl=D0,sda=D1".parse()?)?;
    /// replay.model().photo(4).save_png("glass.png")?;
    /// # Ok::<(), dianzhen_simulator::Error>(())
    /// ```
    pub fn load(module: Module, path: impl AsRef<Path>, pins: &Pins) -> Result<Self, Error> {
        let path = path.as_ref();
        let mut file = File::open(path).map_err(cannot_read(path))?;
        let mut start = Vec::new();
        (file.by_ref().take(512).read_to_end(&mut start)).map_err(cannot_read(path))?;
        let file = start.chain(file);
        match Format::of(&start)? {
            Some(format) => Self::of_capture(module, file, format, pins),
            None if *pins == Pins::default() => Ok(Self::new(module, &Trace::read(file, path)?)),
            None => Err(Error::Invalid(
                "pins are for a capture, and this is neither VCD nor Saleae's CSV".into(),
            )),
        }
    }

    /// The model as the trace left it, for its picture, photo, reports and settings.
    pub fn model(&self) -> &Model {
        &self.model
    }

    /// What was guessed about a capture, passed over in it, or found amiss on its wires.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    fn start(module: Module) -> Self {
        let model = Model::new(module);
        let mut board = model.board();
        let device = &mut board.device;
        device.chip.reset(&mut device.state);
        drop(board);
        Self {
            model,
            notes: Vec::new(),
            times: Vec::new(),
        }
    }

    fn of_capture(
        module: Module,
        file: impl Read,
        format: Format,
        pins: &Pins,
    ) -> Result<Self, Error> {
        let mut replay = Self::start(module);
        let mut last = None;
        let mut play = |at: Moment, record: &Record| {
            let now = (at.seconds * 1e9).round() as i64;
            match last.replace(now) {
                Some(last) => replay.wait(Duration::from_nanos(now.abs_diff(last))),
                None => replay.lead_up_to(record),
            }
            replay.play(at.line, record);
            let reports = replay.model.board().device.state.reports.list.len();
            replay.times.resize(reports, at.seconds);
        };
        replay.notes = decode(file, format, pins, module.address, &mut play)?;
        Ok(replay)
    }

    /// What came before a capture's `first` record is not known, so it is taken to have been right.
    fn lead_up_to(&self, first: &Record) {
        self.wait(LONG_ENOUGH);
        match first {
            Record::Reset(high) => self.model.board().device.set_reset_line(*high),
            _ => self.model.reset(),
        }
        self.wait(LONG_ENOUGH);
    }

    fn wait(&self, time: Duration) {
        self.model.board().device.wait(time);
    }

    fn play(&self, line: usize, record: &Record) {
        let device = &mut self.model.board().device;
        device.state.reports.line = Some(line);
        match record {
            Record::Command(bytes) => bytes.iter().for_each(|&byte| device.write(false, byte)),
            Record::Data(bytes) => bytes.iter().for_each(|&byte| device.write(true, byte)),
            Record::I2c { address, bytes } => _ = device.write_i2c(*address, bytes),
            Record::Reset(high) => device.set_reset_line(*high),
            Record::Wait(microseconds) => device.wait(Duration::from_micros(*microseconds)),
            Record::Frame => {}
        }
        device.state.reports.line = None;
    }
}

impl fmt::Display for Replay {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, report) in self.model.reports().iter().enumerate() {
            match self.times.get(index) {
                Some(seconds) => writeln!(f, "{report} [at {seconds:.6} s]")?,
                None => writeln!(f, "{report}")?,
            }
        }
        (self.model.diagnose().iter()).try_for_each(|diagnosis| writeln!(f, "{diagnosis}"))
    }
}
