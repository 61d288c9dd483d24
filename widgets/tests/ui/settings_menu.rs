//! Ten settings on three levels, as an application would write them.

use dianzhen_widgets::{Number, Time, Ui};

#[derive(Debug, Default, PartialEq)]
struct Settings {
    backlight: bool,
    contrast: u8,
    volume: u8,
    baud: u32,
    address: u8,
    parity: bool,
    alarm: bool,
    low: i16,
    high: i16,
    clock: Time,
}

const CELSIUS: Number<i16> = Number::new(-200..=850).with_decimals(1).with_unit("℃");

fn view(ui: &mut Ui<'_>, s: &mut Settings) {
    ui.menu("设置", |m| {
        m.toggle("背光", &mut s.backlight);
        m.number("对比度", &mut s.contrast, 0..=63);
        m.slider("音量", &mut s.volume, 0..=10);
        m.submenu("系统", |m| {
            m.time("时间", &mut s.clock);
            m.submenu("通信", |m| {
                m.choice("波特率", &mut s.baud, &[(0, "自动"), (9600, "9600")]);
                m.number("地址", &mut s.address, 0..=247);
                m.checkbox("校验", &mut s.parity);
            });
            m.submenu("报警", |m| {
                m.toggle("启用", &mut s.alarm);
                m.enabled(s.alarm).number("下限", &mut s.low, CELSIUS);
                m.enabled(s.alarm).number("上限", &mut s.high, CELSIUS);
            });
        });
    });
}

#[test]
fn it_takes_at_most_forty_lines() {
    let source = include_str!("settings_menu.rs");
    let application = &source[source.find("use ").unwrap()..source.find("#[test]").unwrap()];
    assert!(application.trim().lines().count() <= 40);
}

#[test]
fn every_setting_can_be_changed_with_each_set_of_keys() {
    const TOUR: &str = "ok ROW ok MORE ok ROW ok MORE MORE ok ROW ok \
        ok MORE ok MORE ok ROW ok ok ROW ok ROW ok MORE ok ROW ok back \
        ROW ok ok ROW ok MORE ok ROW ok MORE MORE ok";
    for (row, more) in [("down", "up"), ("next", "next"), ("cycle", "cycle")] {
        let mut h = crate::start(Settings::default(), view);
        h.deny_clipped_text()
            .keys(&TOUR.replace("ROW", row).replace("MORE", more));
        let expected = Settings {
            backlight: true,
            contrast: 1,
            volume: 2,
            baud: 9600,
            address: 1,
            parity: true,
            alarm: true,
            low: 1,
            high: 2,
            clock: Time::new(1, 1, 0),
        };
        assert_eq!(h.state(), &expected, "{row} {more}");
    }
}
