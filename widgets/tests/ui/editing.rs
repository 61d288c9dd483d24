use std::{fmt::Debug, net::Ipv4Addr};

use dianzhen_simulator::Harness;
use dianzhen_widgets::{Date, Decimal, Integer, Menu, Number, Time, fonts::Text, heapless};

use crate::{selected, start};

/// A menu of one row, with its value and the number of times that the row returned `true`.
fn row<T: 'static>(
    value: T,
    row: impl Fn(&mut Menu<'_>, &mut T) -> bool + 'static,
) -> Harness<(T, u32)> {
    start((value, 0), move |ui, (value, count)| {
        ui.menu("", |m| *count += u32::from(row(m, value)))
    })
}

fn number<T: Integer + 'static>(value: T, number: Number<T>) -> Harness<(T, u32)> {
    row(value, move |m, value| m.number("值", value, number))
}

#[test]
fn switches_flip_once_a_press() {
    assert_eq!(
        row(false, |m, on| m.toggle("开", on))
            .keys("ok ok ok wait:500")
            .state(),
        &(true, 3)
    );
    assert_eq!(
        row(true, |m, on| m.checkbox("选", on))
            .keys("ok down right")
            .state(),
        &(false, 1)
    );
    let mut radios = row('a', |m, value| {
        m.radio("a", value, 'a') | m.radio("b", value, 'b')
    });
    assert_eq!(radios.keys("down ok").state(), &('b', 1));
}

#[test]
fn a_number_changes_when_it_is_confirmed_and_not_when_cancelled() {
    let mut h = number(5u8, Number::new(0..=9));
    assert_eq!(h.keys("ok up right next").state(), &(5, 0));
    assert_eq!(selected(&h), ["8"]);
    assert_eq!(h.keys("back").state(), &(5, 0));
    assert_eq!(h.keys("ok down left previous ok").state(), &(2, 1));
}

#[test]
fn a_live_number_previews_and_cancelling_restores_it() {
    let sliding = row(5u8, |m, value| m.slider("值", value, 0..=9));
    for mut h in [number(5u8, Number::new(0..=9).live()), sliding] {
        assert_eq!(h.keys("ok up up").state(), &(7, 0));
        assert_eq!(h.keys("back").state(), &(5, 0));
        assert_eq!(h.keys("ok down ok").state(), &(4, 1));
    }
}

#[test]
fn steps_count_from_the_start_and_reach_both_ends() {
    let mut h = number(4i8, Number::new(-3..=13).with_step(5).live());
    h.keys("ok");
    let values = [
        "up", "up", "up", "up", "down", "down", "down", "down", "down",
    ]
    .map(|key| h.keys(key).state().0);
    assert_eq!(values, [7, 12, 13, 13, 12, 7, 2, -3, -3]);
    let values = [(); 5].map(|()| h.keys("cycle").state().0);
    assert_eq!(values, [2, 7, 12, 13, -3]);
}

#[test]
fn the_limits_of_each_type_hold() {
    fn check<T: Integer + PartialEq + Debug + ToString + 'static>(min: T, max: T) {
        for step in [0, 1, 100, u32::MAX] {
            let full = Number::new(min..=max).with_step(step);
            assert_eq!(
                number(max, full)
                    .keys("ok up up ok")
                    .assert_shows(&max.to_string())
                    .state()
                    .0,
                max
            );
            assert_eq!(
                number(min, full)
                    .keys("ok down down ok")
                    .assert_shows(&min.to_string())
                    .state()
                    .0,
                min
            );
        }
        assert_eq!(
            number(min, Number::new(min..=max).with_step(u32::MAX))
                .keys("ok up ok")
                .state()
                .0,
            max
        );
        assert_eq!(
            number(min, Number::new(max..=min))
                .keys("ok down ok")
                .state()
                .0,
            max
        );
    }
    check(u8::MIN, u8::MAX);
    check(i8::MIN, i8::MAX);
    check(u16::MIN, u16::MAX);
    check(i16::MIN, i16::MAX);
    check(u32::MIN, u32::MAX);
    check(i32::MIN, i32::MAX);
}

#[test]
fn a_value_out_of_range_is_shown_as_it_is_and_edited_into_range() {
    let mut h = number(200u8, Number::new(10..=20).live());
    assert_eq!(h.keys("ok back").texts(), ["值", "200"]);
    assert_eq!(h.keys("ok down ok").state().0, 19);
}

#[test]
fn decimals_are_written_as_core_writes_them() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..2000 {
        let (value, decimals, digits) = (
            random.i32(..) >> random.u32(0..32),
            random.u8(0..13),
            random.u8(0..13),
        );
        let width = usize::from(digits.max(decimals + 1));
        let mut expected = format!("{:0width$}", value.unsigned_abs());
        if decimals > 0 {
            expected.insert(expected.len() - usize::from(decimals), '.');
        }
        let mut text = String::new();
        let decimal = Decimal::new(value)
            .with_decimals(decimals)
            .with_digits(digits)
            .with_unit("V");
        decimal.for_each_chunk(&mut |chunk| text += chunk);
        assert_eq!(
            text,
            format!("{}{expected}V", if value < 0 { "-" } else { "" })
        );
    }
}

#[test]
fn a_choice_opens_on_its_value_and_closes_when_one_is_picked() {
    const OPTIONS: [(u8, &str); 6] = [(1, "a"), (2, "b"), (3, "c"), (4, "d"), (5, "e"), (6, "f")];
    let mut h = row(5, |m, value| m.choice("选", value, &OPTIONS));
    assert_eq!(selected(h.keys("ok")), ["e"]);
    assert_eq!(h.keys("down back").state(), &(5, 0));
    assert_eq!(h.keys("ok up ok").state(), &(4, 1));
    assert_eq!(h.texts(), ["选", "d"]);
    assert_eq!(h.update(|state| state.0 = 0).texts(), ["选", "?"]);
    assert_eq!(selected(h.keys("ok")), ["a"]);
    assert_eq!(
        row(0, |m, value| m.choice("选", value, &[]))
            .keys("ok ok")
            .texts(),
        ["选", "?"]
    );
}

#[test]
fn the_fields_of_a_time_wrap_around() {
    let mut h = row(Time::new(23, 0, 77), |m, time| m.time("时", time));
    assert_eq!(
        h.keys("ok up ok down left up right back").state(),
        &(Time::new(23, 0, 77), 0)
    );
    assert_eq!(
        h.keys("ok up ok down ok").state(),
        &(Time::new(0, 59, 77), 1)
    );
    let mut h = row(Time::new(99, 5, 59), |m, time| {
        m.time_with_seconds("时", time)
    });
    assert_eq!(h.keys("ok ok ok cycle ok").texts(), ["时", "23:05:00"]);
}

#[test]
fn a_date_is_always_a_real_day() {
    let edited = |date, keys| row(date, |m, date| m.date("日", date)).keys(keys).state().0;
    assert_eq!(
        edited(Date::new(2028, 1, 31), "ok ok up ok ok"),
        Date::new(2028, 2, 29)
    );
    assert_eq!(
        edited(Date::new(2028, 2, 29), "ok up ok ok ok"),
        Date::new(2029, 2, 28)
    );
    assert_eq!(
        edited(Date::new(2026, 4, 1), "ok ok ok down ok"),
        Date::new(2026, 4, 30)
    );
    assert_eq!(
        edited(Date::new(2000, 12, 31), "ok down ok up ok up ok"),
        Date::new(2099, 1, 1)
    );
    assert_eq!(edited(Date::new(0, 0, 0), "ok ok ok ok"), Date::default());
}

#[test]
fn an_address_is_edited_an_octet_at_a_time() {
    let mut h = row(Ipv4Addr::new(10, 0, 255, 1), |m, ip| m.ipv4("IP", ip));
    assert_eq!(
        h.keys("ok up ok down ok up ok ok").texts(),
        ["IP", "11.255.0.1"]
    );
    assert_eq!(h.state(), &(Ipv4Addr::new(11, 255, 0, 1), 1));
}

fn string<const N: usize>(text: &str) -> heapless::String<N> {
    text.try_into().unwrap()
}

#[test]
fn text_is_erased_and_typed_up_to_its_capacity() {
    let mut h = row(string::<8>("甲乙"), |m, text| m.text("名", text, "ab丙"));
    assert_eq!(
        h.keys("ok ok left ok ok back").state(),
        &(string("甲乙"), 0)
    );
    // Erase 乙; type b and 丙; a second 丙 has no room, but a has.
    h.keys("ok left ok right right ok right ok ok left left ok")
        .assert_shows("甲b丙a");
    assert_eq!(h.keys("left left ok").state(), &(string("甲b丙a"), 1));
}

#[test]
fn a_text_longer_than_the_draft_is_kept_whole() {
    let long = "x".repeat(100);
    let mut h = row(string::<200>(&long), |m, text| m.text("名", text, "a"));
    h.keys(&"ok ".repeat(50)).keys("next ok");
    assert_eq!(h.state().0.as_str(), long + &"a".repeat(40));
}

#[test]
fn text_that_changes_under_an_edit_is_never_mixed_with_it() {
    let mut h = row(string::<8>("abcd"), |m, text| m.text("名", text, "z"));
    h.keys("ok ok")
        .update(|state| state.0 = string("甲乙"))
        .keys("next ok");
    assert_eq!(h.state().0, "abcdz");

    // A draft cannot hold a text of this capacity, so it starts again from the new one.
    let mut h = row(string::<64>("abcd"), |m, text| m.text("名", text, "z"));
    h.keys("ok ok")
        .update(|state| state.0 = string("甲乙"))
        .assert_hides("abcd")
        .keys("ok next ok");
    assert_eq!(h.state().0, "甲乙z");
}

#[test]
fn a_pin_is_hidden_and_its_last_digit_confirms_it() {
    let mut h = row(string::<3>("99"), |m, pin| m.pin("密码", pin));
    assert_eq!(h.texts(), ["密码", "**"]);
    h.keys("ok ok next ok")
        .assert_shows("**")
        .assert_hides("01");
    assert_eq!(h.keys("next ok").state(), &(string("012"), 1));
    assert_eq!(h.texts(), ["密码", "***"]);
}

#[test]
fn every_set_of_keys_reaches_every_character() {
    for key in ["down", "up", "next", "previous", "cycle"] {
        let mut h = row(string::<4>(""), |m, text| m.text("名", text, Menu::ASCII));
        h.keys("ok");
        let mut reached: Vec<u8> = (0..97)
            .flat_map(|_| selected(h.keys(key)).concat().into_bytes())
            .collect();
        reached.sort_unstable();
        assert_eq!(reached, Vec::from_iter(b' '..=b'~'), "{key}");
    }
}
