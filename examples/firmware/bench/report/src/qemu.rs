use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};
use std::{fs, path::Path};

use anyhow::{Context, Result, ensure};

use crate::tape::{self, Recording};

/// Runs one row of a program, and returns what it printed and what it recorded.
pub fn run(program: &Path, row: &str) -> Result<(String, Recording)> {
    let tape = program.with_extension("tape");
    let output = command(program, row, &format!("file:{}", tape.display()))
        .stderr(Stdio::inherit())
        .output()
        .context("cannot start qemu-system-arm")?;
    let printed = String::from_utf8(output.stdout)?;
    ensure!(
        output.status.success(),
        "{row} failed after printing:\n{printed}"
    );
    Ok((printed.trim().to_owned(), tape::parse(&fs::read(tape)?)?))
}

/// Runs one row, and hands QEMU's log of code and registers to `read`, for as long as that wants.
pub fn trace<T>(
    program: &Path,
    row: &str,
    read: impl FnOnce(&mut dyn BufRead) -> Result<T>,
) -> Result<T> {
    let mut qemu = command(program, row, "null")
        // As a file, the log is written a block at a time, and not a field at a time.
        .args(["-d", "in_asm,cpu,nochain", "-D", "/dev/stderr"])
        .stdout(Stdio::null())
        .stderr(Stdio::piped())
        .spawn()
        .context("cannot start qemu-system-arm")?;
    let log = qemu.stderr.take().context("QEMU has no log")?;
    let result = read(&mut BufReader::with_capacity(1 << 16, log));
    qemu.kill()?;
    qemu.wait()?;
    result
}

fn command(program: &Path, row: &str, tape: &str) -> Command {
    let mut qemu = Command::new("qemu-system-arm");
    qemu.args(["-M", "mps2-an385", "-nographic", "-icount", "shift=0"])
        .arg("-semihosting-config")
        .arg(format!("enable=on,target=native,arg={row}"))
        .args(["-monitor", "none", "-serial", "null", "-serial", tape])
        .arg("-kernel")
        .arg(program)
        .stdin(Stdio::null());
    qemu
}
