//! Measures the plain workloads.

#![no_std]
#![no_main]

use core::hint::black_box;

use bench_workloads::{FILL, Hardware, SMALL_STRIP, WORKLOADS, Workload};
use dianzhen_drivers::bus::Bus;
use dianzhen_drivers::{
    Display, Frameless, Jlx12864Oled, Jlx256128g, Jlx256128gGray, Model, Rotation,
};
use dianzhen_widgets::Screen;
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use machine::counter::{Cost, Counter, count};
use machine::wires::{Delay, Reset, on_i2c, on_spi};

#[cortex_m_rt::entry]
fn main() -> ! {
    let counter = Counter::start();
    for workload in WORKLOADS {
        counter.row(workload.name, &|| measure(workload));
    }
    counter.row("fill", &fill);
    machine::exit()
}

fn measure(workload: &Workload) -> Cost {
    let (usual, small) = (Screen::new, Screen::<SMALL_STRIP>::with_strip);
    let theme = black_box(workload.theme);
    match workload.hardware {
        Hardware::Oled => update(workload, usual(theme), on_spi(Jlx12864Oled)),
        Hardware::OledSmallStrip => update(workload, small(theme), on_spi(Jlx12864Oled)),
        Hardware::OledFrameless => update(workload, small(theme), on_spi(Frameless(Jlx12864Oled))),
        Hardware::OledI2c => update(workload, usual(theme), on_i2c(Jlx12864Oled)),
        Hardware::OledTurned => {
            let mut display = on_spi(Jlx12864Oled);
            display.set_rotation(Rotation::Deg90);
            update(workload, usual(theme), display)
        }
        Hardware::Lcd => update(workload, usual(theme), on_spi(Jlx256128g)),
        Hardware::LcdGray => update(workload, usual(theme), on_spi(Jlx256128gGray)),
        Hardware::LcdGrayI2c => update(workload, usual(theme), on_i2c(Jlx256128gGray)),
    }
}

#[inline(never)]
fn update<const STRIP: usize, M: Model, B: Bus>(
    workload: &Workload,
    mut screen: Screen<STRIP>,
    mut display: Display<M, B, Reset, Delay>,
) -> Cost {
    assert!(display.init().is_ok());
    assert!(workload.prepare(&mut screen, &mut display).is_ok());
    count(&mut || assert!(workload.update(&mut screen, &mut display).is_ok()))
}

fn fill() -> Cost {
    let mut display = on_spi(Jlx12864Oled);
    assert!(display.init().is_ok());
    let cost = count(&mut || {
        let Ok(()) = display.fill_solid(&black_box(FILL), black_box(BinaryColor::On));
    });
    assert!(display.flush().is_ok());
    cost
}
