//! A Linux board with a JLX12864OLED (SSD1309) on spidev or i2c-dev, and three buttons.
//!
//! The line numbers are a Raspberry Pi's. The wiring is in `docs/boards.md`.

use std::time::{Duration, Instant};
use std::{env, fmt::Debug, thread};

use anyhow::{Context, Result, anyhow, bail};
use dianzhen_drivers::bus::{Bus, I2c, Spi};
use dianzhen_drivers::{Display, Jlx12864Oled};
use dianzhen_widgets::fonts::{Font, include_font};
use dianzhen_widgets::{Key, Theme, input::Button};
use linux_embedded_hal::gpio_cdev::{Chip, LineRequestFlags};
use linux_embedded_hal::spidev::{SpiModeFlags, SpidevOptions};
use linux_embedded_hal::{CdevPin, Delay, I2cdev, SpidevDevice};
use meter::App;

static FONT: Font = include_font!("ui");

const A0: u32 = 24;
const RESET: u32 = 25;
const BUTTONS: [(u32, Key); 3] = [(5, Key::Up), (6, Key::Down), (4, Key::Ok)];
const POLL: Duration = Duration::from_millis(5);

const USAGE: &str = "name the bus, its device and the GPIO chip, as in
    linux spi /dev/spidev0.0 /dev/gpiochip0
    linux i2c /dev/i2c-1 /dev/gpiochip0";

fn main() -> Result<()> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let [bus, device, gpio] = &arguments[..] else {
        bail!(USAGE);
    };
    let cannot_open = |path: &str| format!("cannot open {path}");
    let open_gpio = || Chip::new(gpio).with_context(|| cannot_open(gpio));
    match bus.as_str() {
        "spi" => {
            let mut spi = SpidevDevice::open(device).with_context(|| cannot_open(device))?;
            let mut options = SpidevOptions::new();
            spi.configure(
                options
                    .max_speed_hz(4_000_000)
                    .mode(SpiModeFlags::SPI_MODE_0),
            )?;
            let mut gpio = open_gpio()?;
            let a0 = pin(&mut gpio, A0, LineRequestFlags::OUTPUT)?;
            run(Spi::new(spi, a0), gpio)
        }
        "i2c" => {
            let i2c = I2cdev::new(device).with_context(|| cannot_open(device))?;
            run(I2c::new(i2c), open_gpio()?)
        }
        _ => bail!(USAGE),
    }
}

fn pin(gpio: &mut Chip, line: u32, flags: LineRequestFlags) -> Result<CdevPin> {
    (gpio.get_line(line))
        .and_then(|line| CdevPin::new(line.request(flags, 0, "dianzhen")?))
        .with_context(|| format!("cannot take GPIO line {line}"))
}

fn run(bus: impl Bus<Error: Debug>, mut gpio: Chip) -> Result<()> {
    let reset = pin(&mut gpio, RESET, LineRequestFlags::OUTPUT)?;
    let mut display = Display::new(Jlx12864Oled, bus, reset, Delay);
    let mut buttons = Vec::new();
    for (line, key) in BUTTONS {
        let input = pin(&mut gpio, line, LineRequestFlags::INPUT)?;
        buttons.push(Button::new(input, key));
    }

    let (mut app, start) = (App::new(Theme::new(&FONT)), Instant::now());
    loop {
        let now = start.elapsed().as_millis() as u32;
        for button in &mut buttons {
            if let Some(key) = button.poll(now)? {
                app.press(key, now);
            }
        }
        let is_sending = app.show(now, &mut display);
        if !is_sending.map_err(|error| anyhow!("{error}"))? {
            thread::sleep(POLL);
        }
    }
}
