//! Checks the trace that `.ci/rp2040.mjs` records: at each `F`, the glass and the chip's settings
//! must be those of the same view in the simulator, after the same keys at the same times.
//!
//! Photos of both are left beside the trace.

use std::{env, fs, path::PathBuf};

use anyhow::{Context, Result, bail, ensure};
use dianzhen_drivers::{Jlx256128gGray, Module};
use dianzhen_simulator::{Harness, Picture, Replay, Simulator};
use dianzhen_widgets::{Key, Theme, fonts::CJK16};
use meter::Meter;

fn main() -> Result<()> {
    let path = PathBuf::from(env::args_os().nth(1).context("usage: rp2040-check TRACE")?);
    let text = fs::read_to_string(&path).with_context(|| path.display().to_string())?;
    let mut expected = simulate();
    let mut pictures: Vec<Picture> = Vec::new();
    let mut so_far = String::new();
    for line in text.lines() {
        so_far.extend([line, "\n"]);
        let Some((_, note)) = line.split_once("# at ") else {
            continue;
        };
        let (time, event) = note.split_once(" ms: ").context("a note has no time")?;
        let wait = time.parse::<u32>()?.checked_sub(expected.now());
        expected.advance(wait.context("the notes are out of order")?);
        if event != "look" {
            expected.input(key_named(event)?);
            continue;
        }
        let replay = Replay::new(expected.model().module(), &so_far.parse()?);
        let (board, simulated) = (replay.model(), expected.model());
        for (name, model) in [("board", board), ("expected", simulated)] {
            (model.photo(3)).save_png(path.with_file_name(format!("{name}-{time}.png")))?;
        }
        let faults = replay.to_string();
        ensure!(faults.is_empty(), "at {time} ms the model says:\n{faults}");
        ensure!(
            board.picture() == simulated.picture(),
            "at {time} ms the glass is wrong: see board-{time}.png and expected-{time}.png"
        );
        let (found, wanted) = (board.settings(), simulated.settings());
        ensure!(
            found == wanted,
            "at {time} ms the chip has {found:?}, not {wanted:?}"
        );
        ensure!(
            pictures.last() != Some(&board.picture()),
            "at {time} ms the key changed nothing, so it shows nothing about the board"
        );
        pictures.push(board.picture());
    }
    ensure!(pictures.len() > 1, "the trace has no keys");
    println!("{} pictures are right, with no report", pictures.len());
    Ok(())
}

/// The example's panel, theme and settings.
fn simulate() -> Harness<Meter> {
    let mut meter = Meter::default();
    meter.settings.is_contrast_capped = Jlx256128gGray::PANEL.contrast() == u8::MAX;
    Simulator::new(Jlx256128gGray::PANEL, meter, |ui, meter| meter.view(ui))
        .with_theme(|_| Theme::new(&CJK16).with_row_height(20))
        .with_settings(|Meter { settings, .. }, display| {
            display.set_contrast(settings.contrast_level(display.panel().contrast()));
            display.set_inverse(settings.inverse);
        })
        .harness()
}

fn key_named(name: &str) -> Result<Key> {
    Ok(match name {
        "ok" => Key::Ok,
        "back" => Key::Back,
        "next" => Key::Next,
        "previous" => Key::Previous,
        _ => bail!("the knob has no key {name:?}"),
    })
}
