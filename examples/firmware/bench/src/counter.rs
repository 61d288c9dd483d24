//! Counts instructions with SysTick. Under `-icount shift=0` each takes a nanosecond.

use core::{arch::asm, fmt};

use cortex_m::peripheral::{SYST, syst::SystClkSource};
use cortex_m_semihosting::{hprint, hprintln};

use crate::{tape, wires};

/// The core clock is 25 MHz.
const INSTRUCTIONS_PER_TICK: u32 = 40;
const TICK_MASK: u32 = 0x00ff_ffff;

/// Measures workloads, and prints their rows.
pub struct Counter(());

/// What the counted part of a workload took.
pub struct Cost {
    instructions: u32,
    traffic: wires::Traffic,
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
        Self(())
    }

    /// Runs `workload` twice from the start: once for its cost, and once with the tape running.
    pub fn row(&self, name: impl fmt::Display, workload: &dyn Fn() -> Cost) {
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
        hprintln!();
    }
}

/// The cost of `work`.
#[inline(never)]
pub fn count(work: &mut dyn FnMut()) -> Cost {
    wires::take_traffic();
    let start = SYST::get_current();
    core::hint::black_box(work)();
    let ticks = start.wrapping_sub(SYST::get_current()) & TICK_MASK;
    Cost {
        instructions: ticks * INSTRUCTIONS_PER_TICK,
        traffic: wires::take_traffic(),
    }
}
