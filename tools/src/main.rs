//! The `dianzhen` command.

fn main() -> std::process::ExitCode {
    dianzhen_tools::run_command()
}
