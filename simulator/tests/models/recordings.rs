//! Recordings of another driver, which live outside the repository, and that driver's mistakes.

use std::{
    env, fs,
    path::{Path, PathBuf},
};

use dianzhen_simulator::{Controller, Model, Module, Picture, Replay, ReportKind, Trace};

use crate::wire::{after_start, ink};

fn read_pbm(path: &Path) -> Picture {
    let text = fs::read_to_string(path).unwrap();
    let words: Vec<_> = text.split_whitespace().collect();
    let (width, height) = (words[1].parse().unwrap(), words[2].parse().unwrap());
    let bits = words[3..].concat().into_bytes();
    Picture::from_fn(width, height, |x, y| {
        3 * (bits[(y * width + x) as usize] - b'0')
    })
}

/// `name` is the module's, and may go on with the bus.
fn expected_reports(name: &str) -> Vec<(ReportKind, &'static str)> {
    use ReportKind::*;
    let st75256 = [
        (BadArgument, "equal-values rule"),
        (BadArgument, "end page of 0x4F"),
        (StrayData, "0xA6 after 0xBC"),
        (Overvoltage, "18.56 V"),
    ];
    let no_wait = (MissingWait, "100 ms");
    let unknown = |opcode| (UnknownOpcode, opcode);
    match name {
        _ if name.starts_with("jlx256128g") => st75256.to_vec(),
        _ if name.starts_with("st75256-jlx19296") => st75256[..3].to_vec(),
        _ if name.starts_with("jlx12848g") => vec![(OffGlass, "page 6"), (OffGlass, "page 7")],
        _ if name.starts_with("ssd1306") => vec![(WrongMode, "page addressing")],
        _ if name.starts_with("sh1106-128x64.i2c") => {
            vec![unknown("0x8D"), unknown("0x20"), unknown("0x2E"), no_wait]
        }
        _ if name.starts_with("sh1106") => vec![no_wait],
        _ if name.starts_with("sh1107") => vec![unknown("0xDA"), no_wait],
        _ => vec![],
    }
}

fn module_of(name: &str) -> Module {
    match name.split('.').next().unwrap() {
        "st7565-lm6059" => Module::new("lm6059", Controller::St7565, 128, 64)
            .with_mirror_y(true)
            .with_column_offset(1)
            .with_start_line(32)
            .with_flipped_start_line(32),
        built_in => built_in.parse().unwrap(),
    }
}

#[test]
fn each_recording_gives_its_picture_and_reports() {
    let Some(folder) = env::var_os("DIANZHEN_RECORDINGS").map(PathBuf::from) else {
        // Written to the stream itself, which the test runner does not capture.
        let note = b"skipped: DIANZHEN_RECORDINGS names no folder of recordings\n";
        return std::io::Write::write_all(&mut std::io::stderr(), note).unwrap();
    };
    let entries = fs::read_dir(&folder).unwrap();
    let more = fs::read_dir(folder.join("more")).into_iter().flatten();
    let paths = entries.chain(more).map(|entry| entry.unwrap().path());
    let traces: Vec<_> = paths
        .filter(|path| path.extension().is_some_and(|e| e == "trace"))
        .collect();
    assert!(!traces.is_empty());
    for path in traces {
        let name = path.file_name().unwrap().to_str().unwrap();
        let module = module_of(name);
        let replay = Replay::new(module, &Trace::load(&path).unwrap());
        assert_eq!(
            replay.model().picture(),
            read_pbm(&path.with_extension("pbm")),
            "{name}"
        );
        assert_eq!(replay.model().diagnose(), [], "{name}");
        assert_expected_reports(replay.model(), name);
    }
}

#[test]
fn the_models_go_on_after_the_mistakes_in_the_recordings() {
    let ramp = "01 03 05 07 09 0b 0d 10 11 13 15 17 19 1b 1d 1f";
    let st75256 =
        format!("C 31 20; D {ramp}; C 30 75; D 00 4f; C bc; D 00 a6; C 81; D 36 05; C 5c; D 80");
    for (module, lines) in [
        (Module::JLX256128G, st75256.as_str()),
        (Module::JLX12848G, "C b6; D ff; C b7; D ff; C b0 00; D 01"),
    ] {
        let model = after_start(module, lines);
        assert_eq!(ink(&model), [(0, 0, 3)]);
        assert_expected_reports(&model, module.name());
    }
}

fn assert_expected_reports(model: &Model, name: &str) {
    let (reports, expected) = (model.reports(), expected_reports(name));
    assert_eq!(reports.len(), expected.len(), "{name}: {reports:#?}");
    for (report, (kind, words)) in reports.iter().zip(expected) {
        assert!(
            report.kind == kind && report.reason.contains(words),
            "{name}: {report}"
        );
    }
}
