use dianzhen_drivers::{Display, Framed, NoReset, bus::I2c};
use dianzhen_widgets::input::{Button, Detent, Encoder};
use dianzhen_widgets::{Key, Screen};
use embedded_hal::{delay::DelayNs, digital::InputPin, i2c};
use thermostat::{Settings, THEME, view};

/// `module` is `Ssd1306_128x64`, for example.
pub fn run(
    (module, i2c, delay): (impl Framed, impl i2c::I2c, impl DelayNs),
    [up, down, ok, a, b]: [impl InputPin; 5],
    millis: impl Fn() -> u32,
) -> ! {
    let mut display = Display::new(module, I2c::new(i2c), NoReset, delay);
    let mut buttons =
        [(up, Key::Up), (down, Key::Down), (ok, Key::Ok)].map(|(pin, key)| Button::new(pin, key));
    let mut knob = Encoder::new(a, b, Detent::Full);
    let (mut screen, mut settings) = (Screen::new(THEME), Settings::default());
    let (mut wake_at, mut is_sending) = (Some(millis()), false);
    loop {
        let now = millis();
        let pressed = buttons.iter_mut().map(|button| button.poll(now));
        for key in pressed.chain([knob.poll()]).flatten().flatten() {
            screen.input(key, |ui| view(ui, &mut settings));
            wake_at = Some(now);
        }
        if !is_sending && wake_at.is_some_and(|at| now.wrapping_sub(at) as i32 >= 0) {
            let Ok(next) =
                screen.render(now, &mut display.deferred(), |ui| view(ui, &mut settings));
            wake_at = next;
        }
        // 64 bytes take 1.5 ms at 400 kHz. After a bus error, the next calls repair the glass.
        is_sending = display.flush_at_most(64).unwrap_or(true);
    }
}
