//! Random keys and time steps over tabs, forms, folders, help, PINs and pinyin, at several sizes of
//! strip and of glass.

use dianzhen_drivers::{Chip, Depth, Panel};
use dianzhen_simulator::Simulator;
use dianzhen_widgets::{heapless::String, *};
use fastrand::Rng;

use crate::THEME;

#[derive(Clone, Debug, Default, PartialEq)]
struct Values {
    volts: i32,
    ratio: f32,
    mode: u8,
    is_on: bool,
    time: Time,
    name: String<9>,
    secret: u8,
}

#[derive(Default)]
struct App {
    values: Values,
    tabs: Tabs<3>,
    browser: Browser<12>,
}

fn view(
    ui: &mut Ui<'_>,
    App {
        values: v,
        tabs,
        browser,
    }: &mut App,
) {
    ui.sleep_after(9000);
    ui.tabs(tabs, &["表", "单", "夹"], |ui, tab| match tab {
        0 => ui.form(|ui, f| {
            let volts = Number::new(i32::MIN..=i32::MAX)
                .with_decimals(3)
                .by_digit()
                .with_keypad();
            ui.top(24, |ui| f.readout().number(ui, "压", &mut v.volts, volts));
            ui.columns(2, |ui, column| match column {
                0 => _ = f.choice(ui, "式", &mut v.mode, &[(0, "零"), (4, "四")]),
                _ => _ = f.enabled(v.mode == 0).toggle(ui, "开", &mut v.is_on),
            });
        }),
        1 => ui.menu("单", |m| {
            let ratio = Number::new(-1.0..=50.0)
                .accelerated()
                .with_keypad()
                .in_place();
            m.help("比例的说明很长，一行放不下，两行也不够用。")
                .number("比", &mut v.ratio, ratio);
            m.text_with_pinyin("名", &mut v.name);
            m.time("时", &mut v.time);
            m.page_with_pin("密", "7", |ui| {
                ui.menu("", |m| _ = m.number("值", &mut v.secret, 0..=9))
            });
        }),
        _ => ui.browser("根", browser, |m, folder| {
            ["甲", "b", ""]
                .into_iter()
                .for_each(|name| m.folder(folder, name));
            m.back();
        }),
    });
}

#[test]
fn the_glass_is_a_fresh_render_and_values_keep_to_their_ranges() {
    use Key::*;
    let strips = [
        Simulator::<App>::with_strip::<32> as fn(_) -> _,
        Simulator::with_strip::<512>,
    ];
    let glass = [
        (128, 64, Depth::Gray),
        (128, 64, Depth::Mono),
        (96, 16, Depth::Mono),
        (16, 96, Depth::Mono),
        (8, 8, Depth::Mono),
    ];
    let mut changes = 0;
    for (seed, (width, height, depth)) in (0..20).zip(glass.into_iter().cycle()) {
        let simulator = Simulator::new(
            Panel::new(Chip::St75256, width, height).with_depth(depth),
            App::default(),
            view,
        );
        let mut h = strips[seed as usize % 2](simulator.with_theme(|_| THEME)).harness();
        let mut random = Rng::with_seed(seed);
        for step in 0..400 {
            let (before, digit) = (h.state().values.clone(), Digit(random.u8(0..11)));
            let keys = [
                Up, Down, Down, Left, Right, Ok, Ok, Ok, Back, Cycle, digit, digit, Point, Sign,
                Delete,
            ];
            if random.u8(0..8) == 0 {
                h.advance(random.u32(..12_000) >> random.u8(0..8))
                    .update(|_| ());
                assert_eq!(h.state().values, before, "seed {seed} step {step}");
            } else {
                h.input(random.choice(keys).unwrap());
            }
            let v = &h.state().values;
            let is_in_range = (-1.0..=50.0).contains(&v.ratio)
                && [0, 4].contains(&v.mode)
                && v.time.hour < 24
                && v.time.minute < 60;
            assert!(is_in_range, "seed {seed} step {step}: {v:?}");
            changes += u32::from(*v != before);
            assert_eq!(h.picture(), h.fresh_picture(), "seed {seed} step {step}");
        }
    }
    assert!(changes > 50, "only {changes} values changed");
}
