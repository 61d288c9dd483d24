//! The figures that must not be passed.

use crate::cores::Core;

/// The most instructions and bytes of a plain workload.
const WORKLOADS: [(&str, u32, u32); 6] = [
    ("page", 22_000, 1_048),
    ("menu-step", 24_000, 530),
    ("clock", 15_000, 24),
    ("progress", 15_000, 8),
    ("idle", 15_000, 0),
    ("page-compact", 330_000, 1_048),
];

/// The most instructions of a real screen on a Cortex-M3. A Cortex-M0 may take 1.8 times as many.
const SCREENS: [(&str, u32); 15] = [
    ("step", 180_000),
    ("scroll", 180_000),
    ("dashboard", 35_000),
    ("paragraph", 35_000),
    ("reader-600", 450_000),
    ("reader-6000", 450_000),
    ("reader-6000-far", 450_000),
    ("step-gray", 600_000),
    ("scroll-gray", 750_000),
    ("dashboard-gray", 200_000),
    ("paragraph-gray", 110_000),
    ("shapes", 34_700),
    ("hanzi-text", 50_000),
    ("scroll-compact", 450_000),
    ("dashboard-any-display", 110_000),
];

const OTHERS: [(&str, &str, u32); 11] = [
    ("fill", "instructions", 4_000),
    ("dashboard-any-display", "dots", 768),
    ("m0 dashboard-any-display", "dots", 768),
    ("size minimal", "flash", 8_000),
    ("size menu", "flash", 18_000),
    ("size menu", "stack", 3_800),
    ("size menu-frameless", "stack", 2_800),
    ("size cjk16", "flash", 250_000),
    ("size cjk16-compact", "flash", 155_000),
    ("size cjk24-compact", "flash", 260_000),
    ("size cjk32-compact", "flash", 330_000),
];

/// The bars that are missed today, each with its figure. `docs/performance.md` reports them.
const REPORTED: &[(&str, &str, u32)] = &[
    ("scroll-gray", "instructions", 798_160),
    ("size minimal", "flash", 9_027),
    ("size menu", "flash", 24_511),
];

/// The most that one figure of one row may be.
pub struct Bar {
    pub row: String,
    key: &'static str,
    most: u32,
}

pub fn all() -> Vec<Bar> {
    let mut bars = Vec::new();
    let mut add = |row: &str, key, most| {
        let row = row.to_owned();
        bars.push(Bar { row, key, most });
    };
    for (row, instructions, bytes) in WORKLOADS {
        add(row, "instructions", instructions);
        add(row, "bytes", bytes);
        // A smaller strip takes more time, but must not send more.
        add(&format!("{row}-strip128"), "bytes", bytes);
    }
    for (row, instructions) in SCREENS {
        add(row, "instructions", instructions);
        add(&Core::M0.label(row), "instructions", instructions * 18 / 10);
    }
    for (row, key, most) in OTHERS {
        add(row, key, most);
    }
    bars
}

impl Bar {
    /// A sentence, if the printed `lines` miss this bar or have no figure for it.
    pub fn miss(&self, lines: &[String]) -> Option<String> {
        let Self { row, key, most } = self;
        match self.figure(lines) {
            Some(figure) if figure <= *most => None,
            Some(figure) => Some(format!("{row} has {key}={figure}; the bar is {most}")),
            None => Some(format!("{row} has no figure for {key}")),
        }
    }

    /// Whether the bar is missed as reported, and by no more, within the 1% that compilers differ.
    pub fn is_missed_as_reported(&self, lines: &[String]) -> bool {
        let figures = self.reported().zip(self.figure(lines));
        figures.is_some_and(|(reported, figure)| figure <= reported + reported / 100)
    }

    /// The figure at which the bar is reported to be missed.
    pub fn reported(&self) -> Option<u32> {
        let is_this = |&&(row, key, _): &&(&str, &str, u32)| row == self.row && key == self.key;
        REPORTED.iter().find(is_this).map(|&(.., figure)| figure)
    }

    fn figure(&self, lines: &[String]) -> Option<u32> {
        let fields =
            (lines.iter()).find_map(|line| line.strip_prefix(&self.row)?.strip_prefix(' '))?;
        (fields.split(' ')).find_map(|field| {
            field
                .strip_prefix(self.key)?
                .strip_prefix('=')?
                .parse()
                .ok()
        })
    }
}
