//! Measures the real screens, and plain drawing on the driver.

#![no_std]
#![no_main]

use bench_workloads::drawings::Drawing;
use bench_workloads::scenes::{Glass, Player, SCENES, Scene};
use dianzhen_drivers::{Jlx12864Oled, Jlx256128gGray};
use dianzhen_widgets::{AnyDisplay, ChangeTracker, Present, Screen};
use embedded_graphics::pixelcolor::BinaryColor;
use machine::counter::{Cost, Counter, count};
use machine::foreign::{self, Metered};
use machine::wires::on_spi;

#[cortex_m_rt::entry]
fn main() -> ! {
    let counter = Counter::start();
    for scene in SCENES {
        counter.row(scene.name, &|| match scene.glass {
            Glass::Oled => play(scene, &mut on_spi(Jlx12864Oled)),
            Glass::Gray => play(scene, &mut on_spi(Jlx256128gGray)),
            Glass::Foreign => play_on_foreign(scene),
        });
    }
    for drawing in Drawing::ALL {
        counter.row(drawing.name(), &|| draw(drawing));
    }
    machine::exit()
}

fn play(scene: &'static Scene, display: &mut impl Present) -> Cost {
    let mut player = Player::new(scene, Screen::new(scene.theme));
    assert!(player.prepare(display).is_ok());
    count(&mut || assert!(player.update(display).is_ok()))
}

fn play_on_foreign(scene: &'static Scene) -> Cost {
    let mut target = Metered(foreign::oled());
    let mut tracker = ChangeTracker::<_, 64>::new();
    let display = AnyDisplay::mono(&mut target, BinaryColor::Off, BinaryColor::On);
    let cost = play(scene, &mut display.with_tracker(&mut tracker));
    assert!(target.0.flush().is_ok());
    cost
}

fn draw(drawing: Drawing) -> Cost {
    let mut display = on_spi(Jlx12864Oled);
    let Ok(()) = drawing.prepare(&mut display);
    let cost = count(&mut || {
        let Ok(()) = drawing.draw(&mut display);
    });
    assert!(display.flush().is_ok());
    cost
}
