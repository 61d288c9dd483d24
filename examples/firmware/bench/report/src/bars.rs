//! The figures that must not be passed.

/// The most instructions and bytes of a workload.
const WORKLOADS: [(&str, u32, u32); 6] = [
    ("page", 22_000, 1_048),
    ("menu-step", 24_000, 530),
    ("clock", 15_000, 24),
    ("progress", 15_000, 8),
    ("idle", 15_000, 0),
    ("page-compact", 330_000, 1_048),
];

const OTHERS: [(&str, &str, u32); 9] = [
    ("fill", "instructions", 4_000),
    ("size minimal", "flash", 8_000),
    ("size menu", "flash", 16_000),
    ("size menu", "ram", 1_500),
    ("size menu-frameless", "ram", 600),
    ("size cjk16", "flash", 250_000),
    ("size cjk16-compact", "flash", 155_000),
    ("size cjk24-compact", "flash", 260_000),
    ("size cjk32-compact", "flash", 330_000),
];

/// A sentence for each bar that the printed `rows` miss, or have no figure for.
pub fn misses(rows: &[String]) -> Vec<String> {
    let mut misses = Vec::new();
    let mut check = |name: &str, key: &str, bar: u32| match figure(rows, name, key) {
        Some(figure) if figure <= bar => {}
        Some(figure) => misses.push(format!("{name} has {key}={figure}; the bar is {bar}")),
        None => misses.push(format!("{name} has no figure for {key}")),
    };
    for (name, instructions, bytes) in WORKLOADS {
        check(name, "instructions", instructions);
        check(name, "bytes", bytes);
        // A smaller strip takes more time, but must not send more.
        check(&format!("{name}-strip128"), "bytes", bytes);
    }
    for (name, key, bar) in OTHERS {
        check(name, key, bar);
    }
    misses
}

fn figure(rows: &[String], name: &str, key: &str) -> Option<u32> {
    let fields = (rows.iter()).find_map(|row| row.strip_prefix(name)?.strip_prefix(' '))?;
    (fields.split(' ')).find_map(|field| field.strip_prefix(key)?.strip_prefix('=')?.parse().ok())
}
