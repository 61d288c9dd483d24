//! The machine that the benchmark runs on: QEMU's mps2-an385, with a bus that only counts.

#![no_std]

pub mod counter;
pub mod footprint;
pub mod foreign;
mod stack;
pub mod tape;
pub mod wires;

use core::sync::atomic::{AtomicBool, AtomicU32};

use cortex_m_semihosting::debug;

/// What stands in for the registers of an SPI peripheral.
struct Registers {
    bytes: AtomicU32,
    is_data: AtomicBool,
    is_recording: AtomicBool,
}

static REGISTERS: Registers = Registers {
    bytes: AtomicU32::new(0),
    is_data: AtomicBool::new(false),
    is_recording: AtomicBool::new(false),
};

/// The shortest table that cortex-m-rt accepts. Its default has 240 entries, in 960 bytes.
#[unsafe(link_section = ".vector_table.interrupts")]
#[unsafe(no_mangle)]
static __INTERRUPTS: [usize; 1] = [0];

/// Ends QEMU.
pub fn exit() -> ! {
    exit_with(debug::EXIT_SUCCESS)
}

fn exit_with(status: debug::ExitStatus) -> ! {
    loop {
        debug::exit(status);
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    a_panic_is_linked()
}

/// The report looks for this name among a program's symbols.
#[inline(never)]
fn a_panic_is_linked() -> ! {
    exit_with(debug::EXIT_FAILURE)
}
