//! A menu with a submenu, a toggle, a number, a choice and a progress bar.

#![no_std]
#![no_main]

use bench_workloads::programs::SettingsMenu;
use dianzhen_drivers::Jlx12864Oled;

#[cortex_m_rt::entry]
fn main() -> ! {
    machine::footprint::run::<SettingsMenu, _>(Jlx12864Oled)
}
