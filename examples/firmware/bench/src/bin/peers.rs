//! Measures the Rust stack: ssd1306 with u8g2-fonts, and with embedded-menu.

#![no_std]
#![no_main]

use bench_workloads::peers::{Peer, Target};
use machine::counter::{Cost, Counter, count};
use machine::wires::{A0, Delay, Reset, Spi};
use ssd1306::{Ssd1306, mode::BufferedGraphicsMode, prelude::*};

type Oled =
    Ssd1306<SPIInterface<Spi, A0>, DisplaySize128x64, BufferedGraphicsMode<DisplaySize128x64>>;

struct Measured {
    display: Oled,
    cost: Option<Cost>,
}

impl Target for Measured {
    type Display = Oled;

    fn clear(display: &mut Oled) {
        display.clear_buffer();
    }

    fn flush(display: &mut Oled) {
        assert!(display.flush().is_ok());
    }

    fn display(&mut self) -> &mut Oled {
        &mut self.display
    }

    fn count(&mut self, mut work: impl FnMut(&mut Oled)) {
        self.cost = Some(count(&mut || work(&mut self.display)));
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let counter = Counter::start();
    for peer in Peer::ALL {
        counter.row(peer.name(), &|| measure(peer));
    }
    machine::exit()
}

fn measure(peer: Peer) -> Cost {
    let bus = SPIInterface::new(Spi, A0);
    let mut display = Ssd1306::new(bus, DisplaySize128x64, DisplayRotation::Rotate0)
        .into_buffered_graphics_mode();
    assert!(display.reset(&mut Reset, &mut Delay).is_ok());
    assert!(display.init().is_ok());
    let mut target = Measured {
        display,
        cost: None,
    };
    peer.run(&mut target);
    target.cost.unwrap()
}
