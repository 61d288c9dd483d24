//! Measures the Rust stack: ssd1306 with u8g2-fonts, and with embedded-menu.

#![no_std]
#![no_main]

use bench_workloads::peers::{Peer, Target};
use machine::counter::{Cost, Counter, count};
use machine::foreign::{self, Oled};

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
    let mut target = Measured {
        display: foreign::oled(),
        cost: None,
    };
    peer.run(&mut target);
    target.cost.unwrap()
}
