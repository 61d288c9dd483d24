//! The program `menu`, with checksums in place of a frame.

#![no_std]
#![no_main]

use bench_workloads::programs::SettingsMenu;
use dianzhen_drivers::{Frameless, Jlx12864Oled};

#[cortex_m_rt::entry]
fn main() -> ! {
    machine::footprint::run::<SettingsMenu, _>(Frameless(Jlx12864Oled))
}
