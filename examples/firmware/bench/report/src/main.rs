//! Builds the benchmark's programs, runs them in QEMU, and checks their pictures and bars.

mod bars;
mod cores;
mod elf;
mod expected;
mod profile;
mod qemu;
mod rows;
mod tape;

use std::fs::{self, File};
use std::io::{self, BufWriter};
use std::{path::PathBuf, process::ExitCode};

use anyhow::{Context, Result, ensure};
use bench_workloads::programs::FONT;
use clap::{Command, arg};
use dianzhen_simulator::{Module, Replay};
use dianzhen_widgets::fonts;

use cores::Core;
use profile::Profile;
use rows::{REAL_SCREENS, Row};
use tape::Recording;

fn main() -> Result<ExitCode> {
    let options = Command::new("bench/run")
        .about("Counts instructions, bytes, flash and RAM in QEMU, and checks pictures and bars")
        .arg(arg!([ROW]... "Only these rows, such as step, 'peer step' or 'size menu'"))
        .arg(arg!(--m0 "Only on the Cortex-M0. Named rows otherwise run on the Cortex-M3"))
        .arg(arg!(--profile "Show where each row's instructions and stack go"))
        .arg(arg!(--"except-reported" "Do not fail on a reported miss that has got no worse"))
        .get_matches();
    let names: Vec<&String> = options.get_many("ROW").into_iter().flatten().collect();
    let is_whole = names.is_empty() && !options.get_flag("m0");
    let rows = rows::all();
    let real_screens = rows
        .iter()
        .filter(|row| row.program == REAL_SCREENS)
        .collect();
    let plan: Vec<(Core, Vec<&Row>)> = match options.get_flag("m0") {
        false if is_whole => vec![(Core::M3, rows.iter().collect()), (Core::M0, real_screens)],
        true if names.is_empty() => vec![(Core::M0, real_screens)],
        false => vec![(Core::M3, named(&rows, &names)?)],
        true => vec![(Core::M0, named(&rows, &names)?)],
    };
    for (core, rows) in &plan {
        core.build(&rows.iter().map(|row| row.program).collect::<Vec<_>>())?;
    }

    let (mut report, mut measured) = (Report::default(), Vec::new());
    for (core, rows) in plan {
        for row in rows {
            measured.push(core.label(&row.name));
            if let Err(error) = report.measure(core, row) {
                (report.faults).push(format!("{}: {error:#}", core.label(&row.name)));
            }
            if options.get_flag("profile") {
                profile(core, row)?;
            }
        }
    }
    if is_whole {
        report.fonts();
    }

    let bars = bars::all().into_iter();
    let due = bars.filter(|bar| is_whole || measured.contains(&bar.row));
    let mut excepted = 0;
    for bar in due {
        match bar.miss(&report.lines) {
            Some(miss)
                if options.get_flag("except-reported")
                    && bar.is_missed_as_reported(&report.lines) =>
            {
                println!("MISSED, as reported: {miss}");
                excepted += 1;
            }
            Some(miss) => report.faults.push(miss),
            None if bar.reported().is_some() => {
                (report.faults).push(format!(
                    "{} holds a bar that is reported as missed",
                    bar.row
                ));
            }
            None => {}
        }
    }
    for fault in &report.faults {
        println!("FAILED: {fault}");
    }
    if !report.faults.is_empty() {
        return Ok(ExitCode::FAILURE);
    }
    println!("Bars that are missed: {excepted}. The pictures are the host's.");
    Ok(ExitCode::SUCCESS)
}

fn named<'a>(rows: &'a [Row], names: &[&String]) -> Result<Vec<&'a Row>> {
    let known: Vec<&str> = rows.iter().map(|row| &*row.name).collect();
    let find = |name: &&String| {
        let row = rows.iter().find(|row| row.name == **name);
        row.with_context(|| format!("no row is called {name}. There are: {}", known.join(", ")))
    };
    names.iter().map(find).collect()
}

/// Where a file about a row goes.
fn output(core: Core, folder: &str, row: &Row, extension: &str) -> Result<PathBuf> {
    let folder = core.folder().join(folder);
    fs::create_dir_all(&folder)?;
    let name = row.name.replace(' ', "-");
    Ok(folder.canonicalize()?.join(name).with_extension(extension))
}

fn profile(core: Core, row: &Row) -> Result<()> {
    let program = core.path(row.program);
    let functions = elf::read(&program)?.functions;
    let profile = qemu::trace(&program, &row.name, |log| Profile::read(log, &functions))?;
    profile.write_summary(&mut io::stdout())?;
    let listing = output(core, "profiles", row, "txt")?;
    profile.write_listing(&mut BufWriter::new(File::create(&listing)?))?;
    println!("Each instruction: {}\n", listing.display());
    Ok(())
}

#[derive(Default)]
struct Report {
    lines: Vec<String>,
    faults: Vec<String>,
}

impl Report {
    fn print(&mut self, line: String) {
        println!("{line}");
        self.lines.push(line);
    }

    fn measure(&mut self, core: Core, row: &Row) -> Result<()> {
        let program = core.path(row.program);
        let image = elf::read(&program)?;
        let (printed, recording) = qemu::run(&program, &row.name)?;
        if row.is_size() {
            let [state, stack] = recording.figures[..].try_into()?;
            let flash = (image.flash.checked_sub(FONT.as_bytes().len()))
                .context("the program is smaller than its font")?;
            let (ram, peak) = (image.statics + state, image.statics + stack);
            self.print(core.label(&format!(
                "{} flash={flash} ram={ram} stack={peak}",
                row.name
            )));
            ensure!(
                !image.can_panic(),
                "a panic is linked: look for calls of core::panicking in {}",
                program.display()
            );
            ensure!(
                !image.names_widgets_source,
                "a path of the widgets' source is linked: look for a missing #[track_caller]"
            );
        } else {
            ensure!(printed.starts_with(&row.name), "the program printed no row");
            self.print(core.label(&printed));
            // These programs assert, so they show that the search for panics finds one.
            ensure!(image.can_panic(), "no panic found in {}", row.program);
        }
        check_picture(core, row, &recording)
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
}

/// Plays what the microcontroller sent into a model of the chip, and looks at the glass.
fn check_picture(core: Core, row: &Row, recording: &Recording) -> Result<()> {
    let expected = (row.expected)();
    let module = match expected.width() {
        128 => Module::JLX12864OLED,
        _ => Module::JLX256128G,
    };
    let replay = Replay::new(module, &recording.trace);
    let glass = output(core, "pictures", row, "png")?;
    replay.model().photo(3).save_png(&glass)?;
    let is_blank = expected.inked() == 0;
    ensure!(
        is_blank == row.name.starts_with("blank"),
        "the host's picture is wrong"
    );
    if replay.model().picture() != expected {
        let wanted = glass.with_extension("expected.pgm");
        expected.save_pgm(&wanted)?;
        anyhow::bail!(
            "the glass shows {}, not {}",
            glass.display(),
            wanted.display()
        );
    }
    Ok(())
}
