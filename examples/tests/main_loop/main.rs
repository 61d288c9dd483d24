//! The manual's main loop and the boards' get every key, on the bus's simulated time. Painting is
//! taken to cost no time.

mod bench;
#[path = "../../firmware/meter/src/blocking.rs"]
#[allow(unreachable_pub)]
mod blocking;
#[path = "../../firmware/meter/src/state.rs"]
#[allow(unreachable_pub)]
mod state;

#[allow(unreachable_pub)]
mod documented {
    use super::long_menu as thermostat;
    include!("documented.rs");
}

use bench::{Bench, Hand};
use dianzhen_drivers::{
    Display, Framed, Jlx12864Oled, Jlx256128gGray, NoReset, Ssd1306_128x64, bus::I2c,
};
use dianzhen_simulator::{Model, Module};
use dianzhen_widgets::{Key, Screen};
use long_menu::{Settings, THEME, view};

/// Stands in for the starter's three rows, so that the glass tells how many keys arrived.
mod long_menu {
    use dianzhen_widgets::{Theme, Ui, fonts::CJK16};

    pub(crate) const THEME: Theme = Theme::new(&CJK16);

    #[derive(Default)]
    pub(crate) struct Settings {}

    pub(crate) fn view(ui: &mut Ui<'_>, _: &mut Settings) {
        ui.menu("通道", |m| {
            m.list(40, |m, row| _ = m.action(format_args!("温度传感器 {row}")));
        });
    }
}

/// How many steps down the menu give the picture that the glass shows.
fn keys_shown(module: impl Framed, bench: &Bench) -> u64 {
    let glass = Model::new(bench.glass.module());
    let mut display = Display::new(module, I2c::new(glass.i2c()), NoReset, glass.delay());
    let (mut screen, mut now) = (Screen::new(THEME), 0);
    let matches = (0..40).find(|_| {
        for _ in 0..2 {
            now += 1000;
            (screen.render(now, &mut display, |ui| view(ui, &mut Settings {}))).unwrap();
        }
        screen.input(Key::Down, |ui| view(ui, &mut Settings {}));
        glass.picture() == bench.glass.picture()
    });
    matches.expect("the glass shows no place in the menu")
}

fn with_documented_loop(module: impl Framed + Copy, glass: Module, hand: Hand) -> u64 {
    let bench = Bench::new(glass, hand);
    let parts = (module, bench.clone(), bench.glass.delay());
    bench.run(|| documented::run(parts, bench.pins(), || bench.millis()));
    keys_shown(module, &bench)
}

/// The same loop, but for sending each picture in one go.
fn with_whole_pictures(module: impl Framed + Copy, glass: Module, hand: Hand) -> u64 {
    let bench = Bench::new(glass, hand);
    let (mut display, mut poll) = (bench.display(module), bench.keys());
    let (mut screen, mut wake_at) = (Screen::new(THEME), Some(0));
    bench.run(|| {
        loop {
            let now = bench.millis();
            for key in poll(now) {
                screen.input(key, |ui| view(ui, &mut Settings {}));
                wake_at = Some(now);
            }
            if state::is_due(wake_at, now) {
                let picture = screen.render(now, &mut display, |ui| view(ui, &mut Settings {}));
                wake_at = picture.unwrap();
            }
        }
    });
    keys_shown(module, &bench)
}

/// The blocking boards' application, polled as they do it. Returns the keys that it got.
fn with_board_loop(module: impl Framed, glass: Module, hand: Hand) -> u64 {
    let bench = Bench::new(glass, hand);
    let (mut display, mut poll) = (bench.display(module), bench.keys());
    let (mut app, mut keys) = (blocking::App::new(THEME), Vec::new());
    app.press(Key::Ok, 0);
    bench.run(|| {
        loop {
            let now = bench.millis();
            for key in poll(now) {
                app.press(key, now);
                keys.push(key);
            }
            app.show(now, &mut display).unwrap();
        }
    });
    assert_eq!(bench.glass.diagnose(), []);
    keys.len() as u64
}

#[test]
fn the_manual_shows_the_loop_that_is_tested() {
    let page = std::fs::read_to_string("../docs/getting-started.md").unwrap();
    assert!(page.contains(include_str!("documented.rs")));
}

#[test]
fn the_documented_loop_gets_every_tap_and_click() {
    for hand in [Hand::Taps, Hand::Clicks] {
        let keys = [
            with_documented_loop(Jlx256128gGray, Module::JLX256128G, hand),
            with_documented_loop(Jlx12864Oled, Module::JLX12864OLED, hand),
            with_documented_loop(Ssd1306_128x64, Module::SSD1306_128X64, hand),
        ];
        assert_eq!(keys, [hand.keys(); 3], "{hand:?}");
    }
}

#[test]
fn a_loop_that_sends_whole_pictures_misses_some() {
    let taps = with_whole_pictures(Jlx256128gGray, Module::JLX256128G, Hand::Taps);
    let clicks = with_whole_pictures(Jlx12864Oled, Module::JLX12864OLED, Hand::Clicks);
    assert!(taps < Hand::Taps.keys() && clicks < Hand::Clicks.keys());
}

#[test]
fn the_boards_get_every_tap_and_click() {
    for hand in [Hand::Taps, Hand::Clicks] {
        let keys = [
            with_board_loop(Jlx256128gGray, Module::JLX256128G, hand),
            with_board_loop(Jlx12864Oled, Module::JLX12864OLED, hand),
        ];
        assert_eq!(keys, [hand.keys(); 2], "{hand:?}");
    }
}
