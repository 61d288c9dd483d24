//! A record of the bus for the host, sent through a UART that QEMU connects to a file.

use core::sync::atomic::Ordering::Relaxed;

pub use bench_workloads::Tag;

use crate::REGISTERS;

const UART1_DATA: *mut u32 = 0x4000_5000 as _;
const UART1_CONTROL: *mut u32 = 0x4000_5008 as _;
const TRANSMIT_ENABLE: u32 = 1;

/// Starts a recording.
pub fn start() {
    // SAFETY: this is a register of the machine, and nothing else uses the UART.
    unsafe { UART1_CONTROL.write_volatile(TRANSMIT_ENABLE) };
    REGISTERS.is_recording.store(true, Relaxed);
}

/// Ends the recording.
pub fn stop() {
    REGISTERS.is_recording.store(false, Relaxed);
}

/// Records each byte behind its tag. While the tape is stopped, no byte is read.
#[inline(never)]
pub fn record(tag: Tag, bytes: &[u8]) {
    if !REGISTERS.is_recording.load(Relaxed) {
        return;
    }
    for &byte in bytes {
        // SAFETY: as in `start`. QEMU's UART is never busy when it writes to a file.
        unsafe {
            UART1_DATA.write_volatile(tag as u32);
            UART1_DATA.write_volatile(byte.into());
        }
    }
}
