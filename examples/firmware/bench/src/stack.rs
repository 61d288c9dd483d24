//! How deep the stack gets, from the paint that it wears off.

use cortex_m::register::msp;

/// What cortex-m-rt fills the stack with at reset.
const PAINT: u32 = 0xcccc_cccc;

unsafe extern "C" {
    static mut _stack_end: u32;
    static _stack_start: u32;
}

/// Paints the free part of the stack anew, and returns the address just above it.
pub fn paint() -> usize {
    let (mut word, top) = (&raw mut _stack_end, msp::read() as usize);
    while word.addr() < top {
        // SAFETY: the words from the end of the stack to its pointer are RAM that nothing uses.
        unsafe { word.write_volatile(PAINT) };
        word = word.wrapping_add(1);
    }
    top
}

/// The lowest address that has been used since it was painted.
pub fn lowest() -> usize {
    let mut word = &raw const _stack_end;
    // SAFETY: the words from the end of the stack to its start are RAM, and one has been used.
    while unsafe { word.read_volatile() } == PAINT {
        word = word.wrapping_add(1);
    }
    word.addr()
}

/// The most stack that has been used since reset.
pub fn peak() -> usize {
    (&raw const _stack_start).addr() - lowest()
}
