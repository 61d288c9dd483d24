//! Plays bytes that were written from the datasheets, with no driver in between.

use dianzhen_simulator::{Controller, Model, Module, Replay, ReportKind};

pub(crate) const RESET: &str = "R 0; W 1000; R 1; W 6000";

/// Plays a trace whose lines are separated by semicolons.
pub(crate) fn play(module: Module, lines: &str) -> Model {
    let trace = lines.replace(';', "\n").parse().unwrap();
    Replay::new(module, &trace).model().clone()
}

/// What makes a built-in module show a blank, upright picture.
pub(crate) fn start(module: Module) -> String {
    let zeros = |count| format!("D{}", " 00".repeat(count));
    let pages = |columns| -> String {
        (0..module.height().max(64) / 8)
            .map(|page| format!("C b{page:x} 10 00; {};", zeros(columns)))
            .collect()
    };
    let setup = match module {
        Module::MZL05 => "a0 c8 24 81 1f 2f",
        Module::ZX12832A => "a1 c0 22 81 19 2f",
        Module::JLX12848G => "a0 c8 24 81 18 2f",
        Module::UC1701_128X64 => "a0 c8 23 81 27 2f",
        Module::SSD1306_128X64 | Module::SSD1315_128X64 => "a1 c8 8d 14",
        Module::SH1107_64X128 => "d3 60",
        Module::SH1107_128X128 => "a0 c0",
        _ => "a1 c8",
    };
    match module.controller() {
        Controller::St75256 => format!(
            "{RESET}; C 30 94; W 10000; C 31 32; D 00 01 02; C 30 ca; D 00 7f 20; C 81; D 36 04;
             C 20; D 0b; C f0; D 11; C 15; D 00 ff; C 75; D 00 28; C 5c; {}; C f0; D 10; C af",
            zeros(256 * 41)
        ),
        Controller::Sh1106 => format!("{RESET}; C {setup}; {} C b0 10 02 af; W 100000", pages(132)),
        Controller::Sh1107 => format!("{RESET}; C {setup}; {} C b0 af; W 100000", pages(128)),
        Controller::Ssd1306 | Controller::Ssd1309 | Controller::Ssd1315 => {
            format!("{RESET}; C {setup}; {} C af b0", pages(128))
        }
        _ => format!("{RESET}; C {setup}; {} C af b0 10 00", pages(132)),
    }
}

/// Plays `lines` on a module that has been started.
pub(crate) fn after_start(module: Module, lines: &str) -> Model {
    play(module, &format!("{}; {lines}", start(module)))
}

/// The column, row and level of each dot that is not blank, row by row.
pub(crate) fn ink(model: &Model) -> Vec<(u32, u32, u8)> {
    let picture = model.picture();
    (0..picture.height())
        .flat_map(|y| (0..picture.width()).map(move |x| (x, y)))
        .map(|(x, y)| (x, y, picture.level(x, y)))
        .filter(|&(.., level)| level != 0)
        .collect()
}

/// Checks that `lines` ink exactly these dots, and draw no report.
#[track_caller]
pub(crate) fn assert_dots(module: Module, lines: &str, dots: &[(u32, u32)]) {
    let model = after_start(module, lines);
    let expected: Vec<_> = dots.iter().map(|&(x, y)| (x, y, 3)).collect();
    assert_eq!(ink(&model), expected, "{module}: {lines}");
    assert_eq!(model.reports(), [], "{module}: {lines}");
}

/// Checks that the model has made one report, of this kind and with these words.
#[track_caller]
pub(crate) fn assert_reported(model: &Model, kind: ReportKind, words: &str) {
    let reports = model.reports();
    assert!(
        matches!(&reports[..], [only] if only.kind == kind && only.reason.contains(words)),
        "expected one {kind:?} with {words:?}, got {reports:#?}"
    );
}

#[track_caller]
pub(crate) fn assert_mistakes(module: Module, mistakes: &[(&str, ReportKind, &str)]) {
    for &(lines, kind, words) in mistakes {
        assert_reported(&after_start(module, lines), kind, words);
    }
}
