//! Navigation that is not a widget's own doing. Each way first cancels any edit.

use super::event::Event;
use super::id::Name;
use super::memory::{MAX_DEPTH, Memory};

/// A screen with its view.
pub(crate) trait Stage {
    fn memory(&mut self) -> &mut Memory;

    /// Runs the view for `event`.
    fn handle(&mut self, event: Event) -> Outcome;
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Outcome {
    Ignored,
    Taken,
    /// A page, a tab or a folder has been opened.
    Entered,
}

/// Closes all that is open in the menu at `depth`.
fn return_to(stage: &mut dyn Stage, depth: u8) {
    if stage.memory().has_preview() {
        stage.handle(Event::Cancel);
    }
    stage.memory().return_to(depth);
}

/// Selects a row on the page on show, and returns whether it is there.
pub(crate) fn select(stage: &mut dyn Stage, name: Name) -> bool {
    let depth = stage.memory().page_depth();
    return_to(stage, depth);
    stage.handle(Event::Select { name, opens: false }) != Outcome::Ignored
}

/// Goes home and then along `path`, and returns whether that led to its end.
pub(crate) fn open(stage: &mut dyn Stage, mut path: impl Iterator<Item = Name>) -> bool {
    return_to(stage, 0);
    stage.memory().go_home();
    let mut outcome = Outcome::Entered;
    path.all(|name| {
        outcome = match outcome {
            Outcome::Entered => stage.handle(Event::Select { name, opens: true }),
            _ => Outcome::Ignored,
        };
        outcome != Outcome::Ignored
    })
}

/// Where the view has asked to go, once it has run.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Jump {
    /// A pointer, so that a program links only the ways that it goes.
    go: fn(&Self, &mut dyn Stage),
    /// The depth to return to, or the length of the path.
    count: u8,
    path: [Name; MAX_DEPTH + 1],
}

impl Jump {
    pub(crate) fn back(depth: u8) -> Self {
        Self::new(|jump, stage| return_to(stage, jump.count), depth)
    }

    pub(crate) fn select(name: Name) -> Self {
        Self {
            path: [name; MAX_DEPTH + 1],
            ..Self::new(|jump, stage| _ = select(stage, jump.path[0]), 1)
        }
    }

    pub(crate) fn open(path: &[&str]) -> Self {
        let go = |jump: &Self, stage: &mut dyn Stage| {
            open(stage, jump.path.iter().copied().take(jump.count.into()));
        };
        let mut jump = Self::new(go, 0);
        for (name, label) in jump.path.iter_mut().zip(path) {
            (*name, jump.count) = (Name::of(label), jump.count + 1);
        }
        jump
    }

    fn new(go: fn(&Self, &mut dyn Stage), count: u8) -> Self {
        let path = [Name::NONE; MAX_DEPTH + 1];
        Self { go, count, path }
    }

    pub(crate) fn go(&self, stage: &mut dyn Stage) {
        (self.go)(self, stage);
    }
}
