use std::{fs, path::Path, process::Command, process::Stdio};

use anyhow::{Context, Result, ensure};

use crate::tape::{self, Recording};

/// Runs a program to its end, and returns what it printed and what it recorded.
pub fn run(program: &Path) -> Result<(String, Vec<Recording>)> {
    let tape = program.with_extension("tape");
    let output = Command::new("qemu-system-arm")
        .args(["-M", "mps2-an385", "-nographic", "-icount", "shift=0"])
        .args(["-semihosting-config", "enable=on,target=native"])
        .args(["-monitor", "none", "-serial", "null", "-serial"])
        .arg(format!("file:{}", tape.display()))
        .arg("-kernel")
        .arg(program)
        .stdin(Stdio::null())
        .stderr(Stdio::inherit())
        .output()
        .context("cannot start qemu-system-arm")?;
    let printed = String::from_utf8(output.stdout)?;
    ensure!(
        output.status.success(),
        "{} failed after printing:\n{printed}",
        program.display()
    );
    Ok((printed, tape::parse(&fs::read(tape)?)?))
}
