//! The shell script, on a machine whose cargo and package manager only note what they are asked.

use std::{fs, os::unix::fs::symlink, path::Path, process::Command};

use crate::{DEMO, Desk, stderr};

const SCRIPT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/run");

struct Machine {
    tools: Desk,
    desk: Desk,
}

impl Machine {
    fn with(programs: &[&str]) -> Self {
        let tools = Desk::new();
        let folder = tools.0.path();
        for name in ["bash", "dirname", "sed"] {
            let found = Command::new("sh")
                .args(["-c", &format!("command -v {name}")])
                .output();
            let path = String::from_utf8(found.unwrap().stdout).unwrap();
            symlink(path.trim(), folder.join(name)).unwrap();
        }
        let stand_in = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/run/stand-in");
        for name in ["cargo"].iter().chain(programs) {
            symlink(&stand_in, folder.join(name)).unwrap();
        }
        fs::write(folder.join("calls"), "").unwrap();
        Self {
            tools,
            desk: Desk::new(),
        }
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = self.desk.command(SCRIPT, arguments);
        command.env("PATH", self.tools.0.path()).env("DEMO", DEMO);
        command
    }

    /// With a display, and a demo that opens no window.
    fn on_desktop(&self) -> Command {
        let mut command = self.command("");
        command.env("DISPLAY", "unused");
        command
            .env("DEMO", self.tools.0.path().join("dirname"))
            .arg("x");
        command
    }

    fn calls(&self) -> String {
        self.tools.text("calls")
    }
}

#[test]
fn outputs_need_no_sdl_and_go_where_the_caller_is() {
    for option in [
        "--png a_b",
        "--gif=a_b",
        "--pgm a_b",
        "--keys down_ok --trace a_b",
    ] {
        let machine = Machine::with(&["apt-get"]);
        let output = machine
            .command(option)
            .env("DISPLAY", "unused")
            .output()
            .unwrap();
        assert!(output.status.success(), "{}", stderr(&output));
        assert_eq!(machine.desk.files(), ["a b"]);
        assert!(!machine.calls().contains("apt-get") && !machine.calls().contains("window"));
    }
}

#[test]
#[cfg(target_os = "linux")]
fn no_display_needs_no_sdl_either() {
    let machine = Machine::with(&["apt-get"]);
    assert!(machine.command("").output().unwrap().status.success());
    assert_eq!(machine.desk.files(), ["dianzhen.png"]);
    assert!(!machine.calls().contains("apt-get"));
}

#[test]
fn sdl_is_installed_only_if_it_is_missing() {
    for (programs, installs) in [
        (&["apt-get"][..], true),
        (&["apt-get", "sdl2-config"], false),
    ] {
        let machine = Machine::with(programs);
        let output = machine.on_desktop().output().unwrap();
        assert!(output.status.success(), "{}", stderr(&output));
        assert_eq!(stderr(&output).contains("Installing it"), installs);
        assert_eq!(
            machine.calls().contains("apt-get install -y libsdl2-dev"),
            installs
        );
        assert!(machine.calls().contains("--features window"));
    }
}

#[test]
fn a_failed_install_or_build_ends_the_run() {
    for (programs, failing, words) in [
        (&[][..], "", "Install them, or pass --png"),
        (&["apt-get"], "apt-get", "could not be installed"),
        (&["sdl2-config"], "cargo", "cargo failed"),
    ] {
        let machine = Machine::with(programs);
        let output = machine
            .on_desktop()
            .env("FAILING", failing)
            .output()
            .unwrap();
        assert!(!output.status.success() && output.stdout.is_empty());
        assert!(stderr(&output).contains(words), "{}", stderr(&output));
    }
}
