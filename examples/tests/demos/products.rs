//! The three products, each worked as its owner would.

use dianzhen_views::Demo;
use dianzhen_widgets::Power;

use crate::on_every_panel;

#[test]
fn each_takes_at_most_200_lines_and_paints_nothing_by_hand() {
    for name in ["iron", "printer", "supply"] {
        let source = std::fs::read_to_string(format!("views/src/{name}.rs")).unwrap();
        assert!(
            source.lines().count() <= 200 && !source.contains(".paint("),
            "{name}"
        );
    }
}

#[test]
fn the_iron_is_set_up_with_two_buttons() {
    for (_, mut h) in on_every_panel(Demo::Iron) {
        assert_eq!(h.keys("up up down").state().iron.target, 330);
        h.keys("held:up")
            .assert_shows("380")
            .keys("released:up")
            .assert_shows("330");
        h.keys("up+down down wait:2000").assert_shows("按住");
        h.keys("up+down down down down down down")
            .assert_selected("关闭");
        h.keys("up+down down").assert_selected("1分30秒");
        h.keys("down up+down down up+down up")
            .assert_selected("1m30s");
        h.keys("held:down").assert_shows("Set");
        let iron = &h.state().iron;
        assert_eq!((iron.boost, iron.is_english), (0, true));
        h.keys("wait:90000").assert_shows("Idle");
    }
}

#[test]
fn the_printer_prints_from_six_folders_deep_after_a_question() {
    for (_, mut h) in on_every_panel(Demo::Printer) {
        h.keys("ok ok ok next ok ok ok ok ok next ok ok");
        assert_eq!(h.state().printer.job, None);
        h.keys("back back back back").assert_selected("手臂");
        h.keys("ok ok ok ok next ok next ok").assert_shows("小齿轮");
        assert_eq!(
            h.state().printer.job,
            Some("/模型/机器人/手臂/关节/齿轮/第二版/小齿轮.gco")
        );
    }
}

#[test]
fn the_printer_accelerates_its_knob_and_goes_home_after_15_seconds() {
    for (_, mut h) in on_every_panel(Demo::Printer) {
        h.keys("ok next ok ok")
            .keys(&"next wait:20 ".repeat(12))
            .keys("ok");
        assert_eq!(h.state().printer.nozzle, 232);
        h.keys("back previous ok next next ok wait:14000")
            .assert_hides("就绪");
        h.keys("wait:1000")
            .assert_shows("就绪")
            .assert_hides("打印");
    }
}

#[test]
fn the_supply_is_set_by_digit_and_keypad_and_its_alarm_interrupts_an_edit() {
    for (_, mut h) in on_every_panel(Demo::Supply) {
        h.keys("ok right up right right right ok")
            .open(&["电流"])
            .keys("digit:2 point digit:5 ok");
        h.open(&["开关"])
            .keys("ok")
            .open(&["电压"])
            .keys("down wait:10000")
            .assert_shows("过热");
        let supply = &h.state().supply;
        assert_eq!(
            (supply.millivolts, supply.milliamps, supply.is_on),
            (13_345, 2_500, false)
        );
        assert_eq!(h.keys("ok ok ok ok ok ok").state().supply.millivolts, 3_345);
        assert!(
            !h.open(&["开关"])
                .keys("ok")
                .open(&["电压"])
                .keys("soft:0")
                .state()
                .supply
                .is_on
        );
    }
}

#[test]
fn the_supply_is_named_in_pinyin_guards_its_calibration_and_sleeps() {
    for (_, mut h) in on_every_panel(Demo::Supply) {
        h.keys("right right ok ok ok ok previous previous ok");
        assert_eq!(h.state().supply.name, "电源爱");
        h.keys("down down ok").assert_hides("电压");
        h.keys("digit:1 digit:2 digit:3 digit:4")
            .assert_selected("电压");
        assert_eq!(h.keys("wait:60000").power(), Power::Asleep);
        assert_eq!(h.keys("back").assert_selected("电压").power(), Power::Awake);
    }
}
