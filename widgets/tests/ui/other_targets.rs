//! The widgets on displays that are not ours.

use std::pin::pin;
use std::task::{Context, Poll, Waker};

use dianzhen_drivers::{Display, Jlx12864Oled, Jlx256128gGray, Module as _, bus::Spi};
use dianzhen_simulator::{Model, Module, Picture, Simulator, bus::Line};
use dianzhen_widgets::{AnyDisplay, ProgressBar, Screen, Ui};
use embedded_graphics::{pixelcolor::BinaryColor, pixelcolor::Rgb565, prelude::*};
use embedded_graphics_simulator::SimulatorDisplay;
use ssd1306::{Ssd1306, prelude::*};

use crate::{THEME, start};

fn view(ui: &mut Ui<'_>) {
    ui.bottom(10, |ui| ProgressBar::new(1, 3).show(ui));
    ui.menu("设置", |m| {
        m.toggle("背光", &mut true);
        m.enabled(false).number("对比度", &mut 31, 0..=63);
    });
}

fn on_our_oled() -> Picture {
    let picture = start((), |ui, _| view(ui)).picture();
    assert!(picture.inked() > 1000);
    picture
}

#[test]
fn the_ssd1306_crate_shows_the_same_glass() {
    let model = Model::new(Module::JLX12864OLED);
    let interface = SPIInterface::new(model.spi(), model.pin(Line::A0));
    let mut oled = Ssd1306::new(interface, DisplaySize128x64, DisplayRotation::Rotate0)
        .into_buffered_graphics_mode();
    oled.reset(&mut model.pin(Line::Reset), &mut model.delay())
        .unwrap();
    oled.init().unwrap();
    Screen::new(THEME)
        .render(
            0,
            &mut AnyDisplay::mono(&mut oled, BinaryColor::Off, BinaryColor::On),
            view,
        )
        .unwrap();
    oled.flush().unwrap();
    assert_eq!(model.picture(), on_our_oled());
}

#[test]
fn a_colour_display_shows_the_four_shades() {
    let palette = [Rgb565::WHITE, Rgb565::CYAN, Rgb565::BLUE, Rgb565::BLACK];
    let mut tft = SimulatorDisplay::<Rgb565>::new(Size::new(256, 128));
    Screen::new(THEME)
        .render(0, &mut AnyDisplay::gray(&mut tft, palette), view)
        .unwrap();
    let level = |x, y| {
        palette
            .iter()
            .position(|&color| color == tft.get_pixel(Point::new(x as i32, y as i32)))
            .unwrap()
    };
    let ours = Simulator::new(Jlx256128gGray::PANEL, (), |ui, _| view(ui))
        .with_theme(|_| THEME)
        .harness();
    assert_eq!(
        Picture::from_fn(256, 128, |x, y| level(x, y) as u8),
        ours.picture()
    );
}

fn block_on<T>(future: impl Future<Output = T>) -> T {
    let mut future = pin!(future);
    loop {
        if let Poll::Ready(output) = future
            .as_mut()
            .poll(&mut Context::from_waker(Waker::noop()))
        {
            return output;
        }
    }
}

#[test]
fn an_async_render_after_a_bus_error_repairs_the_glass() {
    let model = Model::new(Module::JLX12864OLED);
    let bus = Spi::new(model.spi(), model.pin(Line::A0));
    let mut display = Display::new(Jlx12864Oled, bus, model.pin(Line::Reset), model.delay());
    let mut screen = Screen::new(THEME);
    block_on(display.init_async()).unwrap();
    model.fail_transfer(3, 1);
    assert!(block_on(screen.render_async(0, &mut display, view)).is_err());
    assert_eq!(
        block_on(screen.render_async(0, &mut display, view)).unwrap(),
        None
    );
    assert_eq!(model.picture(), on_our_oled());
}
