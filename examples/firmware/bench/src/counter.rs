//! Counts instructions with SysTick. Under `-icount shift=0` each takes a nanosecond.

use core::arch::asm;

use cortex_m::peripheral::{SYST, syst::SystClkSource};
use cortex_m_semihosting::{hprint, hprintln, nr, syscall1};

use crate::{foreign, stack, tape, wires};

/// The core clock is 25 MHz.
const INSTRUCTIONS_PER_TICK: u32 = 40;
const TICK_MASK: u32 = 0x00ff_ffff;

/// Measures the workload that QEMU's command line names, and prints its row.
pub struct Counter {
    wanted: [u8; 64],
    len: usize,
}

/// What the counted part of a workload took.
pub struct Cost {
    instructions: u32,
    stack: usize,
    traffic: wires::Traffic,
    dots: u32,
}

impl Counter {
    /// Starts SysTick, and checks it against a loop of known length.
    pub fn start() -> Self {
        let mut timer = cortex_m::Peripherals::take().unwrap().SYST;
        timer.set_clock_source(SystClkSource::Core);
        timer.set_reload(TICK_MASK);
        timer.clear_current();
        timer.enable_counter();
        // SAFETY: it only counts a register down, in two instructions a turn.
        let known = count(&mut || unsafe {
            asm!("1: subs {0}, #1", "bne 1b", inout(reg) 100_000 => _);
        });
        if known.instructions.abs_diff(200_000) > 2 * INSTRUCTIONS_PER_TICK {
            hprintln!("Run QEMU with -M mps2-an385 -icount shift=0.");
            panic!();
        }
        let mut wanted = [0; 64];
        let mut buffer = [wanted.as_mut_ptr().expose_provenance(), wanted.len()];
        // SAFETY: the call writes a line of at most that length, and then its length.
        assert!(unsafe { syscall1(nr::GET_CMDLINE, (&raw mut buffer).expose_provenance()) } == 0);
        Self {
            wanted,
            len: buffer[1],
        }
    }

    /// Runs `workload` twice from the start: once for its cost, and once with the tape running.
    pub fn row(&self, name: &str, workload: &dyn Fn() -> Cost) {
        if name.as_bytes() != &self.wanted[..self.len] {
            return;
        }
        let cost = workload();
        tape::start();
        let recorded = workload();
        tape::stop();
        if recorded.traffic != cost.traffic {
            hprintln!("{} sent other bytes when it was recorded.", name);
            panic!();
        }

        let wires::Traffic { bytes, i2c_writes } = cost.traffic;
        hprint!(
            "{} instructions={} bytes={}",
            name,
            cost.instructions,
            bytes
        );
        if i2c_writes > 0 {
            // Nine clocks a byte, and one each for the start and the stop, at 400 a millisecond.
            let hundredths = (9 * bytes + 2 * i2c_writes).div_ceil(4);
            hprint!(" ms={}.{:02}", hundredths / 100, hundredths % 100);
        }
        if cost.dots > 0 {
            hprint!(" dots={}", cost.dots);
        }
        hprintln!(" stack={}", cost.stack);
    }
}

/// The cost of `work`.
#[inline(never)]
pub fn count(work: &mut dyn FnMut()) -> Cost {
    wires::take_traffic();
    foreign::take_dots();
    let top = stack::paint();
    let ticks = counted(work);
    Cost {
        stack: top - stack::lowest(),
        instructions: ticks * INSTRUCTIONS_PER_TICK,
        traffic: wires::take_traffic(),
        dots: foreign::take_dots(),
    }
}

/// The profiler looks for this name.
#[inline(never)]
fn counted(work: &mut dyn FnMut()) -> u32 {
    let start = SYST::get_current();
    core::hint::black_box(work)();
    start.wrapping_sub(SYST::get_current()) & TICK_MASK
}
