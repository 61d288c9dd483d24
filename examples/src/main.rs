//! The demos on the desktop. `examples/run` builds and starts this.

use dianzhen_drivers::{Jlx256128g, Module};
use dianzhen_views::Demo;

fn main() -> std::process::ExitCode {
    dianzhen_examples::simulator(Jlx256128g::PANEL, Demo::Menu).run()
}
