//! Runs the benchmark's programs in QEMU, prints their rows, and checks pictures and bars.

mod bars;
mod elf;
mod expected;
mod qemu;
mod tape;

use std::path::{Path, PathBuf};
use std::{env, fs, process::ExitCode};

use anyhow::{Context, Result, ensure};
use bench_workloads::programs::{FONT, Minimal, SettingsMenu};
use bench_workloads::{WORKLOADS, peers::Peer};
use dianzhen_simulator::{Module, Replay};
use dianzhen_widgets::fonts;

use expected::Expected;
use tape::Recording;

struct Report {
    /// Cargo's folder for the target, with a folder in it for each profile.
    folder: PathBuf,
    rows: Vec<String>,
    faults: Vec<String>,
}

fn main() -> Result<ExitCode> {
    let folder = env::args_os().nth(1).context("start it with bench/run")?;
    let mut report = Report {
        folder: folder.into(),
        rows: Vec::new(),
        faults: Vec::new(),
    };
    fs::create_dir_all(report.pictures())?;

    let ours = WORKLOADS.iter().map(expected::workload);
    report.workloads("release/bench", ours.chain([expected::fill()]).collect())?;
    report.workloads("speed/peers", Peer::ALL.map(expected::peer).into())?;
    report.program(expected::program::<Minimal>("minimal"))?;
    report.program(expected::program::<SettingsMenu>("menu"))?;
    report.program(expected::program::<SettingsMenu>("menu-frameless"))?;
    report.fonts();

    report.faults.extend(bars::misses(&report.rows));
    for fault in &report.faults {
        println!("FAILED: {fault}");
    }
    if !report.faults.is_empty() {
        return Ok(ExitCode::FAILURE);
    }
    println!("Every bar holds, every picture is the host's, and no measured program can panic.");
    Ok(ExitCode::SUCCESS)
}

impl Report {
    fn pictures(&self) -> PathBuf {
        self.folder.join("pictures")
    }

    fn print(&mut self, row: String) {
        println!("{row}");
        self.rows.push(row);
    }

    fn workloads(&mut self, program: &str, expected: Vec<Expected>) -> Result<()> {
        let path = self.folder.join(program);
        // These programs assert, so they show that the search for panics finds one.
        ensure!(elf::read(&path)?.can_panic, "no panic found in {program}");
        let (output, recordings) = qemu::run(&path)?;
        ensure!(
            recordings.len() == expected.len(),
            "{program} made {} recordings, not {}",
            recordings.len(),
            expected.len()
        );
        output.lines().for_each(|row| self.print(row.to_owned()));
        (recordings.iter().zip(&expected))
            .try_for_each(|(recording, expected)| self.compare(recording, expected))
    }

    fn program(&mut self, expected: Expected) -> Result<()> {
        let name = expected.name;
        let path = self.folder.join("release").join(name);
        let image = elf::read(&path)?;
        let (_, recordings) = qemu::run(&path)?;
        let recording = recordings.first().context("no recording")?;
        let [state, stack] = recording.figures[..].try_into()?;
        let flash = (image.flash.checked_sub(FONT.as_bytes().len()))
            .with_context(|| format!("{name} is smaller than its font"))?;
        let ram = image.statics + state;
        self.print(format!("size {name} flash={flash} ram={ram} stack={stack}"));
        if image.can_panic {
            self.faults.push(format!(
                "a panic is linked into {name}: look for calls of core::panicking in {}",
                path.display()
            ));
        }
        self.compare(recording, &expected)
    }

    fn fonts(&mut self) {
        for (name, font) in [
            ("cjk12", &fonts::CJK12),
            ("cjk16", &fonts::CJK16),
            ("cjk24", &fonts::CJK24),
            ("cjk32", &fonts::CJK32),
            ("cjk12-compact", &fonts::CJK12_COMPACT),
            ("cjk16-compact", &fonts::CJK16_COMPACT),
            ("cjk24-compact", &fonts::CJK24_COMPACT),
            ("cjk32-compact", &fonts::CJK32_COMPACT),
        ] {
            self.print(format!("size {name} flash={}", font.as_bytes().len()));
        }
    }

    /// Plays what the microcontroller sent into a model of the chip, and looks at the glass.
    fn compare(&mut self, recording: &Recording, expected: &Expected) -> Result<()> {
        let module = match expected.picture.width() {
            128 => Module::JLX12864OLED,
            _ => Module::JLX256128G,
        };
        let replay = Replay::new(module, &recording.trace);
        let file = |extension| {
            self.pictures()
                .join(expected.name)
                .with_extension(extension)
        };
        let (glass, wanted) = (file("png"), file("expected.pgm"));
        replay.model().photo(3).save_png(&glass)?;
        if replay.model().picture() != expected.picture || expected.picture.inked() == 0 {
            expected.picture.save_pgm(&wanted)?;
            self.wrong_picture(expected.name, &glass, &wanted);
        }
        Ok(())
    }

    fn wrong_picture(&mut self, name: &str, glass: &Path, wanted: &Path) {
        let (glass, wanted) = (glass.display(), wanted.display());
        self.faults
            .push(format!("{name} shows {glass}, not {wanted}"));
    }
}
