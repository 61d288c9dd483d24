//! An STM32F103C8 with a JLX12848G (ST7567) on blocking SPI, and three buttons.
//!
//! The wiring is in `docs/boards.md`.

#![no_std]
#![no_main]

mod delay;

use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

use cortex_m_rt::{entry, exception};
use delay::CycleDelay;
use dianzhen_drivers::{Display, Jlx12848g, bus::Spi};
use dianzhen_widgets::fonts::{Font, include_font};
use dianzhen_widgets::{Key, Theme, input::Button};
use embedded_hal_bus::spi::ExclusiveDevice;
use meter::App;
use panic_halt as _;
use stm32f1xx_hal::{hal::spi::MODE_0, pac, prelude::*, rcc, timer::SysEvent};

static FONT: Font = include_font!("ui");
static MILLISECONDS: AtomicU32 = AtomicU32::new(0);

const MEGAHERTZ: u32 = 64;

#[exception]
fn SysTick() {
    MILLISECONDS.fetch_add(1, Relaxed);
}

#[entry]
fn main() -> ! {
    let (Some(core), Some(chip)) = (pac::CorePeripherals::take(), pac::Peripherals::take()) else {
        unreachable!();
    };
    let clocks = rcc::Config::hse(8.MHz()).sysclk(MEGAHERTZ.MHz());
    let mut rcc = chip.RCC.freeze(clocks, &mut chip.FLASH.constrain().acr);
    let mut ticker = core.SYST.counter_hz(&rcc.clocks);
    ticker.start(1.kHz()).unwrap();
    ticker.listen(SysEvent::Update);

    let mut a = chip.GPIOA.split(&mut rcc);
    let pins = (Some(a.pa5), pac::SPI1::NoMiso, Some(a.pa7));
    let spi = chip.SPI1.spi(pins, MODE_0.into(), 4.MHz(), &mut rcc);
    let Ok(device) = ExclusiveDevice::new_no_delay(spi, a.pa4.into_push_pull_output(&mut a.crl));
    let bus = Spi::new(device, a.pa3.into_push_pull_output(&mut a.crl));
    let reset = a.pa2.into_push_pull_output(&mut a.crl);
    let mut backlight = a.pa1.into_push_pull_output(&mut a.crl);
    let delay = CycleDelay {
        megahertz: MEGAHERTZ,
    };
    let mut display = Display::new(Jlx12848g, bus, reset, delay);

    let mut b = chip.GPIOB.split(&mut rcc);
    let mut buttons = [
        Button::new(b.pb12.into_pull_up_input(&mut b.crh).erase(), Key::Up),
        Button::new(b.pb13.into_pull_up_input(&mut b.crh).erase(), Key::Down),
        Button::new(b.pb14.into_pull_up_input(&mut b.crh).erase(), Key::Ok),
    ];

    let mut app = App::new(Theme::new(&FONT));
    loop {
        let now = MILLISECONDS.load(Relaxed);
        for button in &mut buttons {
            if let Ok(Some(key)) = button.poll(now) {
                app.press(key, now);
            }
        }
        backlight.set_state(app.meter.settings.backlight.into());
        // After a failure, the next pass tries again.
        if !app.show(now, &mut display).unwrap_or(false) {
            cortex_m::asm::wfi();
        }
    }
}
