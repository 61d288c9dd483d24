//! The ways of editing a number, and keypads.

use std::net::Ipv4Addr;

use dianzhen_simulator::Harness;
use dianzhen_widgets::*;

use crate::{selected, start};

const VOLTS: Number<u16> = Number::new(0..=30_000).with_decimals(3).with_unit("V");

/// The number in a row with a page, in a row in place, in a field, and in big digits.
fn everywhere<T: Numeric + 'static>(value: T, number: Number<T>) -> [Harness<T>; 4] {
    [
        start(value, move |ui, v| {
            ui.menu("", |m| _ = m.number("值", v, number))
        }),
        start(value, move |ui, v| {
            ui.menu("", |m| _ = m.number("值", v, number.in_place()))
        }),
        start(value, move |ui, v| {
            ui.form(|ui, f| _ = f.number(ui, "值", v, number))
        }),
        start(value, move |ui, v| {
            ui.form(|ui, f| _ = f.readout().number(ui, "值", v, number))
        }),
    ]
}

/// A script in which digits, `.`, `-` and `<` are the keys of a keypad.
pub(crate) fn keypad(script: &str) -> String {
    let key = |c: char| match c {
        '.' => "point ".to_owned(),
        '-' => "sign ".to_owned(),
        '<' => "delete ".to_owned(),
        _ => format!("digit:{c} "),
    };
    let word = |word: &str| match word.starts_with(char::is_alphabetic) {
        true => format!("{word} "),
        false => word.chars().map(key).collect(),
    };
    script.split(' ').map(word).collect()
}

#[track_caller]
fn check<T: Numeric + PartialEq + std::fmt::Debug + 'static>(
    value: T,
    number: Number<T>,
    cases: &[(&str, T)],
) {
    for (keys, expected) in cases {
        for (place, mut h) in everywhere(value, number).into_iter().enumerate() {
            assert_eq!(
                h.keys(&keypad(keys)).state(),
                expected,
                "{keys}, in place {place}"
            );
        }
    }
}

#[test]
fn a_digit_carries_and_borrows_and_the_range_holds() {
    let confirm = "right right right right ok";
    for (keys, expected) in [
        ("up", 22_345),
        ("up up", 30_000),
        ("down down", 0),
        ("right down down down", 9_345),
        ("ok ok next next next next next next next", 13_045),
        ("right right right right right left up", 12_355),
    ] {
        check(
            12_345,
            VOLTS.by_digit(),
            &[(&format!("ok {keys} {confirm}"), expected)],
        );
    }
    check(
        12_345,
        VOLTS.with_step(10).by_digit(),
        &[("ok ok ok ok up ok", 12_355)],
    );
    check(
        3i8,
        Number::new(-50..=50).by_digit(),
        &[("ok down ok up ok", -6)],
    );
}

#[test]
fn the_digit_cursor_is_seen_on_each_digit() {
    for mut h in everywhere(5_000, VOLTS.by_digit()) {
        h.keys("ok").assert_shows("05.000");
        let mut pictures: Vec<_> = (0..5)
            .map(|_| (h.picture().to_string(), h.keys("right")).0)
            .collect();
        pictures.dedup();
        assert_eq!(pictures.len(), 5);
    }
}

#[test]
fn a_keypad_types_a_number_and_opens_its_edit() {
    check(
        12_345,
        VOLTS.with_keypad(),
        &[
            ("5 ok", 5_000),
            ("ok 3.3 ok", 3_300),
            (".05 ok", 50),
            ("1.23456 ok", 1_234),
            ("1..5 ok", 1_500),
            ("-7 ok", 7_000),
            ("19<8.<.5 ok", 18_500),
            ("5 back", 12_345),
            ("5< ok", 12_345),
            ("5 up ok", 5_001),
        ],
    );
    check(
        0i32,
        Number::new(i32::MIN..=i32::MAX).with_keypad(),
        &[
            ("-2147483648 ok", i32::MIN),
            ("4--2 ok", 42),
            ("4-2 ok", -42),
        ],
    );
    check(12_345, VOLTS, &[("5 ok 5 ok", 12_345)]);
}

#[test]
fn a_typed_number_that_cannot_be_had_is_shown_before_it_is_written() {
    let number = VOLTS.with_step(100).with_keypad().live();
    for (typed, shown, value) in [
        ("99", "30.000", 30_000),
        ("1.25", "1.200", 1_200),
        ("99999999999999", "30.000", 30_000),
    ] {
        for mut h in everywhere(5_000, number) {
            assert_eq!(
                *h.keys(&keypad(typed))
                    .keys("ok")
                    .assert_shows(shown)
                    .state(),
                5_000
            );
            assert_eq!(*h.keys("ok").state(), value);
        }
    }
}

#[test]
fn a_keypad_types_times_dates_addresses_and_pins() {
    fn typed<T: Clone + 'static>(
        value: T,
        keys: &str,
        row: fn(&mut Menu<'_>, &mut T) -> bool,
    ) -> T {
        let mut h = start(value, move |ui, value| ui.menu("", |m| _ = row(m, value)));
        h.keys(&keypad(keys)).state().clone()
    }
    for (keys, hour, minute) in [
        ("2359 ok", 23, 59),
        ("730 ok", 7, 30),
        ("1.5 ok", 1, 5),
        ("2530 ok", 23, 0),
        ("1<0815 ok", 8, 15),
    ] {
        assert_eq!(
            typed(Time::new(1, 1, 9), keys, |m, v| m.time("时", v)),
            Time::new(hour, minute, 9),
            "{keys}"
        );
    }
    let date = |keys| typed(Date::default(), keys, |m, v| m.date("日", v));
    assert_eq!(date("20280229 ok"), Date::new(2028, 2, 29));
    assert_eq!(date("2027.2.29 ok"), Date::new(2027, 2, 2));
    assert_eq!(date("20 ok ok ok"), Date::default());
    for (keys, address) in [
        ("192.168.1.20 ok", [192, 168, 1, 20]),
        ("10.0.0.256 ok", [10, 0, 0, 25]),
        ("255255255000 ok", [255, 255, 255, 0]),
    ] {
        assert_eq!(
            typed(Ipv4Addr::LOCALHOST, keys, |m, v| m.ipv4("IP", v)),
            Ipv4Addr::from(address)
        );
    }
    assert_eq!(
        typed(heapless::String::<4>::new(), "079<31", |m, v| m
            .pin("密", v)),
        "0731"
    );
    assert_eq!(
        typed(heapless::String::<8>::new(), "-1.5 ok", |m, v| m.text(
            "名",
            v,
            Menu::ASCII
        )),
        "-1.5"
    );
}

#[test]
fn fast_keys_take_larger_steps_and_leave_the_value_off_the_grid() {
    let number = Number::new(0..=1000u16).accelerated();
    let turn = |gap: u32, count: usize| format!("next wait:{gap} ").repeat(count);
    for mut h in everywhere(203, number) {
        assert_eq!(*h.keys("ok").keys(&turn(200, 20)).keys("ok").state(), 223);
        // Four each of 1, 2, 5 and 10.
        assert_eq!(*h.keys("ok").keys(&turn(30, 16)).keys("ok").state(), 295);
        assert_eq!(
            *h.keys("ok")
                .keys(&turn(30, 16))
                .keys("wait:200 next ok")
                .state(),
            368
        );
        assert_eq!(
            *h.keys("ok").keys(&turn(30, 16)).keys("previous ok").state(),
            439
        );
    }
    check(
        0u8,
        Number::new(0..=30).accelerated(),
        &[(&format!("ok {}ok", turn(20, 12)), 12)],
    );
    check(
        0u16,
        Number::new(0..=1000),
        &[(&format!("ok {}ok", turn(20, 12)), 12)],
    );
}

#[test]
fn a_formatter_writes_the_value_and_the_draft() {
    let delay = Number::new(0..=600u16)
        .with_step(90)
        .with_formatter(|seconds, f| match seconds {
            0 => f.write_str("关闭"),
            _ => write!(f, "{}分{}秒", seconds / 60, seconds % 60),
        });
    for mut h in everywhere(0, delay) {
        h.assert_shows("关闭");
        assert_eq!(selected(h.keys("ok up")), ["1分30秒"]);
    }
}

#[test]
fn floats_step_exactly_and_keep_to_their_range() {
    let tenths = Number::new(-1.04..=0.36f32).with_keypad();
    check(
        0.0,
        tenths,
        &[
            ("ok up up up ok", 0.3),
            ("ok up up up up up ok", 0.3),
            ("-.7 ok", -0.7),
            ("-5 ok ok", -1.0),
        ],
    );
    check(
        0.123,
        tenths,
        &[("ok ok", 0.123), ("ok up back", 0.123), ("ok up ok", 0.2)],
    );
    check(0.123, tenths.live(), &[("ok up back", 0.123)]);
    check(f32::NAN, tenths, &[("ok ok", -1.0)]);
    check(f32::INFINITY, tenths, &[("ok ok", 0.3)]);
    check(
        1.0,
        Number::new(0.0..=5.0f32).with_decimals(2).with_step(25),
        &[("ok down ok", 0.75)],
    );
}

#[test]
fn a_usize_is_edited_and_never_narrowed_by_being_shown() {
    check(7usize, Number::new(0..=9), &[("ok up ok", 8)]);
    check(
        usize::MAX,
        Number::new(0..=9),
        &[("down ok back", usize::MAX)],
    );
}

#[test]
fn decimals_times_and_dates_work_in_format_args() {
    let volts = Decimal::new(-50).with_decimals(1).with_unit("V");
    assert_eq!(
        format!(
            "{volts}|{volts:7}|{volts:*<7}|{volts:07}|{:+}",
            Decimal::new(3)
        ),
        "-5.0V|  -5.0V|-5.0V**|-005.0V|+3"
    );
    assert_eq!(
        format!("{:>9}|{:^12}", Time::new(7, 5, 0), Date::default()),
        " 07:05:00| 2000-01-01 "
    );
}
