use stm32f1xx_hal::hal::delay::DelayNs;

/// Waits by counting the core's cycles.
///
/// The timer delays of stm32f1xx-hal 0.11 take `delay_ns`'s nanoseconds for microseconds, which
/// would make each byte on a parallel bus last 480 µs.
pub struct CycleDelay {
    pub megahertz: u32,
}

impl DelayNs for CycleDelay {
    fn delay_ns(&mut self, ns: u32) {
        let (us, rest) = (ns / 1000, ns % 1000);
        cortex_m::asm::delay(us * self.megahertz + (rest * self.megahertz).div_ceil(1000));
    }
}
