use dianzhen_core::{Changes, Run};
use embedded_graphics::geometry::Size;

use super::{
    Engine, Link,
    scan::{BLANK, STRAIGHT, Scan, Source},
};
use crate::{
    Panel,
    bus::Channel,
    chip::{Access, Context, Script, Stage, Stages},
};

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

/// The steps that bring a chip up to date. Only a job that is run to its end counts as sent.
#[derive(Debug)]
pub(crate) struct Job<'a> {
    engine: &'a mut Engine,
    panel: &'a Panel,
    due: Stages,
    has_changes: bool,
    script: Script,
    source: Source<'a>,
    /// Set while pixels are being sent.
    scan: Option<&'static Scan>,
    /// What is left of the run that the chip is pointed at.
    run: Run,
    /// Where the scan's first page and column are in RAM.
    origin: (usize, usize),
}

impl<'a> Job<'a> {
    /// Sends `changes` and what is pending, but for the stages that are `held` back.
    /// `overhead` is what a transfer costs on the bus, in bytes.
    #[inline(always)]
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

    /// The next step. Asking for it says that the one before is done.
    #[inline(always)]
    pub(crate) fn next_step(&mut self) -> Option<Step<'_>> {
        loop {
            if self.script.has_bytes() {
                let (channel, bytes) = self.script.take_bytes();
                return Some(Step::Write(channel, bytes));
            }
            if let Some(scan) = self.scan {
                if self.run.len > 0 {
                    let bytes = (scan.bytes)(&self.source, self.run, &mut self.script.buffer);
                    self.run.column += bytes.len();
                    self.run.len = self.run.len.saturating_sub(bytes.len().max(1));
                    return Some(Step::Write(Channel::Data, bytes));
                }
                self.start_run(scan);
                continue;
            }
            if let ms @ 1.. = self.script.take_wait_ms() {
                return Some(Step::WaitMs(ms));
            }
            match self.due.pop() {
                Some(Stage::Recover) => return Some(Step::Recover),
                Some(stage @ (Stage::ResetLow | Stage::ResetHigh)) => {
                    let (low_ms, high_ms) = self.panel.protocol.reset_ms;
                    let high = stage == Stage::ResetHigh;
                    self.script.wait_ms(if high { high_ms } else { low_ms });
                    return Some(Step::Reset { high });
                }
                Some(stage @ (Stage::Clear | Stage::Pixels)) => self.start_scan(stage),
                Some(stage) => {
                    self.script.clear();
                    let context = self.engine.context(self.panel);
                    (self.panel.protocol.stage)(stage, &context, &mut self.script);
                }
                None => {
                    if self.has_changes {
                        self.source.changes.mark_sent();
                    }
                    self.engine.link = Link::InStep;
                    return None;
                }
            }
        }
    }

    fn start_scan(&mut self, stage: Stage) {
        let context = self.engine.context(self.panel);
        self.source.cursor = 0;
        self.run.page = usize::MAX;
        if stage == Stage::Clear {
            let columns = self.panel.protocol.columns;
            self.source.extent = Size::new(columns.into(), context.ram_pages() as u32);
            self.scan = Some(&BLANK);
        } else {
            self.source.extent.width = self.panel.size().width;
            self.origin = (
                (self.panel.protocol.first_page)(&context),
                context.first_column(),
            );
            self.scan = Some(self.engine.turned.unwrap_or(&STRAIGHT));
        }
    }

    #[inline(always)]
    fn start_run(&mut self, scan: &Scan) {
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

    #[inline(always)]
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

impl Engine {
    #[inline(always)]
    fn context<'a>(&'a self, panel: &'a Panel) -> Context<'a> {
        Context {
            panel,
            settings: &self.settings,
            cold: self.link == Link::Cold,
        }
    }
}
