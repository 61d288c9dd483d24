use std::{env, fs, path::Path, process::Command};

use dianzhen_drivers::{Chip, Depth, Panel};
use dianzhen_simulator::{Harness, Simulator};
use dianzhen_widgets::Shade;
use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::assert_fails;

const FOLDER: &str = "SNAPSHOT_TEST_FOLDER";
const NAMES: [&str; 2] = ["new/stairs.png", "new/stairs.txt"];

/// Three dots from light to full ink, in the second row from column `left`.
fn stairs(left: i32) -> Harness<()> {
    let panel = Panel::new(Chip::St75256, 8, 8).with_depth(Depth::Gray);
    Simulator::new(panel, (), move |ui, ()| {
        for step in 0..3 {
            let dot = Rectangle::new(Point::new(left + step, 1), Size::new(1, 1));
            ui.paint(|canvas| canvas.fill(&dot, Shade::from_level(step as u8 + 1)));
        }
    })
    .harness()
}

/// Runs a test of this file in a process of its own, whose environment is safe to set.
fn run_apart(test: &str, folder: &Path, accept: &str) {
    let output = Command::new(env::current_exe().unwrap())
        .args(["--exact", &format!("snapshots::{test}")])
        .env(FOLDER, folder)
        .env("DIANZHEN_ACCEPT", accept)
        .output()
        .unwrap();
    let text = String::from_utf8_lossy(&output.stdout);
    assert!(
        output.status.success() && text.contains("1 passed"),
        "{text}"
    );
}

#[test]
fn snapshots_fail_until_accepted_and_then_notice_a_change() {
    let Some(folder) = env::var_os(FOLDER) else {
        let folder = tempfile::tempdir().unwrap();
        for accept in ["0", "1", ""] {
            let test = "snapshots_fail_until_accepted_and_then_notice_a_change";
            run_apart(test, folder.path(), accept);
        }
        return;
    };
    for name in NAMES {
        let path = Path::new(&folder).join(name);
        let diff = Path::new(&folder).join(format!("{name}.diff.png"));
        match env::var("DIANZHEN_ACCEPT").unwrap().as_str() {
            "0" => {
                assert_fails("DIANZHEN_ACCEPT=1", || _ = stairs(0).assert_snapshot(&path));
                assert!(diff.exists() && !path.exists());
            }
            "1" => {
                stairs(4).assert_snapshot(&path);
                stairs(0).assert_snapshot(&path);
                assert!(path.exists() && !diff.exists());
            }
            _ => notices_a_change(&path, &diff),
        }
    }
}

fn notices_a_change(path: &Path, diff: &Path) {
    let accepted = fs::read(path).unwrap();
    let words = "4 dots differ, the first at (0, 1)";
    assert_fails(words, || _ = stairs(1).assert_snapshot(path));
    assert_eq!(fs::read(path).unwrap(), accepted);

    let decoder = png::Decoder::new(std::io::Cursor::new(fs::read(diff).unwrap()));
    let mut reader = decoder.read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    reader.next_frame(&mut pixels).unwrap();
    let palette = reader.info().palette.as_ref().unwrap();
    let dots_of = |color: [u8; 3]| {
        let colors = pixels
            .iter()
            .map(|&index| &palette[3 * usize::from(index)..][..3]);
        colors.filter(|&found| found == color).count() / 16
    };
    assert_eq!((dots_of([230, 0, 0]), dots_of([0, 160, 40])), (3, 1));

    stairs(0).assert_snapshot(path);
    assert!(!diff.exists());

    fs::write(path, &accepted[..accepted.len() / 2 + 1]).unwrap();
    assert_fails("cannot read", || _ = stairs(0).assert_snapshot(path));
}

#[test]
fn the_frozen_snapshots_still_match() {
    stairs(0).assert_snapshot("tests/app/samples/stairs.png");
    stairs(0).assert_snapshot("tests/app/samples/stairs.txt");
    assert_fails(".png or .txt", || {
        _ = stairs(0).assert_snapshot("stairs.bmp")
    });
}

#[test]
fn art_is_compared_with_a_part_of_the_glass() {
    let (harness, corner) = (stairs(2), Point::new(1, 0));
    harness.assert_art(corner, "\u{feff}\r\n  .....\r\n  .-+#.\r\n");
    for (art, words) in [
        ("....\n.-##", "on the glass:\n....\n.-+#"),
        ("....\n.-+", "line 2 has 3 dots, not 4"),
        ("..x", "line 1: 'x'"),
        ("........", "past the edge"),
        ("", "empty"),
    ] {
        assert_fails(words, || _ = harness.assert_art(corner, art));
    }
}
