//! Recordings of another driver, which live outside the repository.

use std::{fs, path::Path};

use dianzhen_simulator::{Module, Picture, Replay, ReportKind, Trace};

fn read_pbm(path: &Path) -> Picture {
    let text = fs::read_to_string(path).unwrap();
    let words: Vec<_> = text.split_whitespace().collect();
    let (width, height) = (words[1].parse().unwrap(), words[2].parse().unwrap());
    let bits = words[3..].concat().into_bytes();
    Picture::from_fn(width, height, |x, y| {
        3 * (bits[(y * width + x) as usize] - b'0')
    })
}

fn expected_reports(module: Module) -> &'static [(ReportKind, &'static str)] {
    match module {
        Module::JLX256128G => &[
            (ReportKind::BadArgument, "equal-values rule"),
            (ReportKind::BadArgument, "end page of 0x4F"),
            (ReportKind::StrayData, "0xA6 after 0xBC"),
            (ReportKind::Overvoltage, "18.56 V"),
        ],
        Module::JLX12848G => &[
            (ReportKind::OffGlass, "page 6"),
            (ReportKind::OffGlass, "page 7"),
        ],
        _ => &[],
    }
}

#[test]
fn each_recording_gives_its_picture_and_reports() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared/traces");
    let Ok(entries) = fs::read_dir(&folder) else {
        // Written to the stream itself, which the test runner does not capture.
        let note = b"skipped: there are no recordings of other drivers beside the checkout\n";
        return std::io::Write::write_all(&mut std::io::stderr(), note).unwrap();
    };
    let paths = entries.map(|entry| entry.unwrap().path());
    let traces: Vec<_> = paths
        .filter(|path| path.extension().is_some_and(|e| e == "trace"))
        .collect();
    assert!(!traces.is_empty());
    for path in traces {
        let name = path.file_name().unwrap().to_str().unwrap();
        let module = name.split('.').next().unwrap().parse().unwrap();
        let replay = Replay::new(module, &Trace::load(&path).unwrap());
        assert_eq!(
            replay.model().picture(),
            read_pbm(&path.with_extension("pbm")),
            "{name}"
        );
        assert_eq!(replay.model().diagnose(), [], "{name}");

        let (reports, expected) = (replay.model().reports(), expected_reports(module));
        assert_eq!(reports.len(), expected.len(), "{name}:\n{replay}");
        for (report, (kind, words)) in reports.iter().zip(expected) {
            assert!(
                report.kind == *kind && report.reason.contains(words),
                "{name}: {report}"
            );
        }
    }
}
