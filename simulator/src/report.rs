use std::fmt;

/// The kind of mistake that a [`Report`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ReportKind {
    /// A command that this controller does not have.
    UnknownOpcode,
    /// An argument came on the wrong A0 level, or never came.
    ArgumentLevel,
    /// An argument is outside its range or breaks a rule.
    BadArgument,
    /// A data byte that no command asked for.
    StrayData,
    /// A command that does not work in the chip's present mode.
    WrongMode,
    /// The chip was used without a hardware reset, or during one.
    MissingReset,
    /// A reset pulse or a wait was too short.
    MissingWait,
    /// The LCD voltage is above the module's limit.
    Overvoltage,
    /// The RAM or the scroll setup was touched during a scroll.
    AccessWhileScrolling,
    /// A step towards burning the one-time programmable memory.
    OtpWrite,
    /// Pixels went where the glass shows nothing.
    OffGlass,
    /// The chip is locked, and ignored a byte.
    Locked,
    /// The module lacks this bus, or cannot be read over it.
    WrongBus,
    /// An I2C transfer went to another address.
    WrongAddress,
    /// An I2C write did not start with a control byte.
    ControlByte,
    /// The pins broke the order or the timing of a bus cycle.
    Timing,
}

/// Something on the bus that the controller or the module would not accept.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// The kind of mistake.
    pub kind: ReportKind,
    /// What happened, and why it is wrong.
    pub reason: String,
    /// In a replay, the line of the trace where it first happened.
    pub line: Option<usize>,
    /// How often it happened.
    pub count: u64,
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}: ")?;
        }
        f.write_str(&self.reason)?;
        if self.count > 1 {
            write!(f, " ({} times)", self.count)?;
        }
        Ok(())
    }
}

/// Reports in order of first appearance, with repeats counted.
#[derive(Debug, Default)]
pub(crate) struct Reports {
    pub(crate) list: Vec<Report>,
    pub(crate) line: Option<usize>,
}

impl Reports {
    /// Noise on the bus makes endless different reports. The limit is per kind, so that a flood
    /// of one kind cannot hide another.
    const MOST_OF_A_KIND: usize = 32;

    pub(crate) fn add(&mut self, kind: ReportKind, reason: impl Into<String>) {
        let mut reason = reason.into();
        let mut of_kind = 0;
        for report in self.list.iter_mut().filter(|report| report.kind == kind) {
            of_kind += 1;
            if report.reason == reason || of_kind > Self::MOST_OF_A_KIND {
                report.count += 1;
                return;
            }
        }
        if of_kind == Self::MOST_OF_A_KIND {
            reason = format!("further reports of the kind {kind:?}");
        }
        self.list.push(Report {
            kind,
            reason,
            line: self.line,
            count: 1,
        });
    }
}
