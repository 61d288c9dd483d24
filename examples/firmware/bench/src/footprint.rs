//! Runs one of the programs whose size is measured.

use bench_workloads::{SMALL_STRIP, programs::Program};
use dianzhen_drivers::Model;

use crate::tape::{self, Tag};
use crate::wires::on_spi;

/// What cortex-m-rt fills the stack with at reset.
const PAINT: u32 = 0xcccc_cccc;

unsafe extern "C" {
    static _stack_end: u32;
    static _stack_start: u32;
}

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
    let figures = [state.to_le_bytes(), peak_stack().to_le_bytes()];
    tape::record(Tag::Figure, figures.as_flattened());
    crate::exit()
}

fn peak_stack() -> usize {
    let (mut lowest, top) = (&raw const _stack_end, &raw const _stack_start);
    // SAFETY: the words from the end of the stack to its start are RAM, and one has been used.
    while unsafe { lowest.read_volatile() } == PAINT {
        lowest = lowest.wrapping_add(1);
    }
    top.addr() - lowest.addr()
}
