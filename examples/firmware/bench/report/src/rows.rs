//! Every row that runs in QEMU: its program, and the picture that it must leave.

use bench_workloads::programs::{Minimal, SettingsMenu};
use bench_workloads::{WORKLOADS, drawings::Drawing, peers::Peer, scenes::SCENES};
use dianzhen_simulator::Picture;

use crate::expected;

/// The program whose rows also have bars on the Cortex-M0.
pub const REAL_SCREENS: &str = "screens";

pub struct Row {
    pub name: String,
    pub program: &'static str,
    pub expected: Box<dyn Fn() -> Picture>,
}

impl Row {
    fn new(name: &str, program: &'static str, expected: impl Fn() -> Picture + 'static) -> Self {
        Self {
            name: name.to_owned(),
            program,
            expected: Box::new(expected),
        }
    }

    /// Whether the row is the flash and RAM of its whole program.
    pub fn is_size(&self) -> bool {
        self.name.starts_with("size ")
    }
}

pub fn all() -> Vec<Row> {
    let mut rows = Vec::new();
    rows.extend((WORKLOADS.iter()).map(|it| Row::new(it.name, "bench", || expected::workload(it))));
    rows.push(Row::new("fill", "bench", expected::fill));
    rows.extend((SCENES.iter()).map(|it| Row::new(it.name, REAL_SCREENS, || expected::scene(it))));
    rows.extend(
        Drawing::ALL.map(|it| Row::new(it.name(), REAL_SCREENS, move || expected::drawing(it))),
    );
    rows.extend(Peer::ALL.map(|it| Row::new(it.name(), "peers", move || expected::peer(it))));
    let size = |program, expected: fn() -> Picture| {
        Row::new(&format!("size {program}"), program, expected)
    };
    rows.push(size("minimal", expected::program::<Minimal>));
    rows.push(size("menu", expected::program::<SettingsMenu>));
    rows.push(size("menu-frameless", expected::program::<SettingsMenu>));
    rows
}
