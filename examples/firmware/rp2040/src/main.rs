//! An RP2040 under Embassy with a JLX256128G (ST75256) in gray on async SPI, and an encoder.
//!
//! The wiring is in `docs/boards.md`.

#![no_std]
#![no_main]

use dianzhen_drivers::{Display, Jlx256128gGray, bus::Spi};
use dianzhen_widgets::fonts::{Font, include_font};
use dianzhen_widgets::input::{Button, Detent, Encoder};
use dianzhen_widgets::{Key, Screen, Theme};
use embassy_executor::Spawner;
use embassy_rp::gpio::{Input, Level, Output, Pull};
use embassy_rp::{bind_interrupts, dma, peripherals::DMA_CH0, spi};
use embassy_sync::{blocking_mutex::raw::ThreadModeRawMutex, channel::Channel};
use embassy_time::{Delay, Duration, Instant, Ticker, with_timeout};
use embedded_hal_bus::spi::ExclusiveDevice;
use meter::Meter;
use panic_halt as _;

static FONT: Font = include_font!("ui");
static KEYS: Channel<ThreadModeRawMutex, Key, 16> = Channel::new();

const RETRY_MS: u32 = 100;

bind_interrupts!(struct Interrupts {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

fn milliseconds() -> u32 {
    Instant::now().as_millis() as u32
}

/// A task of its own, so that no step is lost while a picture is on its way.
#[embassy_executor::task]
async fn read_knob(
    mut knob: Encoder<Input<'static>, Input<'static>>,
    mut push: Button<Input<'static>>,
) {
    let mut ticker = Ticker::every(Duration::from_millis(1));
    loop {
        let (Ok(turned), Ok(pushed)) = (knob.poll(), push.poll(milliseconds()));
        for key in turned.into_iter().chain(pushed) {
            KEYS.send(key).await;
        }
        ticker.next().await;
    }
}

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let p = embassy_rp::init(Default::default());

    let (a, b) = (Input::new(p.PIN_2, Pull::Up), Input::new(p.PIN_3, Pull::Up));
    let push = Button::new(Input::new(p.PIN_4, Pull::Up), Key::Ok);
    spawner.spawn(read_knob(Encoder::new(a, b, Detent::Full), push).unwrap());

    let mut config = spi::Config::default();
    config.frequency = 4_000_000;
    let spi = spi::Spi::new_txonly(p.SPI0, p.PIN_18, p.PIN_19, p.DMA_CH0, Interrupts, config);
    let Ok(device) = ExclusiveDevice::new(spi, Output::new(p.PIN_17, Level::High), Delay);
    let bus = Spi::new(device, Output::new(p.PIN_20, Level::Low));
    let reset = Output::new(p.PIN_21, Level::Low);
    let mut backlight = Output::new(p.PIN_22, Level::Low);
    let mut display = Display::new(Jlx256128gGray, bus, reset, Delay);

    // A larger strip than the default, since the RP2040 has RAM to spare.
    let mut screen = Screen::<4096>::with_strip(Theme::new(&FONT).with_row_height(20));
    let mut meter = Meter::default();
    loop {
        let now = milliseconds();
        backlight.set_level(meter.settings.backlight.into());
        meter.adjust(&mut display);
        // The first picture starts the display, and the one after a failure repairs it.
        let picture = screen.render_async(now, &mut display, |ui| meter.view(ui));
        let wake_at = picture.await.unwrap_or(Some(now.wrapping_add(RETRY_MS)));

        let mut key = match wake_at {
            Some(time) => {
                let left = time.wrapping_sub(milliseconds()).cast_signed().max(0);
                let wait = Duration::from_millis(left.unsigned_abs().into());
                with_timeout(wait, KEYS.receive()).await.ok()
            }
            None => Some(KEYS.receive().await),
        };
        while let Some(pressed) = key {
            screen.input(pressed, |ui| meter.view(ui));
            key = KEYS.try_receive().ok();
        }
    }
}
