//! Builds the benchmark's programs for a core.

use std::{path::PathBuf, process::Command};

use anyhow::{Context, Result, ensure};

/// Both run on the same machine in QEMU, whose Cortex-M3 has all the instructions of a Cortex-M0.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Core {
    M3,
    M0,
}

impl Core {
    /// What a row is called when it has run on this core.
    pub fn label(self, row: &str) -> String {
        match self {
            Self::M3 => row.to_owned(),
            Self::M0 => format!("m0 {row}"),
        }
    }

    /// Cargo's folder for the target, with a folder in it for each profile.
    pub fn folder(self) -> PathBuf {
        PathBuf::from("target").join(self.target())
    }

    /// Where [`build`](Self::build) leaves a program.
    pub fn path(self, program: &str) -> PathBuf {
        self.folder().join(profile_of(program)).join(program)
    }

    pub fn build(self, programs: &[&str]) -> Result<()> {
        for profile in ["release", "speed"] {
            let programs = programs.iter().filter(|name| profile_of(name) == profile);
            let bins: Vec<&str> = programs.flat_map(|name| ["--bin", name]).collect();
            if bins.is_empty() {
                continue;
            }
            let status = Command::new("./cross")
                .args([self.target(), "build", "--locked", "-p", "bench"])
                .args(["--profile", profile])
                .args(bins)
                .status()
                .context("cannot run ./cross: start the benchmark with bench/run")?;
            ensure!(status.success(), "cannot build for {}", self.target());
        }
        Ok(())
    }

    fn target(self) -> &'static str {
        match self {
            Self::M3 => "thumbv7m-none-eabi",
            Self::M0 => "thumbv6m-none-eabi",
        }
    }
}

fn profile_of(program: &str) -> &'static str {
    match program {
        "peers" => "speed",
        _ => "release",
    }
}
