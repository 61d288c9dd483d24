use dianzhen_core::{Changes, Depth, Run};
use embedded_graphics::geometry::Size;

use super::{
    scan::{BLANK, STRAIGHT, Scan, Source},
    state::{Engine, Link},
};
use crate::{
    bus::Channel,
    chip::{
        protocol::Access,
        script::Script,
        stage::{Stage, Stages},
    },
    panel::Panel,
};

/// Long enough for a FIFO of eight bytes to run empty at 100 kHz.
const DRAIN_MS: u8 = 1;

/// One thing for the blocking or the async loop to do.
#[derive(Debug)]
pub(crate) enum Step<'a> {
    Write(Channel, &'a [u8]),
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
    panel: &'a Panel,
    pub(super) due: Stages,
    has_changes: bool,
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
        let has_changes = !changes.is_empty();
        if has_changes {
            engine.pending.insert(Stage::Pixels);
        }
        let due = engine.take_stages(held);
        let (bytes, transfers) = panel.protocol.readdress;
        Self {
            engine,
            panel,
            due,
            has_changes,
            script: Script::new(),
            source: Source {
                changes,
                depth: panel.depth(),
                extent: Size::zero(),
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
        self.start_scan(Stage::Pixels);
        self.scan = None;
        self.engine.distrust();
        self.address(run, Access::Read);
    }

    /// Whether the stage or the run that was started has steps left.
    pub(super) fn has_output(&self) -> bool {
        self.script.has_bytes() || self.run.len > 0 || self.script.has_wait()
    }

    pub(super) fn take_output(&mut self) -> Step<'_> {
        if self.script.has_bytes() {
            let (channel, bytes) = self.script.take_bytes();
            return Step::Write(channel, bytes);
        }
        let Some(scan) = self.scan else {
            return Step::WaitMs(self.script.take_wait_ms());
        };
        let bytes = (scan.bytes)(&self.source, self.run, &mut self.script.buffer);
        self.run.column += bytes.len();
        self.run.len = self.run.len.saturating_sub(bytes.len().max(1));
        Step::Write(Channel::Data, bytes)
    }

    /// Readies a stage's output. A stage that works the lines gives its step at once.
    pub(super) fn start_stage(&mut self, stage: Stage) -> Option<Step<'static>> {
        self.script.clear();
        let context = self.engine.context(self.panel);
        match stage {
            Stage::Drain => self.script.wait_ms(DRAIN_MS),
            Stage::Recover => return Some(Step::Recover),
            Stage::ResetLow | Stage::ResetHigh => {
                let (low_ms, high_ms) = self.panel.protocol.reset_ms;
                let high = stage == Stage::ResetHigh;
                self.script.wait_ms(if high { high_ms } else { low_ms });
                return Some(Step::Reset { high });
            }
            Stage::Clear | Stage::Pixels => self.start_scan(stage),
            _ => (self.panel.protocol.stage)(stage, &context, &mut self.script),
        }
        None
    }

    fn start_scan(&mut self, stage: Stage) {
        let protocol = self.panel.protocol;
        self.source.cursor = 0;
        self.run.page = usize::MAX;
        if stage == Stage::Clear {
            let pages = match (self.source.depth, protocol.pages) {
                (Depth::Mono, [pages, _]) | (Depth::Gray, [_, pages]) => pages,
            };
            self.source.extent = Size::new(protocol.columns.into(), pages.into());
            self.scan = Some(&BLANK);
        } else {
            self.source.extent.width = self.panel.size().width;
            self.origin = (protocol.origin)(&self.engine.context(self.panel));
            self.scan = Some(self.engine.turned.unwrap_or(&STRAIGHT));
        }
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
        self.script.clear();
        (self.panel.protocol.address)(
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
                if self.has_changes {
                    self.source.changes.mark_sent();
                }
                self.engine.link = Link::InStep;
                return None;
            }
        }
        Some(self.take_output())
    }
}
