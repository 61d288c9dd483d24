//! Runs one of the programs whose size is measured.

use bench_workloads::{SMALL_STRIP, programs::Program};
use dianzhen_drivers::Model;

use crate::stack;
use crate::tape::{self, Tag};
use crate::wires::on_spi;

/// Runs `P` on a display. Then it puts two figures on the tape: the size of the display, the
/// program's state and its strip, which all live on the stack, and the most stack that was used.
#[inline(always)]
pub fn run<P: Program, M: Model>(model: M) -> ! {
    tape::start();
    let mut display = on_spi(model);
    let mut program = P::new();
    if display.init().is_err() || program.run(&mut display).is_err() {
        crate::exit_with(cortex_m_semihosting::debug::EXIT_FAILURE);
    }
    let state = size_of_val(&display) + size_of_val(&program) + SMALL_STRIP;
    let figures = [state.to_le_bytes(), stack::peak().to_le_bytes()];
    tape::record(Tag::Figure, figures.as_flattened());
    crate::exit()
}
