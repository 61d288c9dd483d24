//! A job that stops at a limit, and leaves the rest for the next.
//!
//! What is left lies where it always does, in the pending stages and the frame's damage, so the
//! application may draw, change settings or flush in full between two portions.

use dianzhen_core::{Frame, Run};

use super::{
    job::{Job, Step, Steps},
    scan::Scan,
    state::{Engine, Link},
    transpose,
};
use crate::{
    chip::{
        script::Script,
        stage::{Stage, Stages},
    },
    panel::Panel,
};

/// The bytes that may still go on the bus, and what a transfer takes of them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Budget {
    pub(crate) bytes: usize,
    pub(crate) overhead: u8,
    /// The bus splits a longer write into several transfers.
    pub(crate) max_transfer: usize,
}

impl Budget {
    fn cost(self, len: usize) -> usize {
        len + len.div_ceil(self.max_transfer.max(1)) * usize::from(self.overhead)
    }

    fn cost_of(self, script: &Script) -> usize {
        script
            .writes()
            .map(|(_, bytes)| self.cost(bytes.len()))
            .sum()
    }

    /// The longest write that is left after spending `spent`.
    fn longest_after(self, spent: usize) -> usize {
        let (bytes, overhead) = (self.bytes.saturating_sub(spent), self.overhead.into());
        let transfer = self.max_transfer.max(1).saturating_add(overhead);
        bytes / transfer * self.max_transfer + (bytes % transfer).saturating_sub(overhead)
    }
}

#[derive(Debug)]
pub(crate) struct Portion<'a> {
    job: Job<'a>,
    budget: Budget,
    /// The stage that is being sent.
    stage: Stage,
    /// The first piece goes whatever it costs, so that every portion gets somewhere.
    has_progressed: bool,
}

impl<'a> Portion<'a> {
    pub(crate) fn new(
        engine: &'a mut Engine,
        panel: &'a Panel,
        frame: Frame<'a>,
        budget: Budget,
    ) -> Self {
        let is_starting = engine.link == Link::Starting;
        // Reviewing would have the start begin again.
        if is_starting {
            engine.link = Link::InStep;
        }
        let changes = engine.review_frame(frame);
        if is_starting {
            engine.link = Link::Cold;
        }
        // These move what is in RAM, so its blanking or the picture begins again.
        if (engine.pending).overlaps(const { Stages::of(&[Stage::Orientation, Stage::StopScroll]) })
        {
            engine.cursor = 0;
        }
        // Once a sweep is through, what waits for it goes first, however much is drawn meanwhile.
        let held = match engine.cursor == Engine::SWEPT {
            true => Stages::PIXELS,
            false => Stages::NONE,
        };
        Self {
            job: Job::new(engine, panel, changes, held, budget.overhead),
            budget,
            stage: Stage::Select,
            has_progressed: false,
        }
    }

    /// Whether anything is left, once the portion has run.
    pub(crate) fn is_more_left(&self) -> bool {
        self.job.engine.pending != Stages::NONE || self.job.source.has_damage()
    }

    /// Takes `cost` from the budget, if it is there or nothing has been sent yet.
    fn spend(&mut self, cost: usize) -> bool {
        let may_go = cost <= self.budget.bytes || !self.has_progressed;
        self.budget.bytes = self.budget.bytes.saturating_sub(cost);
        may_go
    }

    /// Points the chip at as much of the next run as fits, and says whether any did.
    fn start_piece(&mut self, scan: &Scan) -> bool {
        self.job.start_run(scan);
        if self.job.scan.is_none() {
            self.job.engine.cursor = match self.stage {
                Stage::Pixels => Engine::SWEPT,
                _ => 0,
            };
            self.has_progressed = true;
            return true;
        }
        let is_turned = self.stage == Stage::Pixels && self.job.engine.turned.is_some();
        // The scan's cursor counts these.
        let unit = match is_turned {
            true => self.job.source.panel.depth().rows_per_page() as usize,
            false => 1,
        };
        let run = self.job.run;
        let address = self.budget.cost_of(&self.job.script);
        let mut longest = self.budget.longest_after(address);
        if is_turned || self.stage == Stage::Clear {
            longest = longest.min(Script::CAPACITY);
        }
        let len = (longest / unit * unit).max(unit).min(run.len);
        let may_go = self.spend(address + self.budget.cost(len));

        let sent = if may_go { len } else { 0 };
        let source = &mut self.job.source;
        source.cursor = source
            .cursor
            .saturating_sub((run.len - sent).div_ceil(unit));
        self.job.engine.cursor = source.cursor as u16;
        self.job.run.len = sent;
        // A failure damages the whole picture, so this need not wait for the bus.
        match (self.stage, is_turned) {
            (Stage::Clear, _) => {}
            (_, true) => transpose::mark_sent(source, Run { len: sent, ..run }),
            (_, false) => source.changes.mark_run_sent(Run { len: sent, ..run }),
        }
        self.has_progressed |= may_go;
        may_go
    }

    /// Readies what `stage` sends, and says whether that fits.
    fn admit(&mut self, stage: Stage) -> bool {
        if self.job.scan.is_some() {
            self.job.source.cursor = self.job.engine.cursor.into();
            return true;
        }
        let may_go = self.spend(self.budget.cost_of(&self.job.script));
        self.has_progressed |= stage != Stage::Select;
        may_go
    }

    fn stop(&mut self, unfinished: Stages) {
        // Runs never reach the frame's padding, which a repaint damages too.
        if !self.job.source.has_damage() {
            self.job.source.changes.mark_sent();
        }
        let engine = &mut *self.job.engine;
        engine.request(unfinished.with(self.job.due).without(Stages::SELECT));
        if engine.cursor == Engine::SWEPT && !engine.pending.overlaps(Stages::AFTER_PIXELS) {
            engine.cursor = 0;
        }
        engine.link = match engine.pending.contains(Stage::Clear) {
            true => Link::Starting,
            false => Link::InStep,
        };
    }
}

impl Steps for Portion<'_> {
    fn next_step(&mut self) -> Option<Step<'_>> {
        while !self.job.has_output() {
            let fits = if let Some(scan) = self.job.scan {
                self.start_piece(scan)
            } else if let Some(stage) = self.job.due.pop() {
                self.stage = stage;
                if let Some(step) = self.job.start_stage(stage) {
                    return Some(step);
                }
                self.admit(stage)
            } else {
                self.stop(Stages::NONE);
                return None;
            };
            if !fits {
                self.stop(Stages::of(&[self.stage]));
                return None;
            }
        }
        Some(self.job.take_output())
    }
}
