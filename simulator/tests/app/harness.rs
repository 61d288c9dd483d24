use dianzhen_drivers::{Jlx12864Oled, Module, Power, Rotation};
use dianzhen_simulator::{Harness, Record, Simulator};
use dianzhen_widgets::{Key, Pad, Shade, Ui};
use embedded_hal::spi::SpiDevice;

use crate::assert_fails;

#[derive(Debug, Default)]
struct Meter {
    backlight: bool,
    starts: u32,
    label: &'static str,
}

fn view(ui: &mut Ui<'_>, meter: &mut Meter) {
    ui.menu("设置", |m| {
        m.toggle("背光", &mut meter.backlight);
        meter.starts += u32::from(m.action("启动"));
        m.submenu("网络", |m| {
            m.action(meter.label);
        });
    });
}

fn simulator(label: &'static str) -> Simulator<Meter> {
    let meter = Meter {
        label,
        ..Meter::default()
    };
    Simulator::new(Jlx12864Oled::PANEL, meter, view)
}

fn harness() -> Harness<Meter> {
    simulator("扫描").harness()
}

#[test]
fn keys_act_once_and_the_text_follows() {
    let mut harness = harness();
    harness.press(Key::Ok).keys("DOWN, ok ok");
    assert_eq!(
        (harness.state().backlight, harness.state().starts),
        (true, 2)
    );
    harness.assert_selected("启动").assert_hides("扫描");
    harness.keys("next ok").assert_shows("扫描");
    harness.open(&[]).assert_selected("背光");
    assert_eq!(harness.texts(), ["设置", "背光", "启动", "网络"]);
}

#[test]
fn text_checks_fail_with_what_is_there() {
    assert_fails("the screen has [\"设置\"", || {
        _ = harness().assert_shows("扫描")
    });
    assert_fails("\"背\" is shown", || _ = harness().assert_hides("背"));
    assert_fails("is on [\"背光\"]", || {
        _ = harness().assert_selected("启动")
    });
    assert_fails("no way to [\"电源\"]", || _ = harness().open(&["电源"]));
}

#[test]
fn keys_follow_assertions_and_a_step_is_still_a_harness() {
    fn enter(harness: &mut Harness<Meter>) -> &mut Harness<Meter> {
        harness.keys("down down ok")
    }
    fn check(harness: &Harness<Meter>) -> &Harness<Meter> {
        harness.assert_shows("扫描").assert_hides("背光")
    }
    let mut harness = harness();
    check(enter(&mut harness));
    check(harness.keys("back").assert_selected("网络").keys("ok"));
    (harness.keys("back").assert_hides("扫描"))
        .keys("up")
        .assert_shows("启动")
        .press(Key::Ok);
    assert_eq!(harness.state().starts, 1);
    assert_fails("is not shown", || {
        _ = harness.keys("up").assert_shows("扫描").keys("ok")
    });
    assert!(!harness.state().backlight);
}

#[test]
fn a_script_names_keypads_held_keys_and_chords() {
    let (words, keys): (Vec<_>, Vec<_>) = [
        ("digit:0", Key::Digit(0)),
        ("digit:9", Key::Digit(9)),
        ("point", Key::Point),
        ("sign", Key::Sign),
        ("Delete", Key::Delete),
        ("held:ok", Key::Held(Pad::Ok)),
        ("released:left", Key::Released(Pad::Left)),
        ("held:soft:2", Key::Held(Pad::Soft(2))),
        ("down+up", Key::chord(Pad::Up, Pad::Down)),
        ("soft:1+back", Key::chord(Pad::Back, Pad::Soft(1))),
    ]
    .into_iter()
    .unzip();
    let known = keys.clone();
    let view = move |ui: &mut Ui<'_>, seen: &mut Vec<Key>| {
        seen.extend(known.iter().filter(|&&key| ui.pressed(key)));
    };
    let mut harness = Simulator::new(Jlx12864Oled::PANEL, Vec::new(), view).harness();
    assert_eq!(harness.keys(&words.join(" ")).state(), &keys);
}

#[test]
fn a_wait_renders_at_each_wake_up_and_at_no_other_time() {
    let view = |ui: &mut Ui<'_>, times: &mut Vec<u32>| {
        times.push(ui.now());
        ui.wake_in(match ui.now() {
            0 => 15_000,
            15_000 => 600_000,
            _ => u32::MAX,
        });
    };
    let mut harness = Simulator::new(Jlx12864Oled::PANEL, Vec::new(), view).harness();
    let mut times = harness.keys("wait:10000 wait:3000000").state().clone();
    times.dedup();
    assert_eq!(times, [0, 15_000, 615_000]);
}

#[test]
fn a_bad_script_names_the_word() {
    for (script, words) in [
        ("down dwon", "unknown key \"dwon\""),
        ("wait:1.5", "\"wait:1.5\" is not a wait"),
        ("wait", "such as wait:500"),
        ("soft:256", "not a soft key"),
        ("digit:10", "from digit:0 to digit:9"),
        ("digit", "from digit:0 to digit:9"),
        ("held:next", "in \"held:next\": unknown button \"next\""),
        ("released", "unknown button \"\""),
        ("up+dwon", "unknown button \"dwon\""),
        ("up+up", "not a chord of two buttons"),
        ("up+down+ok", "not a chord of two buttons"),
        ("wait:3600000 wait:1", "an hour"),
    ] {
        assert_fails(words, || _ = harness().keys(script));
    }
}

#[test]
fn press_waits_for_the_movement_and_input_does_not() {
    let (mut waited, mut hurried) = (harness(), harness());
    waited.press(Key::Down);
    assert!(!waited.is_moving() && waited.now() > 0 && waited.wake_at().is_none());

    hurried.input(Key::Down).advance(40);
    assert!(hurried.is_moving() && hurried.now() == 40);
    assert_ne!(hurried.picture(), waited.picture());
    assert_eq!(hurried.settle().picture(), waited.picture());
}

#[test]
fn the_tick_runs_when_it_asks_to_also_as_time_wraps() {
    let mut harness = Simulator::new(Jlx12864Oled::PANEL, Vec::new(), |_, _| {})
        .with_tick(|times, now| {
            times.push(now);
            Some(now.wrapping_add(1_500_000_000))
        })
        .harness();
    harness.advance(1_499_999_999).advance(3_000_000_001);
    assert_eq!(
        harness.state(),
        &[0, 1_500_000_000, 3_000_000_000, 205_032_704]
    );
}

#[test]
fn a_tick_that_is_always_due_still_lets_time_pass() {
    let mut harness = simulator("").with_tick(|_, now| Some(now)).harness();
    assert_eq!(harness.advance(5).wake_at(), Some(6));
}

#[test]
fn traffic_and_traces_hold_what_a_step_sent() {
    let simulator =
        simulator("").with_settings(|meter, display| display.set_inverse(meter.starts > 0));
    let mut harness = simulator.harness();
    assert!(harness.take_traffic().pixel_bytes >= 1024);
    assert_eq!(harness.advance(1000).update(|_| {}).take_traffic().bytes, 0);

    harness.model().start_trace();
    assert_eq!(
        harness
            .update(|meter| meter.starts = 1)
            .take_traffic()
            .bytes,
        1
    );
    let expected = [Record::Command(vec![0xa7]), Record::Frame];
    assert_eq!(harness.model().trace().records(), expected);
}

#[test]
fn settings_reach_the_chip_and_a_rotation_reaches_the_theme() {
    let mut harness = simulator("")
        .with_settings(|meter, display| {
            display.set_rotation(Rotation::Deg90);
            display.set_contrast(40);
            display.set_sleep(meter.backlight);
        })
        .with_theme(|format| {
            assert_eq!(format.size().width, 64);
            dianzhen_widgets::Theme::new(&dianzhen_widgets::fonts::CJK12)
        })
        .harness();
    assert_eq!(harness.model().settings().contrast, 40);
    assert_ne!(harness.picture().inked(), 0);
    assert_eq!(harness.press(Key::Ok).picture().inked(), 0);
}

#[test]
fn the_power_that_a_view_asks_for_reaches_the_glass() {
    let mut harness = Simulator::new(Jlx12864Oled::PANEL, Meter::default(), |ui, meter| {
        ui.dim_after(30_000);
        ui.sleep_after(600_000);
        view(ui, meter);
    })
    .harness();
    let (picture, photo) = (harness.picture(), harness.model().photo(1));
    assert_eq!(harness.keys("wait:29999").power(), Power::Awake);

    assert_eq!(harness.keys("wait:1").power(), Power::Dimmed);
    assert_eq!(harness.picture(), picture);
    assert_ne!(harness.model().photo(1), photo);

    assert_eq!(harness.keys("wait:570000").power(), Power::Asleep);
    assert_eq!(
        (harness.picture().inked(), harness.fresh_picture().inked()),
        (0, 0)
    );

    assert_eq!(harness.keys("ok").power(), Power::Awake);
    assert_eq!(harness.model().photo(1), photo);
}

#[test]
fn a_missing_glyph_fails_also_once_it_is_gone() {
    harness().deny_missing_glyphs().keys("down down ok");
    let mut harness = simulator("網路").harness();
    harness.keys("down down ok back");
    assert_fails("lacks '網' (U+7DB2) in \"網路\"", || {
        _ = harness.deny_missing_glyphs()
    });
}

#[test]
fn clipped_text_fails_only_if_denied() {
    let long = "一二三四五六七八九十";
    simulator(long).harness().keys("down down ok");
    let mut harness = simulator(long).harness();
    harness.deny_clipped_text().keys("down down");
    assert_fails("九十\" is clipped", || _ = harness.press(Key::Ok));
}

#[test]
fn a_report_from_the_chip_fails() {
    let mut harness = harness();
    let model = harness.model();
    let mut a0 = model.pin(dianzhen_simulator::bus::Line::A0);
    embedded_hal::digital::OutputPin::set_low(&mut a0).unwrap();
    model.spi().write(&[0x8d]).unwrap();
    assert_fails("0x8D is not a command", || _ = harness.advance(1));
}

#[test]
fn a_fresh_picture_shows_up_a_view_that_forgot_to_wake() {
    let mut harness = Simulator::new(Jlx12864Oled::PANEL, (), |ui, ()| {
        let area = ui.allocate(ui.now() / 100);
        ui.paint(|canvas| canvas.fill(&area, Shade::Ink));
    })
    .harness();
    harness.advance(200);
    assert_eq!(
        (harness.picture().inked(), harness.fresh_picture().inked()),
        (0, 256)
    );
}

#[test]
fn the_view_runs_once_for_each_strip() {
    let count = || Simulator::new(Jlx12864Oled::PANEL, 0, |ui, runs| ui.paint(|_| *runs += 1));
    assert_eq!(*count().with_strip::<32>().harness().state(), 32);
    assert_eq!(*count().with_strip::<1024>().harness().state(), 1);
}
