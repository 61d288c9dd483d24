//! Time without keys, and keys that work whatever is open.

use dianzhen_simulator::Harness;
use dianzhen_widgets::*;

use crate::wrong_values::render;
use crate::{THEME, start};

#[derive(Default)]
struct Device {
    is_on: bool,
    level: u8,
    has_alarm: bool,
    timeouts: u8,
    releases: u8,
}

fn device() -> Harness<Device> {
    start(Device::default(), |ui, d| {
        d.is_on &= !ui.hotkey(Key::Soft(0));
        d.releases += u8::from(ui.hotkey(Key::Released(Pad::Ok)));
        d.timeouts += u8::from(ui.go_home_after(15_000));
        ui.dim_after(20_000);
        ui.sleep_after(30_000);
        ui.label(Decimal::new(d.timeouts));
        ui.menu("", |m| {
            m.toggle("输出", &mut d.is_on);
            m.submenu("设置", |m| _ = m.slider("级别", &mut d.level, 0..=9));
        });
        ui.message("过热", &mut d.has_alarm);
    })
}

#[test]
fn a_timeout_comes_once_and_each_key_puts_it_off() {
    let mut h = device();
    h.keys("down ok wait:14000 ok up wait:14999");
    assert_eq!((h.state().level, h.state().timeouts), (1, 0));
    h.keys("wait:1").assert_selected("输出");
    assert_eq!((h.state().level, h.state().timeouts), (0, 1));
    assert_eq!(h.picture(), h.fresh_picture());
    assert_eq!(
        (h.keys("wait:600000").state().timeouts, h.wake_at()),
        (1, None)
    );
}

#[test]
fn the_display_dims_and_sleeps_and_the_key_that_wakes_it_does_nothing_else() {
    let mut h = device();
    assert_eq!(h.keys("wait:19999").power(), Power::Awake);
    assert_eq!(h.keys("wait:1").power(), Power::Dimmed);
    assert!(
        h.keys("ok").state().is_on,
        "a dim display can still be read"
    );
    assert_eq!(h.keys("wait:30000").power(), Power::Asleep);
    assert!(!h.picture().to_string().contains('#'));
    assert_eq!(
        (h.keys("ok").power(), h.state().is_on),
        (Power::Awake, true)
    );
    assert!(h.picture().to_string().contains('#'));
    assert_eq!(h.keys("wait:30000 released:ok").state().releases, 1);
}

#[test]
fn an_alarm_wakes_the_display() {
    let mut h = device();
    h.keys("wait:40000").update(|d| d.has_alarm = true);
    assert_eq!((h.power(), h.wake_at()), (Power::Awake, Some(55_000)));
    assert!(!h.keys("ok").state().has_alarm);
}

#[test]
fn a_hotkey_works_under_editors_and_dialogs_and_leaves_them_open() {
    let mut h = device();
    assert!(!h.keys("ok down ok ok up soft:0").state().is_on);
    h.update(|d| (d.is_on, d.has_alarm) = (true, true))
        .keys("soft:0");
    assert_eq!((h.state().is_on, h.state().has_alarm), (false, true));
    assert_eq!(h.keys("ok up ok").state().level, 2);
}

#[test]
fn idle_time_counts_across_the_wrap_of_the_clock_and_not_backwards() {
    let mut screen = Screen::new(THEME);
    let idle = [u32::MAX - 99, 100, 90, 190].map(|now| {
        let mut idle = 0;
        render(&mut screen, now, |ui| idle = ui.idle_ms());
        idle
    });
    assert_eq!(idle, [0, 200, 200, 300]);
}

#[test]
fn mapped_keys_reach_menus_and_dialogs_and_can_be_swapped() {
    let mut h = start((false, 0), |ui, (is_asking, count)| {
        ui.map_key(Key::chord(Pad::Up, Pad::Down), Key::Ok);
        ui.map_key(Key::Up, Key::Down);
        ui.map_key(Key::Down, Key::Up);
        ui.menu("", |m| {
            m.action("甲");
            *is_asking |= m.action("乙");
        });
        *count += u8::from(ui.confirm("真的？", is_asking));
    });
    assert_eq!(h.keys("up up+down up down+up").state(), &(false, 1));
}

#[test]
fn nothing_moves_on_a_display_that_sleeps() {
    let mut h = start((), |ui, _| {
        ui.sleep_after(100);
        Label::new("一二三四五六七八九十百千").scrolling().show(ui);
        ProgressBar::indeterminate().show(ui);
    });
    assert_eq!(h.keys("wait:100").wake_at(), None);
    assert!(h.keys("ok").wake_at().is_some_and(|at| at < h.now() + 100));
}
