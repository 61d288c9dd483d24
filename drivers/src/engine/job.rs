use dianzhen_core::{Changes, Run};

use super::{
    scan::{BLANK, STRAIGHT, Scan, Source},
    state::{Engine, Link},
};
use crate::{
    chip::{
        protocol::Access,
        script::{Script, Writes},
        stage::{Stage, Stages},
    },
    panel::Panel,
};

/// Long enough for a FIFO of eight bytes to run empty at 100 kHz.
const DRAIN_MS: u8 = 1;

/// One thing for the blocking or the async loop to do.
#[derive(Debug)]
pub(crate) enum Step<'a> {
    Write(Writes<'a>),
    WaitMs(u8),
    /// Drive the reset pin to this level.
    Reset {
        high: bool,
    },
    Recover,
}

/// Something that the loops can run.
pub(crate) trait Steps {
    /// The next step. Asking for it says that the one before is done.
    fn next_step(&mut self) -> Option<Step<'_>>;
}

/// The steps that bring a chip up to date. Only a job that is run to its end counts as sent.
#[derive(Debug)]
pub(crate) struct Job<'a> {
    pub(super) engine: &'a mut Engine,
    pub(super) due: Stages,
    pub(super) script: Script,
    pub(super) source: Source<'a>,
    /// Set while pixels are being sent.
    pub(super) scan: Option<&'static Scan>,
    /// What is left of the run that the chip is pointed at.
    pub(super) run: Run,
    /// Where the scan's first page and column are in RAM.
    origin: (usize, usize),
}

impl<'a> Job<'a> {
    /// Sends `changes` and what is pending, but for the stages that are `held` back.
    /// `overhead` is what a transfer costs on the bus, in bytes.
    pub(crate) fn new(
        engine: &'a mut Engine,
        panel: &'a Panel,
        changes: Changes<'a>,
        held: Stages,
        overhead: u8,
    ) -> Self {
        if !changes.is_empty() {
            engine.pending.insert(Stage::Pixels);
        }
        let due = engine.take_stages(held);
        let (bytes, transfers) = panel.protocol.readdress;
        Self {
            engine,
            due,
            script: Script::new(),
            source: Source {
                changes,
                panel,
                max_gap: usize::from(bytes) + usize::from(transfers) * usize::from(overhead),
                cursor: 0,
            },
            scan: None,
            run: Run::default(),
            origin: (0, 0),
        }
    }

    /// Gives a job that has ended one more thing to do: to point the chip at a run of the
    /// picture, for reading.
    pub(crate) fn address_for_reading(&mut self, run: Run) {
        self.start_stage(Stage::Pixels);
        self.scan = None;
        self.engine.distrust();
        self.address(run, Access::Read);
    }

    /// Whether the stage or the run that was started has steps left.
    #[inline]
    pub(super) fn has_output(&self) -> bool {
        self.script.has_bytes() || self.run.len > 0 || self.script.has_wait()
    }

    #[inline]
    pub(super) fn take_output(&mut self) -> Step<'_> {
        if self.script.has_bytes() {
            return Step::Write(self.script.take_writes());
        }
        let Some(scan) = self.scan else {
            return Step::WaitMs(self.script.take_wait_ms());
        };
        let bytes = (scan.take_bytes)(&self.source, &mut self.run, &mut self.script.buffer);
        Step::Write(Writes::of_pixels(bytes))
    }

    /// Readies a stage's output. A stage that works the lines gives its step at once.
    pub(super) fn start_stage(&mut self, stage: Stage) -> Option<Step<'static>> {
        let protocol = self.source.panel.protocol;
        let context = self.engine.context(self.source.panel);
        (self.source.cursor, self.run.page) = (0, usize::MAX);
        match stage {
            Stage::Drain => self.script.wait_ms(DRAIN_MS),
            Stage::Recover => return Some(Step::Recover),
            Stage::ResetLow | Stage::ResetHigh => {
                let (low_ms, high_ms) = protocol.reset_ms;
                let high = stage == Stage::ResetHigh;
                self.script.wait_ms(if high { high_ms } else { low_ms });
                return Some(Step::Reset { high });
            }
            Stage::Clear => self.scan = Some(&BLANK),
            Stage::Pixels => {
                self.origin = (protocol.origin)(&context);
                self.scan = Some(self.engine.turned.unwrap_or(&STRAIGHT));
            }
            _ => (protocol.stage)(stage, &context, &mut self.script),
        }
        None
    }

    pub(super) fn start_run(&mut self, scan: &Scan) {
        let Some(run) = (scan.next_run)(&mut self.source) else {
            self.scan = None;
            return;
        };
        let access = match run.page == self.run.page {
            true => Access::WriteSamePage,
            false => Access::Write,
        };
        self.run = run;
        self.address(run, access);
    }

    fn address(&mut self, run: Run, access: Access) {
        let (page, column) = (self.origin.0 + run.page, self.origin.1 + run.column);
        (self.source.panel.protocol.address)(
            Run {
                page,
                column,
                ..run
            },
            access,
            &mut self.script,
        );
    }
}

impl Steps for Job<'_> {
    fn next_step(&mut self) -> Option<Step<'_>> {
        while !self.has_output() {
            if let Some(scan) = self.scan {
                self.start_run(scan);
            } else if let Some(stage) = self.due.pop() {
                if let Some(step) = self.start_stage(stage) {
                    return Some(step);
                }
            } else {
                self.source.changes.mark_sent();
                self.engine.link = Link::InStep;
                return None;
            }
        }
        Some(self.take_output())
    }
}
