//! The driver and one line of text.

#![no_std]
#![no_main]

use bench_workloads::programs::Minimal;
use dianzhen_drivers::Jlx12864Oled;

#[cortex_m_rt::entry]
fn main() -> ! {
    machine::footprint::run::<Minimal, _>(Jlx12864Oled)
}
