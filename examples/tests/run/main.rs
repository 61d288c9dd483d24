//! `examples/run`, as it is used from outside.

mod errors;
mod glass;
mod outputs;
#[cfg(unix)]
mod script;
mod settings;

use std::{
    fs,
    process::{Command, Output},
};

use tempfile::TempDir;

const DEMO: &str = env!("CARGO_BIN_EXE_demo");

/// An empty working directory, with no display.
struct Desk(TempDir);

impl Desk {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// Underscores in `arguments` stand for the spaces within one.
    fn command(&self, program: &str, arguments: &str) -> Command {
        let mut command = Command::new(program);
        command
            .args(
                arguments
                    .split_whitespace()
                    .map(|word| word.replace('_', " ")),
            )
            .current_dir(&self.0)
            .env_remove("DISPLAY")
            .env_remove("WAYLAND_DISPLAY");
        command
    }

    /// Runs the demo, which must succeed with no warning, and returns what it printed.
    #[track_caller]
    fn run(&self, arguments: &str) -> String {
        let output = self.command(DEMO, arguments).output().unwrap();
        assert!(output.status.success(), "{arguments}: {}", stderr(&output));
        assert_eq!(stderr(&output), "", "{arguments}");
        String::from_utf8(output.stdout).unwrap()
    }

    #[track_caller]
    fn pgm(&self, arguments: &str) -> String {
        self.run(&format!("{arguments} --pgm glass.pgm"));
        self.text("glass.pgm")
    }

    fn bytes(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path().join(name)).unwrap()
    }

    fn text(&self, name: &str) -> String {
        String::from_utf8(self.bytes(name)).unwrap()
    }

    fn files(&self) -> Vec<String> {
        let entries = fs::read_dir(&self.0).unwrap();
        let mut names: Vec<_> = entries
            .map(|entry| entry.unwrap().file_name().into_string().unwrap())
            .collect();
        names.sort();
        names
    }
}

fn stderr(output: &Output) -> String {
    String::from_utf8_lossy(&output.stderr).into()
}
